package org.visco.fit.couette;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Bins;
import org.visco.estimate.Profile;
import org.visco.estimate.startup.Channel;
import org.visco.estimate.startup.StartUpFlow;
import org.visco.fit.FitOptions;
import org.visco.fit.Notes;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.ShearPattern;
import org.visco.fit.search.RunningMean;
import org.visco.numerics.exact.SpeedHistory;

/** Makes a start-up flow of recorded profiles: finds the walls, and applies the user's options. */
final class FlowBuilder {
  private final Recording recording;
  private final FitOptions options;
  private final List<Profile> profiles;
  private final Bins bins;
  private final Notes notes;
  private final WallInData low;
  private final WallInData high;

  FlowBuilder(
      Recording recording, FitOptions options, List<Profile> profiles, Bins bins, Notes notes) {
    this.recording = recording;
    this.options = options;
    this.profiles = profiles;
    this.bins = bins;
    this.notes = notes;
    boolean nodes = recording.kind() == Recording.Kind.TABLE;
    low = WallInData.of(profiles, false, nodes, bins);
    high = WallInData.of(profiles, true, nodes, bins);
  }

  boolean showsAWall() {
    return low.isShown() || high.isShown();
  }

  boolean showsVaryingSpeed() {
    return low.varying().isPresent() || high.varying().isPresent();
  }

  /** Whether a wall that moves is not in the data, so that nothing says how it came up to speed. */
  boolean hidesAMovingWall() {
    return options
        .wallSpeeds()
        .filter(speeds -> (speeds[0] != 0 && !low.isShown()) || (speeds[1] != 0 && !high.isShown()))
        .isPresent();
  }

  /** Whether the walls' planes are a guess, or are known only to within a bin. */
  boolean guessesWalls() {
    return options.walls().isEmpty() && !(low.isShown() && high.isShown() && bins.isEmpty());
  }

  void requireOptions() {
    List<String> needed = new ArrayList<>();
    if (recording.countsSteps() && options.dt().isEmpty()) {
      needed.add("--dt SECONDS, since the frames have step numbers and no times");
    }
    if (options.wallSpeeds().isEmpty() && (low.speed().isEmpty() || high.speed().isEmpty())) {
      needed.add("--wall-speeds VLO,VHI, since the data does not show both walls");
    }
    if (recording.isFractional() && options.gap().isEmpty()) {
      needed.add("--d GAP, since the positions are fractions of the box");
    }
    if (!needed.isEmpty()) {
      throw new BadInputException(
          "the file does not say enough. Give " + String.join("; and ", needed));
    }
  }

  StartUpFlow flow() {
    Channel channel = channel();
    double scale = options.gap().orElse(channel.gap()) / channel.gap();
    double tick = recording.countsSteps() ? options.dt().orElseThrow() : 1;
    if (!recording.isFractional() && Math.abs(scale - 1) > 1e-3) {
      notes.warn(
          "positions_scaled",
          "--d is "
              + Text.number(scale)
              + " times the gap in the file's coordinates, so all positions were scaled by that");
    }
    if (!recording.countsSteps() && options.dt().isPresent() && options.averagedOver().isEmpty()) {
      notes.warn("idle_option", "--dt was not used, since the file has times of its own");
    }
    double window = window(tick);
    if (options.averagedOver().isEmpty() && window == 0 && recording.looksAveraged()) {
      notes.warn(
          new Warning(
                  "averaged_frames",
                  "each frame looks like an average over time, and was taken as a snapshot, which"
                      + " can read low. Give --averaged-over with Nevery times Nrepeat, probably "
                      + Text.exact(profiles.get(1).time() - profiles.get(0).time())
                      + "; or 0 if they are snapshots")
              .mendedBy(
                  "--averaged-over", Text.exact(profiles.get(1).time() - profiles.get(0).time())));
    }
    List<Profile> fluid = fluid(channel, tick, scale);
    OptionalDouble seen =
        window > 0
            ? OptionalDouble.empty()
            : DoubleStream.concat(low.start().stream(), high.start().stream())
                .map(time -> time * tick)
                .min();
    OptionalDouble rampStart =
        Stream.of(low, high)
            .flatMap(wall -> wall.varying().stream())
            .mapToDouble(RecordedSpeed::start)
            .min();
    if (rampStart.isPresent()) {
      notes.infer("the wall's speed varies, and the fit follows it from frame to frame");
      // An averaged speed belongs to the middle of its window.
      seen = OptionalDouble.of(rampStart.getAsDouble() * tick - window / 2);
    }
    Channel scaled =
        new Channel(
            channel.low() * scale,
            channel.high() * scale,
            channel.lowSpeed(),
            channel.highSpeed(),
            channel.surface().stream().map(behind -> behind * scale).findFirst(),
            history(low, rampStart.orElse(0), tick),
            history(high, rampStart.orElse(0), tick));
    return new StartUpFlow(
        fluid,
        scaled,
        options.start().isPresent() && rampStart.isEmpty() ? options.start() : seen,
        window,
        bins.scaled(scale));
  }

