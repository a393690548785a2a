package org.visco.fluid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.settings;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.base.Stages;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.generate.Generator;
import org.visco.fluid.validate.FlowCheck;
import org.visco.fluid.validate.PlateChecks;
import org.visco.fluid.validate.Validator;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowSurvey;

/** Calibration and validation in the periodic flows. */
class FlowMatchTest {
  private static final String RUN = "h=1e-4 U0=0.05 d=3e-3 ";

  @Test
  @Tag("long")
  void aMatchedFluidPassesWithOtherDigits() {
    Card card =
        Generator.generate(
            Target.of(5e-5, settings(RUN + "scheme=lammps-morris support=3.5"))
                .matching(Target.Match.FLOWS),
            FAST);
    FluidClaim stored =
        CardFile.claim(new SourceText("card", CardFile.text("card", card)), Settings.reference());
    Validation validation = Validator.validate(stored, FAST);
    assertTrue(validation.passed(), validation.checks().toString());
    Map<Flow, Double> again = Flow.in(validation.measurements().get(1).reading());
    for (Flow flow : Flow.PERIODIC) {
      assertClose(5e-5, again.get(flow), 0.03);
      assertNotEquals(card.measured().require(flow.key()), again.get(flow));
    }
  }

  /** In LAMMPS this fluid has 0.53, 0.65 and 0.98 of its start-up viscosity. */
  @Test
  void stringsFailValidation() {
    Settings fluid = settings(RUN + "scheme=lammps-taitwater q1=1.168 c0=2.5");
    Reading flows = FlowSurvey.of(fluid).brief(20).measure(FAST).reading();
    assertTrue(FlowCheck.worstMiss(flows, 5e-5) < -2 * FlowCheck.limit(Target.Match.STARTUP));
    assertClose(4.9e-5, flows.require(Key.NU_IN_MILL), 0.03);
  }

  @Test
  @Tag("long")
  void aOneSidedSchemeIsRefusedWithOneThatWorks() {
    Target target =
        Target.of(5e-5, settings(RUN + "scheme=lammps-taitwater support=3.5"))
            .matching(Target.Match.FLOWS);
    assertHas(
        assertThrows(NoAnswerException.class, () -> Generator.generate(target, FAST)).getMessage(),
        "strings",
        "Try --scheme lammps-morris");
  }

  @ParameterizedTest
  @CsvSource({"q1=50 U0=1e-3,1e-3", "q1=0.1 U0=0.02,0.02", "q1=0.1 U0=0.5,0.02"})
  void aSurveyKeepsTheRunsSpeedUpToMachOneTenth(String words, double speed) {
    assertEquals(speed, FlowSurvey.of(settings(words)).cell().number(Parameter.U0));
  }

  @Test
  void aStoredCardKeepsItsMatch() {
    assertEquals(
        Target.Match.FLOWS,
        CardFile.claim(
                new SourceText("card", resource("formats/1.1/flows.toml")), Settings.reference())
            .match());
  }

  @Test
  @Tag("long")
  void slipIsJudgedOnTheCalibratedWalls() {
    Settings run =
        settings(
            "scheme=lammps-morris support=4 h=2.5e-4 d=3e-3 U0=0.05 c0=0.69 mu=0.0586 wall=frozen");
    Function<Double, Boolean> holds =
        factor ->
            PlateChecks.run(
                    new FluidClaim(run, OptionalDouble.of(5.9e-5), Target.Match.FLOWS)
                        .within(Boundaries.of(run.with(Parameter.WALL_FACTOR, factor), false)),
                    FAST,
                    new Stages(Progress.NONE, 1),
                    Set.of())
                .stream()
                .filter(check -> check.name().equals("slip"))
                .findFirst()
                .orElseThrow()
                .passed();
    assertFalse(holds.apply(1.0));
    assertTrue(holds.apply(1.98));
  }
}
