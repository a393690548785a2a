package org.visco.fit.couette;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Bins;
import org.visco.estimate.Profile;
import org.visco.estimate.startup.Estimate;
import org.visco.estimate.startup.StartUpFlow;
import org.visco.estimate.startup.StartUpLimits;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowFit;
import org.visco.fit.Notes;
import org.visco.fit.recording.ProfileAxes;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.ShearPattern;
import org.visco.fit.recording.SingleRun;
import org.visco.fit.recording.StrayFrames;
import org.visco.fit.recording.WeightedProfile;
import org.visco.fit.search.FitVerdict;
import org.visco.fit.search.ModelSearch;
import org.visco.fit.search.NoiseAveraging;
import org.visco.fit.search.RecordCoverage;
import org.visco.fit.search.RunningMean;
import org.visco.fit.search.RunningMeanSearch;

/** From a recording to a viscosity, or to the reason why it holds none. */
public final class CouetteFitter {

  private final Recording recording;
  private final FitOptions options;
  private final Notes notes;
  private final ProfileAxes axes;
  private final BinLayout layout;
  private final List<Profile> profiles;

  private CouetteFitter(Recording recording, FitOptions options, Notes notes) {
    this.recording = recording;
    this.options = options;
    this.notes = notes;
    axes = ShearPattern.shearedAxes(recording);
    recording.requireOneRun(axes);

    List<WeightedProfile> frames = StrayFrames.without(recording.weighted(axes), notes);
    layout =
        recording.kind() == Recording.Kind.BINS
            ? BinLayout.of(frames, options.walls())
            : BinLayout.NONE;
    profiles = frames.stream().map(frame -> layout.placed(frame.profile())).toList();
  }

  /**
   * Fits a recording.
   *
   * @throws NoAnswerException if the recording is not a start-up Couette flow
   * @throws BadInputException if an option is needed
   */
  public static FlowFit fit(Recording recording, FitOptions options, Notes notes) {
    return new CouetteFitter(recording, options, notes).run(true);
  }

  private FlowFit run(boolean advising) {
    FlowBuilder asWritten = builder(profiles, new Notes());
    requireCouette(asWritten);
    asWritten.requireOptions();
    StartUpFlow written = asWritten.flow();
    if (!asWritten.showsVaryingSpeed()) {
      SingleRun.requireOneStart(written);
    }
    try {
      return fitted(runningMean(asWritten));
    } catch (NoAnswerException refusal) {
      throw advising ? explained(refusal, written) : refusal;
    }
  }

  private void requireCouette(FlowBuilder builder) {
    if (!builder.showsVaryingSpeed()) {
      ShearPattern.requireDraggedByWalls(profiles);
    }
    if (profiles.size() < Recording.FEWEST_FRAMES) {
      throw new NoAnswerException(
          (profiles.size() == 1 ? "one profile holds" : "two profiles hold")
              + " no viscosity: a steady profile is the same straight line at any viscosity. At"
              + " least 3 frames of the start-up are needed, or else the stress, from --stress or a"
              + " log");
    }
    if (recording.isBoundless(axes) && !builder.showsAWall() && options.walls().isEmpty()) {
      throw new NoAnswerException(
          "the fluid is sheared without walls: it fills the box along "
              + axes.position()
              + ", as under a deforming box, so this is no start-up between plates. If there are"
              + " walls at the box's edges, give --walls and --wall-speeds");
    }
  }

  private RunningMeanSearch runningMean(FlowBuilder asWritten) {
    if (recording.kind() == Recording.Kind.PARTICLES) {
      if (options.runningFrames().orElse(1) > 1) {
        notes.warn(
            "idle_option",
            "the running mean of --averaged-over was not used, since particles are snapshots");
      }
      return new RunningMeanSearch(RunningMean.NONE, 0);
    }
    if (options.runningFrames().isPresent()) {
      return new RunningMeanSearch(new RunningMean(options.runningFrames().getAsInt()), 0);
    }
    RunningMeanSearch found =
        RunningMeanSearch.of(
            profiles,
            outputs -> {
              FlowBuilder builder = builder(outputs, new Notes());
              builder.requireOptions();
              return builder.flow();
            },
            asWritten.hidesAMovingWall());
    if (!found.mean().equals(RunningMean.NONE)) {
      notes.infer(found.mean().description() + "; that mean was undone");
    }
    return found;
  }

