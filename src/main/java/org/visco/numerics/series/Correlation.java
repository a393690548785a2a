package org.visco.numerics.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Time correlations and their running integrals, as the Green-Kubo formulas need them. */
public final class Correlation {
  private Correlation() {}

  /** For each lag, Σ before[k] after[k + lag] within a block, and over all components. */
  public static double[] sums(double[][] before, double[][] after, int from, int length, int lags) {
    double[] sums = new double[lags + 1];
    for (int p = 0; p < before.length; p++) {
      for (int k = from; k < from + length; k++) {
        double earlier = before[p][k];
        double[] later = after[p];
        int last = Math.min(lags, from + length - 1 - k);
        for (int lag = 0; lag <= last; lag++) {
          sums[lag] += earlier * later[k + lag];
        }
      }
    }
    return sums;
  }

  /** By the trapezoid rule, from a value at lag 0. */
  public static double[] runningIntegral(double[] correlation, double interval, double start) {
    double[] sums = new double[correlation.length];
    sums[0] = start;
    for (int k = 1; k < sums.length; k++) {
      sums[k] = sums[k - 1] + (correlation[k - 1] + correlation[k]) / 2 * interval;
    }
    return sums;
  }

  /**
   * The correlation of values about their mean, at one lag, from −1 to 1. Zero if they are equal.
   */
  public static double coefficient(double[] values, int lag) {
    double mean = StatUtils.mean(values);
    double squares = 0;
    double products = 0;
    for (int k = 0; k < values.length; k++) {
      squares += (values[k] - mean) * (values[k] - mean);
      products += k < lag ? 0 : (values[k] - mean) * (values[k - lag] - mean);
    }
    return squares == 0 ? 0 : products / squares;
  }

  /** The means of so many values at a time. They have the same integrals. */
  public static double[] coarsened(double[] values, int by) {
    return IntStream.range(0, values.length / by)
        .mapToDouble(k -> StatUtils.mean(values, k * by, by))
        .toArray();
  }

  /** The scatter of values about what each one's predecessor leads one to expect. */
  public static double surprise(double[] values) {
    SimpleRegression next = new SimpleRegression();
    IntStream.range(1, values.length).forEach(k -> next.addData(values[k - 1], values[k]));
    return Math.sqrt(next.getMeanSquareError());
  }

  /** For each lag up to the last, Σ values[k] values[k + lag], by Fourier's transform. */
  public static double[] sums(double[] values, int lags) {
    int size = 2 * Integer.highestOneBit(values.length + lags - 1);
    double[][] waves = {Arrays.copyOf(values, size), new double[size]};
    FastFourierTransformer.transformInPlace(
        waves, DftNormalization.STANDARD, TransformType.FORWARD);
    Arrays.setAll(waves[0], k -> waves[0][k] * waves[0][k] + waves[1][k] * waves[1][k]);
    Arrays.fill(waves[1], 0);
    FastFourierTransformer.transformInPlace(
        waves, DftNormalization.STANDARD, TransformType.INVERSE);
    return Arrays.copyOf(waves[0], lags + 1);
  }
}
