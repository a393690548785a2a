package org.visco.physics.pressure;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Pair;
import org.visco.physics.PressureForce;

/** m_j p̄ / (ρ_i ρ_j), half the usual force: Müller, Charypar and Gross (2003). */
public record MullerPressure() implements PressureForce {

  @Override
  public String name() {
    return "muller";
  }

  @Override
  public Expr repulsion(Pair pair) {
    return pair.mean(Field.PRESSURE).times(pair.j().volume()).over(pair.i().density());
  }
}
