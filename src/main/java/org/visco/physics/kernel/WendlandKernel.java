package org.visco.physics.kernel;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Kernel;

/** Wendland's C2 function, (H + 4r)(H − r)⁴. */
public record WendlandKernel() implements Kernel {

  @Override
  public String name() {
    return "wendland";
  }

  @Override
  public Expr weight(Expr r, double reach, int dim) {
    return Kernel.left(r, reach)
        .pow(4)
        .times(r.times(4).plus(reach))
        .times(Kernel.norm(reach, dim, 7, 10.5, 5));
  }

  @Override
  public Expr slope(Expr r, double reach, int dim) {
    return Kernel.left(r, reach).pow(3).times(Kernel.norm(reach, dim, 140, 210, 5));
  }
}
