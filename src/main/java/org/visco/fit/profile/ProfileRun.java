package org.visco.fit.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.fit.FitOption;
import org.visco.fit.Notes;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;
import org.visco.fit.recording.Noise;
import org.visco.fit.recording.ProfileAxes;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.ShearPattern;
import org.visco.fit.recording.StrayFrames;
import org.visco.fit.recording.WeightedProfile;
import org.visco.fit.search.RunningMean;

/**
 * A recording's profiles along the axes that are sheared, in the file's own coordinates and clock.
 */
public final class ProfileRun {
  /** Points that move from frame to frame are averaged in at most so many bins. */
  private static final int MOST_BINS = 100;

  /** A bin with less than this share of the usual count lies at the fluid's edge, and is noisy. */
  private static final double SPARSE = 0.2;

  /** Written digits may move a wall's velocity by this share of the fastest. */
  private static final double SAME = 1e-9;

  /** A running mean is undone unasked only if that leaves this much less to explain. */
  private static final double CLEARLY_BETTER = 1.6;

  private static final int FEWEST_FOR_RUNNING_MEAN = 6;

  /** A residual under this share of the velocities is rounding, and leaves nothing to explain. */
  private static final double EXACT = 1e-5;

  private final FitInputs inputs;
  private final Recording recording;
  private final ProfileAxes axes;
  private final List<WeightedProfile> weighted;
  private final List<Profile> frames;
  private final Profile mean;
  private final Notes notes = new Notes();
  private final Geometry geometry;

  /** Whether profiles along a radius were mirrored, to run across the whole pipe. */
  private final boolean mirrored;

  /**
   * @param round whether the flow is taken to be in a pipe
   */
  public ProfileRun(FitInputs inputs, boolean round) {
    this.inputs = inputs;
    recording = inputs.recording();
    axes = ShearPattern.shearedAxes(recording);
    recording.requireOneRun(axes);
    List<WeightedProfile> along = StrayFrames.without(recording.weighted(axes), notes);
    WeightedProfile last = along.get(along.size() - 1);
    geometry = Geometry.of(inputs.data(), recording, axes, last);
    boolean rings = round && geometry == Geometry.SECTION;
    mirrored =
        rings
            || (round
                && last.profile().y()[0] >= 0
                && (geometry == Geometry.RADIUS || HalfProfile.startsAtItsPeak(last.profile())));
    weighted =
        !mirrored
            ? along
            : (rings ? PipeSection.rings(recording, axes.velocity()) : along)
                .stream().map(HalfProfile::mirrored).toList();
    frames = weighted.stream().map(this::filled).toList();
    mean = meanOf(frames);
  }

  /** Tells the user what was taken, once a flow is fitted to these profiles. */
  public void report() {
    inputs
        .notes()
        .infer(
            "the flow is "
                + axes.velocity()
                + ", and varies along "
                + (mirrored ? "the radius" : axes.position()));
    notes.warnings().forEach(inputs.notes()::warn);
  }

  public List<Profile> frames() {
    return frames;
  }

  /** Over all frames. */
  public Profile mean() {
    return mean;
  }

  public boolean countsSteps() {
    return recording.countsSteps();
  }

  public boolean isBoundless() {
    return recording.isBoundless(axes);
  }

  /** The box's period, or else the width that the points cover. */
  public double span() {
    return recording
        .period(axes.position())
        .orElse(
            axes.endsOfRatio(mean)
                .map(ends -> ends[1] - ends[0])
                .orElse(mean.spacing() * mean.size()));
  }

  public Wave wave() {
    return Wave.in(
        mean,
        span(),
        recording.kind() == Recording.Kind.BINS || recording.period(axes.position()).isPresent());
  }

  /** The width over which each value is a mean: a bin's, and none for points. */
  public double binWidth() {
    return recording.kind() == Recording.Kind.BINS ? mean.spacing() : 0;
  }

  /** Whether the particles stay in their rows, so that a bin may hold just one. */
  public boolean keepsItsRows() {
    double[] counts = weighted.get(0).weights();
    return Arrays.stream(counts).allMatch(count -> count == Math.rint(count))
        && weighted.stream().allMatch(frame -> Arrays.equals(frame.weights(), counts));
  }

