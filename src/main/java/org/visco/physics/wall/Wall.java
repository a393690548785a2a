package org.visco.physics.wall;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;

/**
 * How wall particles meet the fluid. Unless it says otherwise, they are particles of the fluid with
 * a prescribed velocity. Each kind is one file, and one entry in {@link Walls}.
 */
public interface Wall extends Part {
  /** What its viscous force on the fluid is multiplied by. */
  default double factor() {
    return 1;
  }

  @Override
  default List<Parameter> parameters() {
    return List.of(Parameter.WALL_FACTOR);
  }

  @Override
  default Expr grip(Pair pair) {
    return pair.oneIsWall().times(factor() - 1).plus(1);
  }

  /** What it does, as the rest of a sentence that starts with "The walls". */
  String description();

  /** Whether its passes give wall particles a state, in place of one of their own. */
  default boolean followsTheFluid() {
    return false;
  }

  /** Whether it takes no part in the scheme's forces, and so holds the fluid only by its bumps. */
  default boolean onlyRepels() {
    return false;
  }

  /** Whether it can drag a fluid along. One that only repels does so under pressure. */
  default boolean hasFriction() {
    return true;
  }

  /** Whether it holds a fluid in a vessel of any shape, as a scene needs. */
  default boolean suitsAnyShape() {
    return true;
  }

  /** How many rows behind its plane its velocity holds. */
  default double setBack() {
    return 0;
  }

  /** How many rows thick it must be, for a kernel that reaches through so many. */
  default int layers(Fluid fluid, int reached) {
    return onlyRepels() ? 1 : reached;
  }

  /** How far a wall particle must see. */
  default double wallReach(Fluid fluid) {
    return fluid.longestReach();
  }

  /** The longest step that a force of its own allows. */
  default double longestStep(Fluid fluid) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  default Expr fastestRate(Pair pair) {
    return Expr.of(1 / longestStep(pair.fluid()));
  }

  /** 1 for the pairs that interact through the scheme's forces, else 0. */
  default Expr couples(Particle i, Particle j) {
    return onlyRepels()
        ? i.isFluid().times(j.isFluid())
        : Expr.ONE.minus(i.isFluid()).times(j.isFluid()).plus(i.isFluid());
  }
}
