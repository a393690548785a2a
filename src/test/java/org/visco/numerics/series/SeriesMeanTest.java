package org.visco.numerics.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesMeanTest {
  private static final int SEEDS = 400;

  @Test
  void independentValuesHaveTheTextbookError() {
    SeriesMean mean = SeriesMean.ofIndependent(new double[] {2, 4, 4, 4, 5, 5, 7, 9});
    assertEquals(5, mean.mean(), 1e-12);
    assertEquals(Math.sqrt(32.0 / 7 / 8), mean.error(), 1e-12);
  }

  @Test
  void aStraightLineDriftsByItsRiseOverThePartThatCounts() {
    double[] line = IntStream.range(0, 100).mapToDouble(k -> 10 + 0.02 * k).toArray();
    SeriesMean later = SeriesMean.ofLaterHalf(line);
    assertEquals(50, later.from());
    assertEquals(10 + 0.02 * 74.5, later.mean(), 1e-12);
    assertEquals(1, later.drift(), 1e-12);
    assertTrue(later.error() > 0.5, "the error covers half the drift");
    assertTrue(later.drifts(0.08, 4));
    assertFalse(later.drifts(0.09, 4));
    assertEquals(2, SeriesMean.ofIndependent(line).drift(), 1e-12);
  }

  @Test
  void noiseAloneSeldomPassesForADrift() {
    assertTrue(
        share(seed -> SeriesMean.ofLaterHalf(remembering(seed, 0, 100)).drifts(0, 4)) < 0.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9})
  void theErrorOfACorrelatedRecordCoversTheTruthAndIsNotFarWider(double memory) {
    IntFunction<SeriesMean> mean =
        seed -> SeriesMean.afterTransient(remembering(seed, memory, 2000));
    assertTrue(
        share(seed -> Math.abs(mean.apply(seed).mean()) < 2 * mean.apply(seed).error()) > 0.92);
    double exact = Math.sqrt((1 + memory) / (1 - memory) / 2000);
    assertEquals(
        1,
        IntStream.range(0, SEEDS)
                .mapToDouble(seed -> mean.apply(seed).error())
                .average()
                .orElseThrow()
            / exact,
        0.15);
  }

  /** Values with a memory of two blocks, as a flow's have. */
  @Test
  void theErrorBarCoversCorrelatedNoise() {
    SplittableRandom random = new SplittableRandom(1);
    int covered = 0;
    for (int run = 0; run < 400; run++) {
      double[] values =
          DoubleStream.iterate(0, last -> 0.5 * last + random.nextGaussian()).limit(20).toArray();
      SeriesMean mean = SeriesMean.ofLaterHalf(values);
      covered += Math.abs(mean.mean()) <= 2 * mean.error() ? 1 : 0;
    }
    assertTrue(covered >= 360, covered + " of 400");
  }

  @Test
  void aRecordThatStillRisesHasNotSettled() {
    assertFalse(
        SeriesMean.ofLaterHalf(
                IntStream.range(0, 50).mapToDouble(k -> 1 + 0.002 * k + 0.003 * (k % 2)).toArray())
            .isSettled(0.01));
  }

  @Test
  void aTransientIsLeftOut() {
    IntFunction<SeriesMean> mean =
        seed -> {
          double[] values = remembering(seed, 0, 1000);
          Arrays.setAll(values, k -> 3 + values[k] + 50 * Math.exp(-k / 30.0));
          return SeriesMean.afterTransient(values);
        };
    // The whole record's mean is 4.5.
    assertEquals(1, share(seed -> Math.abs(mean.apply(seed).mean() - 3) < 0.2));
    double covered =
        share(seed -> Math.abs(mean.apply(seed).mean() - 3) < 2 * mean.apply(seed).error());
    assertTrue(covered > 0.9, "covered " + covered);
  }

  @Test
  void oneValueHasNoError() {
    SeriesMean mean = SeriesMean.afterTransient(new double[] {4});
    assertEquals(4, mean.mean());
    assertTrue(Double.isNaN(mean.error()));
  }

  /** Student's t at 95.45%, from table G.2 of the Guide to the Expression of Uncertainty. */
  @ParameterizedTest
  @CsvSource({"2, 4.53", "4, 2.87", "10, 2.28", "100, 2.025"})
  void fewDegreesOfFreedomWidenAnError(double freedom, double t) {
    assertEquals(t, 2 * SeriesMean.widening(freedom), 0.005);
  }

  private static double share(IntPredicate holds) {
    return IntStream.range(0, SEEDS).filter(holds).count() / (double) SEEDS;
  }

  /** Noise of unit variance about 0, in which each value keeps a share of the last. */
  private static double[] remembering(int seed, double memory, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    return DoubleStream.iterate(
            random.nextGaussian(),
            last -> memory * last + Math.sqrt(1 - memory * memory) * random.nextGaussian())
        .limit(count)
        .toArray();
  }
}
