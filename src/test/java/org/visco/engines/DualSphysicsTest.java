package org.visco.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.inputs;
import static org.visco.Fixtures.reference;
import static org.visco.Fixtures.settings;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.visco.base.BadInputException;
import org.visco.checks.DualSphysicsMill;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;

class DualSphysicsTest {

  static List<Map<String, String>> rows() {
    return reference("dualsphysics");
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theHalfTimeIsThatOfTheRealEngine(Map<String, String> row) {
    Reading reading = Viscometer.read(inputs(row).with("scheme", "dualsphysics"), SCALAR);
    assertClose(
        Double.parseDouble(row.get("nu_half_time")), reading.require(Key.NU_HALF_TIME), 0.003);
  }

  @Test
  void coefhAndSupportSayTheSame() {
    Settings card = Fluid.of(settings("scheme=dualsphysics dim=3 coefh=0.75")).settings();
    assertClose(1.5 * Math.sqrt(3), card.number(Parameter.SUPPORT), 1e-9);
    assertEquals(card, Fluid.of(card).settings());
    assertEquals(4, Fluid.of(card.overriddenBy(settings("support=4"))).get(Parameter.SUPPORT));
    assertClose(
        2 * Math.sqrt(3),
        Fluid.of(card.overriddenBy(settings("coefh=1"))).get(Parameter.SUPPORT),
        1e-9);
    assertHas(
        assertThrows(BadInputException.class, () -> Fluid.of(card.with("support", 4))).getMessage(),
        "give one of the two");
  }

  @Test
  void ghostNodesGiveTheSameBitsOnEveryBackend() {
    Settings cell = settings("scheme=dualsphysics wall=mdbc q1=1 h=1e-3 c0=2 d=0.008 length=0.005");
    assertEquals(Viscometer.read(cell, SCALAR).nu(), Viscometer.read(cell, FAST).nu());
  }

  @Test
  void aDynamicWallNeverSucks() {
    try (CouetteSimulation cell =
        new CouetteSimulation(
            CouetteCell.of(settings("scheme=dualsphysics wall=frozen q1=1 d=1e-4")), 0, SCALAR)) {
      Particles particles = cell.simulation().particles();
      particles.fluid().forEach(i -> particles.set(Field.VY, i, 1e-3));
      cell.simulation().advanceTo(1e-4);
      DoubleSummaryStatistics walls =
          IntStream.range(0, particles.count())
              .filter(i -> !particles.isFluid(i))
              .mapToDouble(i -> particles.get(Field.RHO, i))
              .summaryStatistics();
      assertEquals(1000, walls.getMin());
      assertTrue(walls.getMax() > 1001);
    }
  }

  /**
   * The viscosities are those of DualSPHysics 5.4.355. Without the parts it has half, and twice, as
   * much.
   */
  @ParameterizedTest
  @CsvSource({
    "viscosity=laminar mu=0.01 coefh=1.8 sps=true,0.6,2.432e-5",
    "q1=0.05 coefh=1.2 density-diffusion=fourtakas shifting=full shift-coef=-10"
        + " shift-tfs=1.5,5,1.257e-3"
  })
  void aMillRunsDownAsInTheRealEngine(String words, double strain, double nu) {
    assertClose(nu, DualSphysicsMill.of(words, strain).inVisco(), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"full,true,true", "no-fixed,false,true", "no-bound,false,false"})
  void wallsStopShiftingBesideThem(String mode, boolean atFixed, boolean atMoving) {
    try (CouetteSimulation cell =
        new CouetteSimulation(
            CouetteCell.of(
                settings("scheme=dualsphysics wall=frozen q1=1 d=1e-4 shifting=" + mode)),
            0.1,
            SCALAR)) {
      cell.shearSteadily();
      Particles particles = cell.simulation().particles();
      int[] upwards =
          particles
              .fluid()
              .boxed()
              .sorted(Comparator.comparing(i -> particles.get(Field.Y, i)))
              .mapToInt(i -> i)
              .toArray();
      assertEquals(atFixed, particles.get(Field.DRIFT_X, upwards[0]) != 0);
      assertEquals(atMoving, particles.get(Field.DRIFT_X, upwards[upwards.length - 1]) != 0);
    }
  }
}
