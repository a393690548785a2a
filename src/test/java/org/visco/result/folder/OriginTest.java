package org.visco.result.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.Fixtures;
import org.visco.base.Disk;

class OriginTest {
  @TempDir Path project;

  @Test
  void eachInputKeepsItsFolder() throws IOException {
    assertEquals(
        List.of("x", "x-2", "x-3", "x", "x-2"),
        Stream.of("a/s", "b/s", "c/s", "a/../a/s", "b/s").map(this::save).toList());
    Files.move(project.resolve("reports/x"), project.resolve("kept"));
    assertEquals(List.of("x-3", "x"), List.of(save("c/s"), save("d/s")));
  }

  @Test
  void aProjectMayMove(@TempDir Path other) throws IOException {
    save("a");
    save("b");
    Path reports = Files.move(project.resolve("reports"), other.resolve("reports"));
    assertEquals(
        reports.resolve("x-2"),
        Origin.folderFor(
            reports.resolve("x"),
            new OutputFolder.Plan("run", List.of(), List.of(other.resolve("b")))));
  }

  @Test
  void aFileOfTheResultStandsForItsInput() {
    save("a");
    save("b");
    assertEquals(
        List.of("x-2", "x-2"), List.of(save("reports/x-2/r.csv", "other.csv", false), save("b")));
  }

  @Test
  void figuresShareAFolderUntilTheirNamesClash() {
    assertEquals(
        List.of("x", "x", "x-2", "x"),
        List.of(
            save("a", "p.csv", true),
            save("b", "q.csv", true),
            save("b", "p.csv", true),
            save("a", "p.csv", true)));
  }

  @Test
  void aResultOfAnEarlierReleaseIsTakenOver() {
    save("a");
    Path manifest = project.resolve("reports/x").resolve(Manifest.NAME);
    Disk.write(manifest, Fixtures.read(manifest).replaceAll(",\\s*\"origin\": \"\\w+\"", ""));
    assertEquals(List.of("x", "x-2"), List.of(save("b"), save("a")));
  }

  private String save(String input) {
    return save(input, "r.csv", false);
  }

  private String save(String input, String name, boolean keepsOthers) {
    OutputFolder.Plan plan =
        new OutputFolder.Plan(
            "run",
            List.of(name),
            List.of(project.resolve(input)),
            each -> keepsOthers && !each.equals(name));
    Path place = Origin.folderFor(project.resolve("reports/x"), plan);
    try (OutputFolder folder =
        new OutputFolder(place, plan, false, OutputRequest.USUAL, note -> {})) {
      folder.write(name, input);
      folder.commit();
    }
    return place.getFileName().toString();
  }
}
