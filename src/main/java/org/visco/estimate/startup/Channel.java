package org.visco.estimate.startup;

import java.util.OptionalDouble;
import org.visco.numerics.exact.SpeedHistory;

/**
 * Two parallel walls, and the speeds at which they move once started.
 *
 * @param surface how far behind these planes the velocity is known to be the wall's own: half a
 *     spacing for a wall of frozen particles. Empty where nothing is known of the wall
 */
public record Channel(
    double low,
    double high,
    double lowSpeed,
    double highSpeed,
    OptionalDouble surface,
    SpeedHistory lowHistory,
    SpeedHistory highHistory) {
  /** Walls that start at their full speeds. */
  public Channel(
      double low, double high, double lowSpeed, double highSpeed, OptionalDouble surface) {
    this(low, high, lowSpeed, highSpeed, surface, SpeedHistory.SUDDEN, SpeedHistory.SUDDEN);
  }

  public boolean startsSuddenly() {
    return lowHistory.isSudden() && highHistory.isSudden();
  }

  /** The time from the start until both walls keep their speeds. */
  public double rampTime() {
    return Math.max(lowHistory.duration(), highHistory.duration());
  }

  /** Both walls come up to speed in this way. */
  public Channel withRamp(SpeedHistory ramp) {
    return new Channel(low, high, lowSpeed, highSpeed, surface, ramp, ramp);
  }

  public Channel shifted(double by) {
    return new Channel(low + by, high + by, lowSpeed, highSpeed, surface, lowHistory, highHistory);
  }

  public double gap() {
    return high - low;
  }

  public double centre() {
    return (low + high) / 2;
  }

  /** The speed that velocities are measured against: U0 where one wall moves. */
  public double speed() {
    return Math.max(Math.abs(lowSpeed), Math.abs(highSpeed));
  }
}
