package org.visco.estimate.startup;

import java.util.function.DoubleUnaryOperator;
import org.visco.estimate.Bins;
import org.visco.numerics.exact.CouetteModes;
import org.visco.numerics.exact.CouetteSeries;
import org.visco.numerics.exact.SpeedHistory;

/**
 * The Couette series for one channel: the curve that is fitted to the profiles.
 *
 * @param offset how far behind each wall plane the velocity reaches the wall's
 * @param start the time at which the flow starts
 * @param window the time over which each profile is averaged
 * @param bins the bins over which each profile is averaged
 */
public record Series(
    Channel channel, double nu, double offset, double start, double window, Bins bins) {
  /** The velocity that a profile stamped with this time would show. */
  public double velocity(double y, double time) {
    return profileAt(time).applyAsDouble(y);
  }

  /** The same against position, which is quicker for many points of one profile. */
  public DoubleUnaryOperator profileAt(double time) {
    if (window == 0 && bins.isEmpty() && channel.startsSuddenly()) {
      return y -> instant(y, time);
    }
    DoubleUnaryOperator fromLow =
        dragged(channel.lowSpeed(), channel.lowHistory(), time, this::share);
    DoubleUnaryOperator fromHigh =
        dragged(channel.highSpeed(), channel.highHistory(), time, y -> 1 - share(y));
    return y -> fromLow.applyAsDouble(y) + fromHigh.applyAsDouble(y);
  }

  /** The gap that the fluid feels. */
  public double gap() {
    return channel.gap() + 2 * offset;
  }

  public double fourier(double time) {
    return nu * (time - start) / (gap() * gap());
  }

  /** How long the centre line takes to get half-way to its final speed. */
  public double halfTime() {
    return CouetteSeries.HALF_TIME_FOURIER * gap() * gap() / nu;
  }

  public Series withNu(double other) {
    return new Series(channel, other, offset, start, window, bins);
  }

  public Series withOffset(double other) {
    return new Series(channel, nu, other, start, window, bins);
  }

  public Series withStart(double other) {
    return new Series(channel, nu, offset, other, window, bins);
  }

  public Series withChannel(Channel other) {
    return new Series(other, nu, offset, start, window, bins);
  }

  /** The smooth curve under the bins' means. */
  public Series unbinned() {
    return new Series(channel, nu, offset, start, window, Bins.NONE);
  }

  /** Where a position lies in the gap that the fluid feels, from 0 to 1. */
  public double share(double y) {
    return (y - channel.low() + offset) / gap();
  }

  /** One wall's part of the profile. */
  private DoubleUnaryOperator dragged(
      double speed, SpeedHistory history, double time, DoubleUnaryOperator distance) {
    if (speed == 0) {
      return y -> 0;
    }
    CouetteModes modes = CouetteModes.of(history, nu / (gap() * gap()), time - start, window);
    if (bins.isEmpty()) {
      return y -> speed * modes.velocity(distance.applyAsDouble(y));
    }
    return y -> {
      int bin = bins.indexOf(y);
      return speed
          * modes.mean(
              distance.applyAsDouble(bins.edges()[bin]),
              distance.applyAsDouble(bins.edges()[bin + 1]));
    };
  }

  private double instant(double y, double time) {
    double s = share(y);
    double fromLow = channel.lowSpeed() == 0 ? 0 : CouetteSeries.velocity(s, fourier(time));
    double fromHigh = channel.highSpeed() == 0 ? 0 : CouetteSeries.velocity(1 - s, fourier(time));
    return channel.lowSpeed() * fromLow + channel.highSpeed() * fromHigh;
  }
}
