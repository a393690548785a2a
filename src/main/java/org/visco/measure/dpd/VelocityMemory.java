package org.visco.measure.dpd;

import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;

/** Gathers the velocity autocorrelation of single particles, one component at a time. */
final class VelocityMemory {
  private final Particles particles;
  private final int dim;
  private final double[] origin;
  private final double[] sums;
  private int samples;

  /** A new origin of time is taken each time that the last lag is done. */
  VelocityMemory(Particles particles, int dim, int lags) {
    this.particles = particles;
    this.dim = dim;
    origin = new double[dim * particles.count()];
    sums = new double[lags + 1];
  }

  void sample() {
    int lag = samples++ % sums.length;
    for (int i = 0; i < particles.count(); i++) {
      int at = dim * (int) particles.get(Field.ID, i);
      for (int axis = 0; axis < dim; axis++) {
        double velocity = particles.get(Field.VX.along(axis), i);
        if (lag == 0) {
          origin[at + axis] = velocity;
        }
        sums[lag] += origin[at + axis] * velocity;
      }
    }
  }

  /** ⟨v(0) v(t)⟩ at each lag. With the total momentum fixed, one particle's freedom is lost. */
  double[] correlation() {
    double[] means = new double[sums.length];
    for (int lag = 0; lag < sums.length; lag++) {
      int origins = (samples - lag + sums.length - 1) / sums.length;
      means[lag] = sums[lag] / ((double) origins * dim * (particles.count() - 1));
    }
    return means;
  }
}
