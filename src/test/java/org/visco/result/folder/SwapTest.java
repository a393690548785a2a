package org.visco.result.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.snapshot;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.base.BadInputException;
import org.visco.base.Disk;

/** A rerun takes the place of a finished run, and is stopped at each move in turn. */
class SwapTest {
  private static final List<String> OLD =
      List.of("frames/0", "frames/1", "frames/2", "history", "plot", "report.html");
  private static final List<String> FRAMES = List.of("frames/0", "frames/1");
  private static final Map<String, String> MINE =
      Map.of("frames/my notes %.txt", "mine", "frames/mine/state", "mine");

  @TempDir Path root;

  /** Runs something before each move. */
  private interface Step {
    void before(int move) throws IOException;
  }

  @Test
  void aKillLeavesOneRunAndTheNextJobPutsTheOldOneBackWhole() throws IOException {
    Path out = prepared("out");
    Map<String, String> before = snapshot(out);
    List<Path> kills = killedAtEachMove(out);
    Map<String, String> after = snapshot(out);
    assertEquals(Set.of("new", "mine"), Set.copyOf(after.values()));
    assertEquals(FRAMES.size() + 2 + MINE.size(), after.size());
    int withoutFrames = 0;
    for (Path killed : kills) {
      Map<String, String> shown = shown(killed);
      assertFalse(shown.containsValue("old") && shown.containsValue("new"), shown::toString);
      if (shown.containsKey("report.html")) {
        assertEquals(shown.containsValue("old") ? OLD.size() : FRAMES.size() + 2, shown.size());
      }
      List<String> frames =
          shown.keySet().stream().filter(name -> name.startsWith("frames/")).toList();
      assertTrue(List.of(OLD.subList(0, 3), FRAMES, List.of()).contains(frames), shown::toString);
      withoutFrames += frames.isEmpty() ? 1 : 0;
      assertEquals(MINE.size(), Collections.frequency(snapshot(killed).values(), "mine"));
      open(killed, move -> {}).close();
      boolean last = killed.equals(kills.get(kills.size() - 1));
      assertEquals(last ? after : before, snapshot(killed));
      finish(killed, move -> {});
      assertEquals(after, snapshot(killed));
    }
    assertEquals(1, withoutFrames);
  }

  @Test
  void aFailureAtAnyMoveLeavesTheOldRunOrTheNewOne() throws IOException {
    Path whole = prepared("whole");
    int moves = killedAtEachMove(whole).size();
    for (int k = 0; k < moves; k++) {
      Path out = prepared("failed-" + k);
      Map<String, String> before = snapshot(out);
      int failing = k;
      Step failure =
          move -> {
            if (move == failing) {
              throw new IOException("Input/output error");
            }
          };
      assertHas(
          assertThrows(BadInputException.class, () -> finish(out, failure)).getMessage(),
          "Input/output error");
      assertEquals(k < moves - 1 ? before : snapshot(whole), snapshot(out));
      assertEquals(List.of(), Disk.list(out, "frames\\..*"));
    }
  }

  @Test
  void aKillWhileTheOldRunIsPutBackLosesNothing() throws IOException {
    Path out = prepared("out");
    Map<String, String> before = snapshot(out);
    List<Path> kills = killedAtEachMove(out);
    Path late = kills.get(kills.size() - 2);
    List<Path> again = new ArrayList<>();
    open(late, move -> again.add(copy(late, "again-" + move))).close();
    assertEquals(kills.size() - 2, again.size());
    for (Path killed : again) {
      open(killed, move -> {}).close();
      assertEquals(before, snapshot(killed));
    }
  }

  @Test
  void whatAUserWritesAfterAKillIsNotUndone() throws IOException {
    for (Path killed : killedAtEachMove(prepared("out"))) {
      List.of("history", "frames/0", "frames/more").forEach(name -> write(killed, name, "later"));
      assertHas(
          assertThrows(BadInputException.class, () -> open(killed, move -> {})).getMessage(),
          "in the way");
      assertEquals(3, Collections.frequency(snapshot(killed).values(), "later"));
      assertEquals(MINE.size(), Collections.frequency(snapshot(killed).values(), "mine"));
    }
  }

  @Test
  void aLinkedFolderOfFramesStaysALinkAndIsNeverMixed() throws IOException {
    Path out = prepared("out");
    Path frames = Files.move(out.resolve("frames"), root.resolve("scratch"));
    Files.createSymbolicLink(out.resolve("frames"), frames);
    finish(out, move -> assertTrue(Set.copyOf(shown(out).values()).size() <= 1));
    assertTrue(Files.isSymbolicLink(out.resolve("frames")));
    assertEquals(Set.of("new", "mine"), Set.copyOf(snapshot(frames).values()));
  }

  @Test
  void aLogFromElsewhereNeitherReachesOutNorTakesAUsersFile() throws IOException {
    Path out = prepared("out");
    Files.createSymbolicLink(out.resolve("link"), root);
    write(root, "outside", "mine");
    Map<String, String> before = snapshot(out.resolve("frames"));
    String drafts = ".visco/drafts-" + new UUID(1, 2) + "/";
    for (String line :
        List.of(
            "taken ../outside",
            "taken link/outside",
            "link/planted frames/0",
            drafts + "1 frames/mine",
            drafts + "1 frames/mine/state")) {
      write(out, drafts + MoveLog.NAME, line + " \n");
      open(out, move -> fail(line)).close();
    }
    assertEquals(before, snapshot(out.resolve("frames")));
    assertEquals("mine", read(root.resolve("outside")));
  }

  /** A finished run, the frames of a new one, and the user's files. */
  private Path prepared(String name) {
    Path out = root.resolve(name);
    try (OutputFolder folder = open(out, move -> {})) {
      OLD.forEach(each -> folder.write(each, "old"));
      FRAMES.forEach(each -> folder.write("unfinished/" + each, "new"));
      folder.commit();
    }
    MINE.forEach((file, text) -> write(out, file, text));
    return out;
  }

  private static void finish(Path out, Step step) {
    try (OutputFolder folder = open(out, step)) {
      folder.write("report.html", "new");
      folder.write("history", "new");
      FRAMES.forEach(each -> folder.rename("unfinished/" + each, each));
      folder.commit(FRAMES::contains);
    }
  }

  /** A kill leaves the folder as it is at that moment, and so as a copy has it. */
  private List<Path> killedAtEachMove(Path out) {
    List<Path> copies = new ArrayList<>();
    finish(out, move -> copies.add(copy(out, "killed-" + move)));
    return copies;
  }

  private Path copy(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, root.resolve(name).resolve(folder.relativize(file)));
      }
    }
    return root.resolve(name);
  }

  private static Map<String, String> shown(Path out) {
    Map<String, String> files = snapshot(out);
    files.keySet().retainAll(OLD);
    return files;
  }

  private static OutputFolder open(Path out, Step step) {
    List<String> names =
        Stream.concat(OLD.stream(), FRAMES.stream().map(each -> "unfinished/" + each)).toList();
    Volume volume =
        new Volume() {
          private int moves;

          @Override
          void move(Path file, Path target) throws IOException {
            step.before(moves++);
            super.move(file, target);
          }
        };
    return new OutputFolder(
        out,
        new OutputFolder.Plan("run", names, List.of()),
        false,
        OutputRequest.USUAL,
        note -> {},
        volume);
  }
}
