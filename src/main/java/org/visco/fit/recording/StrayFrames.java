package org.visco.fit.recording;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.fit.Notes;

/** Finds frames that read well and cannot be right, such as one of zeros in mid-run. */
public final class StrayFrames {
  /** A stray frame lies outside both neighbours by this share of the usual highest speed. */
  private static final double JUMP = 0.05;

  /** And by so many times the noise of a point. */
  private static final double SIGNIFICANT = 6;

  /** If more than this share of the frames jump, that is how the flow is. */
  private static final double MOST = 0.15;

  private StrayFrames() {}

  public static List<WeightedProfile> without(List<WeightedProfile> frames, Notes notes) {
    List<Profile> profiles = frames.stream().map(WeightedProfile::profile).toList();
    double peak =
        Noise.median(
            profiles.stream()
                .mapToDouble(each -> Arrays.stream(each.u()).map(Math::abs).max().orElseThrow()));
    double limit = JUMP * peak + SIGNIFICANT * Noise.of(profiles);
    Set<Integer> stray = new TreeSet<>();
    for (int k = 1; k + 2 < profiles.size(); k++) {
      Profile before = profiles.get(stray.contains(k - 1) ? k - 2 : k - 1);
      // The frame before a stray one lies outside its neighbours too, but not outside the next.
      if (SingleRun.excess(profiles.get(k), before, profiles.get(k + 1)) > limit
          && SingleRun.excess(profiles.get(k), before, profiles.get(k + 2)) > limit
          && SingleRun.excess(profiles.get(k + 1), before, profiles.get(k + 2)) < limit) {
        stray.add(k);
      }
    }
    if (stray.isEmpty() || stray.size() > MOST * frames.size()) {
      return frames;
    }
    notes.warn(
        "damaged_frames",
        "frames whose velocities jump away from those before and after were skipped as damaged: "
            + stray.size()
            + ", the first at "
            + Text.number(profiles.get(stray.iterator().next()).time(), 9));
    return IntStream.range(0, frames.size())
        .filter(k -> !stray.contains(k))
        .mapToObj(frames::get)
        .toList();
  }
}
