package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.checks.Timing.figure;

import java.util.ArrayList;
import java.util.List;
import org.visco.base.Text;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;

/**
 * Shows that a ratio is fair: both engines take the same steps from the same disordered snapshot,
 * and must have stirred it alike. Nothing moves across the gap at first, so all of that motion is
 * the work of the pair forces.
 */
final class SameWork {
  /** Enough for the lists to be made again, twice or more. */
  private static final int STEPS = 60;

  /** The engines differ in their integrators, and in their walls' densities. */
  private static final double STIRRING = 0.03;

  /** Engines print their range to about six digits. */
  private static final double RANGE = 1e-4;

  /** A process with more than this share of the mean work keeps the other waiting. */
  private static final double MOST_IMBALANCE = 1.05;

  private final Scorecard card;
  private final List<Object[]> rows = new ArrayList<>();

  SameWork(Scorecard card) {
    this.card = card;
  }

  void compare(String name, Snapshot start, Rival rival, int cores) {
    Rival.Account theirs = rival.account(cores, STEPS);
    try (Workload work = new Workload(start, FAST.withThreads(cores))) {
      Particles particles = work.simulation().particles();
      long before = work.simulation().listings();
      for (int k = 0; k < STEPS; k++) {
        work.simulation().step(start.dt());
      }
      long lists = work.simulation().listings() - before;
      double range = start.cell().fluid().reach() + rival.skin();
      double imbalance = theirs.imbalance().orElse(1);
      rows.add(
          new Object[] {
            name,
            card.judge(theirs.particles() == particles.count(), Text.count(theirs.particles())),
            card.judge(
                Math.abs(theirs.range() / range - 1) < RANGE,
                figure(theirs.range() / start.cell().fluid().spacing())),
            figure(theirs.neighbours()),
            theirs.lists(),
            lists,
            theirs.imbalance().isEmpty()
                ? ""
                : card.judge(imbalance <= MOST_IMBALANCE, figure(imbalance)),
            card.versus(theirs.crossSpeed(), crossSpeed(particles), STIRRING)
          });
    }
  }

  void print() {
    if (!rows.isEmpty()) {
      card.table(
          "the other engine over " + STEPS + " steps",
          "particles",
          "reach and skin, in spacings",
          "neighbours",
          "lists",
          "Visco's lists",
          "busiest rank over the mean",
          "speed across the gap, against Visco's");
      rows.forEach(card::row);
    }
  }

  private static double crossSpeed(Particles particles) {
    return Math.sqrt(
        particles
            .fluid()
            .mapToDouble(i -> Math.pow(particles.get(Field.VY, i), 2))
            .average()
            .orElseThrow());
  }
}
