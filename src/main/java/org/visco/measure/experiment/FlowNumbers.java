package org.visco.measure.experiment;

import org.visco.base.Text;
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

  /** Such as {@code ν = 2.233e-5 m²/s ± 0.02%}. */
  public static String inWords(Reading reading, String unit) {
    boolean own = reading.get(Key.NU).isPresent();
    double value = reading.require(own ? Key.NU : Key.NU_APPARENT);
    double error = reading.require(own ? Key.NU_UNCERTAINTY : Key.NU_APPARENT_UNCERTAINTY);
    return (own ? "ν = " : "apparent ν = ")
        + Text.number(value)
        + " "
        + unit
        + " ± "
        + Text.percent(Math.abs(error / value));
  }

  public static String inWords(Reading reading, boolean si) {
    return inWords(reading, si ? "m²/s" : "in reduced units");
  }
}
