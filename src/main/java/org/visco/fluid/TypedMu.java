package org.visco.fluid;

import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.input.Given;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;

/**
 * What {@code --mu} means to a command that passes or fails a fluid. It is a target, unless the
 * fluid has a coefficient of that name.
 */
public final class TypedMu {
  /** For where it is no target, since a user may take the result for a pass. */
  public static final Warning IS_COEFFICIENT =
      new Warning(
          "mu_is_coefficient",
          "--mu is no target for a laminar fluid: it replaces the coefficient of that name. A"
              + " target is given with --nu");

  private TypedMu() {}

  public static boolean isCoefficient(Fluid fluid) {
    return fluid.uses(Parameter.MU);
  }

  /** The kinematic viscosity that it asks of a fluid. */
  public static double target(double mu, Fluid fluid) {
    if (!fluid.isInSi()) {
      throw new BadInputException(
          "--mu needs the real density, which a fluid in reduced units lacks. Give the target with"
              + " --nu");
    }
    return Given.positive("--mu", mu) / fluid.rho();
  }
}
