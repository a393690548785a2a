package org.visco.fit.recording;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.visco.estimate.Profile;

/** What the files hold for one time. */
record RecordedFrame(
    Stretch stretch,
    double time,
    Map<ProfileAxes, WeightedProfile> profiles,
    List<FramePiece> pieces) {
  /** A file, or a part of one in which the clock goes forward. */
  record Stretch(String file, double firstTime, long framesBefore) {}

  long points() {
    return profiles.values().stream().mapToLong(each -> each.profile().size()).sum();
  }

  /** Whether it holds other particles than that frame, and comes from another file. */
  boolean complements(RecordedFrame other) {
    return !pieces.isEmpty()
        && !stretch.file.equals(other.stretch.file)
        && other.pieces.stream().allMatch(pieces.get(0)::isApartFrom);
  }

  RecordedFrame joined(RecordedFrame other) {
    List<FramePiece> all = Stream.concat(pieces.stream(), other.pieces.stream()).toList();
    double rowWidth =
        Collections.max(all, Comparator.comparingLong(FramePiece::particles)).rowWidth();
    Map<ProfileAxes, WeightedProfile> joined = new LinkedHashMap<>(profiles);
    other.profiles.forEach(
        (axes, more) ->
            joined.merge(
                axes,
                more,
                (first, second) -> {
                  ProfileBuilder points = new ProfileBuilder();
                  points.add(first);
                  points.add(second);
                  return points.profile(time, rowWidth);
                }));
    return new RecordedFrame(other.stretch, time, joined, all);
  }

  RecordedFrame at(double other) {
    Map<ProfileAxes, WeightedProfile> moved = new LinkedHashMap<>();
    profiles.forEach(
        (axes, each) ->
            moved.put(
                axes,
                new WeightedProfile(
                    new Profile(other, each.profile().y(), each.profile().u()), each.weights())));
    return new RecordedFrame(stretch, other, moved, pieces);
  }
}
