package org.visco.measure.duct;

import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.visco.base.Curve;
import org.visco.estimate.MomentumBalance;
import org.visco.measure.experiment.RunLoop;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.numerics.series.SeriesMean;
import org.visco.physics.Variable;
import org.visco.physics.solver.Simulation;

/** Drives the fluid along a duct at a steady mean speed, and records the force that this takes. */
final class DuctRun {
  /** Each block of this strain at the wall gives one value of each viscosity. */
  static final double BLOCK = 1;

  /**
   * Rows take some tens of strain units to break. A run has this many unless it is told otherwise.
   */
  static final double USUAL_STRAIN = 60;

  private static final int FEWEST_BLOCKS = 10;

  /** The force makes up for a lack of speed over this strain. */
  private static final double RESPONSE = 2;

  private static final int SAMPLES_A_BLOCK = 5;

  /**
   * What a block showed.
   *
   * @param apparent from the flow rate
   * @param bulk from the curvature of the profile, clear of walls and surface
   * @param rows the fluid's velocity at each whole distance from the wall, at the block's end
   */
  record Block(double apparent, double bulk, Curve rows) {}

  /** The mean speed of all the fluid; and clear of the walls, that and the parabola's peak. */
  private record Speeds(double mean, double inner, double peak) {}

  private final DuctExperiment setUp;
  private final Simulation simulation;
  private final Particles particles;
  private final double half;
  private final double curvature;
  private final double wanted;

  /** The apparent viscosity of the heavier particles, as far as it is known. It sets the force. */
  private double guess;

  DuctRun(DuctExperiment setUp, Simulation simulation) {
    this.setUp = setUp;
    this.simulation = simulation;
    particles = simulation.particles();
    half = setUp.duct().half(setUp.width());
    curvature = setUp.duct().curvature() / (half * half);
    wanted = setUp.cell().speed() * setUp.duct().mean();
    guess = setUp.predictedViscosity() / setUp.cell().massScale();
  }

  static SeriesMean mean(List<Block> blocks, ToDoubleFunction<Block> value) {
    return SeriesMean.ofLaterHalf(blocks.stream().mapToDouble(value).toArray());
  }

  List<Block> record(RunLoop loop, double strain) {
    particles
        .fluid()
        .forEach(i -> particles.set(Field.VX, i, setUp.cell().speed() * parabola(fromWall(i))));
    return loop.record(
        SAMPLES_A_BLOCK,
        earlier -> new Driving(),
        RunLoop.after((int) Math.max(FEWEST_BLOCKS, Math.ceil(strain / BLOCK))));
  }

  double fromWall(int i) {
    return setUp
        .duct()
        .fromWall(setUp.width(), particles.get(Field.Y, i), particles.get(Field.Z, i));
  }

  private double parabola(double fromWall) {
    return fromWall / half * (2 - fromWall / half);
  }

  private Speeds speeds() {
    double clearance = Math.min(setUp.cell().fluid().reach(), half / 4);
    double top = setUp.duct() == Duct.FILM ? half - clearance : half;
    SimpleRegression fit = new SimpleRegression();
    double inner = 0;
    for (int i : particles.fluid().toArray()) {
      if (fromWall(i) > clearance && fromWall(i) <= top) {
        fit.addData(parabola(fromWall(i)), particles.get(Field.VX, i));
        inner += particles.get(Field.VX, i);
      }
    }
    return new Speeds(
        particles.fluid().mapToDouble(i -> particles.get(Field.VX, i)).average().orElseThrow(),
        inner / (double) fit.getN(),
        fit.getSlope());
  }

  private Curve rows() {
    double height = setUp.cell().lattice().rowHeight() * setUp.cell().fluid().spacing();
    List<List<Integer>> rows =
        List.copyOf(
            particles
                .fluid()
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        i -> Math.floor(fromWall(i) / height), TreeMap::new, Collectors.toList()))
                .values());
    return Curve.of(
        "measured",
        rows,
        row -> row.stream().mapToDouble(this::fromWall).average().orElseThrow(),
        row -> row.stream().mapToDouble(i -> particles.get(Field.VX, i)).average().orElseThrow());
  }

  /** Both viscosities come from balances of momentum, which hold while the force is steered. */
  private final class Driving implements RunLoop.Sampler<Block> {
    private final double interval = BLOCK / (SAMPLES_A_BLOCK * setUp.rate());
    private MomentumBalance whole = MomentumBalance.EMPTY;
    private MomentumBalance inner = MomentumBalance.EMPTY;
    private Speeds before = speeds();
    private double force;

    @Override
    public double next(int sample) {
      force =
          guess * curvature * setUp.cell().speed()
              + setUp.rate() / RESPONSE * (wanted - before.mean);
      simulation.set(Variable.GRAVITY_X, force);
      return simulation.time() + interval;
    }

    @Override
    public void take(int sample) {
      Speeds after = speeds();
      whole =
          whole.plus(
              MomentumBalance.over(
                  interval,
                  force,
                  after.mean - before.mean,
                  curvature * (before.mean + after.mean) / (2 * setUp.duct().mean())));
      inner =
          inner.plus(
              MomentumBalance.over(
                  interval,
                  force,
                  after.inner - before.inner,
                  curvature * (before.peak + after.peak) / 2));
      before = after;
    }

    @Override
    public Block end() {
      guess = Math.max(0, whole.viscosity());
      double scale = setUp.cell().massScale();
      return new Block(scale * whole.viscosity(), scale * inner.viscosity(), rows());
    }
  }
}
