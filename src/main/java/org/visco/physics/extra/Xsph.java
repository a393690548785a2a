package org.visco.physics.extra;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;

/**
 * Moves particles with a smoothed velocity, v_i − ε Σ m_j (v_i − v_j) W / ρ̄ over fluid neighbours:
 * Monaghan, J. Comput. Phys. 82 (1989) 1.
 */
public record Xsph() implements Part {

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.XSPH);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.get(Parameter.XSPH) > 0;
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr share =
        pair.weight().times(pair.bothFluid()).times(pair.j().mass()).over(pair.mean(Field.RHO));
    rates.addDrift(pair.velocity().times(share).sum().times(-pair.fluid().get(Parameter.XSPH)));
  }
}
