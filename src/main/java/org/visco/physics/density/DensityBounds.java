package org.visco.physics.density;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Part;
import org.visco.physics.Particle;

/**
 * Keeps an integrated density within a factor of two of the rest density.
 *
 * <p>Bonds can drag a particle where pressure would not let it go. If the continuity equation
 * weighs neighbours by their volume, one that has thinned then makes the next one denser ever
 * faster, until the run blows up. A weakly compressible liquid never comes near these bounds.
 */
public record DensityBounds() implements Part {
  private static final double FACTOR = 2;

  @Override
  public Expr bounded(Particle particle, Expr rho) {
    Expr rest = particle.get(Field.REST_DENSITY);
    return rho.max(rest.times(1 / FACTOR)).min(rest.times(FACTOR));
  }
}
