package org.visco.measure.dpd;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.visco.base.Curve;
import org.visco.base.Progress;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.measure.experiment.RunLoop;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.numerics.series.Correlation;
import org.visco.physics.Pair;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;

/**
 * Viscosity and self-diffusivity from the fluctuations of a DPD fluid at rest.
 *
 * <p>The usual formula does not hold with dissipative and random forces. After Ernst and Brito, η =
 * η∞ + 1/(V kT) ∫ ⟨(C − D)(0) (C + D)(t)⟩ dt, where C is the kinetic and conservative stress and D
 * the dissipative one, both times the volume, and η∞ = ⟨Σ γ w² x² y² / r²⟩ / V is what the random
 * stress adds at t = 0.
 */
final class GreenKubo {
  /** The noise of the integral does not fall with the size of the box, so the box is small. */
  private static final double BEADS = 375;

  private static final int LAGS = 40;
  private static final int BLOCKS = 10;

  /** Velocities keep their memory longer than stresses do, so they get this many times the lags. */
  private static final int VELOCITY_RANGE = 3;

  /** The constant of Yeh and Hummer's correction for a periodic cube. */
  private static final double CUBE = 2.837297;

  /** The result, and each correlation function followed by its running integral. */
  record Result(Reading reading, List<Curve> stress, List<Curve> velocity) {}

  private final DpdCell cell;
  private final Simulation simulation;
  private final Particles particles;
  private final int dim;

  /** The pairs of axes of the shear stresses. */
  private final List<int[]> planes;

  private final double interval;
  private final VelocityMemory memory;

  private GreenKubo(DpdCell cell, Simulation simulation) {
    this.cell = cell;
    this.simulation = simulation;
    particles = simulation.particles();
    dim = cell.fluid().dim();
    planes =
        List.of(new int[] {0, 1}, new int[] {0, 2}, new int[] {1, 2}).subList(0, dim == 2 ? 1 : 3);
    // The stress is forgotten by collisions, or in a much damped fluid as the beads diffuse apart.
    double cutOff = Math.max(1.6 / Math.sqrt(cell.kT()), 0.1 * cell.frictionRate() / cell.kT());
    interval = cell.dt() * Math.max(1, Math.rint(cutOff / LAGS / cell.dt()));
    memory = new VelocityMemory(particles, dim, VELOCITY_RANGE * LAGS);
  }

  static Result run(DpdCell cell, Execution execution) {
    double side = Math.max(4, Math.pow(BEADS / cell.fluid().rho(), 1.0 / cell.fluid().dim()));
    try (Simulation simulation =
        cell.equilibrated(new Box(cell.fluid().dim(), side, side, side), List.of(), 1, execution)) {
      return new GreenKubo(cell, simulation).record(execution.progress());
    }
  }

  private Result record(Progress progress) {
    // About three times the error bar of the driven flow.
    int samples =
        BLOCKS
            * (int)
                Math.max(
                    8 * LAGS, Math.min(5e4, 0.15 * LAGS / Math.pow(cell.precision(), 2) / BLOCKS));
    return new RunLoop(simulation)
        .<Result>record(samples, none -> new Stresses(samples, progress), RunLoop.after(1))
        .get(0);
  }

  /** The whole record of the stresses, on either side of their correlation. */
  private final class Stresses implements RunLoop.Sampler<Result> {
    private final Runnable conservative =
        virial(pair -> pair.slope().times(cell.fluid().get(Parameter.REPULSION)));
    private final Runnable dissipative =
        virial(
            pair ->
                cell.fluid()
                    .viscousForce(
                        pair.withVelocity(
                            pair.i().vector(Field.VX, dim).minus(pair.j().vector(Field.VX, dim))))
                    .central());
    private final Runnable random =
        simulation.probe(
            pair ->
                List.of(
                    pair.slope()
                        .times(pair.separation().x())
                        .times(pair.separation().y())
                        .squared()
                        .sum()));
    private final SummaryStatistics instant = new SummaryStatistics();
    private final double[][] before;
    private final double[][] after;
    private final Progress progress;

