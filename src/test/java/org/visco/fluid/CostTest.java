package org.visco.fluid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.engines.Engine;
import org.visco.estimate.Key;
import org.visco.fluid.generate.CheaperScheme;
import org.visco.fluid.generate.Generator;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.physics.Fluid;
import org.visco.result.ConditionFile;

/** The spacing that a tolerance needs, and the work that a run takes. */
class CostTest {
  @TempDir Path folder;

  private Fixtures.Output fluid(String options) {
    return visco(
        Stream.concat(
                Stream.of(("fluid --json --nu 50cSt --U0 0.03 " + options).split(" ")),
                Stream.of("--out", folder))
            .toArray());
  }

  /**
   * At a slip that LAMMPS shows, 1 / (1 + 4.7 / rows) of the viscosity is left: 28% off at 12 rows,
   * and 23% at 16.
   */
  @Test
  @Tag("long")
  void theCoarsestSpacingThatMeetsTheToleranceIsChosen() {
    JsonObject json =
        fluid(
                "--d 2mm --scheme lammps-morris --support 3.5 --wall-factor 1 --tolerance 26%"
                    + " --size 20mm,5mm --duration 2s")
            .json();
    assertClose(2e-3 / 16, json.get("h").getAsDouble(), 1e-9);
    assertEquals(-0.227, json.get("error_between_walls").getAsDouble(), 0.015);
    assertClose(
        160 * 40 * 2 / json.get("dt").getAsDouble(),
        json.get("particle_steps").getAsDouble(),
        1e-3);
  }

  @Test
  void theStepIsThatOfTheExport() {
    Card plain = Fixtures.card(settings("h=1e-4 q1=4"), 5e-6);
    Map<String, Double> derived = new HashMap<>(plain.derived());
    derived.put("contact_dt", 1e-6);
    Card card =
        new Card(
            plain.settings(),
            plain.target().within(Boundaries.of(settings("wall=hertz"), false)),
            plain.nu(),
            plain.measured(),
            derived,
            Optional.empty());
    for (List<Integer> walls : List.of(List.<Integer>of(), List.of(2))) {
      Export export = Engine.exportNamed("lammps").at(new Placement(1, walls, false));
      assertHas(
          export.files(card).get("in.fluid"), "\ntimestep " + Text.exact(export.step(card)) + "\n");
    }
  }

  @Test
  void aVolumeAndItsSidesGiveTheSameWork() {
    Fluid fluid = Fluid.of(settings("dim=3 h=1e-3"));
    OptionalDouble minute = OptionalDouble.of(60);
    RunSize.Work work = new RunSize.Work(8000, 600_000, 1e-4);
    assertEquals(work, new RunSize(List.of(0.02), OptionalDouble.empty(), minute).of(fluid, 1e-4));
    assertEquals(
        work,
        new RunSize(List.of(0.04, 0.02, 0.01), OptionalDouble.empty(), minute).of(fluid, 1e-4));
    assertEquals(work, new RunSize(List.of(), OptionalDouble.of(8e-6), minute).of(fluid, 1e-4));
  }

  @Test
  void aMuchCheaperSchemeIsNamed() {
    Settings run = settings("h=1e-4 U0=0.03 d=2e-3");
    Function<String, Optional<Warning>> advice =
        scheme -> {
          Target target =
              Target.of(5e-4, run.with("scheme", scheme))
                  .within(Boundaries.of(settings("wall=frozen wall-factor=2"), false));
          Settings guess = Generator.guess(target);
          Card plain =
              Fixtures.card(guess, Generator.step(target.boundaries().around(guess), FAST));
          return CheaperScheme.of(
              target,
              new Card(
                  plain.settings(),
                  target,
                  5e-4,
                  plain.measured(),
                  plain.derived(),
                  Optional.empty()),
              plain.dt(),
              FAST);
        };
    assertEquals(
        List.of("--scheme", "lammps-morris"), advice.apply("lammps-smd").orElseThrow().remedy());
    assertTrue(advice.apply("lammps-morris").isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--tolerance 2%;needs --d",
        "--d 2mm --tolerance 2;such as 0.02",
        "--d 2mm --tolerance 2% --wall hertz;--wall frozen",
        "--size 20,5mm;only some sides",
        "--size 5mL;give 2 lengths",
        "--size 1,2,3;give 2 lengths",
        "--duration 3mm;not a unit of time",
        "--atom-type 1,2;one type for one fluid"
      })
  void badInputIsRefusedBeforeAnyWork(String options, String cause) {
    Fixtures.Output output = fluid(options);
    assertEquals(2, output.status());
    assertHas(output.err(), cause);
  }

  @ParameterizedTest
  @CsvSource({
    "fluid-of-two,TWO_LAYER_ERROR,-0.011",
    "fluid-within-tolerance,ERROR_BETWEEN_WALLS,0.0006"
  })
  void aStoredCardKeepsItsError(String name, Key key, double error) {
    SourceText card = SourceText.of(Path.of("src/test/resources/formats/1.2", name + ".toml"));
    assertEquals(error, ConditionFile.read(card).measured().orElseThrow().require(key), 2e-4);
    assertEquals(5e-5, CardFile.claim(card, Settings.reference()).nu().orElseThrow());
  }

  /** Morris's wave shows about half of the viscosity in LAMMPS, at any support. */
  @Test
  @Tag("long")
  void aCardForAFreeSurfaceRemembersItAndSaysThatItsWaveFails() {
    JsonObject json =
        fluid("--h 0.2mm --d 2mm --scheme lammps-morris --support 3 --surface").json();
    assertHas(json.get("warnings").toString(), "at_free_surface", "thinner");
    assertTrue(
        CardFile.claim(SourceText.of(folder.resolve("fluid.toml")), Settings.reference())
            .boundaries()
            .surface());
  }
}
