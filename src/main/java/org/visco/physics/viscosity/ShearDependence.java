package org.visco.physics.viscosity;

import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Assignments;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Pass;
import org.visco.physics.gradient.VelocityGradient;
import org.visco.physics.law.RegularisedLaw;

/**
 * Gives each particle the viscosity of a flow law at its own shear rate, γ̇ = √(2 D:D), where D is
 * the symmetric part of the velocity gradient. Any laminar term then uses that in place of mu.
 *
 * @param corrected whether the rate is divided by the gradient's {@link VelocityGradient#gain gain}
 */
record ShearDependence(RegularisedLaw law, boolean corrected) implements Part {
  /** That of a flat free surface. Spray has less, and no gradient worth correcting. */
  private static final Expr LEAST_GAIN = Expr.of(0.5);

  @Override
  public List<Part> needs(Fluid fluid) {
    return List.of(new VelocityGradient());
  }

  @Override
  public List<Pass> passes(Pair pair) {
    int dim = pair.fluid().dim();
    Expr squared = VelocityGradient.squaredShearRate(pair.i(), dim);
    Expr gain = corrected ? VelocityGradient.gain(pair.i()).max(LEAST_GAIN) : Expr.ONE;
    Expr change = law.viscosity(squared.sqrt().over(gain)).minus(law.atRest());
    return List.of(
        new Pass(new Assignments(dim).set(Fluid.VISCOSITY_CHANGE, change), Pass.Stage.GRADIENTS));
  }
}
