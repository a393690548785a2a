package org.visco.physics;

import org.visco.numerics.formula.Expr;

/** The force that keeps particles apart. */
public interface PressureForce extends Part {
  /** The acceleration of particle i, as a multiple of the separation and of {@link Pair#slope}. */
  Expr repulsion(Pair pair);
}
