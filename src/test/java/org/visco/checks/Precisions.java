package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.Locale;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.measure.Viscometer;
import org.visco.numerics.formula.Precision;
import org.visco.physics.solver.Execution;

/** How far single precision moves a viscosity. */
final class Precisions {
  private static final double MOST = 5e-4;

  /** Chaos makes any rounding a new draw, which may be so many error bars from the last. */
  private static final double ERROR_BARS = 3;

  private static final List<String> FLUIDS =
      List.of(
          "scheme=lammps-smd q1=10",
          "scheme=lammps-smd q1=10 density=summation",
          "scheme=lammps-taitwater q1=10",
          "scheme=lammps-morris mu=0.004",
          "scheme=lammps-rheo mu=0.004",
          "scheme=dualsphysics q1=10",
          "scheme=pysph q1=20");

  private Precisions() {}

  static void run(Scorecard card) {
    card.table(
        "single precision against double",
        "start-up, random packing, 2D",
        "the same in 3D",
        "mill flow",
        "the error bar of that difference");
    for (String fluid : FLUIDS) {
      Reading[] mill = both(fluid + " flow=mill U0=0.01 strain=40");
      double bar =
          Math.hypot(mill[0].require(Key.NU_UNCERTAINTY), mill[1].require(Key.NU_UNCERTAINTY));
      card.row(
          fluid,
          startUp(card, fluid + " d=4e-4"),
          startUp(card, fluid + " d=2e-4 dim=3 support=2.5"),
          card.versus(mill[0].nu(), mill[1].nu(), ERROR_BARS * bar / mill[1].nu()),
          String.format(Locale.ROOT, "%.2f%%", 100 * bar / mill[1].nu()));
    }
  }

  private static String startUp(Scorecard card, String words) {
    Reading[] pair = both(words + " packing=random");
    double change = pair[0].nu() / pair[1].nu() - 1;
    return card.judge(
        Math.abs(change) <= MOST, String.format(Locale.ROOT, "%+.5f%%", 100 * change));
  }

  private static Reading[] both(String words) {
    Execution execution = FAST.withThreads(2);
    return new Reading[] {
      Viscometer.read(settings(words), execution),
      Viscometer.read(settings(words), execution.withCoarsest(Precision.DOUBLE))
    };
  }
}