  /**
   * Where the fluid lies: between the user's walls, or inside the outer points that move as one.
   */
  public double[] fluid() {
    Optional<double[]> walls = inputs.use(FitOption.WALLS).walls();
    if (walls.isPresent()) {
      return mirrored ? new double[] {-walls.get()[1], walls.get()[1]} : walls.get();
    }
    double[] u = mean.u();
    double tolerance = SAME * Arrays.stream(u).map(Math::abs).max().orElseThrow();
    int last = u.length - 1;
    int low =
        (int)
            IntStream.rangeClosed(0, last)
                .takeWhile(i -> Math.abs(u[i] - u[0]) <= tolerance)
                .count();
    int high =
        (int)
            IntStream.rangeClosed(0, last)
                .takeWhile(i -> Math.abs(u[last - i] - u[last]) <= tolerance)
                .count();
    double[] edges = {edge(low > 1 ? low : 0), edge(u.length - (high > 1 ? high : 0))};
    if (recording.kind() != Recording.Kind.TABLE || low > 1 || high > 1) {
      return edges;
    }
    // A table with a point at rest at either end has its outer points on the walls.
    boolean onWalls = Math.min(Math.abs(u[0]), Math.abs(u[last])) <= tolerance;
    return axes.endsOfRatio(mean)
        .orElse(onWalls ? new double[] {mean.y()[0], mean.y()[last]} : edges);
  }

  /** The fluid less a share of its width at each wall, cut half-way between points. */
  public double[] bulk(double clearance) {
    double[] fluid = fluid();
    double margin = clearance * (fluid[1] - fluid[0]);
    int[] inside =
        IntStream.range(0, mean.size())
            .filter(i -> mean.y()[i] > fluid[0] + margin && mean.y()[i] < fluid[1] - margin)
            .toArray();
    return inside.length == 0
        ? new double[2]
        : new double[] {edge(inside[0]), edge(inside[inside.length - 1] + 1)};
  }

  /**
   * The real length of one unit of the file's coordinate.
   *
   * @param span the part of that coordinate which {@code --d} measures
   */
  public double scale(double span, String what) {
    OptionalDouble given = inputs.get(FitOption.GAP);
    if (ProfileAxes.isReduced(axes.position())) {
      String meaning =
          what + ", over which the table's reduced position changes by " + Text.number(span);
      inputs.notes().infer("--d is " + meaning);
      return inputs.need(FitOption.GAP, "X, " + meaning) / span;
    }
    if (given.isPresent()) {
      double scale = given.getAsDouble() / span;
      if (!recording.isFractional() && Math.abs(scale - 1) > 1e-3) {
        inputs
            .notes()
            .warn(
                "positions_scaled",
                "--d is "
                    + Text.number(scale)
                    + " times "
                    + what
                    + " in the file's coordinates, so all positions were scaled by that");
      }
      return scale;
    }
    if (!recording.isFractional() || mirrored) {
      return 1;
    }
    Optional<Evidence.Claim> side = side();
    if (side.isEmpty()) {
      inputs.lack("--d X, " + what + ", since the positions are fractions of the box");
      return 1;
    }
    inputs
        .notes()
        .infer(
            "the box's side is " + Text.number(side.get().value()) + ", from " + side.get().file());
    return side.get().value();
  }

  /**
   * The frames with any running mean undone: the one that the user names, or else the likeliest.
   *
   * @param surprise how far frames lie from what those before them lead one to expect
   */
  public List<Profile> outputs(ToDoubleFunction<List<Profile>> surprise) {
    if (recording.kind() == Recording.Kind.PARTICLES) {
      return frames;
    }
    OptionalInt named = inputs.runningFrames();
    if (named.isPresent() && frames.size() > 1) {
      List<Profile> undone = new RunningMean(named.getAsInt()).undone(frames);
      if (undone.isEmpty() && inputs.options().has(FitOption.RUNNING_FRAMES)) {
        throw new NoAnswerException(
            "a running mean can be undone only in evenly spaced frames with fixed bins");
      }
      return undone.isEmpty() ? frames : undone;
    }
    double plain = frames.size() < FEWEST_FOR_RUNNING_MEAN ? 0 : surprise.applyAsDouble(frames);
    if (!(plain > EXACT * Arrays.stream(mean.u()).map(Math::abs).max().orElseThrow())) {
      return frames;
    }
    RunningMean best = RunningMean.NONE;
    double least = plain / CLEARLY_BETTER;
    for (RunningMean candidate : RunningMean.candidates(frames)) {
      List<Profile> undone = candidate.undone(frames);
      // Undoing a mean multiplies the noise, which says nothing against it.
      double left =
          undone.size() < frames.size() / 2
              ? plain
              : surprise.applyAsDouble(undone) / Math.exp(candidate.logGain(undone.size()));
      if (left < least) {
        least = left;
        best = candidate;
      }
    }
    if (!best.equals(RunningMean.NONE)) {
      inputs.notes().infer(best.description() + "; that mean was undone");
    }
    return best.undone(frames);
  }

