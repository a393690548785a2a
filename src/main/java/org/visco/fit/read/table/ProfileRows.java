package org.visco.fit.read.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.fit.data.Role;
import org.visco.fit.read.Intake;
import org.visco.fit.read.Stamp;
import org.visco.fit.recording.ProfileAxes;
import org.visco.fit.recording.ProfileBuilder;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.WeightedProfile;

/** Rows of one position and its velocity, long or wide, in any order. */
final class ProfileRows implements RowSink {
  /** Rows may come in any order, so a table is held whole: these bound its memory. */
  private static final int MOST_VALUES = 3_000_000;

  private static final int MOST_FRAMES = 50_000;
  private static final int MOST_POINTS = 200_000;

  private final Lines lines;
  private final Intake intake;
  private final TableLayout layout;
  private final Optional<RowSink> stress;
  private final boolean[] wanted;
  private final int marker;
  private final DoublePredicate picked;
  private final Map<Double, Map<ProfileAxes, ProfileBuilder>> frames = new LinkedHashMap<>();
  private Optional<Stamp> stated = Optional.empty();
  private @Nullable Stamp stamp;
  private @Nullable Recording recording;
  private int values;
  private double clock = Double.NEGATIVE_INFINITY;
  private boolean inOrderOfTime = true;

  ProfileRows(
      Lines lines,
      Intake intake,
      List<String> header,
      TableLayout layout,
      Optional<RowSink> stress) {
    this.stress = stress;
    this.lines = lines;
    this.intake = intake;
    this.layout = layout;
    marker = intake.selection().columnIn(header, lines.name());
    picked = intake.selection().test(header, marker);
    wanted = stress.map(rows -> rows.wanted().clone()).orElseGet(() -> new boolean[header.size()]);
    layout.slots.stream()
        .flatMapToInt(
            slot ->
                IntStream.of(
                    slot.timeColumn(), slot.positionColumn(), slot.velocityColumn(), marker))
        .filter(column -> column >= 0)
        .forEach(column -> wanted[column] = true);
  }

  @Override
  public boolean[] wanted() {
    return wanted;
  }

  @Override
  public int marker() {
    return marker;
  }

  @Override
  public boolean isBulk() {
    return false;
  }

  @Override
  public boolean isCertain() {
    return layout.hasTimes() && intake.columns().isEmpty();
  }

  @Override
  public void at(Stamp time) {
    stated = Optional.of(time);
    stamp = null;
  }

  @Override
  public void add(double[] row) {
    if (marker >= 0 && !picked.test(row[marker])) {
      return;
    }
    if (!layout.hasTimes() && stamp == null) {
      stamp = intake.stamp(stated);
    }
    for (TableLayout.Slot slot : layout.slots) {
      double time =
          stamp != null
              ? stamp.value()
              : slot.timeColumn() < 0 ? slot.time() : row[slot.timeColumn()] * slot.time();
      double position =
          slot.positionColumn() < 0
              ? slot.position()
              : row[slot.positionColumn()] * slot.position();
      double velocity = row[slot.velocityColumn()] * slot.speedUnit();
      if (!Double.isNaN(time + position + velocity)) {
        add(time + 0.0, slot.axes(), position, velocity);
      }
    }
    stress.ifPresent(rows -> rows.add(row));
  }

  @Override
  public boolean finish(boolean complete) {
    layout.doubts.forEach(doubt -> intake.data().notes().warn(doubt.after(lines.name() + ": ")));
    if (values == 0 && !complete) {
      throw new BadInputException(
          lines.name() + " has a header, but no row with a time, a position and a velocity");
    }
    intake.data().assumeSi();
    if (layout.converts) {
      intake.data().stateUnits("si", lines.name());
    }
    // Frames that comments part may be a start-up, which a stress would turn into a steady flow.
    if (frames.size() == 1 || intake.columns().namesAny(Role.SHEAR_STRESSES)) {
      stress.ifPresent(rows -> rows.finish(complete));
    }
    return handOver(complete);
  }

  private void add(double time, ProfileAxes axes, double position, double velocity) {
    if (startsAgain(time, axes, position)) {
      handOver(false);
    }
    clock = time;
    ProfileBuilder points =
        frames
            .computeIfAbsent(time, key -> new LinkedHashMap<>())
            .computeIfAbsent(axes, key -> new ProfileBuilder());
    points.add(position, velocity, 1);
    if (++values > MOST_VALUES || frames.size() > MOST_FRAMES || points.size() > MOST_POINTS) {
      throw lines.error(
          "the table passes the limit of "
              + Text.count(MOST_VALUES)
              + " values, "
              + Text.count(MOST_FRAMES)
              + " times, or "
              + Text.count(MOST_POINTS)
              + " values at one time. Keep fewer frames, or write two coordinates of each point,"
              + " which makes it a table of particles with no limit");
    }
  }

  /** A last frame with fewer points than the two before it was cut short, and is dropped. */
  private boolean handOver(boolean complete) {
    Recording into = recording == null ? intake.recording(Recording.Kind.TABLE) : recording;
    recording = into;
    if (layout.slots.stream().allMatch(slot -> ProfileAxes.isReduced(slot.axes().position()))) {
      into.markFractional();
    }
    List<Double> times = new ArrayList<>(frames.keySet());
    int count = times.size();
    boolean cut =
        count > 2
            && complete
            && size(times.get(count - 1))
                < Math.min(size(times.get(count - 2)), size(times.get(count - 3)));

    for (double time : times.subList(0, cut ? count - 1 : count).stream().sorted().toList()) {
      Map<ProfileAxes, WeightedProfile> profiles = new LinkedHashMap<>();
      Objects.requireNonNull(frames.remove(time))
          .forEach(
              (axes, points) -> {
                if (layout.hasOnePosition() && points.holdsTwoProfiles()) {
                  throw new BadInputException(
                      lines.name()
                          + (layout.hasTimes()
                              ? " holds two runs: it has two different profiles at t = "
                                  + Text.number(time)
                                  + ". Fit each run on its own"
                              : " holds several profiles, and no column is known as their time."
                                  + " Name it, as in --columns t=1,y=2,u=3"));
                }
                profiles.put(axes, points.profile(time, 0));
              });
      into.add(time, stamp == null ? layout.countsSteps : stamp.inSteps(), profiles, List.of());
    }
    frames.clear();
    return !cut;
  }

  private int size(double time) {
    return Objects.requireNonNull(frames.get(time)).values().stream()
        .mapToInt(ProfileBuilder::size)
        .sum();
  }

  /** Whole profiles came in order of time, and now the clock goes back over the same positions. */
  private boolean startsAgain(double time, ProfileAxes axes, double position) {
    if (time >= clock || !inOrderOfTime) {
      return false;
    }
    ProfileBuilder latest = Objects.requireNonNull(frames.get(clock)).get(axes);
    inOrderOfTime =
        frames.size() >= Recording.FEWEST_FRAMES
            && latest != null
            && latest.size() >= Recording.FEWEST_FRAMES
            && latest.spans(position)
            && layout.hasOnePosition();
    return inOrderOfTime;
  }
}
