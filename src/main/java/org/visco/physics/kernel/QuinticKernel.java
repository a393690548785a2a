package org.visco.physics.kernel;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Kernel;

/**
 * The quintic spline with smoothing length H/3, (H − r)⁵ − 6 (2H/3 − r)⁵ + 15 (H/3 − r)⁵: Morris,
 * Fox and Zhu, J. Comput. Phys. 136 (1997) 214.
 */
public record QuinticKernel() implements Kernel {

  @Override
  public String name() {
    return "quintic";
  }

  @Override
  public Expr weight(Expr r, double reach, int dim) {
    return spline(r, reach, 5).times(norm(reach, dim));
  }

  @Override
  public Expr slope(Expr r, double reach, int dim) {
    return spline(r, reach, 4).over(r).times(5 * norm(reach, dim));
  }

  @Override
  public double smoothingLength(double reach) {
    return reach / 3;
  }

  private static double norm(double reach, int dim) {
    return Kernel.norm(reach / 3, dim, 7.0 / 478, 1.0 / 120, 5);
  }

  private static Expr spline(Expr r, double reach, int power) {
    return Kernel.left(r, reach)
        .pow(power)
        .plus(Kernel.left(r, 2 * reach / 3).pow(power).times(-6))
        .plus(Kernel.left(r, reach / 3).pow(power).times(15));
  }
}
