package org.visco.physics.density;

import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.physics.DensityUpdate;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Particle;
import org.visco.physics.Pass;

/** ρ_i = Σ m_j W, the particle itself included. */
public record DensitySummation() implements DensityUpdate {

  @Override
  public String name() {
    return "summation";
  }

  @Override
  public boolean isSummed() {
    return true;
  }

  @Override
  public List<Pass> passes(Pair pair) {
    Fluid fluid = pair.fluid();
    Particle self = pair.i();
    Expr own = self.mass().times(fluid.kernel().weight(Expr.ZERO, fluid.reach(), fluid.dim()));
    return storing(pair, pair.j().mass().times(pair.weight()).sum().plus(own));
  }

  /** The pass that makes a sum the density, and finds the state from it. */
  static List<Pass> storing(Pair pair, Expr summed) {
    Fluid fluid = pair.fluid();
    Particle self = pair.i();
    Expr rho =
        Expr.ifLess(Expr.ZERO, self.get(Field.COMPRESSIBLE), summed, self.get(Field.DENSITY));
    Assignments results = new Assignments(fluid.dim()).set(Field.DENSITY, rho);
    fluid.state(self, rho).forEach(results::set);
    return List.of(new Pass(results, Pass.Stage.STATE));
  }
}
