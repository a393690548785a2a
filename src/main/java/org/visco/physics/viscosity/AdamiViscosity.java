package org.visco.physics.viscosity;

import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.Particle;

/**
 * (V_i² + V_j²) η r² / (m_i (r² + 0.01 ℓ²)), with ℓ the smoothing length: Adami, Hu and Adams, J.
 * Comput. Phys. 231 (2012) 7057. As in PySPH, η is the harmonic mean of ν ρ, and ν is mu over the
 * rest density.
 */
public record AdamiViscosity() implements LaminarTerm {

  @Override
  public String name() {
    return "adami";
  }

  @Override
  public Force force(Pair pair) {
    Particle i = pair.i();
    Particle j = pair.j();
    Expr nu = pair.harmonicMean(Parameter.MU).over(pair.mean(Field.REST_DENSITY));
    Expr volumes = i.volume().squared().plus(j.volume().squared()).over(i.mass());
    Expr softened = pair.softened(pair.fluid().smoothingLength());
    return Force.friction(
        nu.times(i.density())
            .times(j.density())
            .times(volumes)
            .times(pair.distanceSquared())
            .over(softened.times(pair.mean(Field.RHO))));
  }
}