    Stresses(int samples, Progress progress) {
      before = new double[planes.size()][samples];
      after = new double[planes.size()][samples];
      this.progress = progress;
    }

    @Override
    public double next(int sample) {
      return simulation.time() + interval;
    }

    @Override
    public void take(int sample) {
      double[] c = totals(conservative);
      double[] d = totals(dissipative);
      for (int p = 0; p < planes.size(); p++) {
        double stress = c[p] + kinetic(planes.get(p));
        before[p][sample] = stress - d[p];
        after[p][sample] = stress + d[p];
      }
      memory.sample();
      if (sample % LAGS == 0) {
        instant.addValue(
            cell.fluid().get(Parameter.FRICTION) * totals(random)[0] / particles.count());
        progress.at((double) sample / before[0].length);
      }
    }

    @Override
    public Result end() {
      return read(before, after, instant.getMean());
    }
  }

  private Result read(double[][] before, double[][] after, double instant) {
    Curve velocity = curve("velocity", memory.correlation());
    double temperature = velocity.y()[0];
    int length = before[0].length / BLOCKS;
    double[] mean = new double[LAGS + 1];
    SummaryStatistics viscosity = new SummaryStatistics();
    for (int block = 0; block < BLOCKS; block++) {
      double[] correlation = Correlation.sums(before, after, block * length, length, LAGS);
      for (int lag = 0; lag <= LAGS; lag++) {
        correlation[lag] /= (length - lag) * planes.size() * temperature * particles.count();
        mean[lag] += correlation[lag] / BLOCKS;
      }
      viscosity.addValue(integral(curve("", correlation), instant).y()[LAGS]);
    }
    Curve stress = curve("stress", mean);
    Curve spread = integral(velocity, 0);
    // A bead's own periodic images hold it back. In 2D there is no limit to correct to.
    double side = simulation.model().box().x();
    double images =
        dim == 2
            ? 0
            : CUBE * temperature / (6 * Math.PI * cell.fluid().rho() * viscosity.getMean() * side);
    Reading reading =
        Reading.EMPTY
            .with(Key.NU_GREEN_KUBO, viscosity.getMean())
            .with(
                Key.NU_GREEN_KUBO_UNCERTAINTY, viscosity.getStandardDeviation() / Math.sqrt(BLOCKS))
            .with(Key.TEMPERATURE, temperature)
            .with(Key.DIFFUSIVITY, spread.y()[spread.size() - 1] + images);
    return new Result(
        reading, List.of(stress, integral(stress, instant)), List.of(velocity, spread));
  }

  /** A loop for Σ_j f x_a x_b in each plane, where f is a central force over the separation. */
  private Runnable virial(Function<Pair, Expr> force) {
    return simulation.probe(
        pair ->
            planes.stream()
                .map(
                    plane ->
                        force
                            .apply(pair)
                            .times(pair.separation().get(plane[0]))
                            .times(pair.separation().get(plane[1]))
                            .sum())
                .toList());
  }

  /** Runs a probe, and sums it over the pairs, each of which it meets twice. */
  private double[] totals(Runnable probe) {
    probe.run();
    double[] totals = new double[planes.size()];
    Arrays.setAll(totals, p -> particles.total(Field.PROBE_0.along(p)) / 2);
    return totals;
  }

  private double kinetic(int[] plane) {
    double sum = 0;
    for (int i = 0; i < particles.count(); i++) {
      sum +=
          particles.get(Field.VX.along(plane[0]), i) * particles.get(Field.VX.along(plane[1]), i);
    }
    return sum;
  }

  private Curve curve(String label, double[] values) {
    return new Curve(
        label,
        IntStream.range(0, values.length).mapToDouble(lag -> lag * interval).toArray(),
        values);
  }

  private Curve integral(Curve curve, double start) {
    return new Curve(
        "running integral", curve.x(), Correlation.runningIntegral(curve.y(), interval, start));
  }
}
