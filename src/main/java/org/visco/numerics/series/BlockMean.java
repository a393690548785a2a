package org.visco.numerics.series;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The mean of the later half of a record whose values are correlated and may drift.
 *
 * @param error covers the scatter of long batches, and half the drift
 * @param drift the fitted change from the start of that half to its end
 * @param driftError the standard error of the drift
 */
public record BlockMean(double mean, double error, double drift, double driftError) {
  /** So few batches are each longer than the memory of a flow, and still give a scatter. */
  private static final int BATCHES = 5;

  /** Needs at least ten values. */
  public static BlockMean ofLaterHalf(double[] values) {
    int count = Math.max(BATCHES, values.length / 2);
    int first = values.length - count;
    SimpleRegression trend = new SimpleRegression();
    SummaryStatistics batches = new SummaryStatistics();
    for (int batch = 0; batch < BATCHES; batch++) {
      double mean =
          Arrays.stream(
                  values, first + batch * count / BATCHES, first + (batch + 1) * count / BATCHES)
              .average()
              .orElseThrow();
      batches.addValue(mean);
      trend.addData((batch + 0.5) / BATCHES, mean);
    }
    double scatter =
        Math.max(
            batches.getStandardDeviation() / Math.sqrt(BATCHES),
            Math.sqrt(StatUtils.variance(values, first, count) / count));
    return new BlockMean(
        Arrays.stream(values, first, values.length).average().orElseThrow(),
        Math.hypot(scatter, trend.getSlope() / 2),
        trend.getSlope(),
        trend.getSlopeStdErr());
  }

  /** Whether the drift is under a share of the mean, or cannot be told from the scatter. */
  public boolean isSettled(double share) {
    return Math.abs(drift) <= Math.max(share * Math.abs(mean), 2 * driftError);
  }
}
