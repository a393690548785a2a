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
import org.visco.estimate.Key;
import org.visco.estimate.Profile;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.cell.Advice;
import org.visco.measure.cell.CouetteApparatus;
import org.visco.measure.cell.CouetteCell;
import org.visco.measure.cell.MassScaling;
import org.visco.measure.cell.RadialDistribution;
import org.visco.measure.cell.StepForecast;
import org.visco.measure.cell.Strings;
import org.visco.measure.experiment.Remedy;
import org.visco.numerics.particles.Field;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;

/** Shears the fluid until its lattice has broken, and reads the viscosity off the wall stress. */
public final class ShearRun {
  /** Initial disorder, in spacings, which lets the lattice break. */
  private static final double DISORDER = 0.02;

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

  private static final int POINTS_A_BLOCK = 10;
  private static final int STEPS_A_SAMPLE = 25;

  /** Samples of the stress for one point. A creeping flow's changes little from one to the next. */
  private static final int MOST_SAMPLES = 200;

  private static final int MOST_SAMPLES_IF_CREEPING = 20;

  /** The share of the gap, about its middle, over which the bulk gradient is taken. */
  private static final double BULK = 0.6;

  /** With less than this share of U0/d in the bulk, the fluid moves as a plug. */
  private static final double PLUG = 0.1;

  private record Block(double stress, double gradient) {}

  private final CouetteCell cell;
  private final CouetteApparatus apparatus;
  private final List<double[]> history = new ArrayList<>();
  private final SummaryStatistics[] rowSpeeds;

  /** The apparatus holds the cell, or its heavier stand-in, whose stresses are the same. */
  private ShearRun(CouetteCell cell, CouetteApparatus apparatus) {
    this.apparatus = apparatus;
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
    try (CouetteApparatus apparatus = new CouetteApparatus(standIn, DISORDER, execution)) {
      double prepared = StepForecast.preparingShare(standIn, plainCost(standIn));
      apparatus.prepare(execution.progress().part(0, prepared));
      apparatus.shearSteadily();
      return execution
          .progress()
          .part(prepared, 1)
          .following(
              () -> apparatus.simulation().time() / duration(cell),
              () -> new ShearRun(cell, apparatus).record(execution));
    }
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
  private Reading stepping(double stable, Execution execution) {
    double massScale = apparatus.cell().fluid().rho() / cell.fluid().rho();
    if (massScale == 1) {
      return Reading.EMPTY.with(Key.DT, apparatus.plainStep(stable));
    }
    try (CouetteApparatus own = new CouetteApparatus(cell, DISORDER, execution)) {
      return Reading.EMPTY
          .with(Key.DT, own.simulation().stableStep())
          .with(Key.MASS_SCALE, Text.round(massScale, 12));
    }
  }

  private SteadyShear record(Execution execution) {
    Simulation simulation = apparatus.simulation();
    double stable = simulation.stableStep();
    double step = cell.settings().numberOr(Parameter.DT, stable);
    if (StepForecast.takesSuperSteps(apparatus.cell(), duration(cell))) {
      simulation.allowSuperSteps(STRAIN_A_SUPER_STEP / shearRate());
    }
    double steps = duration(cell) / step;
    int most = apparatus.cell().equals(cell) ? MOST_SAMPLES : MOST_SAMPLES_IF_CREEPING;
    int samples =
        (int) Math.max(2, Math.min(most, steps / (BLOCKS * POINTS_A_BLOCK * STEPS_A_SAMPLE)));
    double interval = step * Math.ceil(steps / (BLOCKS * POINTS_A_BLOCK * samples));
    List<Block> blocks = new ArrayList<>();
    for (int k = 0; k < BLOCKS; k++) {
      blocks.add(block(samples, interval, k >= BLOCKS / 2));
    }
    Reading reading =
        read(blocks.subList(BLOCKS / 2, BLOCKS))
            .plus(apparatus.ofBeads())
            .with(Key.PARTICLES, cell.particles())
            .with(Key.STEPS, (double) simulation.steps())
            .plus(stepping(stable, execution))
            .with(Key.SECONDS, simulation.seconds())
            .uncoded(Advice.onStep(cell, stable));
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
        RadialDistribution.of("after steady shear", apparatus));
  }

  private Block block(int samples, double interval, boolean counted) {
    SimpleRegression bulk = new SimpleRegression();
    double total = 0;
    for (int point = 1; point <= POINTS_A_BLOCK; point++) {
      double stress = 0;
      for (int k = 0; k < samples; k++) {
        apparatus.advanceTo(apparatus.simulation().time() + interval);
        stress += apparatus.wallStress() / samples;
        if (k % 4 == 0) {
          sampleProfile(bulk, counted);
        }
      }
      double strain = apparatus.simulation().time() * shearRate();
      history.add(new double[] {strain, stress / (cell.fluid().rho() * shearRate())});
      total += stress / POINTS_A_BLOCK;
    }
    return new Block(total, bulk.getSlope());
  }

