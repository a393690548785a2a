package org.visco.estimate.startup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Key;
import org.visco.estimate.Profile;
import org.visco.estimate.Reading;

/** What is read from a whole flow, on flows that the series had no part in making. */
class StartUpFlowTest {
  private static final StartUpFlow FLOW = DiffusedFlow.of(DiffusedFlow.ONE_WALL);

  /** Where the first two odd modes, (2/π) (e^(−π² t) − e^(−9π² t) / 3), come to a quarter. */
  private static final double HALF_TIME = 0.094687;

  @ParameterizedTest
  @CsvSource({"0, 1, false", "-3, 0, false", "1, 1, false", "0, 1, true"})
  void everyEstimateGivesTheViscosityInAnyUnitsAndOnAnyClock(
      double lowSpeed, double highSpeed, boolean overTime) {
    StartUpFlow unit = DiffusedFlow.of(DiffusedFlow.walls(lowSpeed, highSpeed), overTime, false);
    // A gap of 1 mm, a unit of time of 2 s, and a start at 70 s.
    StartUpFlow flow =
        new StartUpFlow(
            unit.profiles().stream()
                .map(each -> new Profile(each.time() + 35, each.y(), each.u()).scaled(2, 1e-3))
                .toList(),
            new Channel(0, 1e-3, lowSpeed, highSpeed, OptionalDouble.empty()),
            OptionalDouble.empty(),
            2 * unit.window());
    Estimate estimate = Estimator.estimate(flow);
    Reading reading = estimate.reading();
    assertEquals(70, estimate.start(), 1e-9);
    assertClose(5e-7, reading.nu(), 2e-4);
    assertClose(5e-7, reading.get(Key.NU_PROFILE).orElseThrow(), 2e-4);
    assertClose(5e-7, reading.get(Key.NU_HALF_TIME).orElseThrow(), 1e-3);
    assertClose(2 * HALF_TIME, reading.get(Key.T_HALF).orElseThrow(), 1e-3);
    assertClose(5e-7, FirstGuess.of(flow).nu(), 0.1);
    assertTrue(estimate.uncertainty() < 1e-3 * 5e-7);
  }

  @Test
  void thereIsNoHalfTimeWhereTheCentreStaysAtRestOrTheWallsStartSlowly() {
    for (Channel channel :
        List.of(DiffusedFlow.walls(-1, 1), DiffusedFlow.ramped(DiffusedFlow.ONE_WALL, 0.05))) {
      Estimate estimate = Estimator.estimate(DiffusedFlow.of(channel));
      assertEquals(OptionalDouble.empty(), estimate.halfTime());
      assertClose(1, estimate.nu(), 2e-4);
    }
  }

  @Test
  void aRecordThatEndsBeforeTheHalfTimeStillGivesTheViscosity() {
    Estimate estimate =
        Estimator.estimate(
            new StartUpFlow(
                FLOW.profiles().subList(0, 6), FLOW.channel(), OptionalDouble.of(0), 0));
    assertEquals(OptionalDouble.empty(), estimate.nuHalfTime());
    assertClose(1, estimate.nu(), 2e-4);
  }

  @Test
  void aFluidAtRestOrInSteadyShearHasNoAnswer() {
    assertHas(refusal(DiffusedFlow.withVelocities(FLOW, u -> 0)), "does not follow the walls");
    assertHas(
        refusal(DiffusedFlow.changed(FLOW, each -> new Profile(each.time(), each.y(), each.y()))),
        "a steady profile");
  }

  @Test
  void wallsThatLieBehindTheirPlanesShowAsAnOffsetAndAsSlip() {
    Channel narrower = new Channel(0.02, 0.98, 0, 1, OptionalDouble.of(0));
    StartUpFlow flow = FLOW.withChannel(narrower);
    Estimate estimate = Estimator.estimate(flow);
    assertFalse(estimate.offsetHeld());
    assertEquals(0.02, estimate.series().offset(), 1e-4);
    assertClose(1, estimate.nu(), 2e-4);
    assertClose(0.96 * 0.96, estimate.nuHalfTime().orElseThrow(), 1e-3);
    // The first row is 0.025 from the wall and not 0.005, in a layer that is still an error
    // function.
    double width = 2 * Math.sqrt(0.09);
    assertClose(Erf.erf(0.005 / width, 0.025 / width), StartUpLimits.slip(flow, estimate), 0.005);
    assertEquals(0, StartUpLimits.slip(FLOW, Estimator.estimate(FLOW)), 1e-4);
  }

  @Test
  void aMisfitIsNotSoakedUpByAWallWhoseSurfaceIsKnown() {
    StartUpFlow bent = DiffusedFlow.withVelocities(FLOW, u -> Math.pow(u, 1.3));
    Estimate estimate =
        Estimator.estimate(bent.withChannel(new Channel(0, 1, 0, 1, OptionalDouble.of(0.004))));
    assertTrue(estimate.offsetHeld());
    assertEquals(0.004, estimate.series().offset());
  }

  /** The bar also spans the other estimates, so under pure noise it errs on the safe side. */
  @Test
  void underNoiseTheEstimateIsUnbiasedAndItsBarIsNeitherShortNorIdle() {
    SplittableRandom random = new SplittableRandom(4);
    List<Estimate> estimates =
        Stream.generate(
                () ->
                    Estimator.estimate(
                        DiffusedFlow.withVelocities(FLOW, u -> u + 0.01 * random.nextGaussian())))
            .limit(60)
            .toList();
    double[] values = estimates.stream().mapToDouble(Estimate::nu).toArray();
    double scatter = Math.sqrt(StatUtils.variance(values));
    assertEquals(1, StatUtils.mean(values), 3 * scatter / Math.sqrt(values.length));
    assertTrue(
        estimates.stream().filter(each -> Math.abs(each.nu() - 1) < each.uncertainty()).count()
            >= 0.68 * values.length);
    double bar = estimates.stream().mapToDouble(Estimate::uncertainty).average().orElseThrow();
    // The centre line rises at 2.46 then, so one noisy value gives the half-time this well.
    assertTrue(bar < 0.01 / 2.46 / HALF_TIME, bar + " for a scatter of " + scatter);
  }

  private static String refusal(StartUpFlow flow) {
    return assertThrows(NoAnswerException.class, () -> Estimator.estimate(flow)).getMessage();
  }
}
