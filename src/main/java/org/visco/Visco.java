package org.visco;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Reading;
import org.visco.fit.FitOptions;
import org.visco.fit.run.FitJob;
import org.visco.fluid.Card;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.fluid.Validation;
import org.visco.fluid.job.FluidJob;
import org.visco.fluid.job.ValidateJob;
import org.visco.input.Settings;
import org.visco.measure.MeasureJob;
import org.visco.result.folder.OutputRequest;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.scene.SceneRun;
import org.visco.scene.job.RunJob;
import org.visco.sweep.SweepResult;
import org.visco.sweep.job.SweepJob;

/**
 * Measures, generates and validates particle fluids, sweeps studies, fits recorded runs and runs
 * scenes, on all cores.
 *
 * <p>Bad input throws {@link BadInputException}, and a question without an answer throws {@link
 * NoAnswerException}. For the vector path, start Java with {@code --add-modules
 * jdk.incubator.vector}; the results are the same without it.
 */
public final class Visco {
  private Visco() {}

  /** The viscosity of a fluid, by simulation. */
  public static Reading measure(Settings settings) {
    return MeasureJob.read(settings, Caller.SILENT);
  }

  /** Parameters that are measured to give a viscosity. */
  public static Card generate(Target target) {
    return FluidJob.generate(target, Caller.SILENT);
  }

  /** Measures a card's fluid afresh, and checks that it is fit for its production run. */
  public static Validation validate(Card card) {
    return ValidateJob.validate(FluidClaim.of(card), Caller.SILENT);
  }

  /**
   * Measures the conditions of a study that a folder lacks, and saves the table and report there.
   *
   * @param study a file, or the name of a shipped study
   * @param overrides values in place of the study's; {@link Settings#reference} for none
   */
  public static SweepResult sweep(Path study, Settings overrides, Path out) {
    return new SweepJob(study, overrides, Optional.empty())
        .run(asCommand("sweep", study, overrides, OptionalDouble.empty(), out), Caller.SILENT)
        .result()
        .result();
  }

  /** The viscosity in the files of one start-up Couette run. Nothing is saved. */
  public static Reading fit(List<Path> files, FitOptions options) {
    return new FitJob(files, options, List.of()).fit(Caller.SILENT).reading();
  }

  /**
   * Runs a scene from its beginning, and saves its frames and report in a folder.
   *
   * @param scene a file, or the name of a shipped scene
   * @param overrides values in place of the scene's; {@link Settings#reference} for none
   * @param until when the run ends, in s
   */
  public static SceneRun.Result run(Path scene, Settings overrides, double until, Path out) {
    if (!(until > 0)) {
      throw new BadInputException(
          "until = " + Text.number(until) + " is out of range: it must be above 0");
    }
    return run(scene, overrides, OptionalDouble.of(until), out);
  }

  /** Runs a scene to its own end. */
  public static SceneRun.Result run(Path scene, Settings overrides, Path out) {
    return run(scene, overrides, OptionalDouble.empty(), out);
  }

  private static SceneRun.Result run(
      Path scene, Settings overrides, OptionalDouble until, Path out) {
    return new RunJob(scene, overrides, Optional.empty(), until, false)
        .run(asCommand("run", scene, overrides, until, out), Caller.SILENT)
        .result()
        .run();
  }

  /** A report gives the command that does the same. */
  private static Destination asCommand(
      String command, Path file, Settings overrides, OptionalDouble until, Path out) {
    List<String> words = new ArrayList<>(List.of("visco", command, file.toString()));
    overrides
        .keys()
        .forEach(each -> words.addAll(List.of("--" + each.key(), overrides.text(each))));
    until.ifPresent(end -> words.addAll(List.of("--until", Text.exact(end))));
    words.addAll(List.of("--out", out.toString()));
    return Destination.of(out).ordering(new OutputRequest(words, OutputRequest.USUAL.formats()));
  }
}
