package org.visco.physics.kernel;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Kernel;

/** Wendland's C4 function, (H² + 6 H r + 35 r²/3)(H − r)⁶. */
public record WendlandC4Kernel() implements Kernel {

  @Override
  public String name() {
    return "wendland-c4";
  }

  @Override
  public Expr weight(Expr r, double reach, int dim) {
    Expr quadratic = r.times(35.0 / 3).plus(6 * reach).times(r).plus(reach * reach);
    return Kernel.left(r, reach).pow(6).times(quadratic).times(norm(reach, dim));
  }

  @Override
  public Expr slope(Expr r, double reach, int dim) {
    return Kernel.left(r, reach)
        .pow(5)
        .times(r.times(5).plus(reach))
        .times(56.0 / 3 * norm(reach, dim));
  }

  private static double norm(double reach, int dim) {
    return Kernel.norm(reach, dim, 9, 495.0 / 32, 8);
  }
}
