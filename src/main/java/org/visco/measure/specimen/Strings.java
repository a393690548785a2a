package org.visco.measure.specimen;

import java.util.List;
import org.visco.base.Warning;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;

/** A viscosity that acts on approaching pairs alone lets shear gather particles in strings. */
public final class Strings {
  /** Disorder alone raises a viscosity, so one under this share of the lattice's has strings. */
  private static final double THINNED = 0.85;

  private Strings() {}

  /** The warning that one run's error bar is too small, for a viscosity over the lattice's. */
  public static List<Warning> warning(Fluid fluid, double share) {
    return share < THINNED && LatticeSum.isOneSided(fluid)
        ? List.of(
            new Warning(
                "strings",
                "shear gathers these particles in strings, by chance, so another --seed may give a"
                    + " viscosity that differs by tens of percent, whatever the error bar says"))
        : List.of();
  }
}
