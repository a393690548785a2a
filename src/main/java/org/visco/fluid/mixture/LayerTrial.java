package org.visco.fluid.mixture;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.visco.fluid.Card;
import org.visco.fluid.Mixture;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.specimen.WalledCell;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Precision;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Variable;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.Walls;

/** Two fluids of a mixture side by side in a channel, with the coefficients that its export has. */
final class LayerTrial {
  /** 1 for the upper fluid, and else 0. */
  private static final Field UPPER = Field.scalar("UPPER_LAYER");

  private static final int MOST_ROWS = 20;
  private static final int FEWEST_ROWS = 6;

  /** In spacings: enough for rows to break, and for the interface to buckle. */
  private static final int LENGTH = 12;

  /** Past these particle-steps, the channel is one period long. */
  private static final double BUDGET = 3e7;

  /** A run lasts for so many times of relaxing, and its later half counts. */
  private static final int TIMES = 8;

  private static final int LOOKS = 40;

  /** Turns the lower fluid's viscous force into that of each kind of pair. */
  private record Coefficients(double upper, double across, double lowerWall, double upperWall)
      implements Part {
    @Override
    public Expr grip(Pair pair) {
      Expr uppers = pair.i().get(UPPER).plus(pair.j().get(UPPER));
      Expr both = pair.i().get(UPPER).times(pair.j().get(UPPER));
      Expr inFluid = uppers.times(across - 1).plus(both.times(upper - 2 * across + 1)).plus(1);
      Expr atWall = uppers.times(upperWall - lowerWall).plus(lowerWall);
      return inFluid.times(pair.bothFluid()).plus(atWall.times(pair.oneIsWall()));
    }
  }

  private final Mixture mixture;
  private final Fluid upper;
  private final WalledCell cell;
  private final int rows;
  private final TwoLayers exact;

  LayerTrial(Mixture mixture, Card below, Card above) {
    this.mixture = mixture;
    upper = above.fluid();
    Settings run = below.settings().overriddenBy(below.target().settings());
    // Heat would drown so small a flow.
    WalledCell plain =
        WalledCell.of(
            WalledCell.ofProduction(run)
                .only(each -> !Walls.isOfWalls(each) && each != Parameter.TEMPERATURE)
                .with(Parameter.WALL, "frozen"),
            MOST_ROWS);
    double rowHeight = plain.lattice().rowHeight() * upper.spacing();
    rows =
        2
            * (int)
                (Math.max(
                        FEWEST_ROWS,
                        Math.min(MOST_ROWS, run.number(Parameter.D) / rowHeight + 1e-6))
                    / 2);
    exact =
        new TwoLayers(
            rows * rowHeight,
            new double[] {Mixture.mu(below), Mixture.mu(above)},
            new double[] {below.fluid().rho(), upper.rho()});
    double own = mixture.between(below, below);
    Coefficients pairs =
        new Coefficients(
            mixture.between(above, above) / own,
            mixture.between(below, above) / own,
            mixture.atWall(below) / own,
            mixture.atWall(above) / own);
    double speed =
        Math.min(
            Limits.MACH * upper.c0(),
            run.number(Parameter.U0) * exact.gap() / run.number(Parameter.D));
    cell =
        new WalledCell(
            plain.settings().with(Parameter.U0, speed),
            plain.fluid().with(pairs),
            plain.lattice(),
            1);
  }

  int rows() {
    return rows;
  }

  /** Sound rings faster where unlike densities meet than in either fluid. */
  double stableStep(Execution execution) {
    try (Simulation simulation = fill(1, execution)) {
      return simulation.stableStep();
    }
  }

  /**
   * The error of the layer whose flow rate is further from the exact one.
   *
   * @throws NoAnswerException if the layers do not hold at this step
   */
  double error(double dt, Execution execution) {
    double duration = TIMES * exact.relaxing();
    double particles = LENGTH * (rows + 2 * cell.thickness()) * cell.depth();
    double force = cell.speed() / exact.peak();
    try (Simulation simulation =
        fill(particles * duration / dt <= BUDGET ? LENGTH : 1, execution)) {
      Particles all = simulation.particles();
      all.fluid().forEach(i -> all.set(Field.VX, i, force * exact.speed(all.get(Field.Y, i))));
      simulation.set(Variable.GRAVITY_X, force);
      simulation.refresh();
      simulation.fixStep(dt);
      double[] started = flowRates(all);
      RunLoop loop =
          new RunLoop(simulation).unstableAbove(upper.c0(), "the particles move faster than sound");
      List<double[]> looks =
          execution
              .progress()
              .following(
                  () -> simulation.time() / duration,
                  () ->
                      loop.watch(
                          look -> (look + 1) * duration / LOOKS,
                          () -> flowRates(all),
                          RunLoop.after(LOOKS)));
      return IntStream.range(0, 2)
          .mapToObj(
              layer ->
                  looks.stream()
                      .skip(LOOKS / 2)
                      .mapToDouble(look -> look[layer] / started[layer] - 1)
                      .average()
                      .orElseThrow())
          .max(Comparator.comparingDouble(Math::abs))
          .orElseThrow();
    }
  }

  private static double[] flowRates(Particles particles) {
    double[] sums = new double[2];
    particles
        .fluid()
        .forEach(i -> sums[(int) particles.get(UPPER, i)] += particles.get(Field.VX, i));
    return sums;
  }

  private Simulation fill(int length, Execution execution) {
    double h = upper.spacing();
    double gap = exact.gap() / h;
    double wall = cell.thickness();
    Particles particles;
    Model model;
    try (Simulation plain =
        cell.fill(
            new double[] {0, -wall, 0},
            new double[] {
              cell.wholePeriods(length * h),
              gap + wall,
              length == 1 ? cell.wholePeriods(h) : cell.depth()
            },
            new boolean[] {true, true},
            site -> site[1] > 0 && site[1] < gap ? 0 : 1,
            execution)) {
      particles = plain.particles();
      model = plain.model();
    }
    for (int i = 0; i < particles.count(); i++) {
      int layer = exact.layer(particles.get(Field.Y, i));
      double denser =
          (particles.isFluid(i) ? exact.rho()[layer] : mixture.wall().rho()) / exact.rho()[0];
      for (Field field : List.of(Field.MASS, Field.DENSITY, Field.REST_DENSITY)) {
        particles.set(field, i, denser * particles.get(field, i));
      }
      particles.set(UPPER, i, particles.isFluid(i) ? layer : 0);
    }
    // A simulation takes what all its particles share for constants, so these need a new one.
    return new Simulation(model, particles, execution.withCoarsest(Precision.DOUBLE));
  }
}
