package org.visco.physics.viscosity;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Force;
import org.visco.physics.Kernel;
import org.visco.physics.Pair;

/**
 * mu m_j / (ρ_i ρ_j) times the Laplacian of a kernel of its own, 40 (H − r) / (π H⁵) in 2D: Müller,
 * Charypar and Gross (2003).
 */
public record MullerViscosity() implements LaminarTerm {

  @Override
  public String name() {
    return "muller";
  }

  @Override
  public Settings complete(Settings settings) {
    if (settings.number(Parameter.DIM) != 2) {
      throw settings.refuse(Parameter.DIM, "is not possible: the muller viscosity is 2D only");
    }
    if (!List.of("muller", "spiky").contains(settings.text(Parameter.KERNEL))) {
      throw settings.refuse(
          Parameter.KERNEL,
          "is not possible: the muller viscosity needs the muller or the spiky kernel");
    }
    return LaminarTerm.super.complete(settings);
  }

  /** Over the spiky kernel's slope, that Laplacian is 4r / (3 (H − r)). */
  @Override
  public Force force(Pair pair) {
    double reach = pair.fluid().reach();
    Expr left = Kernel.left(pair.distance(), reach).plus(1e-30 * reach);
    Expr laplacian = pair.distance().over(left).times(4.0 / 3);
    Expr perDensities = pair.j().volume().over(pair.i().density());
    return Force.friction(laplacian.times(perDensities).times(pair.harmonicMean(Parameter.MU)));
  }
}
