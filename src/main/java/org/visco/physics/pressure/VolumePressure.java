package org.visco.physics.pressure;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Pair;
import org.visco.physics.PressureForce;

/** V_i V_j (p_i + p_j) / m_i. */
public record VolumePressure() implements PressureForce {

  @Override
  public String name() {
    return "volumes";
  }

  @Override
  public Expr repulsion(Pair pair) {
    Expr perDensity = pair.i().volume().over(pair.i().mass());
    return pair.mean(Field.PRESSURE).times(pair.j().volume()).times(perDensity).times(2);
  }
}