  private FlowFit fitted(RunningMeanSearch running) {
    notes.infer("the flow is " + axes.velocity() + ", and varies along " + axes.position());
    if (recording.pieces() > 1) {
      notes.infer("each frame was joined from " + recording.pieces() + " files, one a processor");
    }
    List<Profile> outputs = running.mean().undone(profiles);
    if (outputs.size() < Recording.FEWEST_FRAMES) {
      throw new NoAnswerException(
          "a running mean can be undone only in evenly spaced frames, and fewer than 3 are");
    }
    FlowBuilder builder = builder(outputs, notes);
    builder.requireOptions();
    ModelSearch.Result result =
        ModelSearch.of(
            NoiseAveraging.of(builder.flow(), notes),
            builder.hidesAMovingWall(),
            builder.guessesWalls(),
            notes);
    // The viscosity goes with the square of the gap.
    double unknown = Math.hypot(running.rivalSpread(), 2 * layout.scaleError());
    Estimate estimate =
        result
            .estimate()
            .withUncertainty(
                Math.hypot(result.estimate().uncertainty(), unknown * result.estimate().nu()));
    FitVerdict verdict =
        new FitVerdict(result.flow(), estimate, result.misfit(), result.noiseError());
    verdict.requireAnswer();
    if (options.start().isEmpty()) {
      notes.infer("the walls start at t = " + Text.number(estimate.start()));
    }
    if (2 * layout.scaleError() > FitVerdict.NOTABLE
        && options.walls().isEmpty()
        && !builder.showsAWall()) {
      notes.warn(
          "uneven_bins",
          "the bins hold unequal numbers of rows, which leaves the gap open by "
              + Text.percent(layout.scaleError())
              + ". Give --walls, half a spacing beyond the outer rows");
    }
    return new FlowFit(
        estimate.reading().warning(verdict.doubts()),
        List.of(),
        Optional.of(new FlowFit.StartUp(result.flow(), estimate)));
  }

  /** The refusal with its cause. Other wall speeds are offered only if they do give a fit. */
  private NoAnswerException explained(NoAnswerException refusal, StartUpFlow flow) {
    for (double[] speeds : RecordCoverage.otherWallSpeeds(flow)) {
      if (options.wallSpeeds().isPresent() && fitsWith(speeds)) {
        return new NoAnswerException(
            "the fluid does not follow walls at these speeds. It does fit with --wall-speeds="
                + Text.number(speeds[0])
                + ","
                + Text.number(speeds[1]));
      }
    }
    return RecordCoverage.fault(flow).map(NoAnswerException::new).orElse(refusal);
  }

  private boolean fitsWith(double[] speeds) {
    try {
      FlowFit.StartUp other =
          new CouetteFitter(recording, options.withWallSpeeds(speeds[0], speeds[1]), new Notes())
              .run(false)
              .startUp()
              .orElseThrow();
      // A layer that has barely formed fits any speed.
      return other.estimate().rms() < StartUpLimits.RESIDUAL
          && other.flow().last().time()
              > other.estimate().start() + other.estimate().series().halfTime() / 4;
    } catch (NoAnswerException | BadInputException stillNone) {
      return false;
    }
  }

  private FlowBuilder builder(List<Profile> frames, Notes into) {
    return new FlowBuilder(recording, options, frames, layout.bins(), into);
  }

  /** Whether a wall in the data changes its speed, which only a Couette flow can then explain. */
  public static boolean showsVaryingWall(List<Profile> profiles) {
    return Stream.of(false, true)
        .anyMatch(high -> WallInData.of(profiles, high, false, Bins.NONE).varying().isPresent());
  }

  /** Whether either wall is in the data. */
  public static boolean showsAWall(List<Profile> profiles) {
    return Stream.of(false, true)
        .anyMatch(high -> WallInData.of(profiles, high, false, Bins.NONE).isShown());
  }
}
