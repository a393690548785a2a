package org.visco.physics.kernel;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Kernel;

/**
 * (H − r)³: Desbrun and Gascuel (1996).
 *
 * @param slopeIn3d π times the factor of the slope in 3D, which is 45 unless an engine has another
 */
public record SpikyKernel(double slopeIn3d) implements Kernel {
  public SpikyKernel() {
    this(45);
  }

  @Override
  public String name() {
    return "spiky";
  }

  @Override
  public Expr weight(Expr r, double reach, int dim) {
    return Kernel.left(r, reach).pow(3).times(Kernel.norm(reach, dim, 10, 15, 3));
  }

  @Override
  public Expr slope(Expr r, double reach, int dim) {
    return Kernel.left(r, reach).squared().over(r).times(Kernel.norm(reach, dim, 30, slopeIn3d, 3));
  }
}
