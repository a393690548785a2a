package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.checks.Timing.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.solver.Simulation;

/** How fast this processor does a scheme's pair arithmetic, and how much of that a step reaches. */
final class PairLimit {
  private static final int ROUNDS = 5;
  private static final double SECONDS = 0.3;

  /** What a force loop goes through, in the mean over the particles. */
  private record Load(double lanes, double neighbours) {
    static Load of(Simulation simulation) {
      simulation
          .probe(
              pair ->
                  List.of(
                      Expr.ONE.sum(),
                      Expr.ifLess(pair.distance(), pair.reach(), pair.coupled(), Expr.ZERO).sum()))
          .run();
      int count = simulation.particles().count();
      return new Load(
          simulation.particles().total(Field.PROBE_0) / count,
          simulation.particles().total(Field.PROBE_1) / count);
    }
  }

  private PairLimit() {}

  static void run(Scorecard card) {
    card.table(
        "disordered, one core",
        "bare arithmetic, million pairs a second",
        "lanes a particle",
        "neighbours",
        "share of the limit, all lanes",
        "neighbours alone");
    for (String scheme : List.of("lammps-smd", "lammps-taitwater")) {
      for (int dim = 2; dim <= 3; dim++) {
        row(card, scheme + ", " + dim + "D", Workload.usual(scheme, dim));
      }
    }
  }

  private static void row(Scorecard card, String name, Settings usual) {
    try (Workload whole = new Workload(usual, true, FAST).warmed();
        Workload bare = new Workload(Workload.jittered(cached(usual), 0.1, FAST), FAST).warmed()) {
      double lanes = Load.of(bare.simulation()).lanes();
      double limit = 0;
      double rate = 0;
      // The machine's speed drifts, so the two take turns, and the best of each counts.
      for (int k = 0; k < ROUNDS; k++) {
        limit = Math.max(limit, lanes * forceRate(bare.simulation()));
        rate = Math.max(rate, whole.rate());
      }
      Load load = Load.of(whole.simulation());
      List<String> shares =
          DoubleStream.of(load.lanes() * rate / limit, load.neighbours() * rate / limit)
              .mapToObj(share -> Text.percent(Math.rint(100 * share) / 100))
              .toList();
      card.row(
          name,
          figure(limit),
          figure(load.lanes()),
          figure(load.neighbours()),
          shares.get(0),
          shares.get(1));
    }
  }

  /**
   * A cell that fits in the first cache, with a kernel so wide that little but pairs takes time.
   */
  private static Settings cached(Settings usual) {
    double h = usual.number(Parameter.H);
    boolean flat = usual.number(Parameter.DIM) == 2;
    return usual
        .with(Parameter.SUPPORT, flat ? 6 : 4)
        .with(Parameter.D, (flat ? 32 : 16) * h)
        .with(Parameter.LENGTH, (flat ? 16 : 6) * h)
        .with(Parameter.DEPTH, 6 * h);
  }

  /** Million particles a second, for the forces alone. */
  private static double forceRate(Simulation simulation) {
    long started = System.nanoTime();
    long count = 0;
    for (; Timing.since(started) < SECONDS; count++) {
      simulation.refresh();
    }
    return Timing.rate(count, simulation.particles().count(), Timing.since(started));
  }
}
