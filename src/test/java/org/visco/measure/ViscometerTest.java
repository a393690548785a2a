package org.visco.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.inputs;
import static org.visco.Fixtures.reference;
import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Key;
import org.visco.estimate.Profile;
import org.visco.estimate.Reading;
import org.visco.input.Examples;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.Diagnostics;
import org.visco.measure.couette.StartUp;
import org.visco.measure.couette.StartUpRun;
import org.visco.measure.dpd.DpdExperiment;
import org.visco.measure.experiment.Detail;
import org.visco.measure.plates.CouetteCell;
import org.visco.result.ConditionFile;

class ViscometerTest {
  static Stream<Map<String, String>> startUps() {
    return reference("startup").stream();
  }

  @ParameterizedTest
  @MethodSource("startUps")
  void agreesWithLammpsAndPysph(Map<String, String> row) {
    Reading reading = Viscometer.read(inputs(row).with("wall", "frozen"), SCALAR);
    assertClose(
        Double.parseDouble(row.get("nu_half_time")), reading.require(Key.NU_HALF_TIME), 0.0003);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4})
  void agreesWithLammpsBetweenHertzWalls(int index) {
    Map<String, String> row = reference("hertz").get(index);
    Reading reading = Viscometer.read(inputs(row).with("wall", "hertz"), FAST);
    assertClose(
        Double.parseDouble(row.get("nu_half_time")), reading.require(Key.NU_HALF_TIME), 0.005);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5})
  @Tag("long")
  void agreesWithLammpsInSteadyShear(int index) {
    Map<String, String> row = reference("sheared").get(index);
    Reading reading = Viscometer.shear(inputs(row).with("wall", "frozen").with("strain", 20), FAST);
    assertClose(Double.parseDouble(row.get("nu_apparent")), reading.require(Key.NU_APPARENT), 0.02);
  }

  @ParameterizedTest
  @CsvSource({
    "d=1e-4,0.01",
    "d=4e-4,0.01",
    "h=10 d=300 c0=1e4 U0=1,0.01",
    "h=1e-9 d=3e-8,0.01",
    "packing=hexagonal d=4e-4,0.01",
    "dim=3 packing=face-centred d=2e-4,0.01",
    "packing=random d=2e-4,0.03",
    "gravity=0.1 d=3e-4,0.01",
    "scheme=muller,0.01",
    "scheme=monaghan q1=10 U0=1e-4,0.03",
    "gamma=4.5 d=2e-4,0.01"
  })
  void allThreeEstimatesMeetTheLatticeSum(String words, double tolerance) {
    Reading reading = measure(words);
    for (Key key : List.of(Key.NU, Key.NU_HALF_TIME, Key.NU_PROFILE)) {
      assertClose(reading.require(Key.NU_PREDICTED), reading.require(key), tolerance);
    }
  }

  @Test
  void theFitSeesThroughFrozenWalls() {
    Reading reading = measure("wall=frozen d=2e-4");
    assertEquals(
        reading.require(Key.NU_PREDICTED), reading.nu(), reading.require(Key.NU_UNCERTAINTY));
    assertEquals(0.55e-5, reading.require(Key.WALL_OFFSET), 0.02e-5);
  }

  @Test
  void aShortCellEqualsALongOne() {
    assertClose(measure("d=2e-4 length=9e-5").nu(), measure("d=2e-4").nu(), 1e-7);
    assertClose(
        measure("d=1e-4 dim=3 length=4e-5 depth=2e-5").nu(), measure("d=1e-4 dim=3").nu(), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d=1e-4",
        "d=3e-4 support=2",
        "scheme=pysph d=3e-4 q1=5",
        "scheme=lammps-morris d=3e-4"
      })
  void halvingTheStepChangesLittle(String words) {
    Reading reading = measure(words);
    assertClose(reading.nu(), measure(words + " dt=" + reading.require(Key.DT) / 2).nu(), 0.002);
  }

  /** In the second, sound would allow a quarter of such a step, and viscosity damps it. */
  @ParameterizedTest
  @CsvSource({"d=2.5e-3,3", "d=2e-3 q1=5,2.5"})
  void superStepsGiveThePlainResultInFewerSteps(String words, double saving) {
    Reading quick = Viscometer.read(settings(words), FAST);
    Reading plain = Viscometer.read(settings(words + " dt=" + quick.require(Key.DT)), FAST);
    assertClose(plain.nu(), quick.nu(), 0.0005);
    assertTrue(saving * quick.require(Key.STEPS) < plain.require(Key.STEPS));
  }

  /** The fluid's own particles give 2.513e-5 ± 0.6%, in a hundred times as many steps. */
  @Test
  @Tag("long")
  void aCreepingShearRunsOnHeavierParticles() {
    Reading reading = Viscometer.read(settings("d=2e-4 U0=2e-4 sheared=true strain=20"), FAST);
    assertTrue(reading.require(Key.MASS_SCALE) > 100);
    assertClose(2.513e-5, reading.require(Key.NU_SHEARED), 0.04);
    assertTrue(
        reading.require(Key.DT) < 0.13 * 1e-10 / reading.nu(), "the step is the fluid's own");
  }

  @Test
  void stringsComeWithAWarning() {
    Reading reading =
        Viscometer.read(
            settings("scheme=lammps-taitwater d=2e-4 U0=0.01 q1=10 sheared=true strain=20 seed=1"),
            FAST);
    assertHas(String.join(" ", reading.warnings()), "strings, by chance");
  }

  @ParameterizedTest
  @CsvSource({"d=2e-4 dt=2e-6,unstable", "wall=hertz U0=1e-2 d=2e-4,slips"})
  void aRunWithoutAnAnswerSaysWhy(String words, String cause) {
    assertHas(assertThrows(NoAnswerException.class, () -> measure(words)).getMessage(), cause);
  }

  @ParameterizedTest
  @CsvSource({
    "d=2.04e-4,gap used is 2e-4 m",
    "d=2e-4 U0=0.03,Mach",
    "d=6e-5 q1=1,only 6 rows",
    "d=1e-4 q1=100,sound is too slow",
    "scheme=lammps-taitwater d=2e-4,not the Couette series",
    "wall=hertz U0=1e-3 d=2e-4,slips",
    "d=2e-4 q2=1,q2 has no effect",
    "d=2e-4 dt=5.2e-7,sure to be stable",
    "d=1e-4 U0=0.01 q1=1 support=2 sheared=true strain=20,the sheared viscosity is"
  })
  void aDoubtfulNumberComesWithItsReason(String words, String warning) {
    assertHas(String.join("\n", measure(words).warnings()), warning);
  }

  @Test
  void theDiagnosticsShowACreepingLattice() {
    StartUp run = StartUpRun.run(CouetteCell.of(settings("d=3e-4")), Detail.DIAGNOSTICS, SCALAR);
    assertEquals(List.of(), run.reading().warnings());
    Diagnostics diagnostics = run.diagnostics().orElseThrow();
    assertTrue(diagnostics.reversalError().orElseThrow() < 0.02);
    Curve g = diagnostics.structure().get(0);
    double firstShell =
        IntStream.range(0, g.size())
            .filter(k -> g.x()[k] < 1.2)
            .mapToDouble(k -> g.y()[k] * 2 * Math.PI * g.x()[k] * g.x()[1])
            .sum();
    assertEquals(4, firstShell, 1e-9);
  }

  @Test
  void gravityCompressesTheFluidHydrostatically() {
    Profile density =
        StartUpRun.run(CouetteCell.of(settings("d=3e-4 gravity=1")), Detail.DIAGNOSTICS, SCALAR)
            .diagnostics()
            .orElseThrow()
            .density()
            .get(0);
    assertClose(1000 * 1e-4 / 0.04, density.at(1e-4) - density.at(2e-4), 0.05);
  }

  @Test
  void preShearLeavesAFluidAtRestWithItsViscosity() {
    Reading reading = Viscometer.read(settings("d=2e-4 q1=3 U0=0.004 pre-shear=1"), FAST);
    assertClose(reading.require(Key.NU_PREDICTED), reading.nu(), 0.15);
  }

  @Test
  @Tag("long")
  void tahiniIsThickestAtHalfWater() {
    Settings tahini =
        ConditionFile.read(Examples.at("tahini-water"))
            .settings()
            .overriddenBy(settings("strain=6"));
    double dry = Viscometer.shear(tahini.with("water", 0), FAST).require(Key.NU_APPARENT);
    assertTrue(
        Viscometer.shear(tahini.with("water", 0.5), FAST).require(Key.NU_APPARENT) > 4 * dry);
  }

  /** LAMMPS gives 0.275 ± 0.003 for the standard fluid. */
  @Test
  void theStandardDpdFluidHasItsViscosityAndTemperature() {
    Reading reading =
        Viscometer.read(settings("scheme=dpd precision=0.04 d=7 length=5 depth=5"), FAST);
    assertEquals(0.275, reading.nu(), 3 * reading.require(Key.NU_UNCERTAINTY));
    assertTrue(reading.require(Key.NU_UNCERTAINTY) < 0.04 * reading.nu());
    assertTrue(DpdExperiment.disagreement(reading) < 3);
    assertEquals(1, reading.require(Key.TEMPERATURE), 0.02);
  }

  private static Reading measure(String words) {
    return Viscometer.read(settings(words), SCALAR);
  }

  @Test
  @Tag("long")
  void aSteadyShearGoesOnWhileItDriftsUnlessItsStrainIsGiven() {
    Settings cell = settings("q1=5 d=2e-4 U0=0.01 sheared=true");
    Reading open = Viscometer.shear(cell, FAST);
    assertTrue(open.require(Key.STRAIN_RUN) > 20, open.toString());
    assertFalse(open.doubts().stream().anyMatch(each -> each.code().equals("not_steady")));
    Reading fixed = Viscometer.shear(cell.with(Parameter.STRAIN, 20), FAST);
    assertEquals(20, fixed.require(Key.STRAIN_RUN));
    assertTrue(fixed.require(Key.NU_SHEARED) < 0.95 * open.require(Key.NU_SHEARED));
  }
}