  private void sampleProfile(SimpleRegression bulk, boolean counted) {
    Profile profile = apparatus.profile(Field.VX);
    for (int i = 0; i < profile.size(); i++) {
      double y = profile.y()[i];
      if (Math.abs(y / cell.gap() - 0.5) <= BULK / 2) {
        bulk.addData(y, profile.u()[i]);
      }
      if (counted && y > 0 && y < cell.gap()) {
        rowSpeeds[Math.min(cell.rows() - 1, (int) (y / cell.rowHeight()))].addValue(profile.u()[i]);
      }
    }
  }

  private Reading read(List<Block> blocks) {
    double rho = cell.fluid().rho();
    SummaryStatistics apparent = statistics(blocks, block -> block.stress / (rho * shearRate()));
    Reading reading =
        Reading.EMPTY
            .with(Key.NU_APPARENT, apparent.getMean())
            .with(Key.NU_APPARENT_UNCERTAINTY, standardError(apparent));
    if (standardError(apparent) > Advice.UNCERTAINTY * Math.abs(apparent.getMean())) {
      reading =
          reading.uncoded(List.of(longer(standardError(apparent) / Math.abs(apparent.getMean()))));
    }
    reading = reading.uncoded(onDrift(blocks));
    double gradient = statistics(blocks, Block::gradient).getMean();
    if (!(gradient > PLUG * shearRate())) {
      return reading.uncoded(
          List.of(
              "in steady shear the bulk moves as a plug and slips at the walls, so there is no"
                  + " nu_sheared; nu_apparent is what a viscometer would read"));
    }
    double nu = apparent.getMean() * shearRate() / gradient;
    SummaryStatistics scatter =
        statistics(blocks, block -> (block.stress / rho - nu * block.gradient) / gradient);
    return reading
        .uncoded(onLaw(nu, gradient))
        .uncoded(Strings.warning(cell.fluid(), nu / cell.predictedViscosity()))
        .with(Key.NU_SHEARED, nu)
        .with(Key.NU_SHEARED_UNCERTAINTY, standardError(scatter))
        .with(Key.SLIP_LENGTH, (cell.speed() / gradient - cell.gap()) / 2)
        .with(
            Key.SLIP_LENGTH_UNCERTAINTY,
            standardError(statistics(blocks, Block::gradient))
                * cell.speed()
                / (2 * gradient * gradient));
  }

  private List<String> onDrift(List<Block> blocks) {
    SimpleRegression trend = new SimpleRegression();
    IntStream.range(0, blocks.size()).forEach(k -> trend.addData(k, blocks.get(k).stress));
    double drift = trend.getSlope() * blocks.size() / statistics(blocks, Block::stress).getMean();
    if (!(Math.abs(drift) > DRIFT && Math.abs(trend.getSlope()) > SURE * trend.getSlopeStdErr())) {
      return List.of();
    }
    return List.of(
        Remedy.of(cell.settings())
            .set(Parameter.STRAIN, Math.min(1e5, 3 * cell.settings().number(Parameter.STRAIN)))
            .after(
                "the wall stress is still "
                    + (drift > 0 ? "rising" : "falling")
                    + ", by "
                    + Text.percent(Math.abs(drift))
                    + " over the half of the run that counts"));
  }

  private List<String> onLaw(double nu, double rate) {
    return cell.fluid().law().stream()
        .map(law -> nu * cell.fluid().rho() / law.viscosity(rate) - 1)
        .filter(miss -> Math.abs(miss) > OFF_THE_LAW)
        .map(
            miss ->
                "at a shear rate of "
                    + Text.number(rate, 3)
                    + " 1/s the particles are "
                    + Text.percent(Math.abs(miss))
                    + (miss > 0 ? " thicker" : " thinner")
                    + " than their flow law. Particles whose rows have broken feel a shear rate of"
                    + " their own")
        .toList();
  }

  /** The error falls as the root of the strain; aim for half of what is allowed. */
  private String longer(double error) {
    double strain =
        cell.settings().number(Parameter.STRAIN) * Math.pow(2 * error / Advice.UNCERTAINTY, 2);
    return Remedy.of(cell.settings())
        .set(Parameter.STRAIN, Math.min(1e5, Text.roundUp(strain, 1)))
        .after("the wall stress has not settled: its standard error is " + Text.percent(error));
  }

  private double shearRate() {
    return cell.speed() / cell.gap();
  }

  private static SummaryStatistics statistics(List<Block> blocks, ToDoubleFunction<Block> value) {
    SummaryStatistics statistics = new SummaryStatistics();
    blocks.forEach(block -> statistics.addValue(value.applyAsDouble(block)));
    return statistics;
  }

  static double standardError(SummaryStatistics statistics) {
    return statistics.getStandardDeviation() / Math.sqrt((double) statistics.getN());
  }
}
