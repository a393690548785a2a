package org.visco.physics.viscosity;

import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Force;
import org.visco.physics.Pair;

/**
 * The laminar term of DualSPHysics and of PySPH's {@code LaminarViscosity}: 2 ν m_j r² / (ρ̄ (r² +
 * 0.01 ℓ²)), with ℓ the smoothing length. Those engines take ν, which is mu over the rest density.
 */
public record KinematicViscosity() implements LaminarTerm {

  @Override
  public String name() {
    return "kinematic";
  }

  @Override
  public Force force(Pair pair) {
    Expr nu = pair.harmonicMean(Parameter.MU).over(pair.mean(Field.REST_DENSITY));
    Expr softened = pair.softened(pair.fluid().smoothingLength());
    return Force.friction(
        nu.times(pair.j().mass())
            .times(pair.distanceSquared())
            .over(softened.times(pair.mean(Field.RHO)))
            .times(2));
  }
}
