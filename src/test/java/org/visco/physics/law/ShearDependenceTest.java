package org.visco.physics.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.settings;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.visco.base.BadInputException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.physics.Fluid;

class ShearDependenceTest {

  private static final double GAP = Channels.GAP;
  private static final double WALL_STRESS = Channels.WALL_STRESS;

  @Test
  @Tag("long")
  void channelsHaveTheirExactProfiles() {
    assertEquals(0, Channels.POWER.error(settings("scheme=lammps-rheo")), 0.02);
    assertEquals(0, Channels.BINGHAM.error(settings("scheme=lammps-morris")), 0.02);
  }

  @Test
  void theQuadratureGivesTheKnownFlows() {
    LawFlows power = new LawFlows(new RegularisedLaw(Law.POWER.with(2, 0.5), 1e-9));
    assertClose(25 * GAP / 6, power.inChannel(WALL_STRESS, GAP, GAP / 2), 1e-4);
    assertClose(25 * 8 / (3 * Math.PI), power.rateOfWave(WALL_STRESS), 1e-4);
    assertClose(
        WALL_STRESS / (25 * 8 / (3 * Math.PI)),
        power.viscosityOfWave(25 * 8 / (3 * Math.PI)),
        1e-4);
  }

  @Test
  void aChannelIsHeldAgainstItsOwnLaw() {
    RegularisedLaw plain = new RegularisedLaw(Law.BINGHAM.with(0, 0.7), 1e-9);
    assertClose(0.7, new LawFlows(plain).viscosityOfChannel(0.3, GAP, 0.003), 1e-4);
    Reading rows =
        Viscometer.read(
            settings(
                    "scheme=lammps-rheo flow=channel h=1e-3 d=0.03 length=1e-3 c0=1 U0=0.1"
                        + " strain=20")
                .overriddenBy(Channels.POWER.law().settings()),
            FAST);
    assertClose(rows.require(Key.NU_PREDICTED), rows.nu(), 0.02);
  }

  @Test
  void scalingALawScalesItsCurve() {
    for (Law law : Law.values()) {
      FlowLaw first =
          law.with(Arrays.copyOf(new double[] {3, 0.7, 0.4, 0.6}, law.constants().size()));
      assertClose(1.1 * first.stress(0.8 * 5), first.scaled(1.1, 0.8).stress(5), 1e-12);
    }
  }

  @Test
  void aLawThatCannotActIsRefused() {
    Settings power = Law.POWER.with(2, 0.5).settings();
    Map.of(
            "cutoff-rate", power.with("scheme", "muller"),
            "laminar", power.with("cutoff-rate", 1),
            "needs n", power.without(Parameter.N),
            "no constant", power.with("yield-stress", 1),
            "name the law", power.without(Parameter.LAW))
        .forEach(
            (cause, given) ->
                assertHas(
                    assertThrows(BadInputException.class, () -> Fluid.of(given)).getMessage(),
                    cause));
  }
}
