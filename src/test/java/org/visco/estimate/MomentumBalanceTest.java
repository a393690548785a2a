package org.visco.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.assertClose;
import static org.visco.estimate.Coverage.assertCovers;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentumBalanceTest {
  private static final double NU = 0.3;
  private static final double K2 = 4;
  private static final double FORCE = 2;

  /** From M0, dM/dt = g − ν k² M has M = M∞ + (M0 − M∞) exp(−ν k² t). */
  @Property(seed = "1", tries = 50)
  void anyStretchOfAnUnsettledFlowGivesTheViscosity(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double rate = NU * K2;
    double interval = random.nextDouble(0.01, 5);
    double force = random.nextInt(3) * FORCE;
    double excess = random.nextDouble(0.1, 9) - force / rate;
    double gained = excess * Math.expm1(-rate * interval);
    double mean = force / rate - gained / (rate * interval);
    assertClose(NU, MomentumBalance.over(interval, force, gained, K2 * mean).viscosity(), 1e-10);
  }

  @Test
  void blocksCountByTheirExposure() {
    List<MomentumBalance> blocks = List.of(new MomentumBalance(1, 1), new MomentumBalance(9, 3));
    assertEquals(2.5, MomentumBalance.viscosity(blocks));
    assertEquals(
        2.5, blocks.stream().reduce(MomentumBalance.EMPTY, MomentumBalance::plus).viscosity());
    assertEquals(2, blocks.get(0).times(3).plus(blocks.get(1)).viscosity());
  }

  /** Of 1, 2, 3 and 6, the mean is 3 and the variance 14/3. */
  @Test
  void equalBlocksHaveTheStandardErrorOfTheirMeanWhicheverWayTheyFlow() {
    for (double exposure : new double[] {2, -2}) {
      List<MomentumBalance> blocks =
          Stream.of(1, 2, 3, 6).map(nu -> new MomentumBalance(nu * exposure, exposure)).toList();
      assertClose(Math.sqrt(14.0 / 3 / 4), MomentumBalance.standardError(blocks), 1e-12);
    }
  }

  /** A block may be far shorter than the flow's memory, 1 / ν k². */
  @ParameterizedTest
  @ValueSource(ints = {5, 200})
  void theErrorBarCoversTheTruthAsOftenAsItShould(int stepsOfABlock) {
    SplittableRandom random = new SplittableRandom(stepsOfABlock);
    double[] errors =
        DoubleStream.generate(
                () -> {
                  List<MomentumBalance> blocks = shaken(stepsOfABlock, random);
                  return (MomentumBalance.viscosity(blocks) - NU)
                      / MomentumBalance.standardError(blocks);
                })
            .limit(500)
            .toArray();
    assertCovers(errors);
  }

  /** The flow under white noise, which starts at twice its final speed. */
  private static List<MomentumBalance> shaken(int steps, SplittableRandom random) {
    double dt = 0.01;
    double momentum = 2 * FORCE / (NU * K2);
    List<MomentumBalance> blocks = new ArrayList<>();
    while (blocks.size() < 30) {
      double first = momentum;
      double sum = 0;
      for (int step = 0; step < steps; step++) {
        sum += momentum;
        momentum += (FORCE - NU * K2 * momentum) * dt + 0.2 * Math.sqrt(dt) * random.nextGaussian();
      }
      blocks.add(MomentumBalance.over(steps * dt, FORCE, momentum - first, K2 * sum / steps));
    }
    return blocks;
  }
}
