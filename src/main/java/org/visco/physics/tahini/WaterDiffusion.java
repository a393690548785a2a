package org.visco.physics.tahini;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;

/**
 * Spreads water in the paste, and conserves it: dw_i/dt = 2 D Σ (w_j − w_i) W.
 *
 * @param amongDrops whether there are particles of water too, which take no part
 */
public record WaterDiffusion(double coefficient, boolean amongDrops) implements Part {
  private static final Field RATE = Field.scalar("WATER_RATE");

  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr difference = pair.j().get(WaterBond.WATER).minus(pair.i().get(WaterBond.WATER));
    rates.evolve(WaterBond.WATER, RATE, exchange(pair).times(difference).sum());
  }

  @Override
  public Expr fastestRate(Pair pair) {
    return exchange(pair).sum();
  }

  private Expr exchange(Pair pair) {
    return pair.weight()
        .times(amongDrops ? WaterUptake.bothPaste(pair) : pair.bothFluid())
        .times(2 * coefficient);
  }
}
