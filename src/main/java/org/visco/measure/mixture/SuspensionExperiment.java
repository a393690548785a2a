package org.visco.measure.mixture;

import java.util.List;
import java.util.function.Function;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Measurement;
import org.visco.numerics.exact.SuspensionLaws;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import org.visco.result.ReportFile;

/** Measures a fluid with its beads, and again without them in the same cell and flow. */
public record SuspensionExperiment(Experiment withBeads, Experiment liquid) implements Experiment {

  /**
   * The pair of experiments for settings that have a solid fraction.
   *
   * @param chosen the experiment that suits any settings
   */
  public static Experiment of(Settings settings, Function<Settings, Experiment> chosen) {
    return new SuspensionExperiment(
        chosen.apply(settings), chosen.apply(settings.with(Parameter.SOLID_FRACTION, 0)));
  }

  @Override
  public Settings inputs() {
    Settings inputs = withBeads.inputs();
    return inputs.withDefault(Parameter.BEAD_SIZE, Beads.askedDiameter(inputs, Fluid.of(inputs)));
  }

  @Override
  public double cost() {
    return liquid.cost() + (fraction() > 0 ? withBeads.cost() : 0);
  }

  @Override
  public String cheaper() {
    return "Smaller beads need a smaller cell. " + withBeads.cheaper();
  }

  @Override
  public List<ReportFile> exhibits() {
    return withBeads.exhibits();
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    double share = withBeads.cost() / cost();
    Measurement measured = withBeads.run(detail, execution.part(0, share));
    Reading reading = measured.reading();
    double predicted =
        new SuspensionLaws((int) inputs().number(Parameter.DIM)).kriegerDougherty(fraction());
    if (fraction() == 0) {
      reading =
          reading
              .with(Key.RELATIVE_VISCOSITY, 1)
              .with(Key.NU_LIQUID, reading.get(Key.NU_APPARENT).orElse(reading.nu()));
    } else {
      reading =
          compared(reading, execution.part(share, 1))
              .with(Key.NU_PREDICTED, predicted * reading.require(Key.NU_PREDICTED))
              .without(Key.DISORDER_SHARE);
    }
    return new Measurement(
        inputs(), reading.with(Key.KRIEGER_DOUGHERTY, predicted), measured.sections());
  }

  private Reading compared(Reading suspension, Execution execution) {
    try {
      Reading alone = liquid.run(Detail.NUMBERS, execution).reading();
      boolean sheared = suspension.get(Key.NU_APPARENT).isPresent();
      Key nu = sheared ? Key.NU_APPARENT : Key.NU;
      Key uncertainty = sheared ? Key.NU_APPARENT_UNCERTAINTY : Key.NU_UNCERTAINTY;
      double relative = suspension.require(nu) / alone.require(nu);
      double error =
          Math.hypot(
              suspension.require(uncertainty) / suspension.require(nu),
              alone.require(uncertainty) / alone.require(nu));
      return suspension
          .with(Key.NU_LIQUID, alone.require(nu))
          .with(Key.RELATIVE_VISCOSITY, relative)
          .with(Key.RELATIVE_VISCOSITY_UNCERTAINTY, relative * error)
          .uncoded(
              alone.warnings().stream()
                  .filter(each -> !suspension.warnings().contains(each))
                  .map(each -> "without the beads, " + each)
                  .toList());
    } catch (NoAnswerException e) {
      return suspension.uncoded(List.of("there is no relative_viscosity: " + e.getMessage()));
    }
  }

  private double fraction() {
    return withBeads.inputs().number(Parameter.SOLID_FRACTION);
  }
}
