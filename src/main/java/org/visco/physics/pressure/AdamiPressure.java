package org.visco.physics.pressure;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Pair;
import org.visco.physics.Particle;
import org.visco.physics.PressureForce;

/**
 * (V_i² + V_j²) (ρ_j p_i + ρ_i p_j) / (ρ_i + ρ_j) / m_i: Adami, Hu and Adams, J. Comput. Phys. 231
 * (2012) 7057.
 */
public record AdamiPressure() implements PressureForce {

  @Override
  public String name() {
    return "adami";
  }

  @Override
  public Expr repulsion(Pair pair) {
    Particle i = pair.i();
    Particle j = pair.j();
    Expr weighted = j.density().times(i.pressure()).plus(i.density().times(j.pressure()));
    Expr volumes = i.volume().squared().plus(j.volume().squared());
    return weighted.times(volumes).over(i.density().plus(j.density())).over(i.mass());
  }
}
