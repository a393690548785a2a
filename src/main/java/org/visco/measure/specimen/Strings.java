package org.visco.measure.specimen;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;

/** A viscosity that acts on approaching pairs alone lets shear gather particles in strings. */
public final class Strings {
  /** Disorder alone raises a viscosity, so one under this share of the lattice's has strings. */
  private static final double THINNED = 0.85;

  private static final String CODE = "strings";

  private static final String CAUSE = "shear gathers these particles in strings, by chance";

  private Strings() {}

  static boolean isOfStrings(Warning warning) {
    return warning.code().equals(CODE);
  }

  /** The warning where several seeds were run. */
  static Warning ranging(Key key, DoubleSummaryStatistics draws) {
    return new Warning(
        CODE,
        CAUSE
            + ": over "
            + draws.getCount()
            + " seeds, "
            + key.key()
            + " is from "
            + Text.number(draws.getMin(), 3)
            + " to "
            + Text.number(draws.getMax(), 3)
            + " m²/s. The values shown are the first seed's, and their error bars reach to all the"
            + " others");
  }

  /** The warning that one run's error bar is too small, for a viscosity over the lattice's. */
  public static List<Warning> warning(Fluid fluid, double share) {
    return share < THINNED && LatticeSum.isOneSided(fluid)
        ? List.of(
            new Warning(
                CODE,
                CAUSE
                    + ", so another --seed may give a viscosity that differs by tens of percent,"
                    + " whatever the error bar says"))
        : List.of();
  }
}
