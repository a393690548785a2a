package org.visco.physics.density;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;

/** RHEO's diffusion of the density between fluid particles: 2 ξ Σ V_j (Δρ_j − Δρ_i) G / r. */
public record DensityDamping() implements Part {

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.RHO_DAMP);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.get(Parameter.RHO_DAMP) > 0;
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    rates.addDensityRate(
        exchange(pair).times(pair.j().excessDensity().minus(pair.i().excessDensity())).sum());
  }

  @Override
  public Expr fastestRate(Pair pair) {
    return exchange(pair).sum().times(2);
  }

  private static Expr exchange(Pair pair) {
    return pair.slope()
        .times(pair.bothFluid())
        .times(pair.j().volume())
        .times(2 * pair.fluid().get(Parameter.RHO_DAMP));
  }
}
