package org.visco.result.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.snapshot;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Fixtures;
import org.visco.Fixtures.Output;
import org.visco.base.Disk;
import org.visco.scene.file.RunFolder;

/** On folders that release 1.0.0 wrote, less some of their larger files. */
class FirstReleaseFilesTest {
  @TempDir Path root;

  @BeforeEach
  void unpack() throws IOException {
    Fixtures.unpackFolders("1", root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"measure", "sweep", "fluid", "run"})
  void everyFileIsKnownUntilSomethingIsAddedToIt(String command) throws IOException {
    Path folder = root.resolve(command);
    Set<String> files = snapshot(folder).keySet();
    files.removeIf(name -> name.startsWith("conditions/"));
    assertEquals(files, known(folder));
    Manifest.of(folder).entries().forEach(entry -> assertEquals(command, entry.command()));
    // Neither has a form that an addition would break.
    files.removeAll(Set.of("checkpoint.bin", RunFolder.SCENE));
    for (String name : files) {
      byte[] original = Disk.read(folder.resolve(name));
      Files.writeString(folder.resolve(name), "# my note\n", StandardOpenOption.APPEND);
      assertFalse(known(folder).contains(name), name);
      Files.write(folder.resolve(name), original);
    }
  }

  @Test
  void whatIsMuchNewerThanItsRunWasEdited() throws IOException {
    Path scene = root.resolve("run").resolve(RunFolder.SCENE);
    Files.setLastModifiedTime(scene, FileTime.from(Instant.now().plusSeconds(3600)));
    assertFalse(known(root.resolve("run")).contains(RunFolder.SCENE));
  }

  @Test
  void profilesThatFitReadInPlaceAreTheUsers() throws IOException {
    Path out = root.resolve("fit");
    Path profiles = write(out, "profiles.csv", "t,y,u\n0.1,0.5,0.25\n");
    write(out, "result.json", read(root.resolve("measure/result.json")).replace("inputs", "x"));
    write(
        out,
        "report.html",
        read(root.resolve("measure/report.html"))
            .replace(
                "<h1>Viscosity measurement</h1>",
                "<h1>Viscosity of a recorded run</h1>profiles.csv"));
    Files.setLastModifiedTime(profiles, Files.getLastModifiedTime(out.resolve("result.json")));
    assertEquals(Set.of("profiles.csv", "result.json", "report.html"), known(out));
    Files.setLastModifiedTime(profiles, FileTime.from(Instant.now().minusSeconds(60)));
    assertEquals(Set.of("result.json", "report.html"), known(out));
  }

  @Test
  void aSweepIsRewrittenWithoutAFlagAndSparesTheUsersPlots() throws IOException {
    Path out = root.resolve("sweep");
    Files.copy(out.resolve("nu-q1.png"), out.resolve("nu-paper.png"));
    Files.copy(out.resolve("nu-q1.png"), out.resolve("nu-h.png"));
    Path study = write(root, "s.toml", "[fluid]\nq1 = 5\n[cell]\nd = 2e-4");
    Output output = visco("sweep", study, "--out", out, "--json");
    assertEquals(1, output.number("reused"));
    assertHas(output.err(), "1 condition from Visco 1.0.0 (physics revision 0) reused");
    assertEquals(
        Set.of(out.resolve("nu-paper.png"), out.resolve("nu-h.png")),
        Set.copyOf(Disk.list(out, "nu-.*")));
  }

  @Test
  void aRunResumesWithoutAFlag() {
    Path out = root.resolve("run");
    Output output = visco("run", "dam-break", "--until", 0.045, "--resume", "--out", out);
    assertEquals(0, output.status(), output.err());
    assertHas(output.err(), "resuming after frame 2");
    assertEquals(5, read(out.resolve("history.csv")).lines().count());
    assertEquals(snapshot(out).keySet(), known(out));
  }

  private static Set<String> known(Path folder) {
    return Manifest.of(folder).entries().stream()
        .map(Manifest.Entry::name)
        .collect(Collectors.toSet());
  }
}
