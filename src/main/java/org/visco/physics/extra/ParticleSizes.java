package org.visco.physics.extra;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;

/**
 * Particles of several sizes. A pair's kernel reaches as far as the mean of their sizes says.
 *
 * @param largest the size of the largest, in spacings
 */
public record ParticleSizes(double largest) implements Part {
  /** A particle's size in spacings, less 1. */
  public static final Field OVERSIZE = Field.scalar("OVERSIZE");

  /** Gives a particle the usual size. */
  public static void reset(Particles particles, int particle) {
    if (particles.has(OVERSIZE)) {
      particles.set(OVERSIZE, particle, 0);
    }
  }

  @Override
  public Expr stretch(Pair pair) {
    return pair.mean(OVERSIZE).plus(1);
  }

  @Override
  public double longestStretch(Fluid fluid) {
    return largest;
  }
}
