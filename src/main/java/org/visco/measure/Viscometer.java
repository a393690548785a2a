package org.visco.measure;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.CouetteExperiment;
import org.visco.measure.couette.ShearRun;
import org.visco.measure.dpd.DpdExperiment;
import org.visco.measure.duct.DuctExperiment;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.flow.FlowExperiment;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.StepForecast;
import org.visco.measure.plates.WallShape;
import org.visco.measure.specimen.Draws;
import org.visco.measure.squeeze.SqueezeExperiment;
import org.visco.measure.suspension.SuspensionExperiment;
import org.visco.measure.suspension.SuspensionShear;
import org.visco.measure.wave.WaveExperiment;
import org.visco.physics.Fluid;
import org.visco.physics.PartChoice;
import org.visco.physics.Schemes;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.Walls;

/** Measures a fluid's viscosity by moving its particles. */
public final class Viscometer {
  /** The most particle-steps of one measurement: about half a day on one core. */
  private static final double LIMIT = 1e12;

  /** The first that answers to a condition's flow, and suits it, measures it. */
  private static final List<Experiment.Kind> KINDS =
      List.of(
          DpdExperiment.KIND,
          DpdExperiment.IN_FORCED_FLOWS,
          SuspensionShear.KIND,
          CouetteExperiment.KIND,
          FlowExperiment.KIND,
          DuctExperiment.FILM,
          DuctExperiment.PIPE,
          WaveExperiment.KIND,
          SqueezeExperiment.KIND);

  private Viscometer() {}

  /** The words after {@code --flow}. */
  public static List<String> flows() {
    return KINDS.stream().flatMap(kind -> kind.flows().stream()).distinct().toList();
  }

  /** Refuses a word that no condition could use, whatever its other values. */
  public static void requireKnownWords(Settings settings) {
    Schemes.of(settings);
    Walls.of(settings);
    settings.choice(Parameter.WALL_PACKING, List.of(WallShape.Packing.values()), Text::word);
    for (PartChoice choice :
        List.of(PartChoice.KERNEL, PartChoice.STATE, PartChoice.DENSITY, PartChoice.PRESSURE)) {
      settings.choice(
          choice.option(),
          Schemes.ALL.stream().flatMap(scheme -> choice.words(scheme).stream()).distinct().toList(),
          word -> word);
    }
    Stream<String> packings =
        Stream.concat(Stream.of(Lattice.values()).map(Text::word), Stream.of(Lattice.RANDOM));
    settings.choice(Parameter.PACKING, packings.toList(), word -> word);
    settings.choice(Parameter.FLOW, flows(), word -> word);
  }

  /**
   * The experiment for a condition.
   *
   * @throws BadInputException if the settings cannot be measured, or not within the limit
   */
  public static Experiment experiment(Settings settings) {
    return affordable(setUp(settings), settings);
  }

  /** The work of a measurement in particle-steps. This also checks its settings. */
  public static double cost(Settings settings) {
    return experiment(settings).cost();
  }

  /** Every input of a condition, defaults included, as it is used. */
  public static Settings inputs(Settings settings) {
    return setUp(settings).inputs();
  }

  /** The numbers alone. */
  public static Reading read(Settings settings, Execution execution) {
    return measure(settings, execution).reading();
  }

  /** A measurement without its diagnostics. */
  public static Measurement measure(Settings settings, Execution execution) {
    return Draws.of(settings, execution, (drawn, on) -> experiment(drawn).run(Detail.NUMBERS, on));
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

  /** The experiment for a condition, however much work it is. */
  public static Experiment setUp(Settings settings) {
    return settings.has(Parameter.SOLID_FRACTION)
        ? SuspensionExperiment.of(settings, Viscometer::chosen)
        : chosen(settings);
  }

  /** The small cell in which a production run's fluid is tried, in the flow that it names. */
  public static Settings standIn(Settings production) {
    return kind(production).standIn().apply(production);
  }

  private static Experiment chosen(Settings settings) {
    return kind(settings).setUp().apply(settings);
  }

  private static Experiment.Kind kind(Settings settings) {
    String flow = settings.choice(Parameter.FLOW, flows(), word -> word);
    return KINDS.stream()
        .filter(kind -> kind.flows().contains(flow) && kind.suits().test(settings))
        .findFirst()
        .orElseThrow(
            () ->
                settings.refuse(
                    Parameter.FLOW, "is not possible with " + settings.describe(Parameter.SCHEME)));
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
