package org.visco.physics.pressure;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Pair;
import org.visco.physics.PressureForce;

/** m_j (p_i/ρ_i² + p_j/ρ_j²): Monaghan, Annu. Rev. Astron. Astrophys. 30 (1992) 543. */
public record SymmetricPressure() implements PressureForce {

  @Override
  public String name() {
    return "symmetric";
  }

  @Override
  public Expr repulsion(Pair pair) {
    return pair.mean(Field.PRESSURE_OVER_RHO2).times(2).times(pair.j().mass());
  }
}
