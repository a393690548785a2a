package org.visco.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.util.MathArrays;
import org.visco.Fixtures;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Reading;

/** Families of three independent series, whose correlation has the integral 1. */
public enum SeededStresses {
  ONE_RELAXATION(16_000, random -> List.of(relaxing(1, 5))),
  ONE_IN_A_SHORT_RUN(3000, random -> List.of(relaxing(1, 12))),
  LIKE_A_LIQUID(16_000, random -> List.of(new Part(0.4, 4, 30), relaxing(0.6, 12))),
  TWO_RELAXATIONS(16_000, random -> List.of(relaxing(0.7, 4), relaxing(0.3, 30))),
  LOW_SHOULDER(8000, random -> List.of(relaxing(0.4, 2), relaxing(0.6, 100))),
  RINGING(16_000, random -> List.of(new Part(1, 15, 20))),
  RINGING_AND_SLOW(16_000, random -> List.of(new Part(0.5, 10, 12), relaxing(0.5, 50))),
  POWER_LAW_TAIL(16_000, random -> tail()),
  DRAWN_AT_RANDOM(16_000, SeededStresses::drawn),
  TOO_SHORT(2000, random -> List.of(relaxing(0.3, 3), relaxing(0.7, 300))),
  SHOULDER_IN_A_LONG_RUN(32_000, LOW_SHOULDER.parts);

  /** A correlation exp(−lag / time) cos(2π lag / period), with its share of the integral. */
  private record Part(double share, double time, double period) {
    void addTo(double[] series, SplittableRandom random) {
      Complex kept = ComplexUtils.polar2Complex(Math.exp(-1 / time), 2 * Math.PI / period);
      double size = Math.sqrt(2 * share / kept.add(1).divide(Complex.ONE.subtract(kept)).getReal());
      double kick = Math.sqrt(-Math.expm1(-2 / time));
      Complex state = new Complex(random.nextGaussian(), random.nextGaussian());
      for (int k = 0; k < series.length; k++) {
        series[k] += size * state.getReal();
        state =
            state
                .multiply(kept)
                .add(new Complex(kick * random.nextGaussian(), kick * random.nextGaussian()));
      }
    }
  }

  private final int length;
  private final Function<SplittableRandom, List<Part>> parts;

  SeededStresses(int length, Function<SplittableRandom, List<Part>> parts) {
    this.length = length;
    this.parts = parts;
  }

  /** Writes one run as a table. */
  public Path write(int seed, Path folder) {
    List<double[]> series = series(seed);
    StringBuilder text = new StringBuilder("# time pxy pxz pyz\n");
    for (int k = 0; k < length; k++) {
      text.append(k);
      for (double[] values : series) {
        text.append(' ').append(Math.round(1e5 * values[k])).append("e-5");
      }
      text.append('\n');
    }
    return Fixtures.write(folder, Text.word(this) + "-" + seed + ".dat", text.toString());
  }

  /** What {@code visco fit} reads in such a table; empty if it gives no answer. */
  public static Optional<Reading> fit(Path file) {
    try {
      return Optional.of(
          Fixtures.fitted(
                  List.of(file), FitOptions.NONE.withUnits("lj").withVolume(1).withTemperature(1))
              .reading());
    } catch (NoAnswerException | BadInputException refused) {
      return Optional.empty();
    }
  }

  private List<double[]> series(int seed) {
    SplittableRandom random = new SplittableRandom(1000L * seed + ordinal());
    List<Part> all = parts.apply(random);
    List<double[]> series = Stream.generate(() -> new double[length]).limit(3).toList();
    series.forEach(values -> all.forEach(part -> part.addTo(values, random)));
    return series;
  }

  private static Part relaxing(double share, double time) {
    return new Part(share, time, Double.POSITIVE_INFINITY);
  }

  /**
   * Each is four times as slow as the last, with half its integral: together they fall as t^(−3/2).
   */
  private static List<Part> tail() {
    return IntStream.range(0, 12)
        .mapToObj(k -> relaxing(Math.pow(0.5, k + 1), 3 * Math.pow(4, k)))
        .toList();
  }

  /** A fast part that may ring, and two more that are up to 10 and 60 times as slow. */
  private static List<Part> drawn(SplittableRandom random) {
    double fast = random.nextDouble(2, 6);
    double[] shares = MathArrays.normalizeArray(random.doubles(3).toArray(), 1);
    return List.of(
        new Part(shares[0], fast, fast * random.nextDouble(2, 20)),
        relaxing(shares[1], fast * Math.pow(10, random.nextDouble())),
        relaxing(shares[2], fast * Math.pow(60, random.nextDouble())));
  }

  public static boolean isCalledShort(Reading reading) {
    return reading.doubts().stream()
        .map(Warning::code)
        .anyMatch(List.of("run_too_short", "no_plateau")::contains);
  }
}
