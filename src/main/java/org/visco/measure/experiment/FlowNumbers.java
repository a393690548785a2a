package org.visco.measure.experiment;

import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;

/** The numbers that follow from a viscosity in any flow. */
public final class FlowNumbers {
  private FlowNumbers() {}

  public static Reading of(Fluid fluid, double nu, double speed, double length) {
    boolean hasRule = fluid.coefficient() == Parameter.Q1;
    return Reading.EMPTY
        .with(Key.NU_TEXTBOOK, hasRule ? Fluid.textbookViscosity(fluid.settings()) : Double.NaN)
        .with(Key.MU, fluid.rho() * nu)
        .with(Key.REYNOLDS, speed * length / nu)
        .with(Key.MACH, speed / fluid.c0());
  }
}
