package org.visco.physics.wall;

import org.visco.physics.Fluid;

/**
 * Particles of the fluid with a prescribed velocity, whose density evolves: the usual deck's wall.
 */
record FrozenWall() implements Wall {
  @Override
  public String name() {
    return "frozen";
  }

  @Override
  public double setBack() {
    return 0.5;
  }

  /** A summed density needs the rows that the fluid meets to be surrounded. */
  @Override
  public int layers(Fluid fluid, int reached) {
    return fluid.density().isSummed() ? 2 * reached : reached;
  }
}
