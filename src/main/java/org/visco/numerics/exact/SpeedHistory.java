package org.visco.numerics.exact;

import java.util.Arrays;

/**
 * A wall's speed over its full speed, against the time since it started: zero before that, straight
 * between the knots, and constant after the last.
 *
 * @param times ascending, from 0
 */
public record SpeedHistory(double[] times, double[] shares) {
  /** At full speed from the start. */
  public static final SpeedHistory SUDDEN = new SpeedHistory(new double[] {0}, new double[] {1});

  public boolean isSudden() {
    return times.length == 1;
  }

  /** The time after which the speed stays what it is. */
  public double duration() {
    return times[times.length - 1];
  }

  public SpeedHistory stretched(double factor) {
    return new SpeedHistory(Arrays.stream(times).map(time -> time * factor).toArray(), shares);
  }

  /** The rate of change after a knot. */
  double slope(int knot) {
    return knot < 0 || knot == times.length - 1
        ? 0
        : (shares[knot + 1] - shares[knot]) / (times[knot + 1] - times[knot]);
  }
}
