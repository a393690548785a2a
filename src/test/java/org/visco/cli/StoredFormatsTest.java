package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.write;
import static org.visco.Plays.play;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Progress;
import org.visco.fluid.CardFile;
import org.visco.fluid.FluidClaim;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.Viscometer;
import org.visco.result.job.Caller;
import org.visco.scene.Checkpoint;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.file.CheckpointFile;
import org.visco.scene.file.SceneFile;
import org.visco.sweep.ConditionFolder;
import org.visco.sweep.Outcome;
import org.visco.sweep.SavedOutcome;
import org.visco.sweep.Study;
import org.visco.sweep.StudyFile;
import org.visco.sweep.Sweep;
import org.visco.sweep.slurm.CommandRunner;
import org.visco.sweep.slurm.SlurmOptions;
import org.visco.sweep.slurm.SlurmRunner;

/** What format 1 stored must open whole in every release. The fixtures never change. */
class StoredFormatsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/formats/1");

  @Test
  void aSweepIsReused() {
    Study study =
        StudyFile.read(SourceText.of(FIXTURES.resolve("study.toml")), Settings.reference());
    assertEquals(2, study.conditions().size());
    for (Settings condition : study.conditions()) {
      Outcome outcome = ConditionFolder.under(FIXTURES).find(condition).orElseThrow();
      assertClose(
          0.2232 * condition.number(Parameter.Q1) * 0.2 * 1e-5, outcome.reading().nu(), 0.005);
    }
  }

  @Test
  void aConditionKeepsWhatComputedIt() {
    SavedOutcome saved =
        ConditionFolder.under(FIXTURES.resolveSibling("1.1"))
            .read(settings("q1=5 d=2e-4"))
            .orElseThrow();
    assertEquals(List.of("1.1.0", 1), List.of(saved.version(), saved.revision()));
    assertClose(0.2232 * 5 * 0.2 * 1e-5, saved.outcome().reading().nu(), 0.005);
  }

  @Test
  void aCardGivesItsFluid() {
    FluidClaim claim =
        CardFile.claim(SourceText.of(FIXTURES.resolve("fluid.toml")), Settings.reference());
    assertEquals(2e-5, claim.nu().orElseThrow());
    assertClose(2e-5, Viscometer.read(claim.production(), SCALAR).nu(), 0.005);
  }

  @Test
  void aCheckpointResumes() {
    SourceText source = SourceText.of(FIXTURES.resolve("scene.toml"));
    Scene scene = SceneFile.read(source, Settings.reference());
    Checkpoint saved =
        CheckpointFile.read(
            FIXTURES.resolve("checkpoint.bin"),
            SceneFile.fingerprint(source, Settings.reference(), scene.fluid()));
    History resumed = play(scene, SCALAR, Optional.of(saved)).result().history();
    assertEquals(3, saved.history().rows().size());
    assertArrayEquals(
        play(scene, SCALAR).result().history().curve("speed_rms").y(),
        resumed.curve("speed_rms").y(),
        1e-9);
  }

  @Test
  void aDamagedCheckpointIsRefused(@TempDir Path folder) {
    byte[] clean = Disk.read(FIXTURES.resolve("checkpoint.bin"));
    for (int at = 0; at < clean.length; at += at < 200 ? 3 : 997) {
      byte[] bytes = clean.clone();
      bytes[at] ^= 0x55;
      Disk.write(folder.resolve("c"), out -> out.write(bytes));
      assertHas(
          assertThrows(BadInputException.class, () -> CheckpointFile.read(folder.resolve("c"), ""))
              .getMessage(),
          "damaged");
    }
  }

  @Test
  void aSlurmSubmissionIsFoundByItsName(@TempDir Path out) {
    write(out, "slurm/000001/submission.json", resource("formats/1/submission.json"));
    Study study =
        StudyFile.read(SourceText.of(FIXTURES.resolve("study.toml")), Settings.reference());
    CommandRunner queue =
        command ->
            command.get(0).equals("squeue")
                ? "visco-fixture|0|RUNNING\nvisco-fixture|1|PENDING\n"
                : "";
    SlurmOptions options = new SlurmOptions(Map.of(), 1, 0, true, false, List.of());
    assertEquals(
        2,
        Sweep.run(
                study,
                ConditionFolder.under(out),
                new SlurmRunner(queue, out, options, Progress.NONE, Caller.SILENT))
            .pending());
  }
}
