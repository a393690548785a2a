package org.visco.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.junit.jupiter.api.Test;

class ProfileTest {
  private static final Profile SQUARES =
      new Profile(2, new double[] {0, 1, 3, 6}, new double[] {0, 1, 9, 36});

  @Property(seed = "1", tries = 100)
  void unevenPointsGiveBackAnyPolynomialThatTheyDetermineUpToACubic(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] y =
        IntStream.range(0, random.nextInt(1, 10))
            .mapToDouble(k -> k + random.nextDouble(0.8))
            .toArray();
    PolynomialFunction truth =
        new PolynomialFunction(random.doubles(Math.min(4, y.length), -1, 1).toArray());
    Profile profile = new Profile(0, y, Arrays.stream(y).map(truth::value).toArray());
    DoubleStream.concat(Arrays.stream(y), random.doubles(10, -1, y.length + 1))
        .forEach(at -> assertEquals(truth.value(at), profile.at(at), 1e-9));
  }

  /** Midway between even points, the centred cubic misses y⁴ by 9/16, and any other by more. */
  @Test
  void theCubicIsThatOfTheFourNearestPoints() {
    double[] y = IntStream.range(0, 8).asDoubleStream().toArray();
    Profile profile = new Profile(0, y, Arrays.stream(y).map(at -> Math.pow(at, 4)).toArray());
    for (double at : new double[] {1.5, 3.5, 5.5}) {
      assertEquals(Math.pow(at, 4) - 9.0 / 16, profile.at(at), 1e-10);
    }
  }

  @Test
  void pointsOnTheWallsAreLeftOut() {
    Profile inside = SQUARES.between(0, 6);
    assertArrayEquals(new double[] {1, 3}, inside.y());
    assertArrayEquals(new double[] {1, 9}, inside.u());
    assertEquals(2, inside.time());
  }

  @Test
  void scalingChangesTimesAndLengthsButNoVelocity() {
    Profile scaled = SQUARES.scaled(5, 0.5);
    assertEquals(
        List.of(2.0, 1.0, 10.0), List.of(SQUARES.spacing(), scaled.spacing(), scaled.time()));
    assertEquals(16, scaled.at(2), 1e-12);
  }
}
