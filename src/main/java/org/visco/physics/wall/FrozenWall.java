package org.visco.physics.wall;

import org.visco.physics.Fluid;

/**
 * Particles of the fluid with a prescribed velocity, whose density evolves: the usual deck's wall.
 */
record FrozenWall(double factor) implements Wall {
  @Override
  public String name() {
    return "frozen";
  }

  @Override
  public String description() {
    return "were particles of the fluid with a prescribed velocity";
  }

  /** Its first particles are half a row behind, and a firmer grip acts as if they were nearer. */
  @Override
  public double setBack() {
    return 1 / Math.max(1, factor) - 0.5;
  }

  /** A summed density needs the rows that the fluid meets to be surrounded. */
  @Override
  public int layers(Fluid fluid, int reached) {
    return fluid.density().isSummed() ? 2 * reached : reached;
  }
}
