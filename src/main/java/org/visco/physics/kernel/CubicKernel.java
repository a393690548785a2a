package org.visco.physics.kernel;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Kernel;

/** The cubic spline with smoothing length H/2: (H − r)³ − 4 (H/2 − r)³. */
public record CubicKernel() implements Kernel {

  @Override
  public String name() {
    return "cubic";
  }

  @Override
  public Expr weight(Expr r, double reach, int dim) {
    return spline(r, reach, 3).times(Kernel.norm(reach, dim, 80.0 / 7, 16, 3));
  }

  @Override
  public Expr slope(Expr r, double reach, int dim) {
    return spline(r, reach, 2).over(r).times(Kernel.norm(reach, dim, 240.0 / 7, 48, 3));
  }

  private static Expr spline(Expr r, double reach, int power) {
    return Kernel.left(r, reach).pow(power).plus(Kernel.left(r, reach / 2).pow(power).times(-4));
  }
}
