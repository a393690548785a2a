package org.visco.measure.specimen;

import java.util.ArrayList;
import java.util.List;

/**
 * A disc or a sphere with the volume of so many particles. They lie evenly on shells one spacing
 * thick, so the outermost are half a spacing under the surface, as in a flat wall. Lengths are in
 * spacings.
 */
record BeadShape(int dim, int particles) {
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  static double volume(int dim, double radius) {
    return (dim == 2 ? Math.PI : 4 * Math.PI / 3) * Math.pow(Math.max(0, radius), dim);
  }

  double radius() {
    return Math.pow(particles / volume(dim, 1), 1.0 / dim);
  }

  /** From the centre to each particle. */
  List<double[]> offsets() {
    List<double[]> offsets = new ArrayList<>();
    for (double outer = radius(); offsets.size() < particles; outer--) {
      int count = particles - offsets.size() - (int) Math.rint(volume(dim, outer - 1));
      double middle = count == 1 ? 0 : (outer + Math.max(0, outer - 1)) / 2;
      for (int k = 0; k < count; k++) {
        offsets.add(dim == 2 ? onCircle(middle, k, count) : onSphere(middle, k, count));
      }
    }
    return offsets;
  }

  private static double[] onCircle(double radius, int k, int count) {
    double angle = 2 * Math.PI * k / count;
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle), 0};
  }

  /** Fibonacci's spiral, which gives each point the same area. */
  private static double[] onSphere(double radius, int k, int count) {
    double z = radius * (1 - (2 * k + 1.0) / count);
    double ring = Math.sqrt(radius * radius - z * z);
    return new double[] {ring * Math.cos(GOLDEN_ANGLE * k), ring * Math.sin(GOLDEN_ANGLE * k), z};
  }
}
