package org.visco.measure.couette;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Profile;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.CheaperWay;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.measure.plates.RadialDistribution;
import org.visco.measure.plates.StepForecast;
import org.visco.measure.specimen.MassScaling;
import org.visco.measure.specimen.Specimen;
import org.visco.measure.specimen.Strings;
import org.visco.numerics.particles.Field;
import org.visco.numerics.series.SeriesMean;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;

/** Shears the fluid until its lattice has broken, and reads the viscosity off the wall stress. */
public final class ShearRun {

  /** The run is cut into so many blocks. Those of the second half give the mean and its error. */
  private static final int BLOCKS = 20;

  static final double STRAIN_A_SUPER_STEP = 1e-3;

  /** From so many particle-steps on, which take some seconds, heavier particles stand in. */
  private static final double LONG_RUN = 2e8;

  /** A fluid that misses its flow law by more than this gets a warning. */
  private static final double OFF_THE_LAW = 0.05;

  /** A stress that drifts by more than this, and by so many standard errors, has not settled. */
  private static final double DRIFT = 0.03;

  private static final double SURE = 4;

  /**
   * Where no strain is given, a run that has not settled is doubled, up to this many times its
   * length.
   */
  private static final int LONGEST = 8;

  /** A stress whose drift is under this, or within its scatter, needs no longer run. */
  private static final double SETTLED = 0.01;

  private static final int POINTS_A_BLOCK = 10;
  private static final int STEPS_A_SAMPLE = 25;

  /** Samples of the stress for one point. A creeping flow's changes little from one to the next. */
  private static final int MOST_SAMPLES = 200;

  private static final int MOST_SAMPLES_IF_CREEPING = 20;

  /** The share of the gap, about its middle, over which the bulk gradient is taken. */
  private static final double BULK = 0.6;

  /** With less than this share of U0/d in the bulk, the fluid moves as a plug. */
  private static final double PLUG = 0.1;

  /** A quarter of the usual strain, and the rows of a narrow gap. */
  private static final double BRIEF = 5;

  private static final int FEW_ROWS = 20;

  /** What a narrower gap gives up. */
  static final String NARROWER = "the walls count for more in a narrower gap";

  public static final String METHOD =
      "In steady shear between the walls, the viscosity was the mean wall stress over the density"
          + " and the shear rate, with its standard error from the means of blocks.";

  private record Block(double stress, double gradient) {}

  private final CouetteCell cell;
  private final CouetteSimulation plates;
  private final List<double[]> history = new ArrayList<>();
  private final SummaryStatistics[] rowSpeeds;

  /** The plates holds the cell, or its heavier stand-in, whose stresses are the same. */
  private ShearRun(CouetteCell cell, CouetteSimulation plates) {
    this.plates = plates;
    this.cell = cell;
    rowSpeeds =
        Stream.generate(SummaryStatistics::new)
            .limit(cell.rows())
            .toArray(SummaryStatistics[]::new);
  }

  static double duration(CouetteCell cell) {
    return cell.settings().number(Parameter.STRAIN) * cell.gap() / cell.speed();
  }

  /** The work in particle-steps. */
  public static double cost(CouetteCell cell) {
    return plainCost(standIn(cell));
  }

  /** The work that it would be with the fluid's own particles, and no heavier ones. */
  public static double plainCost(CouetteCell cell) {
    return cell.particles()
        * StepForecast.steps(
            cell, duration(cell), STRAIN_A_SUPER_STEP * cell.gap() / cell.speed(), 0);
  }

  public static SteadyShear run(CouetteCell cell, Execution execution) {
    CouetteCell standIn = standIn(cell);
    try (CouetteSimulation plates = new CouetteSimulation(standIn, Specimen.DISORDER, execution)) {
      double prepared = StepForecast.preparingShare(standIn, plainCost(standIn));
      plates.prepare(execution.progress().part(0, prepared));
      plates.shearSteadily();
      return execution
          .progress()
          .part(prepared, 1)
          .openEnded()
          .following(
              () -> plates.simulation().time() / duration(cell),
              () -> new ShearRun(cell, plates).record(execution));
    }
  }

  /** At another shear rate a fluid with a flow law has another viscosity, so it keeps its rate. */
  public static List<CheaperWay> cheaperWays(Remedy same) {
    Remedy narrow = same.condition().has(Parameter.SOLID_FRACTION) ? same : same.gap(FEW_ROWS);
    CheaperWay brief =
        CheaperWay.of(same.set(Parameter.STRAIN, BRIEF), "the stress may not have settled");
    if (Fluid.of(same.condition()).law().isPresent()) {
      Settings atOneRate =
          StandInCells.withGap(same.condition(), narrow.applied().number(Parameter.D));
      return List.of(
          CheaperWay.of(narrow.set(Parameter.U0, atOneRate.number(Parameter.U0)), NARROWER), brief);
    }
    String rate =
        "the sheared viscosity drifts with the gap and with the shear rate, which is then higher";
    return List.of(CheaperWay.of(narrow, rate), CheaperWay.of(narrow.fast(), rate), brief);
  }

