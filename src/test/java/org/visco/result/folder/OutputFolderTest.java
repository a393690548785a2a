package org.visco.result.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.snapshot;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.base.BadInputException;
import org.visco.base.Disk;

class OutputFolderTest {
  @TempDir Path out;
  @TempDir Path elsewhere;

  @Test
  void aRerunRemovesTheRestOfItsOwnResultAndNothingElse() {
    write(out, "mine.png", "mine");
    save("fluid", "old", "card", "sub/export");
    save("fluid", "new", "card");
    assertEquals(Map.of("card", "new", "mine.png", "mine"), snapshot(out));
    assertFalse(Files.exists(out.resolve("sub")));
  }

  @Test
  void whatIsInTheWayIsRefusedOnOpeningUnlessOverwritten() {
    save("fluid", "old", "card", "export");
    write(out, "export", "edited");
    write(out, "page", "mine");
    assertHas(refusal("card", "page"), "export (changed", "page (not written", "--overwrite");
    try (OutputFolder folder = open("fluid", true, List.of(), "page")) {
      folder.write("page", "new");
      folder.commit();
    }
    assertEquals(Map.of("page", "new"), snapshot(out));
  }

  @Test
  void aFileThatAppearsDuringTheWorkIsSafeToo() {
    try (OutputFolder folder = open("fluid", false, List.of(), "card")) {
      folder.write("card", "new");
      write(out, "card", "mine");
      assertThrows(BadInputException.class, folder::commit);
    }
    assertEquals(Map.of("card", "mine"), snapshot(out));
  }

  @Test
  void aLinkIsNeverFollowedAndNoFolderOrInputIsReplaced() throws IOException {
    Path target = write(elsewhere, "target", "old");
    save("fluid", "old", "card");
    Files.delete(out.resolve("card"));
    Files.createSymbolicLink(out.resolve("card"), target);
    assertHas(refusal("card"), "card (a link)");
    try (OutputFolder folder = open("fluid", true, List.of(), "card")) {
      folder.write("card", "new");
      folder.commit();
    }
    assertEquals(List.of("old", "new"), List.of(read(target), read(out.resolve("card"))));
    Path alias = Files.createSymbolicLink(elsewhere.resolve("alias"), out.resolve("card"));
    assertThrows(BadInputException.class, () -> open("fit", true, List.of(alias), "card"));
    write(out, "page/inside", "mine");
    assertThrows(BadInputException.class, () -> open("fit", true, List.of(), "page"));
    assertHas(refusal("card/frame"), "a folder is needed");
  }

  @Test
  void anotherCommandsResultIsSetAsideWholeButForWhatIsRead() {
    save("fluid", "fluid", "card");
    save("measure", "measure", "page", "plot", "data");
    try (OutputFolder folder = open("fit", false, List.of(out.resolve("data")), "page")) {
      folder.write("page", "fit");
      folder.commit();
    }
    assertEquals(
        Set.of("card", "page", "data", "earlier-measure/page", "earlier-measure/plot"),
        snapshot(out).keySet());
    save("measure", "again", "data");
    assertEquals(
        Map.of("card", "fluid", "data", "again", "earlier-fit/page", "fit"), snapshot(out));
  }

  @Test
  void aFullDiskIsNamedAndLeavesThePreviousResult() {
    save("fluid", "old", "card", "table");
    try (OutputFolder folder = open("fluid", false, List.of(), "card", "table")) {
      folder.write("card", "new");
      Disk.Content wrapped =
          stream -> {
            throw new UncheckedIOException(new IOException("No space left on device"));
          };
      assertHas(
          assertThrows(BadInputException.class, () -> folder.write("table", wrapped)).getMessage(),
          out.resolve("table") + ": No space left on device");
    }
    assertEquals(Map.of("card", "old", "table", "old"), snapshot(out));
    assertEquals(List.of(), Disk.list(out.resolve(".visco"), "drafts.*"));
  }

  @Test
  void theStoredManifestOpensAndCannotReachOutOfItsFolder() {
    String manifest = resource("formats/1.1/manifest.json");
    write(out, Manifest.NAME, manifest);
    write(out, "in.fluid", "old");
    save("fluid", "new", "fluid.toml");
    assertEquals(Set.of("fluid.toml"), snapshot(out).keySet());
    Path outside = write(elsewhere, "in.fluid", "old");
    write(out, Manifest.NAME, manifest.replace("in.fluid", out.relativize(outside).toString()));
    save("fluid", "new", "other");
    assertTrue(Files.exists(outside));
    write(out, Manifest.NAME, "{\"format\": 1, \"fi");
    assertHas(refusal("other"), "in the way");
    write(out, Manifest.NAME, "{\"format\": 2}");
    assertHas(refusal("other"), "newer Visco");
  }

  @Test
  void noOrderOfCommandsAndEditsLosesAUsersFileOrMixesResults() {
    Random random = new Random(12);
    List<String> names = List.of("a", "b", "c", "d", "e", "sub/f");
    Map<String, String> mine = new HashMap<>();
    int done = 0;
    for (int step = 0; step < 150; step++) {
      String name = names.get(random.nextInt(names.size()));
      if (random.nextInt(6) == 0) {
        mine.put(name, read(write(out, name, "mine " + step)));
      } else if (mine.remove(name) != null) {
        assertTrue(out.resolve(name).toFile().delete());
      }
      String command = List.of("x", "y", "z").get(random.nextInt(3));
      List<String> written = new ArrayList<>(names);
      written.removeIf(each -> random.nextInt(3) > 0);
      String text = command + step;
      Map<String, String> before = snapshot(out);
      try {
        save(command, text, written.toArray(String[]::new));
        done++;
        assertEquals(
            written.stream().map(each -> text).toList(),
            snapshot(out).values().stream().filter(each -> each.startsWith(command)).toList());
      } catch (BadInputException refused) {
        assertFalse(mine.isEmpty());
        assertEquals(before, snapshot(out));
      }
      mine.forEach((file, content) -> assertEquals(content, read(out.resolve(file))));
    }
    assertTrue(done > 50, done + " succeeded");
  }

  private OutputFolder open(String command, boolean overwrite, List<Path> inputs, String... names) {
    return new OutputFolder(
        out, new OutputFolder.Plan(command, List.of(names), inputs), overwrite, note -> {});
  }

  private void save(String command, String text, String... names) {
    try (OutputFolder folder = open(command, false, List.of(), names)) {
      List.of(names).forEach(name -> folder.write(name, text));
      folder.commit();
    }
  }

  private String refusal(String... names) {
    return assertThrows(BadInputException.class, () -> open("fluid", false, List.of(), names))
        .getMessage();
  }
}
