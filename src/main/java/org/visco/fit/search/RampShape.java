package org.visco.fit.search;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.visco.numerics.exact.SpeedHistory;

/** The usual ways to bring a wall up to speed. */
enum RampShape {
  LINEAR(1, 1, t -> t),
  EXPONENTIAL(9, 40, t -> 1 - Math.exp(-t)),
  TANH(5, 40, Math::tanh),
  COSINE(1, 24, t -> (1 - Math.cos(Math.PI * t)) / 2),
  SINE(1, 16, t -> Math.sin(Math.PI * t / 2)),
  QUADRATIC(1, 16, t -> t * t);

  private final double end;
  private final int segments;

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final DoubleUnaryOperator share;

  /** The curve is followed in so many straight segments, up to where it is within 2e-4 of 1. */
  RampShape(double end, int segments, DoubleUnaryOperator share) {
    this.end = end;
    this.segments = segments;
    this.share = share;
  }

  /** The history with this time scale. A curve with a long tail has its knots where it bends. */
  SpeedHistory over(double scale) {
    double[] times =
        IntStream.rangeClosed(0, segments)
            .mapToDouble(k -> end * Math.pow((double) k / segments, end > 1 ? 2 : 1))
            .toArray();
    double[] shares = Arrays.stream(times).map(share).toArray();
    shares[segments] = 1;
    return new SpeedHistory(times, shares).stretched(scale);
  }

  /** The time scale of one of its histories. */
  double scale(SpeedHistory history) {
    return history.duration() / end;
  }
}
