package org.visco.numerics.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The mean of a record in time, by one of three policies, each of which suits a kind of record.
 *
 * @param from the first value that was used
 * @param error NaN for a single value
 * @param drift the fitted change from the first value that was used to the last
 * @param driftError the standard error of the drift
 */
public record SeriesMean(int from, double mean, double error, double drift, double driftError) {
  /** So few batches are each longer than the memory of a flow, and still give a scatter. */
  private static final int BATCHES = 5;

  /** The start is looked for in so many steps, up to the middle of the record. */
  private static final int CUTS = 10;

  /** Chance alone would often cut a steady record, so a cut must gain this factor. */
  private static final double CLEARLY_BETTER = 1.3;

  /** A longer record is averaged down to this, which changes neither its mean nor its error. */
  private static final int MOST_VALUES = 500;

  /** The share of a normal variable that lies below two standard deviations. */
  private static final double TWO_SIGMA = 0.97725;

  /** For values that are each longer than the record's memory. The error is the standard one. */
  public static SeriesMean ofIndependent(double[] values) {
    SummaryStatistics all = new SummaryStatistics();
    Arrays.stream(values).forEach(all::addValue);
    return withTrend(
        0, all.getMean(), all.getStandardDeviation() / Math.sqrt(values.length), values);
  }

  /**
   * For at least ten correlated values that may still drift. The later half counts, and the error
   * covers the scatter of its batches, and half its drift.
   */
  public static SeriesMean ofLaterHalf(double[] values) {
    int count = Math.max(BATCHES, values.length / 2);
    int first = values.length - count;
    SeriesMean batches =
        ofIndependent(
            IntStream.range(0, BATCHES)
                .mapToDouble(
                    k ->
                        average(
                            values, first + k * count / BATCHES, first + (k + 1) * count / BATCHES))
                .toArray());
    double scatter =
        Math.max(batches.error, Math.sqrt(StatUtils.variance(values, first, count) / count));
    return new SeriesMean(
        first,
        average(values, first, values.length),
        Math.hypot(scatter, batches.drift / 2),
        batches.drift,
        batches.driftError);
  }

  /**
   * For correlated values that begin with a transient of unknown length. The start is left out for
   * as long as that lowers the variance over the number of values. The truth lies within two errors
   * 19 times in 20.
   */
  public static SeriesMean afterTransient(double[] values) {
    int best =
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
    // At the best cut the transient has only sunk into the noise, and would still bias the mean.
    int from =
        Math.max(best, Math.min(3 * best / 2, Math.min(values.length / 2, values.length - 3)));
    double[] steady = Arrays.copyOfRange(values, from, values.length);
    double[] coarse = Correlation.coarsened(steady, 1 + steady.length / MOST_VALUES);
    return withTrend(from, StatUtils.mean(steady), error(coarse), coarse);
  }

  /** Whether the drift is above a share of the mean, and above so many of its own errors. */
  public boolean drifts(double share, double errors) {
    return Math.abs(drift) > Math.max(share * Math.abs(mean), errors * driftError);
  }

  /** Whether the drift is under a share of the mean, or cannot be told from the scatter. */
  public boolean isSettled(double share) {
    return !drifts(share, 2);
  }

  /** With an error that also covers another, independent one. */
  public SeriesMean widenedBy(double other) {
    return new SeriesMean(from, mean, Math.hypot(error, other), drift, driftError);
  }

  /** By how much an error that rests on so few degrees of freedom must be widened: Student's t. */
  public static double widening(double freedom) {
    return new TDistribution(null, Math.max(2, freedom)).inverseCumulativeProbability(TWO_SIGMA)
        / 2;
  }

  private static SeriesMean withTrend(int from, double mean, double error, double[] values) {
    SimpleRegression trend = new SimpleRegression();
    IntStream.range(0, values.length)
        .forEach(k -> trend.addData((k + 0.5) / values.length, values[k]));
    return new SeriesMean(from, mean, error, trend.getSlope(), trend.getSlopeStdErr());
  }

  private static double average(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).average().orElseThrow();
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
