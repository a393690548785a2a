package org.visco.numerics.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RootSearchTest {
  private static RootSearch<String> of(double target, DoubleUnaryOperator curve) {
    return new RootSearch<>(target, at -> new RootSearch.Try<>(at, curve.applyAsDouble(at), ""));
  }

  @Test
  void eachStepSolvesItsOwnKindOfCurveAtOnce() {
    RootSearch<String> line = of(11, x -> 3 + 2 * x);
    line.tryAt(1);
    assertTrue(line.until(last -> line.miss(last) < 1e-12, line::alongSecant, 3));
    assertEquals(4, line.last().at(), 1e-12);

    RootSearch<String> power = of(32, x -> Math.pow(x, 1.25));
    power.tryAt(1);
    assertTrue(power.until(last -> power.miss(last) < 1e-12, power::alongPowerLaw, 3));
    assertEquals(16, power.last().at(), 1e-10);
  }

  @Test
  void noiseAsLargeAsTheToleranceDoesNotKeepItFromTheRoot() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RootSearch<String> search =
          of(2, x -> (1 + Math.sqrt(x) / 3) * (1 + 0.015 * random.nextGaussian()));
      search.tryAt(1 + 30 * random.nextDouble());
      assertTrue(
          search.until(
              last -> search.miss(last) < 0.02, () -> Math.max(0.1, search.betweenSides(0.07)), 10),
          "seed " + seed);
      assertEquals(2, 1 + Math.sqrt(search.best().at()) / 3, 0.15);
    }
  }

  @Test
  void itGivesUpWhereAStepLeadsNowhere() {
    RootSearch<String> search = of(1, x -> 3 + x);
    search.tryAt(1);
    assertFalse(search.until(last -> search.miss(last) < 0.01, search::alongSecant, 10));
    assertEquals(2, search.tries().size());
  }
}