  private List<Profile> fluid(Channel channel, double tick, double scale) {
    // Points of a wall stay out, wherever the user puts its plane.
    double slack = 1e-9 * channel.gap();
    double from =
        low.speed().isPresent()
            ? Math.max(channel.low(), low.plane() - low.behind() / 2)
            : channel.low();
    double to =
        high.speed().isPresent()
            ? Math.min(channel.high(), high.plane() + high.behind() / 2)
            : channel.high();
    List<Profile> fluid =
        profiles.stream()
            .map(each -> each.between(from + slack, to - slack).scaled(tick, scale))
            .filter(each -> each.size() >= ShearPattern.FEWEST_POINTS)
            .toList();
    if (fluid.size() < 3) {
      Profile last = profiles.get(profiles.size() - 1);
      throw new BadInputException(
          "fewer than "
              + ShearPattern.FEWEST_POINTS
              + " positions lie between the walls at "
              + Text.number(channel.low())
              + " and "
              + Text.number(channel.high())
              + ". The file's run from "
              + Text.number(last.y()[0])
              + " to "
              + Text.number(last.y()[last.size() - 1])
              + ", and --walls is in those coordinates");
    }
    return fluid;
  }

  private Channel channel() {
    boolean shown = low.speed().isPresent() && high.speed().isPresent();
    double[] walls = options.walls().orElse(new double[] {low.plane(), high.plane()});
    double[] speeds =
        options
            .wallSpeeds()
            .orElseGet(() -> new double[] {low.speed().orElseThrow(), high.speed().orElseThrow()});
    if (options.walls().isEmpty()) {
      notes.infer(
          "the walls are at "
              + Text.number(Math.abs(walls[0]) < 1e-9 * Math.abs(walls[1]) ? 0 : walls[0])
              + " and "
              + Text.number(walls[1])
              + (shown
                  ? ", where the data shows them"
                  : bins.isEmpty()
                      ? ", half a spacing beyond the fluid"
                      : ", where the bins' particles end"));
    }
    if (options.wallSpeeds().isEmpty()) {
      notes.infer("the walls move at " + Text.number(speeds[0]) + " and " + Text.number(speeds[1]));
    }
    // A ramp may end before it reaches the speed that the user gives. The recorded speeds count.
    speeds =
        new double[] {
          low.varying().isPresent() ? low.speed().orElseThrow() : speeds[0],
          high.varying().isPresent() ? high.speed().orElseThrow() : speeds[1]
        };
    double speed = Math.max(Math.abs(speeds[0]), Math.abs(speeds[1]));
    if (speed == 0) {
      throw new NoAnswerException("neither wall moves, so this is not a Couette flow");
    }
    if (shown
        && Math.hypot(speeds[0] - low.speed().orElseThrow(), speeds[1] - high.speed().orElseThrow())
            > 0.01 * speed) {
      notes.warn(
          "wall_speeds_differ",
          "--wall-speeds differs from the walls in the file, which move at "
              + Text.number(low.speed().orElseThrow())
              + " and "
              + Text.number(high.speed().orElseThrow())
              + ". Leave it out to use those");
    }
    OptionalDouble surface =
        options.walls().isPresent()
            ? OptionalDouble.of(0)
            : shown
                ? OptionalDouble.of((low.behind() + high.behind()) / 2)
                : OptionalDouble.empty();
    return new Channel(walls[0], walls[1], speeds[0], speeds[1], surface);
  }

  private SpeedHistory history(WallInData wall, double start, double tick) {
    return wall.varying()
        .map(
            speeds ->
                RecordedSpeed.since(start, speeds, wall.speed().orElseThrow()).stretched(tick))
        .orElse(SpeedHistory.SUDDEN);
  }

  /**
   * Each frame's window. Under a running mean that the user names alone, it is the whole interval.
   */
  private double window(double tick) {
    if (options.averagedOver().isEmpty() && options.runningFrames().orElse(1) > 1) {
      return recording.kind() == Recording.Kind.BINS && recording.looksAveraged()
          ? RunningMean.interval(profiles) * tick
          : 0;
    }
    return options.averagedOver().orElse(0) * options.dt().orElse(1);
  }
}
