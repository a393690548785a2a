package org.visco.numerics.particles;

import org.visco.numerics.formula.Diagonals;

/** The periodic images of a box that lie within a distance of it, numbered in a fixed order. */
final class PeriodicImages {
  /** As {@link Diagonals#shifts} wants them. */
  final double[] shifts;

  /** The same as floats, in a unit of length. */
  final float[] singleShifts;

  private final int home;
  private final int[] most = new int[3];

  PeriodicImages(Box box, double distance, double unit) {
    int count = 1;
    for (int axis = 0; axis < 3; axis++) {
      most[axis] = box.isPeriodic(axis) ? (int) Math.ceil(distance / box.period(axis)) : 0;
      count *= 2 * most[axis] + 1;
    }
    if (count > Diagonals.MAX_IMAGES) {
      throw new IllegalArgumentException(
          "the box is too small for its kernel: " + count + " images");
    }
    home = count / 2;
    shifts = new double[Diagonals.placeOfShift(count, 0)];
    singleShifts = new float[shifts.length];
    for (int image = 0; image < count; image++) {
      for (int axis = 0; axis < 3; axis++) {
        double shift =
            (image / stride(axis) % (2 * most[axis] + 1) - most[axis]) * box.period(axis);
        int at = Diagonals.placeOfShift(image, axis);
        shifts[at] = shift;
        singleShifts[at] = (float) (shift / unit);
      }
    }
  }

  /** The number of the box itself. */
  int home() {
    return home;
  }

  /** How many periods away images go along an axis. */
  int most(int axis) {
    return most[axis];
  }

  /** What one period along an axis adds to an image's number. */
  int stride(int axis) {
    return axis == 2 ? 1 : (2 * most[axis + 1] + 1) * stride(axis + 1);
  }
}
