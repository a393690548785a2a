package org.visco.physics.kernel;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Kernel;

/** (H + 3r)(H − r)³: Lucy, Astron. J. 82 (1977) 1013. */
public record LucyKernel() implements Kernel {

  @Override
  public String name() {
    return "lucy";
  }

  @Override
  public Expr weight(Expr r, double reach, int dim) {
    return Kernel.left(r, reach)
        .pow(3)
        .times(r.times(3).plus(reach))
        .times(Kernel.norm(reach, dim, 5, 105.0 / 16, 4));
  }

  @Override
  public Expr slope(Expr r, double reach, int dim) {
    return Kernel.left(r, reach).squared().times(Kernel.norm(reach, dim, 60, 315.0 / 4, 4));
  }
}
