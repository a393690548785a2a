package org.visco.physics.wall;

import java.util.List;
import java.util.function.UnaryOperator;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Particle;
import org.visco.physics.Pass;
import org.visco.physics.Variable;

/**
 * Gives each wall particle the kernel mean of the fluid's pressure, plus the hydrostatic
 * difference, and the mirror image of the fluid's velocity about its own: Adami, Hu and Adams, J.
 * Comput. Phys. 231 (2012) 7057.
 */
record NoSlipWall(double factor) implements Wall {
  @Override
  public String description() {
    return "took their velocity and pressure from the fluid";
  }

  @Override
  public String name() {
    return "no-slip";
  }

  @Override
  public boolean followsTheFluid() {
    return true;
  }

  @Override
  public List<Pass> passes(Pair pair) {
    return List.of(pass(pair, pair.weight(), UnaryOperator.identity()));
  }

  /**
   * @param share each neighbour's weight in the means
   * @param shown what the viscous force sees of the mirrored velocity
   */
  static Pass pass(Pair pair, Expr share, UnaryOperator<Vec> shown) {
    Fluid fluid = pair.fluid();
    int dim = fluid.dim();
    Particle self = pair.i();
    Particle j = pair.j();
    Expr weight = share.times(j.isFluid());
    Expr total = weight.sum().plus(1e-100);
    Vec mean = j.vector(Field.UX, dim).times(weight).sum().times(Expr.ONE.over(total));
    Vec own = self.vector(Field.UX, dim);
    // On a free body, only the fluid's motion against the body's is mirrored.
    Vec fromFluid = pair.separation().times(weight).sum().times(Expr.ONE.over(total));
    Vec carried = own.times(Expr.ifLess(Expr.ZERO, self.get(FreeBody.HEFT), Expr.ONE, Expr.ZERO));
    Vec image = own.times(2).minus(mean).minus(FreeBody.turning(self, fromFluid, dim));
    Vec mirrored = shown.apply(image.minus(carried)).plus(carried);
    Assignments results = state(pair, share, UnaryOperator.identity());
    results.set(
        Field.SEEN_X,
        Vec.of(dim, axis -> onWalls(self, Field.SEEN_X.along(axis), mirrored.get(axis))));
    return new Pass(results, Pass.Stage.WALLS);
  }

  /** The state of a wall particle at the fluid's pressure there, as far as that is allowed. */
  static Assignments state(Pair pair, Expr share, UnaryOperator<Expr> allowed) {
    Fluid fluid = pair.fluid();
    Particle self = pair.i();
    Expr weight = share.times(pair.j().isFluid());
    Expr head = Variable.gravity(fluid.dim()).dot(pair.separation()).times(pair.j().density());
    Expr pressure =
        allowed.apply(
            weight.times(pair.j().pressure().plus(head)).sum().over(weight.sum().plus(1e-100)));
    Expr rho = self.get(Field.REST_DENSITY).plus(pressure.times(1 / (fluid.c0() * fluid.c0())));
    Assignments results = new Assignments(fluid.dim());
    fluid
        .state(self, rho, pressure)
        .forEach((field, value) -> results.set(field, onWalls(self, field, value)));
    return results;
  }

  private static Expr onWalls(Particle self, Field field, Expr value) {
    return Expr.ifLess(Expr.ZERO, self.isFluid(), self.get(field), value);
  }
}
