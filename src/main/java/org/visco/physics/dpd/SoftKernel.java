package org.visco.physics.dpd;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Kernel;

/** The potential of DPD, whose slope is 1 − r/H. It is not normalised. */
public record SoftKernel() implements Kernel {

  @Override
  public String name() {
    return "soft";
  }

  @Override
  public Expr weight(Expr r, double reach, int dim) {
    return Kernel.left(r, reach).squared().times(0.5 / reach);
  }

  @Override
  public Expr slope(Expr r, double reach, int dim) {
    return Kernel.left(r, reach).over(r).times(1 / reach);
  }

  /** Its reach is the unit of length. */
  @Override
  public List<Parameter> parameters() {
    return List.of();
  }
}
