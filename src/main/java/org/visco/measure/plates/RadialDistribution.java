package org.visco.measure.plates;

import org.visco.base.Curve;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;

/** g(r) against r/h, about fluid particles that lie clear of the walls. */
public final class RadialDistribution {
  private static final double RANGE = 3.5;
  private static final int BINS = 70;

  /** Bounds the work: centres times particles. */
  private static final double MOST_PAIRS = 2e7;

  private RadialDistribution() {}

  public static Curve of(String label, CouetteSimulation plates) {
    CouetteCell cell = plates.cell();
    Particles particles = plates.simulation().particles();
    double h = cell.fluid().spacing();
    double clearance = Math.min(RANGE * h, 0.3 * cell.gap());
    int[] clear =
        particles
            .fluid()
            .filter(
                i ->
                    Math.abs(particles.get(Field.Y, i) - cell.gap() / 2)
                        <= cell.gap() / 2 - clearance)
            .toArray();
    int stride = (int) Math.ceil((double) clear.length * particles.count() / MOST_PAIRS);
    double[] counts = new double[BINS];
    int centres = 0;
    for (int k = 0; k < clear.length; k += stride, centres++) {
      countAround(clear[k], particles, cell.box(), h, counts);
    }
    double width = RANGE / BINS;
    double[] r = new double[BINS];
    for (int bin = 1; bin < BINS; bin++) {
      // Bins are centred on multiples of their width, so that a lattice distance is not on an edge.
      r[bin] = bin * width;
      double shell = cell.fluid().dim() == 2 ? 2 * Math.PI * r[bin] : 4 * Math.PI * r[bin] * r[bin];
      counts[bin] /= Math.max(1, centres) * shell * width;
    }
    counts[0] = 0;
    return new Curve(label, r, counts);
  }

  private static void countAround(int i, Particles particles, Box box, double h, double[] counts) {
    double range = RANGE * h;
    for (int j = 0; j < particles.count(); j++) {
      double y = particles.get(Field.Y, j) - particles.get(Field.Y, i);
      if (Math.abs(y) < range) {
        double firstX =
            firstImage(particles.get(Field.X, j) - particles.get(Field.X, i), box.x(), range);
        double firstZ =
            box.dim() == 2
                ? 0
                : firstImage(particles.get(Field.Z, j) - particles.get(Field.Z, i), box.z(), range);
        for (double x = firstX; x < range; x += box.x()) {
          for (double z = firstZ; z < range; z += box.dim() == 2 ? range : box.z()) {
            int bin = (int) Math.round(Math.sqrt(x * x + y * y + z * z) / range * BINS);
            counts[bin < BINS ? bin : 0]++;
          }
        }
      }
    }
  }

  /** The lowest periodic image of an offset that is not below −range. */
  private static double firstImage(double offset, double period, double range) {
    return offset - Math.floor((offset + range) / period) * period;
  }
}
