package org.visco.estimate.startup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.visco.estimate.Bins;
import org.visco.estimate.Profile;
import org.visco.numerics.exact.CouetteSeries;

class EstimatorTest {
  @Property(seed = "1", tries = 25)
  void recoversViscosityOffsetAndStartAtAnyScale(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double gap = Math.pow(10, random.nextDouble(-6, 2));
    double speed = Math.pow(10, random.nextDouble(-6, 2));
    Channel channel =
        new Channel(3 * gap, 4 * gap, random.nextInt(-1, 2) * speed, speed, OptionalDouble.empty());
    Series truth =
        new Series(
            channel,
            Math.pow(10, random.nextDouble(-7, 1)),
            random.nextDouble(0.02) * gap,
            0,
            0,
            Bins.NONE);
    truth = truth.withStart(random.nextDouble(100) * truth.halfTime());
    Estimate estimate = Estimator.estimate(flow(truth, 0, random));
    assertClose(truth.nu(), estimate.nu(), 1e-5);
    assertEquals(truth.offset(), estimate.series().offset(), 1e-5 * gap);
    assertEquals(truth.start(), estimate.series().start(), 1e-4 * truth.halfTime());
  }

  @Test
  void allThreeEstimatesAgreeOnTheExactSeries() {
    Estimate estimate = Estimator.estimate(flow(unit(), 0, new SplittableRandom(1)));
    assertClose(1, estimate.nuHalfTime().orElseThrow(), 1e-4);
    assertClose(1, estimate.nuProfile().orElseThrow(), 1e-6);
    assertClose(CouetteSeries.HALF_TIME_FOURIER, estimate.halfTime().orElseThrow(), 1e-4);
  }

  @Test
  void theUncertaintyCoversNoise() {
    SplittableRandom random = new SplittableRandom(2);
    long covered =
        Stream.generate(() -> Estimator.estimate(flow(unit(), 0.02, random)))
            .limit(20)
            .filter(
                each ->
                    Math.abs(each.nu() - 1) < 2 * each.uncertainty() && each.uncertainty() < 0.2)
            .count();
    assertTrue(covered >= 18, covered + " of 20");
  }

  private static Series unit() {
    return new Series(new Channel(0, 1, 0, 1, OptionalDouble.empty()), 1, 0, 0, 0, Bins.NONE);
  }

  private static StartUpFlow flow(Series truth, double noise, SplittableRandom random) {
    Channel channel = truth.channel();
    double[] y =
        IntStream.range(0, 30)
            .mapToDouble(k -> channel.low() + (k + 0.5) / 30 * channel.gap())
            .toArray();
    List<Profile> profiles =
        IntStream.rangeClosed(1, 40)
            .mapToObj(
                k -> {
                  double time = truth.start() + k * truth.halfTime() / 19.5;
                  return new Profile(
                      time,
                      y,
                      Arrays.stream(y)
                          .map(at -> truth.velocity(at, time) + noise * random.nextGaussian())
                          .toArray());
                })
            .toList();
    return new StartUpFlow(profiles, channel, OptionalDouble.empty(), 0);
  }
}
