package org.visco.physics;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;

/** The pressure and the speed of sound at a density. */
public interface EquationOfState extends Part {
  Expr pressure(Fluid fluid, Particle particle, Expr rho);

  Expr sound(Fluid fluid, Particle particle, Expr rho);

  /** The speed of sound that bounds the particle's time step. */
  default Expr fastestSound(Fluid fluid, Particle particle) {
    return particle.get(Field.SOUND).max(Expr.of(fluid.c0()));
  }

  @Override
  default List<Parameter> parameters() {
    return List.of(Parameter.RHO, Parameter.C0, Parameter.GAMMA);
  }
}
