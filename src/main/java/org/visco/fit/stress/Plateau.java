package org.visco.fit.stress;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.fit.data.CorrelationBlock;
import org.visco.numerics.series.Correlation;

/**
 * Where the running integral of a correlation stops rising by more than its noise. Lags count as
 * time here.
 *
 * @param from the first lag of the plateau
 * @param rising by how much the integral still rises at the last lag; 0 if it has levelled off
 */
record Plateau(
    double value,
    double error,
    int from,
    int to,
    double rising,
    double[] correlation,
    double[] integral,
    double[] errors) {
  /** The integral is level from t if, until 2 t, it stays within so many standard errors. */
  private static final double LEVEL = 1.5;

  /** The running integrals of independent blocks. */
  private record Integrals(List<double[]> blocks, double[] samples) {
    double mean(ToDoubleFunction<double[]> of) {
      return IntStream.range(0, samples.length)
              .mapToDouble(k -> samples[k] * of.applyAsDouble(blocks.get(k)))
              .sum()
          / StatUtils.sum(samples);
    }

    /**
     * The standard error of something that sums so many lags. Few blocks may agree by chance, so it
     * is at least what a Gaussian signal gives: 2 I √(lags / samples).
     */
    double error(ToDoubleFunction<double[]> of, double integral, double lags) {
      double mean = mean(of);
      double scatter =
          samples.length < 2
              ? 0
              : mean(block -> Math.pow(of.applyAsDouble(block) - mean, 2)) / (samples.length - 1);
      return Math.sqrt(Math.max(scatter, 4 * integral * integral * lags / StatUtils.sum(samples)));
    }
  }

  /** The value is the mean from 2 t to 3 t, since a tail that hides in the noise at t goes on. */
  static Plateau of(List<CorrelationBlock> blocks) {
    int last = blocks.stream().mapToInt(block -> block.values().length).min().orElseThrow() - 1;
    double[] samples = blocks.stream().mapToDouble(CorrelationBlock::samples).toArray();
    Integrals all =
        new Integrals(
            blocks.stream()
                .map(block -> Correlation.runningIntegral(block.values(), 1, 0))
                .toList(),
            samples);
    Integrals raw = new Integrals(blocks.stream().map(CorrelationBlock::values).toList(), samples);
    double[] integral =
        IntStream.rangeClosed(0, last).mapToDouble(lag -> all.mean(block -> block[lag])).toArray();
    OptionalInt level =
        IntStream.rangeClosed(1, last / 2)
            .filter(
                t -> {
                  double limit =
                      LEVEL * all.error(block -> block[2 * t] - block[t], integral[t], t);
                  return IntStream.rangeClosed(t, 2 * t)
                      .allMatch(lag -> Math.abs(integral[lag] - integral[t]) <= limit);
                })
            .findFirst();
    // Means over long windows are level at once, and further lags would only add noise.
    int to = level.orElse(0) == 1 ? 2 : Math.min(last, 3 * level.orElse(last));
    int from = 2 * to / 3;
    ToDoubleFunction<double[]> window = block -> StatUtils.mean(block, from, to - from + 1);
    double value = all.mean(window);
    double rising = level.isPresent() ? 0 : Math.abs(integral[last] - integral[last / 2]);
    double tail = level.isPresent() ? Math.max(0, value - integral[level.getAsInt()]) / 2 : rising;
    return new Plateau(
        value,
        Math.hypot(all.error(window, value, from + (to - from) / 3.0), tail),
        from,
        to,
        rising,
        IntStream.rangeClosed(0, last).mapToDouble(lag -> raw.mean(block -> block[lag])).toArray(),
        integral,
        IntStream.rangeClosed(0, last)
            .mapToDouble(lag -> all.error(block -> block[lag], integral[lag], lag))
            .toArray());
  }

  /** Whether the lags were enough for the whole of the window. */
  boolean isWhole() {
    return to < integral.length - 1;
  }
}
