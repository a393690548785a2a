package org.visco.numerics.exact;

/**
 * The Couette profile under a wall whose speed f(t) varies, by Duhamel's principle: f (1 − s) − Σ
 * aₙ (2/nπ) sin(nπs), where daₙ/dt = df/dt − n²π² (ν/d²) aₙ. Its means over time and across a bin
 * are exact. As in {@link CouetteSeries}, s is the distance from the moving wall over the gap.
 */
public final class CouetteModes {
  /** Enough for a boundary layer of 1.5% of the gap, which is thinner than any that is fitted. */
  private static final int MODES = 64;

  private static final double NEGLIGIBLE = 1e-14;

  private double wall;
  private double wallTravel;
  private final double[] amplitudes = new double[MODES + 1];

  private CouetteModes() {}

  /**
   * The mean profile over a window of time.
   *
   * @param rate ν / d²
   * @param time the end of the window, since the wall started
   * @param window 0 for a snapshot
   */
  public static CouetteModes of(SpeedHistory history, double rate, double time, double window) {
    double slowest = Math.PI * Math.PI * rate;
    CouetteModes end = at(history, slowest, time);
    if (window == 0) {
      return end;
    }
    CouetteModes begin = at(history, slowest, time - window);
    CouetteModes mean = new CouetteModes();
    mean.wall = (end.wallTravel - begin.wallTravel) / window;
    for (int n = 1; n <= MODES; n++) {
      double change = end.amplitudes[n] - begin.amplitudes[n];
      mean.amplitudes[n] = (end.wall - begin.wall - change) / (slowest * n * n * window);
    }
    return mean;
  }

  private static CouetteModes at(SpeedHistory history, double slowest, double time) {
    CouetteModes modes = new CouetteModes();
    if (time <= 0) {
      return modes;
    }
    double[] times = history.times();
    double slope = 0;
    for (int knot = 0; knot < times.length && times[knot] < time; knot++) {
      slope = history.slope(knot);
      double span = Math.min(time, knot + 1 < times.length ? times[knot + 1] : time) - times[knot];
      modes.wall = history.shares()[knot] + slope * span;
      modes.wallTravel += (history.shares()[knot] + modes.wall) / 2 * span;
      modes.addDecaying(
          slowest * (time - times[knot]), (history.slope(knot - 1) - slope) / slowest);
    }
    double base = Math.exp(-slowest * time);
    double decay = base;
    double ratio = base;
    for (int n = 1; n <= MODES; n++) {
      modes.amplitudes[n] =
          (modes.amplitudes[n] + slope / slowest) / (n * n) + history.shares()[0] * decay;
      ratio *= base * base;
      decay = decay < NEGLIGIBLE ? 0 : decay * ratio;
    }
    return modes;
  }

  /** Adds size × exp(−n² age) to each mode. */
  private void addDecaying(double age, double size) {
    double base = Math.exp(-age);
    double decay = base;
    double ratio = base;
    for (int n = 1; n <= MODES && decay > NEGLIGIBLE; n++) {
      amplitudes[n] += size * decay;
      ratio *= base * base;
      decay *= ratio;
    }
  }

  /** The velocity over the wall's full speed. */
  public double velocity(double s) {
    double twoCos = 2 * Math.cos(Math.PI * s);
    double sine = Math.sin(Math.PI * s);
    double before = 0;
    double sum = 0;
    for (int n = 1; n <= MODES; n++) {
      sum += amplitudes[n] * sine / n;
      double next = twoCos * sine - before;
      before = sine;
      sine = next;
    }
    return wall * (1 - s) - 2 / Math.PI * sum;
  }

  /** The mean between two distances. What lies beyond a wall moves with that wall. */
  public double mean(double from, double to) {
    return (integral(to) - integral(from)) / (to - from);
  }

  private double integral(double position) {
    double s = Math.max(0, Math.min(1, position));
    double cosine = Math.cos(Math.PI * s);
    double twoCos = 2 * cosine;
    double before = 1;
    double sum = 0;
    for (int n = 1; n <= MODES; n++) {
      sum += amplitudes[n] * cosine / (n * n);
      double next = twoCos * cosine - before;
      before = cosine;
      cosine = next;
    }
    return wall * (Math.min(0, position) + s - s * s / 2) + 2 / (Math.PI * Math.PI) * sum;
  }
}
