package org.visco.sweep.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.base.BadInputException;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.result.job.Caller;
import org.visco.sweep.ConditionFolder;
import org.visco.sweep.Study;
import org.visco.sweep.StudyFile;
import org.visco.sweep.Sweep;
import org.visco.sweep.SweepResult;

/** Against a stand-in for the queue. {@code scripts/test-slurm} uses a real one. */
class SlurmRunnerTest {
  private final Study study =
      StudyFile.read(
          new SourceText("s", "[cell]\nd = 1e-4\n[grid]\nq1 = [1, 2, 3, 4, 5]"),
          Settings.reference());
  private final List<List<String>> submitted = new ArrayList<>();
  private final Map<String, String> queue = new LinkedHashMap<>();
  private final List<List<String>> asked = new ArrayList<>();
  private boolean loseTheAnswer;

  @TempDir Path out;

  @Test
  void arraysKeepToTheLimitAndNothingIsSubmittedTwice() {
    assertEquals(5, sweep(true).pending());
    assertEquals(5, sweep(true).pending());
    assertEquals(2, submitted.size());
    assertTrue(submitted.get(0).containsAll(List.of("--array=0-2%2", "--partition=a b")));
    assertTrue(submitted.get(1).containsAll(List.of("--array=0-1%2", "--dependency=afterany:1")));
  }

  @Test
  void aJobWhoseIdWasLostIsStillFound() {
    loseTheAnswer = true;
    assertThrows(BadInputException.class, () -> sweep(true));
    loseTheAnswer = false;
    sweep(true);
    assertEquals(5, queue.size());
  }

  @Test
  void endedTasksBecomeRowsAndARerunSubmitsOnlyThem() {
    sweep(true);
    List<String> tasks = List.copyOf(queue.keySet());
    for (int k = 0; k < 2; k++) {
      assertEquals(
          0, visco("task", out.resolve("slurm/000002/" + k + ".toml"), "--out", out).status());
      queue.remove(tasks.get(3 + k));
    }
    queue.putAll(
        Map.of(tasks.get(0), "TIMEOUT", tasks.get(1), "CANCELLED", tasks.get(2), "NODE_FAIL"));
    SweepResult gathered = sweep(false);
    assertEquals(List.of(2, 3L), List.of(gathered.reused(), gathered.failed()));
    assertHas(gathered.outcomes().toString(), "timed out", "was cancelled", "NODE_FAIL");
    assertEquals(3, sweep(true).pending());
    assertTrue(submitted.size() == 3 && submitted.get(2).contains("--array=0-2%2"));
  }

  @Test
  void aJobIsAskedAboutOnItsOwnClusterAndAmongItsUsersJobs() {
    sweep(true);
    assertTrue(submitted.get(1).contains("--clusters=cluster"));
    queue.clear();
    asked.clear();
    assertHas(sweep(false).outcomes().get(0).status(), "on cluster cluster");
    assertEquals(
        Set.of("squeue", "sacct"),
        asked.stream().map(line -> line.get(0)).collect(Collectors.toSet()));
    asked.forEach(line -> assertTrue(line.contains("--clusters=cluster"), line::toString));
    assertTrue(asked.get(0).contains("--user=" + System.getProperty("user.name")));
  }

  @Test
  void aStoredSubmissionKeepsItsCluster() {
    write(out, "000001/submission.json", resource("formats/1.1/submission.json"));
    assertEquals(
        new JobId("7", Optional.of("west")), Submission.under(out).get(0).jobId().orElseThrow());
  }

  @Test
  void aQuotedWordSurvivesTheShell() throws IOException {
    assumeTrue(Files.exists(Path.of("/bin/sh")));
    String word = "<b>\"x\"; $(echo y) `echo z` it's\n\\ *";
    Process shell =
        new ProcessBuilder("/bin/sh", "-c", "printf %s " + Text.shellWord(word)).start();
    assertEquals(word, new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  private SweepResult sweep(boolean submit) {
    SlurmOptions options =
        new SlurmOptions(Map.of("partition", "a b"), 1, 2, submit, false, List.of("visco"));
    return Sweep.run(
        study,
        ConditionFolder.under(out),
        new SlurmRunner(this::answer, out, options, Progress.NONE, Caller.SILENT));
  }

  private String answer(List<String> command) {
    asked.add(command);
    if (command.get(0).equals("sbatch")) {
      submitted.add(command);
      int last = Integer.parseInt(command.get(3).replaceAll("--array=0-|%.*", ""));
      IntStream.rangeClosed(0, last)
          .forEach(k -> queue.put(command.get(2).replace("--job-name=", "") + "|" + k, "PENDING"));
      return loseTheAnswer ? "" : submitted.size() + ";cluster\n";
    }
    if (command.get(0).equals("scontrol")) {
      return "MaxArraySize = 1001\nSchedulerParameters = max_array_tasks=3\n";
    }
    return queue.entrySet().stream()
        .map(task -> task.getKey() + "|" + task.getValue() + "\n")
        .collect(Collectors.joining());
  }
}
