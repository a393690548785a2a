package org.visco.physics.density;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Part;
import org.visco.physics.Particle;

/** What an engine lets the density of a frozen wall do, where it does not simply evolve. */
public enum WallDensity implements Part {
  /** It stays at the rest density, as that of RHEO's solids does. */
  HELD,
  /** It never falls below the rest density, so that a wall does not suck. */
  AT_LEAST_REST;

  @Override
  public Expr bounded(Particle particle, Expr rho) {
    Expr rest = particle.get(Field.REST_DENSITY);
    return Expr.ifLess(Expr.ZERO, particle.isFluid(), rho, this == HELD ? rest : rho.max(rest));
  }
}
