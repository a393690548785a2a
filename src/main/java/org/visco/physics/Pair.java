package org.visco.physics;

import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;

/**
 * A particle i and a neighbour j.
 *
 * @param separation x_i − x_j
 * @param velocity v_i − v_j, as the viscous force sees it
 * @param coupled 1 where the two interact as a fluid, else 0
 */
public record Pair(
    Fluid fluid, Particle i, Particle j, Vec separation, Vec velocity, Expr coupled) {
  /** Keeps a sum of two coefficients off zero. */
  private static final double TINY = 1e-100;

  /** r², kept off zero so that particles in the same place do not divide by it. */
  public Expr distanceSquared() {
    Expr sum = Expr.of(1e-30 * fluid.reach() * fluid.reach());
    for (int axis = 0; axis < 3; axis++) {
      sum = sum.plus(separation.get(axis).squared());
    }
    return sum;
  }

  public Expr distance() {
    return distanceSquared().sqrt();
  }

  /** How far the kernel reaches between these two. */
  public Expr reach() {
    return stretch().times(fluid.reach());
  }

  private Expr stretch() {
    return product(Part::stretch);
  }

  /** What its viscous force is multiplied by: 1, but at some walls. */
  public Expr grip() {
    return product(Part::grip);
  }

  /** Its difference of velocity, as a gradient sees it. */
  public Vec steepenedVelocity() {
    return velocity.times(product(Part::steepening));
  }

  private Expr product(BiFunction<Part, Pair, Expr> factor) {
    return fluid.parts().stream()
        .map(part -> factor.apply(part, this))
        .reduce(Expr.ONE, Expr::times);
  }

  /** The kernel W. */
  public Expr weight() {
    Expr shrink = Expr.ONE.over(stretch());
    return fluid
        .kernel()
        .weight(distance().times(shrink), fluid.reach(), fluid.dim())
        .times(shrink.pow(fluid.dim()));
  }

  /** |dW/dr| / r for a coupled pair, so that {@code slope × separation} is −∇W. */
  public Expr slope() {
    Expr shrink = Expr.ONE.over(stretch());
    return fluid
        .kernel()
        .slope(distance().times(shrink), fluid.reach(), fluid.dim())
        .times(shrink.pow(fluid.dim() + 2))
        .times(coupled);
  }

  /** r² + 0.01 ℓ², which many terms divide by so that they stay finite in a close pair. */
  public Expr softened(double length) {
    return distanceSquared().plus(0.01 * length * length);
  }

  /** The fourth power of W over its value at a third of the reach: how much the two crowd. */
  public Expr crowding() {
    Expr usual = fluid.kernel().weight(Expr.of(fluid.reach() / 3), fluid.reach(), fluid.dim());
    return weight().over(usual).pow(4);
  }

  /** v · x, which is negative while the two approach. */
  public Expr parting() {
    return velocity.dot(separation);
  }

  /** The mean of a field over the two. */
  public Expr mean(Field field) {
    return i.get(field).plus(j.get(field)).times(0.5);
  }

  /** The pair's value of a parameter in which materials may differ: the mean of the two. */
  public Expr mean(Parameter parameter) {
    return mixed(parameter, (a, b) -> a.plus(b).times(0.5));
  }

  /** The harmonic mean, which keeps the shear stress continuous where two viscosities meet. */
  public Expr harmonicMean(Parameter parameter) {
    return mixed(parameter, (a, b) -> a.times(b).times(2).over(a.plus(b).plus(TINY)));
  }

  /** A wall takes on the material of the fluid that it meets. */
  private Expr mixed(Parameter parameter, BinaryOperator<Expr> mean) {
    Expr own = fluid.coefficient(parameter, i);
    Expr other = fluid.coefficient(parameter, j);
    return own.equals(other)
        ? own
        : mean.apply(
            Expr.ifLess(Expr.ZERO, i.isFluid(), own, other),
            Expr.ifLess(Expr.ZERO, j.isFluid(), other, own));
  }

  /** The pair with the particles' true velocities, where a wall shows the viscous force another. */
  public Pair withTrueVelocity() {
    return withVelocity(i.vector(Field.UX, fluid.dim()).minus(j.vector(Field.UX, fluid.dim())));
  }

  /** 1 if both are fluid, else 0. */
  public Expr bothFluid() {
    return i.isFluid().times(j.isFluid());
  }

  /** 1 if one is fluid and the other is not, else 0. */
  public Expr oneIsWall() {
    return i.isFluid().minus(j.isFluid()).abs();
  }

  public Pair withVelocity(Vec other) {
    return new Pair(fluid, i, j, separation, other, coupled);
  }
}
