package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.snapshot;
import static org.visco.Fixtures.visco;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.TomlTable;
import org.visco.Fixtures;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.CardFile;
import org.visco.fluid.FluidClaim;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.result.ConditionFile;
import org.visco.result.PlotsFile;

/** What release 1.1.0 stored opens whole. The fixtures never change. */
class SecondReleaseFormatsTest {
  @TempDir Path root;

  @BeforeEach
  void unpack() throws IOException {
    Fixtures.unpackFolders("1.1", root);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"flows", "fluid-with-law", "fluid-from-readings", "preset", "dpd", "translated"})
  void aCardGivesAllThatItSays(String name) throws IOException {
    Path file = Path.of("src/test/resources/formats/1.1", name + ".toml");
    TomlTable stored = org.tomlj.Toml.parse(file);
    FluidClaim claim = CardFile.claim(SourceText.of(file), Settings.reference());
    ConditionFile card = ConditionFile.read(SourceText.of(file));
    for (String table : List.of("fluid", "cell")) {
      stored
          .getTable(table)
          .toMap()
          .forEach(
              (key, value) ->
                  assertEquals(card.settings().with(key, value.toString()), card.settings(), key));
    }
    assertEquals(((Number) stored.get("target.nu")).doubleValue(), claim.nu().orElseThrow());
    assertEquals(stored.getString("target.match", () -> "startup"), Text.word(claim.match()));
    assertEquals(stored.contains("target.curve"), claim.curve().isPresent());
    Map<String, Object> measured = new HashMap<>(stored.getTable("measured").toMap());
    measured.values().removeIf(value -> !(value instanceof Number));
    Reading reading = card.measured().orElseThrow();
    Stream.of(Key.values())
        .filter(key -> measured.containsKey(key.key()))
        .forEach(
            key ->
                assertEquals(
                    ((Number) measured.remove(key.key())).doubleValue(),
                    reading.get(key).orElseThrow()));
    assertEquals(Map.of(), measured);
  }

  @Test
  void aSweepIsReusedWithEveryCellOfItsTable() {
    List<Map<String, String>> stored = csv(read(root.resolve("sweep/results.csv")));
    assertEquals(4, sweep("sweep").number("reused"));
    List<Map<String, String>> again = csv(read(root.resolve("sweep/results.csv")));
    for (int row = 0; row < stored.size(); row++) {
      assertTrue(
          again.get(row).entrySet().containsAll(stored.get(row).entrySet()), again::toString);
    }
  }

  @Test
  void aConditionsChecksumStillShowsAnEdit() {
    Path saved = root.resolve("sweep/conditions/c1e455ddcb578f48d71d.json");
    Disk.write(saved, read(saved).replace("\"nu\": 4.45", "\"nu\": 5.45"));
    assertHas(sweep("sweep").err(), saved + " (changed since");
  }

  @Test
  void aQueuedSlurmTaskSavesItsConditionUnderTheKeyOfItsRecord() {
    Path submission = root.resolve("slurm/slurm/000001");
    assertEquals(
        0,
        visco("task", "--threads", 1, "--out", root.resolve("slurm"), submission.resolve("3.toml"))
            .status());
    String key =
        JsonParser.parseString(read(submission.resolve("submission.json")))
            .getAsJsonObject()
            .getAsJsonArray("keys")
            .get(3)
            .getAsString();
    assertTrue(Files.exists(root.resolve("slurm/conditions/" + key + ".json")));
    assertEquals(1, sweep("slurm").number("reused"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"measure", "sweep", "finished"})
  void savedPlotsKeepEveryNumber(String folder) {
    Path file = root.resolve(folder).resolve(PlotsFile.NAME);
    assertEquals(plots(read(file)), plots(PlotsFile.text(PlotsFile.read(file))));
  }

  @Test
  void aMeasurementIsTabulatedAndThenReplacedWithoutAFlag() {
    Path out = root.resolve("measure");
    assertHas(
        visco("table", out, "--columns", "nu", "--unit", "nu=cSt", "--out", root.resolve("table"))
            .out(),
        "2.225");
    assertClose(
        0.2232 * 10 * 0.2 * 1e-5,
        visco("measure", "--d", 1e-4, "--q1", 10, "--plots", "none", "--json", "--out", out)
            .number("nu"),
        0.005);
  }

  /** A rerun was killed while it ran, and another while its frames took the old ones' place. */
  @ParameterizedTest
  @CsvSource({"stopped, resuming after frame 0", "mixed, runs nothing here"})
  void anInterruptedRerunEndsAsAnUnbrokenOneDid(String folder, String note) {
    Path out = root.resolve(folder);
    Map<String, String> begun = snapshot(out.resolve("unfinished-run/frames"));
    begun.remove("frames.pvd");
    assertHas(resume(out, "--rho", 900), note);
    assertSameHistory(root.resolve("unbroken"), out);
    assertTrue(snapshot(out.resolve("frames")).entrySet().containsAll(begun.entrySet()));
    assertEquals(5, Disk.list(out.resolve("frames"), ".*vtu").size());
    assertEquals(List.of(), Disk.list(out, "unfinished-run"));
    assertEquals(List.of(), Disk.list(out.resolve(".visco"), "drafts.*"));
  }

  @Test
  void aFinishedRunWithDropsAndAFreeBodyGoesOn() {
    Path out = root.resolve("finished");
    assertHas(resume(out), "resuming after frame 2");
    assertHas(resume(root.resolve("afresh")), "starts from the beginning");
    assertSameHistory(root.resolve("afresh"), out);
  }

  private Fixtures.Output sweep(String folder) {
    return visco(
        "sweep",
        root.resolve("study.toml"),
        "--plots",
        "none",
        "--json",
        "--out",
        root.resolve(folder));
  }

  private String resume(Path out, Object... options) {
    Fixtures.Output output =
        visco(
            Stream.concat(
                    Stream.of(
                        "run",
                        root.resolve("scene.toml"),
                        "--resume",
                        "--plots",
                        "none",
                        "--out",
                        out),
                    Stream.of(options))
                .toArray());
    assertEquals(0, output.status(), output.err());
    return output.err();
  }

  private static void assertSameHistory(Path expected, Path actual) {
    List<Map<String, String>> rows = csv(read(expected.resolve("history.csv")));
    List<Map<String, String>> found = csv(read(actual.resolve("history.csv")));
    assertEquals(rows.size(), found.size());
    for (int row = 0; row < rows.size(); row++) {
      for (Map.Entry<String, String> cell : rows.get(row).entrySet()) {
        // That release kept no forces for the frames that it ran.
        if (row <= 2 && cell.getKey().contains("_force_")) {
          assertEquals("", found.get(row).get(cell.getKey()));
          continue;
        }
        assertEquals(
            Double.parseDouble(cell.getValue()),
            Double.parseDouble(found.get(row).get(cell.getKey())),
            1e-9,
            cell.getKey());
      }
    }
  }

  private static JsonElement plots(String text) {
    return JsonParser.parseString(text).getAsJsonObject().get("plots");
  }
}
