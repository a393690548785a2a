package org.visco.physics;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;

/** A smoothing kernel W with reach H. Both W and its slope are exactly zero from H on. */
public interface Kernel extends Part {
  Expr weight(Expr r, double reach, int dim);

  /** |dW/dr| / r. */
  Expr slope(Expr r, double reach, int dim);

  /** The length that engines call the smoothing length, h in most papers. */
  default double smoothingLength(double reach) {
    return reach / 2;
  }

  @Override
  default List<Parameter> parameters() {
    return List.of(Parameter.KERNEL, Parameter.SUPPORT, Parameter.H);
  }

  /** How much of the reach is left beyond r. */
  static Expr left(Expr r, double reach) {
    return Expr.of(reach).minus(r).positivePart();
  }

  /** A factor over π, for a polynomial of some degree in lengths. */
  static double norm(double reach, int dim, double in2d, double in3d, int degree) {
    return (dim == 2 ? in2d : in3d) / (Math.PI * Math.pow(reach, dim + degree));
  }
}
