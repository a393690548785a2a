package org.visco.numerics.particles;

/**
 * The periods of space, from the origin. A period of zero leaves that axis open. A period may be
 * shorter than the kernel: a particle then meets several images of a neighbour, and of itself.
 */
public record Box(int dim, double x, double y, double z) {
  public static Box open(int dim) {
    return new Box(dim, 0, 0, 0);
  }

  public double period(int axis) {
    return axis >= dim ? 0 : axis == 0 ? x : axis == 1 ? y : z;
  }

  public boolean isPeriodic(int axis) {
    return period(axis) > 0;
  }
}
