package org.visco.physics.state;

import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.EquationOfState;
import org.visco.physics.Fluid;
import org.visco.physics.Particle;

/** Tait's equation, p = ρ0 c0²/γ ((ρ/ρ0)^γ − 1). */
public record TaitState() implements EquationOfState {

  @Override
  public String name() {
    return "tait";
  }

  @Override
  public Expr pressure(Fluid fluid, Particle particle, Expr rho) {
    double stiffness = fluid.c0() * fluid.c0() / fluid.get(Parameter.GAMMA);
    return soundRatio(fluid, particle, rho)
        .squared()
        .times(compression(particle, rho))
        .minus(1)
        .times(particle.get(Field.REST_DENSITY))
        .times(stiffness)
        .times(fluid.relativeSound(particle).squared());
  }

  @Override
  public Expr sound(Fluid fluid, Particle particle, Expr rho) {
    return soundRatio(fluid, particle, rho).times(fluid.c0()).times(fluid.relativeSound(particle));
  }

  /** ρ/ρ0, written so that it is exactly 1 at rest, where the pressure is then exactly 0. */
  private static Expr compression(Particle particle, Expr rho) {
    Expr rest = particle.get(Field.REST_DENSITY);
    return rho.minus(rest).over(rest).plus(1);
  }

  private static Expr soundRatio(Fluid fluid, Particle particle, Expr rho) {
    return compression(particle, rho).pow((fluid.get(Parameter.GAMMA) - 1) / 2);
  }
}
