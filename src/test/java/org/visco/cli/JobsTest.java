package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.process;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.snapshot;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures.Output;
import org.visco.base.Disk;
import org.visco.base.Progress;
import org.visco.engines.Engine;
import org.visco.fluid.RunSize;
import org.visco.fluid.Target;
import org.visco.fluid.job.FluidJob;
import org.visco.input.Settings;
import org.visco.physics.solver.Execution;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.scene.job.RunJob;

/** What each command does to the files of its folder. */
class JobsTest {
  private static final String FIXTURES = "src/test/resources/formats/1/";

  @TempDir Path out;
  @TempDir Path elsewhere;

  /** Each of these would take minutes or fail in another way, if it began its work. */
  @ParameterizedTest
  @CsvSource({
    "measure --sheared,stress.csv",
    "measure --q1 0.01,stress.png",
    "measure --scheme dpd --precision 0.001,flow.png",
    "sweep flow-curve,results.csv",
    "sweep parameters,nu-q1.pdf",
    "fit nothing.dump,result.json",
    "fluid --nu 1e-14 --export lammps,in.couette",
    "validate disorder-floor,report.html",
    "run tahini-3d,frames/frame-00007.vtu",
    "run tahini-3d --resume,history.csv"
  })
  void aUsersFileInTheWayIsRefusedBeforeAnyWork(String line, String name) {
    write(out, name, "mine");
    Output output = command(line);
    assertEquals(2, output.status());
    assertHas(output.err(), out.resolve(name) + " (not written by Visco");
    assertEquals(Map.of(name, "mine"), snapshot(out));
  }

  @Test
  @Tag("long")
  void noExportOutlivesItsCardAndAnEditedCardIsSafe() {
    List<String> earlier =
        new FluidJob(
                "",
                Target.of(5e-5, Settings.reference()),
                List.of(Engine.exportNamed("lammps")),
                List.of(),
                List.of(),
                Optional.empty(),
                RunSize.UNKNOWN)
            .names();
    try (OutputFolder folder =
        Destination.of(out)
            .open("", new OutputFolder.Plan("fluid", earlier, List.of()), Caller.SILENT)) {
      earlier.forEach(name -> folder.write(name, "for nu = 5e-5"));
      folder.commit();
    }
    write(out, "fluid.toml", read(out.resolve("fluid.toml")) + "# checked\n");
    assertHas(command("fluid --nu 2e-5").err(), "fluid.toml (changed since");
    Output overwritten =
        command("fluid --nu 4e-7 --d 2e-4 --U0 0.01 --overwrite --temperature 300 --json");
    assertHas(overwritten.json().get("warnings").toString(), "--temperature does nothing");
    assertFalse(read(out.resolve("fluid.toml")).contains("# checked"));
    assertEquals(Set.of("fluid.toml", "result.json"), snapshot(out).keySet());
  }

  @Test
  void aConditionThatWasEditedIsNeitherTrustedNorReplaced() {
    String sweep =
        "sweep " + write(out, "s.toml", "[cell]\nd = 2e-4\n[grid]\nq1 = [1, 2]") + " --q1 5 --json";
    assertHas(command(sweep).json().get("warnings").toString(), "--q1 5 pins it");
    Path saved = Disk.list(out.resolve("conditions"), ".*json").get(0);
    Disk.write(saved, read(saved).replaceFirst("\"nu\": \\d", "\"nu\": 9"));
    assertHas(command(sweep).err(), saved + " (changed since");
    assertEquals(1, command(sweep + " --overwrite").number("computed"));
    Output gathered = command(sweep + " --gather --time 5 --threads 2");
    assertEquals(1, gathered.number("reused"));
    assertHas(gathered.err(), "--time does nothing", "--threads does nothing");
  }

