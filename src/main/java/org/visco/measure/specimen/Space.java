package org.visco.measure.specimen;

/**
 * The box that a fluid fills, from the origin. It is periodic, but along y if it has walls there.
 *
 * @param ridges how far rough walls reach into it
 */
public record Space(int dim, double x, double y, double z, boolean walled, double ridges) {
  double size(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  double volume() {
    return x * y * (dim == 3 ? z : 1);
  }

  /** The shortest of the differences that mean the same along an axis. */
  double nearest(double difference, int axis) {
    return walled && axis == 1
        ? difference
        : difference - size(axis) * Math.rint(difference / size(axis));
  }

  double distance(double[] one, double[] other) {
    double squared = 0;
    for (int axis = 0; axis < dim; axis++) {
      double apart = nearest(one[axis] - other[axis], axis);
      squared += apart * apart;
    }
    return Math.sqrt(squared);
  }
}
