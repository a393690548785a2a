package org.visco.physics.extra;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;
import org.visco.physics.ViscousTerm;
import org.visco.physics.gradient.VelocityGradient;

/**
 * RHEO's artificial viscosity: ζ V_i V_j (ρ_i + ρ_j) (2 c0 μ + μ²) G on approaching pairs, with μ =
 * −ℓ (u·x) / (r² + 0.01 ℓ²) and ℓ = H/3. Here u is the relative velocity less what the pair's mean
 * gradient accounts for. So it damps disorder and spares a smooth flow, and is no {@link
 * ViscousTerm}: the lattice sum has nothing to predict.
 */
public record MidpointViscosity() implements Part {

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.ARTIFICIAL_VISC);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.get(Parameter.ARTIFICIAL_VISC) > 0;
  }

  @Override
  public List<Part> needs(Fluid fluid) {
    return List.of(new VelocityGradient());
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    int dim = pair.fluid().dim();
    Vec x = pair.separation();
    Vec smooth =
        VelocityGradient.along(pair.i(), x, dim)
            .plus(VelocityGradient.along(pair.j(), x, dim))
            .times(0.5);
    Expr mu = smooth.minus(pair.velocity()).dot(x).positivePart().times(perClosing(pair));
    rates.addForce(
        Force.central(pair.mean(Parameter.C0).times(2).plus(mu).times(mu).times(strength(pair))));
  }

  /** Twice the mean over the axes of the damping of pairs that all approach. */
  @Override
  public Expr dampingRate(Pair pair) {
    Expr damping = strength(pair).times(perClosing(pair)).times(pair.mean(Parameter.C0).times(2));
    return damping.times(pair.distanceSquared()).sum().times(2.0 / pair.fluid().dim());
  }

  private static Expr perClosing(Pair pair) {
    double length = pair.fluid().reach() / 3;
    return Expr.of(length).over(pair.softened(length));
  }

  private static Expr strength(Pair pair) {
    return pair.slope()
        .times(pair.j().volume())
        .times(pair.mean(Field.RHO))
        .over(pair.i().density())
        .times(2 * pair.fluid().get(Parameter.ARTIFICIAL_VISC));
  }
}
