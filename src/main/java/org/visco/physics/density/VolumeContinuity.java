package org.visco.physics.density;

import org.visco.numerics.formula.Expr;
import org.visco.physics.DensityUpdate;
import org.visco.physics.Pair;
import org.visco.physics.Rates;

/** dρ_i/dt = −ρ_i Σ V_j G (v·e), which is dV_i/dt = V_i Σ V_j G (v·e). */
public record VolumeContinuity() implements DensityUpdate {

  @Override
  public String name() {
    return "volume-continuity";
  }

  @Override
  public boolean isIntegrated() {
    return true;
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr flux = pair.slope().times(pair.withTrueVelocity().parting()).times(-1);
    rates.addDensityRate(pair.j().volume().times(flux).sum().times(pair.i().density()));
  }
}
