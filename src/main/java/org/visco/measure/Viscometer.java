package org.visco.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.cell.CouetteCell;
import org.visco.measure.cell.StepForecast;
import org.visco.measure.couette.CouetteExperiment;
import org.visco.measure.couette.ShearRun;
import org.visco.measure.couette.SuspensionShear;
import org.visco.measure.dpd.DpdExperiment;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.flow.FlowExperiment;
import org.visco.measure.mixture.SuspensionExperiment;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;

/** Measures a fluid's viscosity by moving its particles. */
public final class Viscometer {
  /** The most particle-steps of one measurement: about half a day on one core. */
  private static final double LIMIT = 1e12;

  /** Each sets itself up for the conditions that are its own. The first that does so measures. */
  private static final List<Function<Settings, Optional<Experiment>>> EXPERIMENTS =
      List.of(
          DpdExperiment::of,
          FlowExperiment::of,
          settings ->
              Optional.of(
                  settings.has(Parameter.SOLID_FRACTION)
                      ? new SuspensionShear(settings)
                      : new CouetteExperiment(settings)));

  private Viscometer() {}

  /**
   * The experiment for a condition.
   *
   * @throws BadInputException if the settings cannot be measured, or not within the limit
   */
  public static Experiment experiment(Settings settings) {
    return affordable(unchecked(settings), settings);
  }

  /** The work of a measurement in particle-steps. This also checks its settings. */
  public static double cost(Settings settings) {
    return experiment(settings).cost();
  }

  /** Every input of a condition, defaults included, as it is used. */
  public static Settings inputs(Settings settings) {
    return unchecked(settings).inputs();
  }

  /** The numbers alone. */
  public static Reading read(Settings settings, Execution execution) {
    return experiment(settings).run(Detail.NUMBERS, execution).reading();
  }

  /** The start-up between plates alone. */
  public static Measurement startUp(Settings settings, Execution execution) {
    return affordable(new CouetteExperiment(settings), settings).startUp(execution);
  }

  /** The steady shear between plates alone. */
  public static Reading shear(Settings settings, Execution execution) {
    return ShearRun.run(CouetteCell.sheared(settings), execution).reading();
  }

  /** The work of {@link #read} in pairs; none for a condition that would be refused. */
  public static double effort(Settings settings) {
    return effort(settings, () -> cost(settings));
  }

  /** The same of {@link #shear}. */
  public static double effortOfShear(Settings settings) {
    return effort(settings, () -> ShearRun.cost(CouetteCell.sheared(settings)));
  }

  private static double effort(Settings settings, DoubleSupplier cost) {
    try {
      return StepForecast.effort(Fluid.of(settings), cost.getAsDouble());
    } catch (BadInputException refusedWhenItIsRun) {
      return 0;
    }
  }

  private static Experiment unchecked(Settings settings) {
    return settings.has(Parameter.SOLID_FRACTION)
        ? SuspensionExperiment.of(settings, Viscometer::chosen)
        : chosen(settings);
  }

  private static Experiment chosen(Settings settings) {
    return EXPERIMENTS.stream()
        .flatMap(each -> each.apply(settings).stream())
        .findFirst()
        .orElseThrow();
  }

  private static <T extends Experiment> T affordable(T experiment, Settings settings) {
    if (experiment.cost() > LIMIT) {
      throw settings.refuse(
          Parameter.D,
          "at "
              + settings.describe(Parameter.H)
              + " needs about "
              + Text.number(experiment.cost(), 2)
              + " particle-steps; the limit is "
              + Text.number(LIMIT)
              + ". "
              + experiment.cheaper());
    }
    return experiment;
  }
}
