package org.visco.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.followed;
import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Settings;
import org.visco.measure.dpd.DpdCell;

/** Advice can be followed, and every option either acts or says that it does not. */
class AdviceTest {
  @ParameterizedTest
  @CsvSource({
    "d=2e-4 U0=0.03,Mach",
    "d=6e-5 q1=1,rows lie across",
    "d=1e-4 q1=100,sound is too slow",
    "scheme=lammps-morris mu=0.5 d=1e-4,sound is too slow",
    "scheme=lammps-taitwater d=2e-4,not the Couette series",
    "scheme=pysph d=1e-4 q1=400,not the Couette series",
    "wall=hertz d=2e-4,slips",
    "wall=hertz U0=1e-2 d=2e-4,slips",
    "d=2e-4 dt=5.2e-7,sure to be stable",
    "d=2e-4 gravity=20,density varies",
    "d=2e-4 gravity=900,its own weight"
  })
  void theAdviceRemovesItsComplaint(String words, String complaint) {
    List<String> before = complaints(settings(words));
    String advice =
        before.stream()
            .filter(each -> each.contains(complaint))
            .findFirst()
            .orElse("no complaint in " + before);
    List<String> after = complaints(followed(settings(words), advice));
    assertTrue(
        after.stream().noneMatch(each -> each.contains(complaint)), advice + " gives " + after);
  }

  @Property(seed = "1", tries = 25)
  void anyAdviceRemovesItsComplaint(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Settings condition =
        Settings.reference()
            .with(
                "scheme",
                List.of("lammps-smd", "lammps-taitwater", "lammps-morris", "pysph")
                    .get(random.nextInt(4)))
            .with("wall", List.of("no-slip", "frozen").get(random.nextInt(2)))
            .with("d", 1e-5 * random.nextInt(6, 25))
            .with("q1", Math.pow(10, random.nextDouble(0.5, 2.5)))
            .with("U0", Math.pow(10, random.nextDouble(-3.5, -1.3)));
    List<String> before = complaints(condition);
    assertFalse(before.toString().contains("--wall"), "these walls hold the fluid already");
    for (String advice : before) {
      if (advice.contains(" Try --")) {
        List<String> after = complaints(followed(condition, advice));
        assertTrue(
            after.stream().noneMatch(each -> kind(each).equals(kind(advice))),
            condition + ": " + advice + " gives " + after);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lammps-smd", "lammps-morris", "monaghan", "muller"})
  void everyParameterActsOrSaysThatItDoesNot(String scheme) {
    Settings plain = settings("d=1e-4 q1=10 scheme=" + scheme);
    double nu = Viscometer.read(plain, SCALAR).nu();
    String changes =
        "kernel=wendland support=2.7 h=8e-6 rho=900 c0=0.3 gamma=3 q1=9 q2=1 mu=0.003 xsph=0.5"
            + " friction=3 kT=2 repulsion=3 number-density=4 U0=2e-3 d=1.2e-4 wall=frozen"
            + " depth=3e-5 packing=hexagonal strain=3 gravity=0.1 stiffness=1e9 dt=1e-7"
            + " precision=0.1 seed=5";
    for (String change : changes.split(" ")) {
      try {
        Reading reading = Viscometer.read(plain.overriddenBy(settings(change)), SCALAR);
        boolean acts = reading.nu() != nu || change.startsWith("rho");
        assertTrue(
            acts != reading.warnings().toString().contains(change.split("=")[0] + " has no effect"),
            change);
      } catch (BadInputException refused) {
        assertHas(refused.getMessage(), change.split("=")[0]);
      }
    }
  }

  @Test
  void dpdSaysThatItIsAlwaysSheared() {
    assertHas(
        new DpdCell(settings("scheme=dpd sheared=true q1=3")).idleOptions().toString(),
        "sheared has no effect",
        "q1 has no effect");
  }

  /** At this speed the start-up itself reads several times the lattice sum. */
  @Test
  @Tag("long")
  void aRingingLatticeIsMeasuredGentlyAndInSteadyShear() {
    Reading reading =
        Viscometer.read(
            settings("scheme=lammps-taitwater q1=0.01 c0=40 h=0.01 d=0.15 U0=0.02"), FAST);
    assertClose(reading.require(Key.NU_PREDICTED), reading.nu(), 0.01);
    assertTrue(reading.require(Key.NU_SHEARED) > 2 * reading.nu());
    assertHas(reading.warnings().get(0), "rings", "gentle start-up", "steady shear");
  }

  /** With the Courant step alone, this fluid's sound grows until the run blows up. */
  @Test
  void soundDoesNotGrowInAThinFluid() {
    Reading reading =
        Viscometer.read(
            settings("scheme=lammps-morris q1=0.01 c0=40 h=0.01 d=0.2 U0=1e-6"), SCALAR);
    assertClose(reading.require(Key.NU_PREDICTED), reading.nu(), 0.01);
    assertEquals(List.of(), reading.warnings());
  }

  private static List<String> complaints(Settings condition) {
    try {
      return Viscometer.read(condition, SCALAR).warnings();
    } catch (NoAnswerException e) {
      return List.of(e.getMessage());
    }
  }

  private static String kind(String complaint) {
    return complaint.replaceAll("\\d.*", "");
  }
}
