package org.visco.physics.wall;

import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Kernel;
import org.visco.physics.Pair;
import org.visco.physics.Pass;

/**
 * DualSPHysics's modified dynamic boundary condition, mDBC, in its no-slip mode. Each wall particle
 * has a ghost node, its mirror image in the wall's face. It takes the fluid's pressure from there,
 * and the mirror image of the velocity along the face.
 *
 * <p>DualSPHysics is given the face. Here it lies half a spacing before the nearest fluid, so that
 * walls of any shape need no more than their particles. The pressure is a kernel mean, where
 * DualSPHysics also corrects for its gradient.
 */
public record GhostNodeWall(double factor) implements Wall {
  /** From a wall particle towards the fluid; zero where there is none. */
  private static final Field NORMAL = Field.vector("WALL_NORMAL_");

  private static final Field GHOST_DISTANCE = Field.scalar("GHOST_DISTANCE");

  /** A mean weighted by this power of (H − r)/r is that of the nearest layer, to under 0.1%. */
  private static final int NEAREST = 8;

  private static final double TINY = 1e-100;

  @Override
  public String name() {
    return "mdbc";
  }

  @Override
  public String description() {
    return "took their velocity and pressure from mirror points in the fluid (mDBC)";
  }

  @Override
  public boolean followsTheFluid() {
    return true;
  }

  /** A node is up to 2 H − h from its particle, and sees the fluid within H of itself. */
  @Override
  public double wallReach(Fluid fluid) {
    return 3 * fluid.reach() - fluid.spacing();
  }

  @Override
  public List<Pass> passes(Pair pair) {
    Fluid fluid = pair.fluid();
    Vec normal = pair.i().vector(NORMAL, fluid.dim());
    Expr distance = pair.i().get(GHOST_DISTANCE);
    Pair fromNode =
        new Pair(
            fluid,
            pair.i(),
            pair.j(),
            pair.separation().plus(normal.times(distance)),
            pair.velocity(),
            pair.coupled());
    return List.of(
        placeNodes(pair),
        NoSlipWall.pass(
            pair, fromNode.weight(), seen -> seen.minus(normal.times(normal.dot(seen)))));
  }

  private static Pass placeNodes(Pair pair) {
    Fluid fluid = pair.fluid();
    Expr isFluid = pair.j().isFluid();
    Vec towards =
        pair.separation()
            .times(pair.weight().times(isFluid))
            .sum()
            .times(-Math.pow(fluid.spacing(), fluid.dim() - 1));
    Vec normal = towards.times(Expr.ONE.over(towards.dot(towards).plus(TINY).sqrt()));
    Expr nearness =
        Kernel.left(pair.distance(), fluid.reach())
            .over(pair.distance())
            .pow(NEAREST)
            .times(isFluid);
    Expr toFluid =
        pair.separation()
            .times(nearness)
            .sum()
            .dot(normal)
            .over(nearness.sum().plus(TINY))
            .times(-1);
    Expr distance = toFluid.times(2).minus(fluid.spacing()).positivePart();
    return new Pass(
        new Assignments(fluid.dim()).set(NORMAL, normal).set(GHOST_DISTANCE, distance),
        Pass.Stage.WALLS);
  }
}