  /**
   * A long run that creeps has heavier particles. Weight and contacts would not follow their mass.
   */
  private static CouetteCell standIn(CouetteCell cell) {
    Settings settings = cell.settings();
    double rate = cell.speed() / cell.gap();
    double thinning = cell.fluid().law().map(law -> law.viscosity(rate) / law.atRest()).orElse(1.0);
    double factor =
        MassScaling.betweenPlates(
            cell.fluid(), cell.predictedViscosity() * thinning, cell.speed(), cell.gap());
    boolean serves =
        factor > 1
            && plainCost(cell) > LONG_RUN
            && !settings.has(Parameter.DT)
            && settings.number(Parameter.GRAVITY) == 0
            && !cell.wall().onlyRepels();
    return serves
        ? CouetteCell.sheared(settings.overriddenBy(MassScaling.heavier(cell.fluid(), factor)))
        : cell;
  }

  /** The time step of the fluid itself, and how much heavier the particles were, if they were. */
  private Reading stepping(Execution execution) {
    double massScale = plates.cell().fluid().rho() / cell.fluid().rho();
    if (massScale == 1) {
      return Reading.EMPTY;
    }
    try (CouetteSimulation own = new CouetteSimulation(cell, Specimen.DISORDER, execution)) {
      return Reading.EMPTY
          .with(Key.DT, own.simulation().stableStep())
          .with(Key.MASS_SCALE, Text.round(massScale, 12));
    }
  }

  private SteadyShear record(Execution execution) {
    Simulation simulation = plates.simulation();
    double stable = simulation.stableStep();
    double step = cell.settings().numberOr(Parameter.DT, stable);
    if (StepForecast.takesSuperSteps(plates.cell(), duration(cell))) {
      simulation.allowSuperSteps(STRAIN_A_SUPER_STEP / shearRate());
    }
    double steps = duration(cell) / step;
    int most = plates.cell().equals(cell) ? MOST_SAMPLES : MOST_SAMPLES_IF_CREEPING;
    int samples =
        (int) Math.max(2, Math.min(most, steps / (BLOCKS * POINTS_A_BLOCK * STEPS_A_SAMPLE)));
    double interval = step * Math.ceil(steps / (BLOCKS * POINTS_A_BLOCK * samples));
    halfOfTheRun(samples, interval);
    List<Block> later = halfOfTheRun(samples, interval);
    int length = 1;
    while (!cell.settings().has(Parameter.STRAIN) && length < LONGEST && !hasSettled(later)) {
      length *= 2;
      later = halfOfTheRun(samples, length * interval);
    }
    Reading reading =
        read(later, length * cell.settings().number(Parameter.STRAIN))
            .plus(plates.ofBeads())
            .plus(plates.effort(stable))
            .plus(stepping(execution));
    List<Integer> rows =
        IntStream.range(0, cell.rows()).filter(row -> rowSpeeds[row].getN() > 0).boxed().toList();
    return new SteadyShear(
        cell,
        reading,
        Curve.of("simulation", history, point -> point[0], point -> point[1]),
        Curve.of(
            "simulation",
            rows,
            row -> (row + 0.5) * cell.rowHeight(),
            row -> rowSpeeds[row].getMean()),
        RadialDistribution.of("after steady shear", plates));
  }

  /** Runs on for half of the blocks. The mean profile is that of the last such half. */
  private List<Block> halfOfTheRun(int samples, double interval) {
    Stream.of(rowSpeeds).forEach(SummaryStatistics::clear);
    return plates
        .loop()
        .record(
            POINTS_A_BLOCK * samples,
            earlier -> new Shearing(samples, interval),
            RunLoop.after(BLOCKS / 2));
  }

  private static boolean hasSettled(List<Block> blocks) {
    SeriesMean stress = mean(blocks, Block::stress);
    return stress.isSettled(SETTLED)
        && stress.error() <= Limits.UNCERTAINTY * Math.abs(stress.mean());
  }

  /** One block, whose stress also goes into the history, a point for so many samples. */
  private final class Shearing implements RunLoop.Sampler<Block> {
    private final int samples;
    private final double interval;

    private final SimpleRegression bulk = new SimpleRegression();
    private double point;
    private double total;

    Shearing(int samples, double interval) {
      this.samples = samples;
      this.interval = interval;
    }

    @Override
    public double next(int sample) {
      return plates.simulation().time() + interval;
    }

