package org.visco.fit.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.fitted;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Coverage;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.FitOptions;
import org.visco.fit.Notes;
import org.visco.fit.SeededFlows;
import org.visco.fit.SeededStresses;
import org.visco.fit.data.CorrelationBlock;
import org.visco.fit.data.Role;

class GreenKuboTest {
  private static final FitOptions UNIT =
      FitOptions.NONE.withUnits("lj").withVolume(1).withTemperature(1);

  @TempDir Path folder;

  @Test
  void theErrorBarsCoverTheTruth() {
    List<Reading> readings =
        Stream.of(
                SeededStresses.ONE_RELAXATION,
                SeededStresses.TWO_RELAXATIONS,
                SeededStresses.RINGING,
                SeededStresses.SHOULDER_IN_A_LONG_RUN,
                SeededStresses.POWER_LAW_TAIL)
            .flatMap(
                family ->
                    Stream.of(0, 1)
                        .map(seed -> SeededStresses.fit(family.write(seed, folder)).orElseThrow()))
            .toList();
    Coverage.assertCovers(
        readings.stream()
            .mapToDouble(each -> (each.require(Key.MU) - 1) / each.require(Key.MU_UNCERTAINTY))
            .toArray());
    readings.forEach(each -> assertTrue(each.require(Key.MU_UNCERTAINTY) < 0.25));
  }

  @Test
  void aRunOfFewRelaxationsIsCalledTooShort() {
    double[] stress = SeededFlows.memory(3000, 40, 1, new SplittableRandom(1));
    assertTrue(
        SeededStresses.isCalledShort(fitted(List.of(table("time", 1, stress)), UNIT).reading()));
  }

  /** The shoulder is 2% of the correlation at lag 0, and two thirds of its integral. */
  @Test
  void anExactCorrelationWithAShoulderIsIntegratedPastItsLastLag() {
    Plateau plateau = ofExact(400, lag -> Math.exp(-lag / 2) + 0.02 * Math.exp(-lag / 200));
    assertEquals(2 / (4 * Math.tanh(0.25)) + 4, plateau.limit().value(), 0.05);
    assertEquals(4 * Math.exp(-2), plateau.limit().beyond(), 0.05);
  }

  @Test
  void aCorrelationThatEndsTooEarlyIsRefused() {
    Plateau plateau = ofExact(50, lag -> Math.exp(-lag / 60));
    assertHas(
        assertThrows(NoAnswerException.class, () -> plateau.judge(1, new Notes())).getMessage(),
        "no plateau");
  }

  /**
   * A random force is forgotten after one step, so its weight is right only where each is written.
   */
  @Test
  void aRandomStressCountsIfEveryStepIsWritten() {
    SplittableRandom random = new SplittableRandom(3);
    double[] stress =
        Arrays.stream(SeededFlows.memory(100_000, 5, 1, random))
            .map(each -> each + 2 * random.nextGaussian())
            .toArray();
    Reading reading = fitted(List.of(table("step", 1, stress)), UNIT.withDt(1)).reading();
    assertEquals(5 + 2, reading.require(Key.MU), 2 * reading.require(Key.MU_UNCERTAINTY));
    assertHas(String.join(" ", reading.warnings()), "random and dissipative");
    assertHas(
        assertThrows(
                NoAnswerException.class,
                () -> fitted(List.of(table("step", 5, stress)), UNIT.withDt(1)))
            .getMessage(),
        "too seldom");
  }

  private static Plateau ofExact(int lags, DoubleUnaryOperator correlation) {
    return Plateau.of(
        List.of(
            new CorrelationBlock(
                Role.PXY,
                IntStream.rangeClosed(0, lags).asDoubleStream().map(correlation).toArray(),
                1e8)));
  }

  private Path table(String clock, int every, double[] stress) {
    return write(
        folder,
        "stress.dat",
        IntStream.range(0, stress.length)
            .mapToObj(k -> every * k + " " + (float) stress[k] + "\n")
            .collect(Collectors.joining("", "# " + clock + " pxy\n", "")));
  }
}
