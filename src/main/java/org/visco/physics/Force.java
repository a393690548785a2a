package org.visco.physics;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;

/**
 * The acceleration that a neighbour gives a particle: {@code central} times their separation, plus
 * {@code viscous} times their relative velocity. A positive {@code central} repels.
 */
public record Force(Expr central, Expr viscous) {
  public static final Force NONE = central(Expr.ZERO);

  public static Force central(Expr coefficient) {
    return new Force(coefficient, Expr.ZERO);
  }

  /** A force against the relative velocity, whatever the direction between the two. */
  public static Force friction(Expr rate) {
    return new Force(Expr.ZERO, rate.times(-1));
  }

  public Force plus(Force that) {
    return new Force(central.plus(that.central), viscous.plus(that.viscous));
  }

  public Force times(Expr factor) {
    return new Force(central.times(factor), viscous.times(factor));
  }

  public Vec on(Pair pair) {
    return pair.separation().times(central).plus(pair.velocity().times(viscous));
  }
}