  /** The mean of some frames. */
  public static Profile meanOf(List<Profile> frames) {
    Profile last = frames.get(frames.size() - 1);
    if (frames.stream().allMatch(frame -> Arrays.equals(frame.y(), last.y()))) {
      return new Profile(
          last.time(),
          last.y(),
          IntStream.range(0, last.size())
              .mapToDouble(
                  i -> frames.stream().mapToDouble(frame -> frame.u()[i]).average().orElseThrow())
              .toArray());
    }
    int bins = Math.min(MOST_BINS, last.size());
    double width = last.spacing() * last.size() / bins;
    double low = last.y()[0] - last.spacing() / 2;
    double[][] sums = new double[bins][3];
    for (Profile frame : frames) {
      for (int i = 0; i < frame.size(); i++) {
        double[] bin = sums[Math.max(0, Math.min(bins - 1, (int) ((frame.y()[i] - low) / width)))];
        bin[0]++;
        bin[1] += frame.y()[i];
        bin[2] += frame.u()[i];
      }
    }
    List<double[]> filled = Stream.of(sums).filter(bin -> bin[0] > 0).toList();
    return new Profile(
        last.time(),
        filled.stream().mapToDouble(bin -> bin[1] / bin[0]).toArray(),
        filled.stream().mapToDouble(bin -> bin[2] / bin[0]).toArray());
  }

  /** Half-way between a point and the one before it. */
  private double edge(int point) {
    double[] y = mean.y();
    int last = y.length - 1;
    return point == 0
        ? y[0] - (y[1] - y[0]) / 2
        : point > last ? y[last] + (y[last] - y[last - 1]) / 2 : (y[point - 1] + y[point]) / 2;
  }

  /** A frame without its nearly empty outer bins. */
  private Profile filled(WeightedProfile frame) {
    Profile all = frame.profile();
    if (recording.kind() != Recording.Kind.BINS) {
      return all;
    }
    double least = SPARSE * Noise.median(Arrays.stream(frame.weights()));
    int[] kept = IntStream.range(0, all.size()).filter(i -> frame.weights()[i] >= least).toArray();
    return kept.length < ShearPattern.FEWEST_POINTS
        ? all
        : all.between(Math.nextDown(all.y()[kept[0]]), Math.nextUp(all.y()[kept[kept.length - 1]]));
  }

  public boolean isHeadedAsInAPipe() {
    return ProfileAxes.isInAPipe(axes.position());
  }

  /** Whether the points lie along one line, and so show nothing of the walls' shape. */
  public boolean isOneLine() {
    return recording.kind() != Recording.Kind.BINS
        && (recording.kind() == Recording.Kind.TABLE
            || StatUtils.max(weighted.get(0).weights()) == 1)
        && recording.allAxes().stream()
            .allMatch(
                other ->
                    other.position().equals(axes.position())
                        || recording.weighted(other).isEmpty());
  }

  public Geometry geometry() {
    return geometry;
  }

  /** The axis of the flow, from 0; −1 if its name does not tell. */
  public int flowAxis() {
    return List.of("vx", "vy", "vz").indexOf(axes.velocity());
  }

  /** The box's side across the flow. */
  public Optional<Evidence.Claim> side() {
    return acrossAxis().flatMap(axis -> inputs.data().fact(Fact.SIDES.get(axis)));
  }

  /** The box's cross-section, along the walls. */
  public Optional<Double> area() {
    return acrossAxis()
        .flatMap(
            axis ->
                inputs
                    .data()
                    .fact(Fact.SIDES.get((axis + 1) % 3))
                    .flatMap(
                        first ->
                            inputs
                                .data()
                                .fact(Fact.SIDES.get((axis + 2) % 3))
                                .map(second -> first.value() * second.value())));
  }

  /** The particles in a unit of volume, from the counts of flat bins in the bulk. */
  public Optional<Double> numberDensity() {
    double[] counts = weighted.get(weighted.size() - 1).weights();
    if (recording.kind() != Recording.Kind.BINS
        || geometry != Geometry.LINE
        || recording.allAxes().stream().map(ProfileAxes::position).distinct().count() > 1
        || StatUtils.max(counts) == 1) {
      return Optional.empty();
    }
    double count =
        StatUtils.mean(counts, counts.length / 4, counts.length - 2 * (counts.length / 4));
    return (recording.isFractional() ? side().map(Evidence.Claim::value) : Optional.of(1.0))
        .flatMap(scale -> area().map(area -> count / (area * scale * mean.spacing())));
  }

  private Optional<Integer> acrossAxis() {
    return Optional.of(List.of("x", "y", "z").indexOf(axes.position()))
        .filter(axis -> axis >= 0)
        .or(() -> inputs.data().fact(Fact.AXIS).map(axis -> (int) axis.value()));
  }
}
