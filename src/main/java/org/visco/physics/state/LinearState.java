package org.visco.physics.state;

import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.physics.EquationOfState;
import org.visco.physics.Fluid;
import org.visco.physics.Particle;

/** p = c0² (ρ − ρ0), which is Tait's equation with γ = 1. */
public record LinearState() implements EquationOfState {

  @Override
  public String name() {
    return "linear";
  }

  @Override
  public Settings complete(Settings settings) {
    if (settings.numberOr(Parameter.GAMMA, 1) != 1) {
      throw settings.refuse(
          Parameter.GAMMA, "is not possible: the linear equation of state has gamma = 1");
    }
    return settings.with(Parameter.GAMMA, 1);
  }

  @Override
  public Expr pressure(Fluid fluid, Particle particle, Expr rho) {
    return new TaitState().pressure(fluid, particle, rho);
  }

  @Override
  public Expr sound(Fluid fluid, Particle particle, Expr rho) {
    return fluid.coefficient(Parameter.C0, particle);
  }
}
