package org.visco.fit.couette;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.visco.base.Curve;
import org.visco.numerics.exact.SpeedHistory;

/** Turns a wall's speed in each frame into its history between the frames too. */
final class RecordedSpeed {
  /** Each interval is followed in so many straight segments. */
  private static final int SEGMENTS = 4;

  /** Knots are dropped while the history stays within this share of the full speed. */
  private static final double TOLERANCE = 2e-4;

  /** Each knot costs time in each frame of each fit; a jittering wall gets a wider tolerance. */
  private static final int MOST_KNOTS = 200;

  private static final int FEWEST_FOR_SPLINE = 5;

  private RecordedSpeed() {}

  /**
   * When the wall started: where its first two speeds point back to, if that is after the last
   * frame at rest. With no such frame, at most one interval before the first.
   */
  static double start(Curve speeds) {
    double[] t = speeds.x();
    double[] u = speeds.y();
    int first = firstMoving(speeds);
    double earliest = first > 0 ? t[first - 1] : Math.max(Math.min(0, t[0]), 2 * t[0] - t[1]);
    if (first + 2 >= t.length) {
      return earliest;
    }
    double back = t[first] - u[first] * (t[first + 1] - t[first]) / (u[first + 1] - u[first]);
    boolean straight =
        Math.abs(u[first + 2] - 2 * u[first + 1] + u[first])
            < Math.abs(u[first + 1] - u[first]) / 100;
    return straight && back > earliest && back < t[first] ? back : earliest;
  }

  /** The history since the first wall's start, which is not after this one's. */
  static SpeedHistory since(double start, Curve speeds, double full) {
    int first = firstMoving(speeds);
    double own = start(speeds);
    int rest = own < speeds.x()[first] ? 1 : 0;
    double[] t =
        DoubleStream.concat(DoubleStream.of(own).limit(rest), Arrays.stream(speeds.x()).skip(first))
            .map(time -> time - start)
            .toArray();
    double[] u =
        DoubleStream.concat(DoubleStream.of(0).limit(rest), Arrays.stream(speeds.y()).skip(first))
            .map(speed -> speed / full)
            .toArray();
    if (t.length < 2) {
      return SpeedHistory.SUDDEN;
    }
    // Akima's spline follows a bend, and does not ring at the corner where a ramp ends.
    UnivariateFunction curve =
        t.length < FEWEST_FOR_SPLINE
            ? new LinearInterpolator().interpolate(t, u)
            : new AkimaSplineInterpolator().interpolate(t, u);
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(0),
                IntStream.rangeClosed(0, SEGMENTS * (t.length - 1))
                    .mapToDouble(
                        k ->
                            k % SEGMENTS == 0
                                ? t[k / SEGMENTS]
                                : t[k / SEGMENTS]
                                    + (t[k / SEGMENTS + 1] - t[k / SEGMENTS])
                                        * (k % SEGMENTS)
                                        / SEGMENTS))
            .distinct()
            .toArray();
    double[] shares =
        Arrays.stream(times).map(time -> time < t[0] ? 0 : curve.value(time)).toArray();
    List<Integer> knots = knots(times, shares, TOLERANCE);
    for (double tolerance = 2 * TOLERANCE; knots.size() > MOST_KNOTS; tolerance *= 2) {
      knots = knots(times, shares, tolerance);
    }
    return new SpeedHistory(
        knots.stream().mapToDouble(k -> times[k]).toArray(),
        knots.stream().mapToDouble(k -> shares[k]).toArray());
  }

  /** The points from which straight lines stay near all others, up to where the speed is final. */
  private static List<Integer> knots(double[] times, double[] shares, double tolerance) {
    int end = times.length - 1;
    while (end > 1 && Math.abs(shares[end - 1] - shares[times.length - 1]) < tolerance / 10) {
      end--;
    }
    List<Integer> knots = new ArrayList<>(List.of(0));
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (int k = 1; k <= end; k++) {
      int from = knots.get(knots.size() - 1);
      double slope = (shares[k] - shares[from]) / (times[k] - times[from]);
      if (slope < least || slope > most) {
        from = k - 1;
        knots.add(from);
        least = Double.NEGATIVE_INFINITY;
        most = Double.POSITIVE_INFINITY;
      }
      least = Math.max(least, (shares[k] - tolerance - shares[from]) / (times[k] - times[from]));
      most = Math.min(most, (shares[k] + tolerance - shares[from]) / (times[k] - times[from]));
    }
    knots.add(end);
    return knots;
  }

  private static int firstMoving(Curve speeds) {
    return IntStream.range(0, speeds.size()).filter(k -> speeds.y()[k] != 0).findFirst().orElse(0);
  }
}