  @Test
  void aCorrectionRecomputesTheOldConditionsThatItChanges() {
    for (Path file : Disk.list(Path.of(FIXTURES, "conditions"), ".*")) {
      write(out, "conditions/" + file.getFileName(), read(file));
    }
    String rang = "conditions/44cf2d8527463a6b8a34.json";
    write(out, rang, resource("formats/1/" + rang).replace("5.659196018222402E-4", "0.13"));
    Output output = command("sweep " + FIXTURES + "study.toml --json");
    assertEquals(List.of(1.0, 1.0), List.of(output.number("reused"), output.number("computed")));
    assertHas(read(out.resolve("report.html")), "revision 0) reused", "not reused: a lattice");
    assertHas(read(out.resolve(rang)), "\"physics\": ");
  }

  @Test
  void aStoppedRunLeavesTheFinishedOneAndIsResumedOverIt() {
    String run = "run " + FIXTURES + "scene.toml --json";
    command(run).json();
    Map<String, String> finished = snapshot(out);
    RunJob job =
        new RunJob(
            Path.of(FIXTURES, "scene.toml"),
            Settings.reference().with("q1", 3),
            Optional.empty(),
            OptionalDouble.empty(),
            false);
    assertThrows(CancellationException.class, () -> job.run(Destination.of(out), stopping()));
    assertTrue(snapshot(out).entrySet().containsAll(finished.entrySet()));
    assertHas(command(run + " --q1 3 --resume").err(), "resuming after frame");
    assertFalse(Files.exists(out.resolve("unfinished-run")));
    job.run(Destination.of(elsewhere), Caller.SILENT);
    Map<String, String> unbroken = snapshot(elsewhere);
    Map<String, String> resumed = snapshot(out);
    assertEquals(unbroken.keySet(), resumed.keySet());
    unbroken
        .keySet()
        .retainAll(
            unbroken.keySet().stream()
                .filter(name -> name.matches("frames.*|.*csv|.*gif"))
                .toList());
    assertTrue(resumed.entrySet().containsAll(unbroken.entrySet()));
  }

  @Test
  void anOldFrameNeverStandsInForANewOneThatWasRemoved() throws Exception {
    String run = "run " + FIXTURES + "scene.toml --plots none --json";
    command(run).json();
    RunJob job =
        new RunJob(
            Path.of(FIXTURES, "scene.toml"),
            Settings.reference().with("rho", 900),
            Optional.empty(),
            OptionalDouble.empty(),
            false);
    assertThrows(CancellationException.class, () -> job.run(Destination.of(out), stopping()));
    Files.delete(out.resolve("unfinished-run/frames/frame-00000.vtu"));
    command(run + " --rho 900 --resume").json();
    assertFalse(Files.exists(out.resolve("frames/frame-00000.vtu")));
    assertEquals(4, Disk.list(out.resolve("frames"), ".*vtu").size());
  }

  @Test
  void anOptionThatDoesNotActSaysSo() {
    assertHas(
        visco("examples", elsewhere, "--out", out, "--threads", 1, "--threads", 2).err(),
        "--out does nothing",
        "--threads does nothing",
        "only the last counts: 2");
    write(elsewhere, "schemes.toml", "mine");
    visco("examples", elsewhere, "--overwrite");
    assertHas(read(elsewhere.resolve("schemes.toml")), "[grid]");
  }

  @Test
  void aShippedFileIsFoundByItsPathInTheSourceTreeFromAnywhere() throws Exception {
    write(out, "results.csv", "mine");
    Process sweep =
        process("sweep", "studies/parameters.toml", "--out", out)
            .directory(elsewhere.toFile())
            .redirectErrorStream(true)
            .start();
    assertHas(
        new String(sweep.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
        "results.csv (not written");
  }

  private Output command(String line) {
    return visco(Stream.concat(Stream.of(line.split(" ")), Stream.of("--out", out)).toArray());
  }

  /** Ends the job after its first frame, without a chance to save. */
  private static Caller stopping() {
    return new Caller() {
      @Override
      public Execution execution(Activity activity) {
        return SCALAR.withProgress(progress(activity));
      }

      @Override
      public Progress progress(Activity activity) {
        return fraction -> {
          throw new CancellationException();
        };
      }

      @Override
      public void note(String text) {}
    };
  }
}