    @Override
    public void take(int sample) {
      point += plates.wallStress() / samples;
      if (sample % samples % 4 == 0) {
        sampleProfile(bulk);
      }
      if ((sample + 1) % samples == 0) {
        history.add(
            new double[] {
              plates.simulation().time() * shearRate(), point / (cell.fluid().rho() * shearRate())
            });
        total += point / POINTS_A_BLOCK;
        point = 0;
      }
    }

    @Override
    public Block end() {
      return new Block(total, bulk.getSlope());
    }
  }

  private void sampleProfile(SimpleRegression bulk) {
    Profile profile = plates.profile(Field.VX);
    for (int i = 0; i < profile.size(); i++) {
      double y = profile.y()[i];
      if (Math.abs(y / cell.gap() - 0.5) <= BULK / 2) {
        bulk.addData(y, profile.u()[i]);
      }
      if (y > 0 && y < cell.gap()) {
        rowSpeeds[Math.min(cell.rows() - 1, (int) (y / cell.rowHeight()))].addValue(profile.u()[i]);
      }
    }
  }

  private Reading read(List<Block> blocks, double strain) {
    double rho = cell.fluid().rho();
    SeriesMean apparent = mean(blocks, block -> block.stress / (rho * shearRate()));
    Reading reading =
        Reading.EMPTY
            .with(Key.STRAIN_RUN, strain)
            .with(Key.NU_APPARENT, apparent.mean())
            .with(Key.NU_APPARENT_UNCERTAINTY, apparent.error());
    if (apparent.error() > Limits.UNCERTAINTY * Math.abs(apparent.mean())) {
      reading = reading.warning(longer(apparent.error() / Math.abs(apparent.mean()), strain));
    }
    if (apparent.drifts(DRIFT, SURE)) {
      reading = reading.warning(drifting(apparent.drift() / apparent.mean(), strain));
    }
    double gradient = mean(blocks, Block::gradient).mean();
    if (!(gradient > PLUG * shearRate())) {
      return reading.warning(
          new Warning(
              "plug",
              "in steady shear the bulk moves as a plug and slips at the walls, so there is no"
                  + " nu_sheared; nu_apparent is what a viscometer would read"));
    }
    double nu = apparent.mean() * shearRate() / gradient;
    SeriesMean scatter =
        mean(blocks, block -> (block.stress / rho - nu * block.gradient) / gradient);
    return reading
        .warning(onLaw(nu, gradient))
        .warning(Strings.warning(cell.fluid(), nu / cell.predictedViscosity()))
        .with(Key.NU_SHEARED, nu)
        .with(Key.NU_SHEARED_UNCERTAINTY, scatter.error())
        .with(Key.SLIP_LENGTH, (cell.speed() / gradient - cell.gap()) / 2)
        .with(
            Key.SLIP_LENGTH_UNCERTAINTY,
            mean(blocks, Block::gradient).error() * cell.speed() / (2 * gradient * gradient));
  }

  private Warning drifting(double drift, double strain) {
    return Remedy.of(cell.settings())
        .set(Parameter.STRAIN, Math.min(1e5, 3 * strain))
        .warning(
            "not_steady",
            "the wall stress is still "
                + (drift > 0 ? "rising" : "falling")
                + ", by "
                + Text.percent(Math.abs(drift))
                + " over the half of the run that counts");
  }

  private List<Warning> onLaw(double nu, double rate) {
    return cell.fluid().law().stream()
        .map(law -> nu * cell.fluid().rho() / law.viscosity(rate) - 1)
        .filter(miss -> Math.abs(miss) > OFF_THE_LAW)
        .map(
            miss ->
                new Warning(
                    "off_the_law",
                    "at a shear rate of "
                        + Text.number(rate, 3)
                        + " 1/s the particles are "
                        + Text.percent(Math.abs(miss))
                        + (miss > 0 ? " thicker" : " thinner")
                        + " than their flow law. Particles whose rows have broken feel a shear rate"
                        + " of their own"))
        .toList();
  }

  /** The error falls as the root of the strain; aim for half of what is allowed. */
  private Warning longer(double error, double run) {
    double strain = run * Math.pow(2 * error / Limits.UNCERTAINTY, 2);
    return Remedy.of(cell.settings())
        .set(Parameter.STRAIN, Math.min(1e5, Text.roundUp(strain, 1)))
        .warning(
            "uncertain",
            "the wall stress has not settled: its standard error is " + Text.percent(error));
  }

  private double shearRate() {
    return cell.speed() / cell.gap();
  }

  private static SeriesMean mean(List<Block> blocks, ToDoubleFunction<Block> value) {
    return SeriesMean.ofIndependent(blocks.stream().mapToDouble(value).toArray());
  }
}
