package org.visco.measure.couette;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.estimate.startup.StartUpLimits;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.CheaperWay;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.FlowNumbers;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.Wall;
import org.visco.result.Citation;
import org.visco.result.Methods;
import org.visco.result.ReportFile;

/** Measures a fluid between two plates, by the first way that works for it, and says which. */
public final class CouetteExperiment implements Experiment {
  /** Profiles that miss the series by more than this share of U0 hold no viscosity. */
  private static final double NO_FIT = 0.06;

  /** The rows of a narrow start-up. */
  private static final int FEW_ROWS = 40;

  public static final Kind KIND =
      new Kind(List.of("couette"), Schemes::areInSi, CouetteExperiment::new);

  /**
   * How the start-up went.
   *
   * @param rang whether the lattice rang at the speed that was asked for
   */
  private record Start(Optional<StartUp> run, boolean rang, List<Warning> warnings) {}

  private final CouetteCell cell;
  private final Optional<CouetteCell> shearedCell;

  public CouetteExperiment(Settings settings) {
    cell = CouetteCell.of(settings);
    shearedCell =
        settings.flag(Parameter.SHEARED)
            ? Optional.of(CouetteCell.sheared(settings))
            : Optional.empty();
  }

  @Override
  public Settings inputs() {
    return cell.inputs();
  }

  @Override
  public double cost() {
    return StartUpRun.cost(cell) + shearedCell.map(ShearRun::cost).orElse(0.0);
  }

  @Override
  public String cheaper() {
    return shearedCell.isPresent()
        ? "Steady shear is far quicker in a narrow gap with a fast wall, such as 20 rows at U0 ="
            + " c0/20"
        : "Narrow the gap, or raise h or the viscosity";
  }

  @Override
  public List<ReportFile> files() {
    return shearedCell.isPresent() || ThinFluid.mayRing(cell)
        ? Stream.concat(StartUpSections.EXHIBITS.stream(), SteadyShear.EXHIBITS.stream()).toList()
        : StartUpSections.EXHIBITS;
  }

  @Override
  public Optional<Wall> wall() {
    return Optional.of(cell.wall());
  }

  @Override
  public List<CheaperWay> cheaperWays(Remedy same) {
    return shearedCell.isPresent()
        ? ShearRun.cheaperWays(same)
        : Stream.of(StandInCells.MOST_ROWS, FEW_ROWS)
            .map(rows -> CheaperWay.of(same.gap(rows), ShearRun.NARROWER))
            .toList();
  }

  @Override
  public String headline(Reading reading) {
    if (reading.get(Key.T_HALF).isEmpty()) {
      return Experiment.super.headline(reading);
    }
    return "At start-up, the viscosity is "
        + FlowNumbers.inWords(reading, true)
        + (reading.get(Key.NU_SHEARED).isPresent()
            ? ", and in steady shear " + Text.number(reading.require(Key.NU_SHEARED)) + " m²/s"
            : "");
  }

  /** Either of its two runs may have been left out, or have given no answer. */
  @Override
  public void describe(Methods methods, List<Reading> readings) {
    if (readings.stream().anyMatch(each -> each.get(Key.T_HALF).isPresent())) {
      methods.say(
          "The kinematic viscosity ν was measured in start-up Couette flow"
              + methods.cite(Citation.SUN)
              + ": one of two parallel walls was set moving, and the velocity profiles were fitted"
              + " by least squares to the analytical series for a Newtonian fluid. The uncertainty"
              + " combines the fit's standard error with the largest difference from four other"
              + " estimates of the same run.");
    }
    if (readings.stream().anyMatch(each -> each.get(Key.NU_APPARENT).isPresent())) {
      methods.say(ShearRun.METHOD);
    }
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    double share = StartUpRun.cost(cell) / cost();
    Start start;
    try {
      start = start(detail, execution.part(0, share));
    } catch (NoAnswerException e) {
      // A fluid that slips or is solid still has a wall stress.
      if (shearedCell.isEmpty()) {
        throw e;
      }
      start =
          new Start(
              Optional.empty(),
              false,
              List.of(
                  new Warning("no_value", "there is no start-up viscosity: " + e.getMessage())));
    }
    return finish(start, shearedCell.isPresent() || start.rang, execution.part(share, 1));
  }

