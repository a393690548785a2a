package org.visco.numerics.exact;

import org.apache.commons.math3.special.Erf;

/** Start-up Couette flow: a Newtonian fluid at rest between two plates, one of which starts. */
public final class CouetteSeries {
  /** The Fourier number ν t / d² at which the centre line reaches a quarter of the wall's speed. */
  public static final double HALF_TIME_FOURIER = 0.094686959567849;

  /** Below this Fourier number the sum of images converges faster than the sine series. */
  private static final double EARLY = 2e-4;

  private static final double NEGLIGIBLE = 1e-16;

  private CouetteSeries() {}

  /**
   * The velocity over the wall's: 1 − s − (2/π) Σ exp(−n²π² Fo) sin(nπs) / n.
   *
   * @param s the distance from the moving wall over the gap. Just outside 0 to 1 the formula goes
   *     on smoothly, which a fit of the wall's position needs
   * @param fourier ν t / d²
   */
  public static double velocity(double s, double fourier) {
    if (fourier <= 0) {
      return 0;
    }
    return fourier < EARLY ? images(s, fourier) : sines(s, fourier);
  }

  static double sines(double s, double fourier) {
    double base = Math.exp(-Math.PI * Math.PI * fourier);
    double twoCos = 2 * Math.cos(Math.PI * s);
    // exp(-n² x) and sin(n x) both follow from their predecessors.
    double decay = base;
    double ratio = base;
    double sine = Math.sin(Math.PI * s);
    double sineBefore = 0;
    double sum = 0;
    for (int n = 1; decay > NEGLIGIBLE; n++) {
      sum += decay * sine / n;
      double next = twoCos * sine - sineBefore;
      sineBefore = sine;
      sine = next;
      ratio *= base * base;
      decay *= ratio;
    }
    return 1 - s - 2 / Math.PI * sum;
  }

  static double images(double s, double fourier) {
    double width = 2 * Math.sqrt(fourier);
    double sum = 0;
    for (int k = 0; (2 * k + s) / width < 6; k++) {
      sum += Erf.erfc((2 * k + s) / width) - Erf.erfc((2 * k + 2 - s) / width);
    }
    return sum;
  }
}
