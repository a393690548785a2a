package org.visco.physics.kernel;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Kernel;

/**
 * Müller, Charypar and Gross (2003): (H² − r²)³ weighs the density, and the slope is the spiky
 * kernel's.
 */
public record MullerKernel() implements Kernel {

  @Override
  public String name() {
    return "muller";
  }

  @Override
  public Expr weight(Expr r, double reach, int dim) {
    return Kernel.left(r, reach)
        .times(r.plus(reach))
        .pow(3)
        .times(Kernel.norm(reach, dim, 4, 315.0 / 64, 6));
  }

  @Override
  public Expr slope(Expr r, double reach, int dim) {
    return new SpikyKernel().slope(r, reach, dim);
  }
}
