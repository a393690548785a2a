package org.visco.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.process;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Examples;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.scene.file.SceneFile;
import org.visco.sweep.job.SweepReport;

class SweepTest {
  private static final String STUDY =
      "[cell]\nd = 2e-4\n[sweep]\nvary = ['q1', 'h']\nfactors = [0.5, 2, 10]\n";

  @TempDir Path folder;

  @Test
  void theShippedStudyHasItsConditionsAndEveryExampleReads() {
    assertEquals(
        31,
        StudyFile.read(SourceText.of(Path.of("parameters")), Settings.reference())
            .conditions()
            .size());
    for (String path : Examples.PATHS) {
      SourceText source = Examples.at(path);
      assertEquals(
          source.stem(),
          path.startsWith("scenes/")
              ? SceneFile.read(source, Settings.reference()).name()
              : StudyFile.read(source, Settings.reference()).name());
    }
    assertEquals(
        Examples.PATHS.size(),
        Disk.list(Path.of("studies"), ".*toml").size()
            + Disk.list(Path.of("studies/scenes"), ".*toml").size());
  }

  @Test
  void aFailingConditionIsARowAndARerunComputesOnlyWhatChanged() {
    SweepResult first = sweep(STUDY);
    assertEquals(List.of(7, 0, 1L), List.of(first.computed(), first.reused(), first.failed()));
    assertHas(first.outcomes().get(6).status(), "at least 5 particles");
    assertEquals(1, new Trends(first).exponent(Parameter.Q1).orElseThrow(), 0.005);
    assertClose(0.2232, new Trends(first).laws().get(0).factor(), 0.005);
    assertEquals(0, sweep("[fluid]\nq1 = 50\n" + STUDY).computed());
    assertEquals(2, sweep(STUDY.replace("0.5,", "0.5, 1.25,")).computed());
    Disk.write(
        folder
            .resolve("conditions")
            .resolve(ConditionFolder.key(first.study().reference()) + ".json"),
        "{\"format\": 1, \"sta");
    assertEquals(1, sweep(STUDY).computed());
  }

  @Test
  @Tag("long")
  void aKilledSweepResumesToTheSameTable() throws Exception {
    Path study =
        write(
            folder,
            "study.toml",
            "[cell]\nd = 8e-4\n[grid]\nq1 = [10, 20, 30, 40]\nU0 = [1e-3, 2e-3, 3e-3]");
    Path out = folder.resolve("killed");
    Process process = process("sweep", study, "--out", out, "--threads", 1).start();
    while (Disk.list(out.resolve("conditions"), ".*json").isEmpty() && process.isAlive()) {
      Thread.sleep(5);
    }
    process.destroyForcibly().waitFor();
    int reused = (int) visco("sweep", study, "--out", out, "--json").number("reused");
    assertTrue(reused > 0 && reused < 12, reused + " were reused");
    assertEquals(
        12, visco("sweep", study, "--out", folder.resolve("whole"), "--json").number("computed"));
    assertEquals(table(folder.resolve("whole")), table(out));
  }

  @Test
  void aFlowCurveTellsAThinningFluidFromANewtonianOne() {
    Study study =
        StudyFile.read(
            new SourceText("s", "[cell]\nsheared = true\n[grid]\nU0 = [1e-3, 1e-2, 1e-1]"),
            Settings.reference());
    for (double index : new double[] {1, 0.7}) {
      List<Outcome> outcomes =
          study.conditions().stream()
              .map(
                  each ->
                      new Outcome(
                          each,
                          Outcome.OK,
                          Reading.EMPTY
                              .with(Key.GAP, 1e-3)
                              .with(
                                  Key.NU_APPARENT, Math.pow(each.number(Parameter.U0), index - 1))))
              .toList();
      Trends.FlowCurve curve =
          new Trends(new SweepResult(study, outcomes, 0, 0)).flowCurves().get(0);
      assertEquals(index, curve.index(), 1e-9);
      assertEquals(
          index == 1 ? Trends.Verdict.NEWTONIAN : Trends.Verdict.NOT_NEWTONIAN, curve.verdict());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.00 1.01 1.02,0.01 0.01 0.01,NEWTONIAN",
    "1.00 1.01 1.02,0.01 0.01 0.2,UNDECIDED",
    "1.00 1.3 0.8,0.2 0.2 0.2,UNDECIDED",
    "1.00 1.3 1.2,0.01 0.01 0.2,NOT_NEWTONIAN"
  })
  void aFlowCurveThatIsTooNoisyIsUndecided(String values, String errors, Trends.Verdict verdict) {
    SweepResult result =
        madeUp(
            "[cell]\nsheared = true\n[grid]\nU0 = [1e-3, 1e-2, 1e-1]",
            k ->
                Reading.EMPTY
                    .with(Key.GAP, 1e-3)
                    .with(Key.NU_APPARENT, Double.parseDouble(values.split(" ")[k]))
                    .with(Key.NU_APPARENT_UNCERTAINTY, Double.parseDouble(errors.split(" ")[k])));
    Trends trends = new Trends(result);
    boolean undecided = verdict == Trends.Verdict.UNDECIDED;
    assertEquals(verdict, trends.flowCurves().get(0).verdict());
    assertEquals(undecided, trends.newtonian().isEmpty());
    assertEquals(
        undecided, new SweepReport(result, List.of()).findings().toString().contains("undecided"));
  }

  @Test
  void warningsThatDifferInTheirNumbersAloneBecomeOne() {
    SweepResult result =
        madeUp(
            "[grid]\nq1 = " + IntStream.rangeClosed(1, 70).boxed().toList(),
            k ->
                Reading.EMPTY
                    .warning(
                        new Warning(
                            "off",
                            "it is "
                                + Text.number((k - 9) * 3e-4)
                                + "% off at "
                                + Text.count(k * 100)))
                    .warning(k < 2 ? List.of(new Warning("low", "raise q" + (k + 1))) : List.of()));
    assertEquals(
        List.of("70 conditions, such as q1 = 1", "q1 = 1", "q1 = 2"),
        new SweepReport(result, List.of())
            .remarks().stream().map(SweepReport.Remark::condition).toList());
    assertEquals(
        "it is 0.018% off at 6,900", csv(ResultsTable.text(result)).get(69).get("warnings"));
  }

  private static SweepResult madeUp(String text, IntFunction<Reading> reading) {
    Study study = StudyFile.read(new SourceText("s", text), Settings.reference());
    return new SweepResult(
        study,
        IntStream.range(0, study.conditions().size())
            .mapToObj(k -> new Outcome(study.conditions().get(k), Outcome.OK, reading.apply(k)))
            .toList(),
        0,
        0);
  }

  private SweepResult sweep(String text) {
    return Sweep.run(
        StudyFile.read(new SourceText("study.toml", text), Settings.reference()),
        ConditionFolder.under(folder),
        new LocalRunner(SCALAR.withThreads(2)));
  }

  private static List<Map<String, String>> table(Path out) {
    List<Map<String, String>> rows = csv(read(out.resolve("results.csv")));
    rows.forEach(row -> row.remove("seconds"));
    return rows;
  }
}
