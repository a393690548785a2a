package org.visco.numerics.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mostly on x' = φ x + noise, whose correlation is φ to the power of the lag. */
class CorrelationTest {
  private static final double PHI = 0.8;
  private static final double VARIANCE = 1 / (1 - PHI * PHI);
  private static final double[] SERIES = autoregressive(200_000);

  @Test
  void sumsPairEarlierWithLaterAndStayWithinTheBlock() {
    double[][] before = {{100, 1, 2, 3, 100}, {100, 1, 0, 0, 100}};
    double[][] after = {{100, 4, 5, 6, 100}, {100, 10, 20, 30, 100}};
    assertArrayEquals(
        new double[] {4 + 10 + 18 + 10, 5 + 12 + 20, 6 + 30, 0},
        Correlation.sums(before, after, 1, 3, 3));
  }

  @Test
  void theRunningIntegralOfALineIsExact() {
    assertArrayEquals(
        new double[] {7, 7.75, 9, 10.75},
        Correlation.runningIntegral(new double[] {1, 2, 3, 4}, 0.5, 7));
  }

  /**
   * By trapezoids, the powers of φ sum to (1 + φ) / 2 (1 − φ). Means of several values keep that.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void theGreenKuboIntegralIsTheProcesssOwnHoweverCoarse(int by) {
    double[][] values = {Correlation.coarsened(SERIES, by)};
    int length = values[0].length;
    int lags = 32 / by;
    double[] sums = Correlation.sums(values, values, 0, length, lags);
    Arrays.setAll(sums, lag -> sums[lag] / (length - lag));
    // Three deviations of √(4 × 32 / 200,000).
    assertClose(
        VARIANCE * (1 + PHI) / (2 * (1 - PHI)),
        Correlation.runningIntegral(sums, by, 0)[lags],
        0.076);
  }

  @Test
  void theCoefficientIsTakenAboutTheMean() {
    double[] raised = Arrays.stream(SERIES).map(value -> 1e6 + 3 * value).toArray();
    for (int lag : new int[] {0, 1, 2, 10}) {
      assertEquals(Math.pow(PHI, lag), Correlation.coefficient(raised, lag), 0.015);
    }
    assertEquals(-0.75, Correlation.coefficient(new double[] {1, 3, 1, 3}, 1));
  }

  @Property(seed = "1", tries = 200)
  void equalValuesHaveNoCorrelationHoweverTheirMeanRounds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = new double[random.nextInt(2, 200)];
    Arrays.fill(values, random.nextGaussian());
    assertEquals(0, Correlation.coefficient(values, 1));
  }

  @Test
  void coarseningDropsAnUnfinishedGroup() {
    assertArrayEquals(
        new double[] {2, 5}, Correlation.coarsened(new double[] {1, 2, 3, 4, 5, 6, 70}, 3));
  }

  @Test
  void theSurpriseIsTheNoiseAndNotTheWholeScatter() {
    assertClose(1, Correlation.surprise(SERIES), 0.005);
    assertEquals(0, Correlation.surprise(new double[] {17, 9, 5, 3, 2}), 1e-7);
  }

  private static double[] autoregressive(int length) {
    SplittableRandom random = new SplittableRandom(1);
    return DoubleStream.iterate(0, value -> PHI * value + random.nextGaussian())
        .limit(length)
        .toArray();
  }
}
