package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.settings;
import static org.visco.checks.Timing.ROUNDS;
import static org.visco.checks.Timing.figure;
import static org.visco.checks.Timing.median;

import java.lang.management.ManagementFactory;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** Cost and memory, up to a million particles. */
final class Sizes {
  /** Cost counts as linear while a particle takes at most this much longer than among 10,000. */
  private static final double MOST_COST = 1.5;

  private static final double LEAST_GAIN_OF_TWO_THREADS = 1.7;
  private static final int MOST_BYTES = 500;

  /** In spacings: as far as a particle can move without changing places with another. */
  private static final double JITTER = 0.5;

  /** Enough for the lists to be made again, and so to have grown to their working size. */
  private static final int STEPS_BEFORE_WEIGHING = 25;

  private Sizes() {}

  static void cost(Scorecard card) {
    card.table(
        "lammps-smd, lattice",
        "particles",
        "one thread",
        "cost over that of 10,000",
        "two threads over one");
    for (int dim = 2; dim <= 3; dim++) {
      try (Workload small = new Workload(cube(dim, 1e4), false, FAST).warmed()) {
        costRow(card, small, dim, 1e5);
        costRow(card, small, dim, 1e6);
      }
    }
  }

  static void memory(Scorecard card) {
    card.table("lammps-smd, 3D, jittered", "particles", "bytes of live heap a particle", "target");
    Settings cube = cube(3, 1e6);
    Snapshot start = Workload.jittered(cube, JITTER, FAST.withThreads(2));
    long before = liveHeap();
    try (Workload work = new Workload(start, FAST.withThreads(2))) {
      work.advance(STEPS_BEFORE_WEIGHING);
      double bytes = (double) (liveHeap() - before) / start.points().size();
      card.row(
          "support " + cube.text(Parameter.SUPPORT),
          Text.count(start.points().size()),
          card.judge(bytes < MOST_BYTES, figure(bytes)),
          MOST_BYTES);
    }
  }

  private static void costRow(Scorecard card, Workload small, int dim, double count) {
    Snapshot start = Workload.start(cube(dim, count), false, FAST.withThreads(2));
    double[] rates = new double[ROUNDS];
    double[] costs = new double[ROUNDS];
    double[] gains = new double[ROUNDS];
    try (Workload one = new Workload(start, FAST).warmed();
        Workload two = new Workload(start, FAST.withThreads(2)).warmed()) {
      for (int k = 0; k < ROUNDS; k++) {
        rates[k] = one.rate();
        costs[k] = small.rate() / rates[k];
        gains[k] = two.rate() / rates[k];
      }
    }
    card.row(
        dim + "D",
        Text.count(start.points().size()),
        figure(median(rates)),
        card.judge(median(costs) <= MOST_COST, figure(median(costs))),
        card.judge(median(gains) >= LEAST_GAIN_OF_TWO_THREADS, figure(median(gains))));
  }

  private static Settings cube(int dim, double count) {
    double side = 1e-5 * Math.rint(Math.pow(count, 1.0 / dim));
    return settings(dim == 2 ? "support=3" : "dim=3 support=2.5")
        .with(Parameter.D, side)
        .with(Parameter.LENGTH, side)
        .with(Parameter.DEPTH, side);
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
