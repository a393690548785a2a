package org.visco.fluid.rheology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.visco.fluid.rheology.FlowCurve.Direction;
import org.visco.fluid.rheology.FlowCurve.Point;
import org.visco.physics.law.Constant;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.Law;

class RheologyTest {
  private static final RateRange RATES = new RateRange(0.01, 1000);

  /** Each law, and its stress as textbooks write it. */
  static Stream<Arguments> laws() {
    return Stream.of(
        law(Law.NEWTONIAN.with(1e-3), g -> 1e-3 * g),
        law(Law.POWER.with(4, 1.4), g -> 4 * Math.pow(g, 1.4)),
        law(Law.BINGHAM.with(300, 2), g -> 300 + 2 * g),
        law(Law.CASSON.with(9, 0.25), g -> Math.pow(3 + Math.sqrt(0.25 * g), 2)),
        law(Law.HERSCHEL_BULKLEY.with(15, 6, 0.4), g -> 15 + 6 * Math.pow(g, 0.4)),
        law(Law.CROSS.with(10, 0.1, 2, 0.8), g -> g * (0.1 + 9.9 / (1 + Math.pow(2 * g, 0.8)))),
        law(
            Law.CARREAU.with(0.056, 0.0035, 3.3, 0.36),
            g -> g * (0.0035 + 0.0525 * Math.pow(1 + 10.89 * g * g, -0.32))));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void aLawIsNamedAndItsConstantsFound(FlowLaw law, DoubleUnaryOperator stress) {
    for (double noise : new double[] {0, 0.01}) {
      LawFit fit = FittedCurve.of(curve(Direction.UP, stress, noise, 1), Optional.empty()).chosen();
      assertEquals(law.law(), fit.law().law());
      for (Constant each : law.law().constants()) {
        assertEquals(
            law.get(each), fit.law().get(each), 3.5 * fit.uncertainty(each) + 1e-6 * law.get(each));
      }
      assertEquals(noise, fit.residual(), noise / 3 + 1e-6);
    }
  }

  @Test
  void errorBarsMatchTheScatterOfRepeats() {
    double squares = 0;
    int repeats = 60;
    for (int seed = 0; seed < repeats; seed++) {
      LawFit fit =
          LawFitter.fit(
              Law.HERSCHEL_BULKLEY,
              curve(Direction.UP, g -> 15 + 6 * Math.sqrt(g), 0.02, seed).points());
      squares += Math.pow((fit.law().get(Constant.N) - 0.5) / fit.uncertainty(Constant.N), 2);
    }
    assertEquals(1, Math.sqrt(squares / repeats), 0.25);
  }

  @Test
  void aLoopIsMeasuredAndItsDownRampTaken() {
    Rheology rheology =
        Rheology.of(
            List.of(curve(Direction.UP, g -> 3 * g, 0, 1), curve(Direction.DOWN, g -> 2 * g, 0, 1)),
            Rheology.Choices.NONE,
            List.of());
    assertEquals(2, rheology.main().chosen().law().get(Constant.MU), 1e-6);
    assertEquals(0.4, rheology.loops().get(0).gap(), 1e-9);
    assertEquals(1000 * 1000 / 2.0, rheology.loops().get(0).area(), 500);
    assertTrue(rheology.warnings().get(0).message().startsWith("hysteresis"));
  }

  private static Arguments law(FlowLaw law, DoubleUnaryOperator stress) {
    return Arguments.of(law, stress);
  }

  private static FlowCurve curve(
      Direction direction, DoubleUnaryOperator stress, double noise, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new FlowCurve(
        "sample",
        "",
        direction,
        RATES.spread(30).stream()
            .map(
                rate ->
                    new Point(
                        rate, stress.applyAsDouble(rate) * (1 + noise * random.nextGaussian())))
            .toList());
  }
}
