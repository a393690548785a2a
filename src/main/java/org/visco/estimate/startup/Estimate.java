package org.visco.estimate.startup;

import java.util.OptionalDouble;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.numerics.exact.CouetteSeries;

/**
 * What a start-up flow says of the viscosity.
 *
 * @param series the fit to all frames, whose ν is the result
 * @param start when the walls started: as known, or else as fitted
 * @param halfTime the time from the start to the centre line's half-way point
 * @param nuProfile from the one profile at the half-time, between the nominal walls
 * @param rms the fit's residual, over the wall speed
 * @param offsetHeld whether the wall offset was held at the known surface, and not fitted
 */
public record Estimate(
    Series series,
    double uncertainty,
    double start,
    OptionalDouble halfTime,
    OptionalDouble nuProfile,
    double rms,
    boolean offsetHeld) {
  public double nu() {
    return series.nu();
  }

  public Estimate withUncertainty(double other) {
    return new Estimate(series, other, start, halfTime, nuProfile, rms, offsetHeld);
  }

  /** Fo½ d² / t½, with the nominal gap. */
  public OptionalDouble nuHalfTime() {
    double gap = series.channel().gap();
    return halfTime.stream()
        .map(time -> CouetteSeries.HALF_TIME_FOURIER * gap * gap / time)
        .findFirst();
  }

  /** What every start-up flow gives. */
  public Reading reading() {
    return Reading.EMPTY
        .with(Key.NU, nu())
        .with(Key.NU_UNCERTAINTY, uncertainty())
        .with(Key.NU_HALF_TIME, nuHalfTime())
        .with(Key.NU_PROFILE, nuProfile())
        .with(Key.T_HALF, halfTime())
        .with(Key.RMS_RESIDUAL, rms())
        .with(Key.GAP, series().channel().gap())
        .with(Key.WALL_OFFSET, series().offset())
        .with(Key.START_LAG, series().start() - start());
  }
}
