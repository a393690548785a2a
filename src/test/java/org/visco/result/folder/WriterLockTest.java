package org.visco.result.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.process;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.snapshot;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.Fixtures;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.result.ConditionFile;

class WriterLockTest {
  private static final Volume WITHOUT_LOCKS =
      new Volume() {
        @Override
        boolean lock(FileChannel channel, boolean shared) throws IOException {
          throw new IOException("No locks available");
        }
      };

  @TempDir Path out;
  @TempDir Path elsewhere;
  private final List<String> notes = new ArrayList<>();

  @Test
  void aSecondWriterIsRefusedByAnyPathUntilTheFirstHasEnded() throws IOException {
    Path link = Files.createSymbolicLink(elsewhere.resolve("link"), out);
    try (OutputFolder first = open(out, new Volume())) {
      for (Path path : List.of(out, link, out.resolve(".visco/.."))) {
        Fixtures.Output second = visco("measure", "--out", path);
        assertEquals(2, second.status());
        assertHas(
            second.err(),
            "another command (visco fluid, process "
                + ProcessHandle.current().pid()
                + ") is writing to "
                + path);
      }
      first.write("card", "first");
      first.commit();
    }
    assertEquals(List.of(out.resolve(Manifest.NAME)), Disk.list(out.resolve(".visco"), ".*"));
    open(link, new Volume()).close();
    assertEquals(Map.of("card", "first"), snapshot(out));
  }

  @Test
  void aRefusalInThisProcessLeavesTheLockForOtherProcessesToSee() throws Exception {
    try (OutputFolder first = open(out, new Volume())) {
      assertThrows(BadInputException.class, () -> open(first.path(), new Volume()));
      Process second = process("examples", out).redirectErrorStream(true).start();
      assertHas(
          new String(second.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
          "another command (visco fluid");
      assertEquals(2, second.waitFor());
    }
  }

  @Test
  void aKilledProcessHoldsTheFolderNoLonger() throws Exception {
    Process run =
        process("run", "dam-break", "--until", 60, "--threads", 1, "--out", out)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (run.isAlive() && !Files.exists(out.resolve(Manifest.NAME))) {
        Thread.sleep(20);
      }
      assertHas(
          assertThrows(BadInputException.class, () -> open(out, new Volume())).getMessage(),
          "visco run, process " + run.pid());
    } finally {
      run.destroyForcibly().waitFor();
    }
    open(out, new Volume()).close();
    assertEquals(List.of(), Disk.list(out.resolve(".visco"), "drafts.*"));
  }

  @Test
  void ofThreadsThatStartTogetherOneWrites() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    Callable<Optional<OutputFolder>> attempt =
        () -> {
          try {
            return Optional.of(open(out, new Volume()));
          } catch (BadInputException refused) {
            assertHas(refused.getMessage(), "is writing to");
            return Optional.empty();
          }
        };
    for (int round = 0; round < 20; round++) {
      List<OutputFolder> writers = new ArrayList<>();
      for (Future<Optional<OutputFolder>> each :
          threads.invokeAll(Collections.nCopies(4, attempt))) {
        each.get().ifPresent(writers::add);
      }
      assertEquals(1, writers.size());
      writers.get(0).close();
    }
    threads.shutdown();
  }

  @Test
  void aSlurmTaskSharesTheFolderOfItsSweep() {
    Path task = elsewhere.resolve("0.toml");
    Disk.write(task, ConditionFile.text(settings("q1=5 d=1e-4")));
    try (OutputFolder sweep = open(out, new Volume())) {
      assertEquals(0, visco("task", task, "--out", sweep.path()).status());
    }
    assertEquals(1, Disk.list(out.resolve("conditions"), ".*\\.json").size());
  }

  @Test
  void aUsersFileOfTheLocksNameStays() {
    List<Path> mine =
        Stream.of("lock", ".visco/lock", ".visco/drafts-mine/lock")
            .map(name -> write(out, name, "mine"))
            .toList();
    open(out, new Volume()).close();
    mine.forEach(file -> assertEquals("mine", read(file)));
  }

  @Test
  void withoutLocksTheFolderIsUsableAndADoubtIsNamed() {
    try (OutputFolder first = open(out, WITHOUT_LOCKS)) {
      assertThrows(BadInputException.class, () -> open(out, WITHOUT_LOCKS));
      first.write("card", "first");
      first.commit();
    }
    assertEquals(List.of(), notes);
    Path other = write(out, ".visco/drafts-" + new UUID(1, 2) + "/lock", "visco run, process 1");
    open(out, WITHOUT_LOCKS).close();
    assertHas(notes.get(0), "cannot tell whether another command", other.getParent().toString());
    assertTrue(Files.exists(other));
  }

  private OutputFolder open(Path folder, Volume volume) {
    return new OutputFolder(
        folder,
        new OutputFolder.Plan("fluid", List.of("card"), List.of()),
        false,
        OutputRequest.USUAL,
        notes::add,
        volume);
  }
}
