package org.visco.fluid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.followed;
import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Plays;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.estimate.Key;
import org.visco.fluid.generate.Generator;
import org.visco.fluid.generate.SceneFluid;
import org.visco.fluid.validate.PlateChecks;
import org.visco.fluid.validate.Validator;
import org.visco.input.Examples;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import org.visco.scene.Scene;
import org.visco.scene.file.SceneFile;

class FluidTest {
  @ParameterizedTest
  @CsvSource({
    "1e-6,d=3e-4",
    "1e-2,scheme=lammps-morris d=3e-4",
    "2e-5,scheme=lammps-taitwater d=3e-4",
    "0.02,scheme=pysph h=0.02 d=0.6 U0=0.1",
    "5e-5,dim=3 d=2e-4",
    "1e-5,wall=hertz d=3e-4 U0=1e-4",
    "1e-5,gravity=9.81 d=3e-4"
  })
  void aCalibratedFluidMeasuresItsTarget(double nu, String words) {
    Settings fluid = Generator.parameters(Target.of(nu, settings(words)), SCALAR);
    assertClose(nu, Viscometer.read(fluid, SCALAR).nu(), 0.005);
    double speed = fluid.number(Parameter.U0);
    assertTrue(
        Math.pow(fluid.number(Parameter.C0), 2)
            >= 99.999 * Math.max(speed * speed, nu * speed / fluid.number(Parameter.D)));
  }

  @Test
  @Tag("long")
  void aFluidMatchedInShearMeasuresItsTargetThere() {
    Settings fluid =
        Generator.parameters(
            Target.of(1e-6, settings("U0=0.02 d=2e-4")).matching(Target.Match.SHEARED), FAST);
    assertClose(1e-6, Viscometer.shear(fluid.with("seed", 2), FAST).require(Key.NU_SHEARED), 0.05);
  }

  @Test
  void aTargetOutOfReachNamesASpacingThatWorks() {
    Settings coarse = settings("h=1e-3 U0=0.1");
    assertHas(
        assertThrows(
                NoAnswerException.class, () -> Generator.generate(Target.of(1e-6, coarse), SCALAR))
            .getMessage(),
        "h = 1e-4 m",
        "the lowest that can be reached is nu = 1e-5");
    Generator.parameters(Target.of(1e-5, coarse.with("d", 0.02)), SCALAR);
    Settings fine =
        Generator.parameters(Target.of(1e-6, coarse.with("h", 1e-4).with("d", 3e-3)), SCALAR);
    assertClose(1e-6, Viscometer.read(fine, SCALAR).nu(), 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "d=2e-4 q1=3 support=2 U0=0.01,viscosity",
    "d=6e-5 U0=0.03 q1=50,rows mach sound_speed",
    "wall=hertz d=2e-4,series_fit independent_of_U0 independent_of_d converged_in_h slip",
    "scheme=lammps-taitwater d=1e-4 q1=5 U0=0.1,density_variation",
    "scheme=lammps-morris d=5e-5 q1=5 dt=2e-5,converged_in_dt"
  })
  @Tag("long")
  void eachCheckCanFail(String words, String names) {
    List<Check> failures =
        failures(
            new FluidClaim(settings(words), OptionalDouble.of(1e-3), Target.Match.STARTUP),
            SCALAR,
            Set.of());
    for (String name : names.split(" ")) {
      Check check =
          failures.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
      assertTrue(!check.passed() && check.value().isPresent(), check.toString());
      if (check.advice().contains("Try --")) {
        FluidClaim remedied =
            new FluidClaim(
                followed(settings(words), check.advice()),
                OptionalDouble.empty(),
                Target.Match.STARTUP);
        assertTrue(
            failures(remedied, SCALAR, Set.of()).stream()
                .noneMatch(each -> each.name().equals(name)),
            check.toString());
      }
    }
  }

  @Test
  void aCardForAnotherSpacingIsCalibratedAgainForAScene() {
    Fluid scene = SceneFile.read(Examples.at("scenes/tahini-2d"), Settings.reference()).fluid();
    SceneFluid moved =
        SceneFluid.of(
            new FluidClaim(settings("scheme=pysph"), OptionalDouble.of(0.03), Target.Match.STARTUP),
            scene,
            0.4,
            SCALAR);
    assertHas(moved.remark().orElseThrow().message(), "calibrated again");
    assertClose(
        0.03, Viscometer.read(moved.fluid().with("d", 1).with("U0", 0.95), SCALAR).nu(), 0.01);
    FluidClaim suited =
        new FluidClaim(moved.fluid(), OptionalDouble.of(0.03), Target.Match.STARTUP);
    assertEquals(Optional.empty(), SceneFluid.of(suited, scene, 0.4, SCALAR).remark());
  }

  @ParameterizedTest
  @CsvSource({"WATER,scheme=lammps-taitwater h=1e-4 d=8e-4 U0=0.01"})
  @Tag("long")
  void aCardNamesEachCheckThatItWillFail(Preset preset, String words) {
    Card card = Generator.generate(preset.target(settings(words)), FAST);
    List<Check> failed =
        Validator.validate(FluidClaim.of(card), FAST).checks().stream()
            .filter(Check::fails)
            .toList();
    failed.forEach(check -> assertHas(card.warnings().toString(), "will not pass", check.name()));
    assertTrue(failed.size() > 1, failed.toString());
  }

  /** Cheng's fit for pure glycerol, over its density. */
  @Test
  void glycerolHasItsPublishedViscosity() {
    assertClose(
        12.1 * Math.exp((20 - 1233) * 20 / (9900 + 70 * 20.0)) / 1261,
        Preset.GLYCEROL.target(settings("")).nu(),
        0.001);
  }

  @Test
  void aScenesWallFollowsItsFluid() {
    Scene scene = Plays.shipped("still-tank", "");
    Fluid wider = Fluid.of(scene.fluid().settings().with("support", 4));
    assertClose(wider.reach(), scene.withFluid(wider).layout().container().thickness(), 1e-12);
  }

  private static List<Check> failures(
      FluidClaim claim, Execution execution, Set<Parameter> unspoken) {
    return PlateChecks.run(claim, execution, new Stages(execution.progress(), 1), unspoken).stream()
        .filter(Check::fails)
        .toList();
  }
}