  /** The start-up alone, without the look at steady shear that a thin fluid otherwise gets. */
  public Measurement startUp(Execution execution) {
    Start start = start(Detail.NUMBERS, execution);
    return finish(start, start.run.isEmpty(), execution.part(1, 1));
  }

  private Start start(Detail detail, Execution execution) {
    requireNewtonian();
    boolean mayRing = ThinFluid.mayRing(cell);
    try {
      StartUp asked = StartUpRun.run(cell, detail, execution);
      // A fluid that slips on Hertz walls keeps its reading: the slip is what they are there to
      // show.
      if (asked.estimate().rms() > (mayRing ? StartUpLimits.RESIDUAL : NO_FIT)
          && !cell.wall().onlyRepels()) {
        throw Advice.calmer(cell).refusal(Advice.misfit(asked.estimate()));
      }
      return new Start(Optional.of(asked), false, List.of());
    } catch (NoAnswerException e) {
      if (!mayRing) {
        throw e;
      }
      return new Start(ThinFluid.gentleStartUp(cell, detail, execution), true, List.of());
    }
  }

  /** A start-up shears the first layer at about U0 / h. */
  private void requireNewtonian() {
    double fastest = cell.speed() / cell.fluid().spacing();
    if (cell.fluid()
        .law()
        .filter(law -> Math.abs(law.viscosity(fastest) / law.atRest() - 1) > NO_FIT)
        .isPresent()) {
      throw new NoAnswerException(
              "a fluid with a flow law has no one viscosity in a start-up"
                  + (shearedCell.isPresent()
                      ? ""
                      : ". Use --flow shear, --flow channel or --sheared"))
          .mendedBy("--flow", "shear");
    }
  }

  private Measurement finish(Start start, boolean shears, Execution execution) {
    Optional<SteadyShear> shear =
        shears
            ? Optional.of(
                ShearRun.run(
                    shearedCell.orElseGet(
                        () -> CouetteCell.sheared(StandInCells.sheared(cell.settings()))),
                    execution))
            : Optional.empty();
    Reading reading = withDerived(combined(start, shear));
    return new Measurement(
        this,
        reading.warning(Advice.on(cell, reading)),
        () ->
            Stream.concat(
                    start.run.stream()
                        .flatMap(
                            run ->
                                StartUpSections.of(run, shear.map(SteadyShear::structure))
                                    .stream()),
                    shear.map(SteadyShear::section).stream())
                .toList());
  }

  /** Where both runs count particles and steps, those of the run that was asked for stand. */
  private Reading combined(Start start, Optional<SteadyShear> shear) {
    Reading started = start.run.map(StartUp::reading).orElse(Reading.EMPTY);
    Reading steady = shear.map(SteadyShear::reading).orElse(Reading.EMPTY);
    Reading reading =
        Reading.EMPTY.warning(
            start.rang
                ? List.of(
                    new Warning("lattice_rings", ThinFluid.explanation(cell, start.run, shear)))
                : start.warnings);
    reading =
        shearedCell.isPresent()
            ? reading.plus(started).plus(steady)
            : reading.plus(steady).plus(started);
    if (!start.rang) {
      return reading;
    }
    return start.run.isPresent()
        ? reading.with(Key.WALL_SPEED, start.run.get().cell().speed())
        : reading
            .with(Key.NU, steady.require(Key.NU_SHEARED))
            .with(Key.NU_UNCERTAINTY, steady.require(Key.NU_SHEARED_UNCERTAINTY));
  }

  private Reading withDerived(Reading measured) {
    return measured
        .with(Key.GAP, measured.get(Key.GAP).orElse(cell.gap()))
        .with(Key.NU_PREDICTED, cell.predictedViscosity())
        .plus(
            FlowNumbers.of(
                cell.fluid(), measured.get(Key.NU).orElse(Double.NaN), cell.speed(), cell.gap()));
  }
}
