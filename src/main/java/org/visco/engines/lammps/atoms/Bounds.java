package org.visco.engines.lammps.atoms;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The least and the most along each axis. */
record Bounds(double[] low, double[] high) {
  /** What LAMMPS puts for INF. */
  static final double FAR = 1e20;

  static final Bounds ALL =
      new Bounds(new double[] {-FAR, -FAR, -FAR}, new double[] {FAR, FAR, FAR});

  static Bounds around(List<double[]> points) {
    return new Bounds(
        each(axis -> points.stream().mapToDouble(point -> point[axis]).min().orElseThrow()),
        each(axis -> points.stream().mapToDouble(point -> point[axis]).max().orElseThrow()));
  }

  /** A vector from its components. */
  static double[] each(IntToDoubleFunction component) {
    return new double[] {
      component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2)
    };
  }

  Bounds within(Bounds other) {
    return new Bounds(
        each(axis -> Math.max(low[axis], other.low[axis])),
        each(axis -> Math.min(high[axis], other.high[axis])));
  }

  Bounds joined(Bounds other) {
    return around(List.of(low, high, other.low, other.high));
  }

  boolean holds(double[] point) {
    for (int axis = 0; axis < 3; axis++) {
      if (point[axis] < low[axis] || point[axis] > high[axis]) {
        return false;
      }
    }
    return true;
  }

  double length(int axis) {
    return high[axis] - low[axis];
  }

  Parallelepiped cell() {
    return Parallelepiped.of(low, high, new double[3]);
  }
}
