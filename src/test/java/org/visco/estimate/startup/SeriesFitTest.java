package org.visco.estimate.startup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.assertClose;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.estimate.Coverage;

class SeriesFitTest {
  private static final StartUpFlow FLOW = DiffusedFlow.of(DiffusedFlow.ONE_WALL);

  @ParameterizedTest
  @CsvSource({
    "0, 1, 0, false, false",
    "2, -1, 0, false, false",
    "0, 1, 0, true, false",
    "1, 0, 0, false, true",
    "0, 1, 0.035, false, false",
    "-1, 2, 0.035, true, true"
  })
  void theSeriesSolvesTheDiffusionEquation(
      double lowSpeed, double highSpeed, double ramp, boolean overTime, boolean overRows) {
    Channel walls = DiffusedFlow.walls(lowSpeed, highSpeed);
    StartUpFlow flow =
        DiffusedFlow.of(ramp == 0 ? walls : DiffusedFlow.ramped(walls, ramp), overTime, overRows);
    assertEquals(0, SeriesFit.rms(flow.profiles(), flow.series(1, 0)), 5e-5);
    assertClose(1, SeriesFit.of(flow.profiles(), flow.series(3, 0)).series().nu(), 2e-4);
  }

  @Test
  void findsHowLongTheWallsTookToComeUpToSpeed() {
    StartUpFlow flow = DiffusedFlow.of(DiffusedFlow.ramped(DiffusedFlow.ONE_WALL, 0.05));
    Series guess = flow.series(2, 0).withChannel(DiffusedFlow.ramped(DiffusedFlow.ONE_WALL, 0.02));
    Series found = SeriesFit.of(flow.profiles(), guess, SeriesFit.Free.RAMP).series();
    assertClose(0.05, found.channel().rampTime(), 1e-3);
    assertClose(1, found.nu(), 2e-4);
  }

  @Test
  void findsWhereTheWallsAreFromFewPointsToo() {
    Series guess = FLOW.series(0.5, 0).withChannel(DiffusedFlow.ONE_WALL.shifted(0.02));
    Series found = SeriesFit.rough(FLOW.profiles(), guess, SeriesFit.Free.SHIFT).series();
    assertEquals(0, found.channel().low(), 1e-4);
    assertClose(1, found.nu(), 1e-3);
  }

  @Test
  void theResidualIsTheNoiseAndTheErrorBarCoversTheTruthAsOftenAsItShould() {
    SplittableRandom random = new SplittableRandom(3);
    StartUpFlow flow = DiffusedFlow.of(DiffusedFlow.walls(0, 5));
    List<SeriesFit> fits =
        Stream.generate(
                () ->
                    SeriesFit.of(
                        DiffusedFlow.withVelocities(flow, u -> u + 0.1 * random.nextGaussian())
                            .profiles(),
                        flow.series(1.1, 0),
                        SeriesFit.Free.OFFSET,
                        SeriesFit.Free.START))
            .limit(300)
            .toList();
    assertClose(0.1 / 5, fits.stream().mapToDouble(SeriesFit::rms).average().orElseThrow(), 0.01);
    Coverage.assertCovers(
        fits.stream()
            .mapToDouble(fit -> Math.log(fit.series().nu()) / fit.relativeError())
            .toArray());
  }

  @Test
  void theInfluenceOfAValueIsWhatFittingAgainShows() {
    Series fitted = SeriesFit.of(FLOW.profiles(), FLOW.series(1, 0), SeriesFit.Free.START).series();
    double influence =
        SeriesFit.influence(FLOW.profiles(), fitted, SeriesFit.Free.START).get(14)[9];
    StartUpFlow nudged = DiffusedFlow.withVelocities(FLOW, u -> u);
    nudged.profiles().get(14).u()[9] += 0.01;
    double nu = SeriesFit.of(nudged.profiles(), fitted, SeriesFit.Free.START).series().nu();
    assertClose(Math.log(nu / fitted.nu()) / 0.01, influence, 0.005);
  }
}
