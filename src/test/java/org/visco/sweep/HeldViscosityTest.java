package org.visco.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.result.ConditionFile;

/** Studies whose conditions are calibrated to a viscosity. */
class HeldViscosityTest {
  private static final String STUDY = "src/test/resources/formats/1.2/held-viscosity.toml";

  @TempDir Path folder;

  /**
   * In LAMMPS, with mu = 0.048756, channels of 10 and 20 rows show 0.661 and 0.793 of the target.
   */
  @Test
  @Tag("long")
  void theErrorFallsWithTheRowsAndTheWorkRises() {
    JsonObject first = visco("sweep", STUDY, "--out", folder, "--plots", "svg", "--json").json();
    List<JsonObject> rows =
        first.getAsJsonArray("results").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    for (int k = 0; k < 2; k++) {
      assertEquals(
          List.of(0.661, 0.793).get(k) * rows.get(k).get("coefficient").getAsDouble() / 0.048756
              - 1,
          rows.get(k).get("error_between_walls").getAsDouble(),
          0.015);
    }
    assertClose(
        16 * rows.get(0).get("particle_steps").getAsDouble(),
        rows.get(1).get("particle_steps").getAsDouble(),
        0.02);
    assertTrue(
        Files.exists(folder.resolve("error-rows.svg"))
            && Files.exists(folder.resolve("error-work.svg")));
    JsonObject again = visco("sweep", STUDY, "--out", folder, "--plots", "none", "--json").json();
    assertEquals(2, again.get("reused").getAsInt());
    assertEquals(first.get("results"), again.get("results"));
  }

  @Test
  void aSlurmTaskCalibratesAndSavesWhatTheSweepLooksFor() {
    Settings condition = settings("nu=5e-5 h=1e-4 d=2e-3 U0=0.01");
    Path file = write(folder, "0.toml", ConditionFile.text(condition));
    assertEquals(0, visco("task", "--threads", 1, "--out", folder, file).status());
    Outcome saved = ConditionFolder.under(folder).find(condition).orElseThrow();
    assertClose(5e-5, saved.reading().nu(), 0.005);
    Settings used = saved.allInputs();
    assertClose(5e-5, 0.2232 * used.number(Parameter.Q1) * used.number(Parameter.C0) * 1e-4, 0.02);
    assertNotEquals(
        ConditionFolder.key(condition), ConditionFolder.key(condition.with("nu", 5.1e-5)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sweep;q1 = 3;what the calibration finds",
        "sweep;scheme = 'dpd';needs an SPH fluid",
        "measure;;only visco sweep",
        "validate;;only visco sweep"
      })
  void aViscosityThatCannotBeHeldIsRefused(String command, @Nullable String line, String cause) {
    Fixtures.Output output =
        visco(
            command,
            write(folder, "study.toml", "[fluid]\nnu = 5e-5\n" + Objects.toString(line, "")),
            "--out",
            folder);
    assertEquals(2, output.status());
    assertHas(output.err(), cause);
  }
}
