package org.visco.numerics.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean of a correlated record that may begin with a transient of unknown length.
 *
 * @param from the first value that was used
 * @param error the truth lies within two of these 19 times in 20; NaN for a single value
 */
public record SteadyMean(int from, double mean, double error) {
  /** The start is looked for in so many steps, up to the middle of the record. */
  private static final int CUTS = 10;

  /** Chance alone would often cut a steady record, so a cut must gain this factor. */
  private static final double CLEARLY_BETTER = 1.3;

  /** A longer record is averaged down to this, which changes neither its mean nor its error. */
  private static final int MOST_VALUES = 500;

  /** The share of a normal variable that lies below two standard deviations. */
  private static final double TWO_SIGMA = 0.97725;

  /** Leaves out the start for as long as that lowers the variance over the number of values. */
  public static SteadyMean of(double[] values) {
    int from =
        IntStream.rangeClosed(0, CUTS)
            .map(cut -> cut * (values.length / 2) / CUTS)
            .distinct()
            .filter(first -> first == 0 || values.length - first >= 3)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    first ->
                        (first == 0 ? 1 : CLEARLY_BETTER)
                            * StatUtils.variance(values, first, values.length - first)
                            / (values.length - first)))
            .orElseThrow();
    double[] steady = Arrays.copyOfRange(values, from, values.length);
    return new SteadyMean(
        from,
        StatUtils.mean(steady),
        error(Correlation.coarsened(steady, 1 + steady.length / MOST_VALUES)));
  }

  /** By how much an error that rests on so few degrees of freedom must be widened: Student's t. */
  public static double widening(double freedom) {
    return new TDistribution(null, Math.max(2, freedom)).inverseCumulativeProbability(TWO_SIGMA)
        / 2;
  }

  /** Correlations are summed for as long as they are positive, to count the independent values. */
  private static double error(double[] values) {
    if (values.length < 2) {
      return Double.NaN;
    }
    double memory = 1;
    for (int lag = 1; lag <= values.length / 2; lag++) {
      double correlation = Correlation.coefficient(values, lag);
      if (correlation <= 0) {
        break;
      }
      // Taking out the mean lowers each coefficient by about memory / length.
      memory += 2 * (correlation + memory / values.length);
    }
    double freedom = Math.max(1, values.length / memory - 1);
    return Math.sqrt(StatUtils.populationVariance(values) / freedom) * widening(freedom);
  }
}
