package org.visco.fit.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.fitted;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.fit.Fit;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.Fact;
import org.visco.fit.data.Role;
import org.visco.fit.read.ColumnNames;

/** Runs whose files say one thing twice, or seem to say what they do not. */
class EvidenceTest {
  private static final Path RUNS = Path.of("src/test/resources/recordings/runs");

  @TempDir Path folder;

  /**
   * Each value is the one that the run was set up with, or that the engine's own twin run shows.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cos-log.lammps | | MU | 2 | 0.01",
        "wall-force.lammps wall-force.profile | | MU | 2 | 0.01",
        "blank-cell.csv | | NU | 2e-5 | 1e-3",
        "empty-wall-cell.csv | | NU | 3e-5 | 1e-3",
        "tube.profile tube.log | ACCELERATION=0.01 | MU | 0.02 | 0.01",
        "clock-times.xlsx | WALL_SPEEDS=0,0.01 | NU | 0.01 | 1e-3",
        "rounded-time.xyz.gz | DT=3.2e-9 UNITS=si | NU | 1e-6 | 1e-3",
        "probes.csv | ACCELERATION=5e-4 | NU | 3e-6 | 1e-3",
        "shear-vel.log.gz | | MU | 0.91 | 0.05",
        "multitau.dat | VOLUME=320 TEMPERATURE=1 UNITS=lj | MU | 2.07 | 0.06",
        "pressure.xvg.gz | VOLUME=27 TEMPERATURE=300 | MU | 4e-4 | 0.1",
        "later-step.dump.gz later-step.log | | NU | 9.959e-4 | 1e-3"
      })
  void anOrdinaryRunGivesItsViscosity(
      String names, String typed, Key key, double value, double tolerance) {
    FitOptions options = FitOptions.NONE;
    for (String option : typed == null ? new String[0] : typed.split(" ", -1)) {
      options =
          options.withTyped(FitOption.valueOf(option.split("=", 2)[0]), option.split("=", 2)[1]);
    }
    assertClose(
        value,
        fitted(Stream.of(names.split(" ")).map(RUNS::resolve).toList(), options)
            .reading()
            .require(key),
        tolerance);
  }

  @Test
  void eachFrameHasTheTimeStepOfItsOwnRun() {
    // Steps of 2e-5 s up to the fifth frame, and half as long from there.
    String dump =
        Synthetic.frames(
            frame ->
                Synthetic.timedFrame(frame)
                    .replaceFirst(
                        "(?s).*ITEM: TIMESTEP\n\\d+",
                        "ITEM: TIMESTEP\n" + (frame < 5 ? 100 * frame : 200 * frame - 500)));
    String first = "timestep 2.e-5\n" + run("Step", "0", "500");
    Path frames = write(folder, "dump", dump);
    Path log =
        log(
            "units si\ntimestep 1\n"
                + run("Step", "0", "9000")
                + first
                + "timestep 1e-5\n"
                + run("Step", "500", "2500")
                + "timestep 7\n"
                + run("Step", "2500", "2600"));
    assertClose(Synthetic.NU, fitted(List.of(frames, log), FitOptions.NONE).reading().nu(), 1e-4);
    Path adaptive =
        log("units si\nfix 1 all dt/reset 1 NULL NULL 0.1\n" + run("Step", "0", "2500"));
    assertHas(
        assertThrows(
                BadInputException.class, () -> fitted(List.of(frames, adaptive), FitOptions.NONE))
            .getMessage(),
        "dump_modify time yes");
  }

  @Test
  void averagesHaveTheTimeStepOfTheirOwnRun() {
    // Means over 100 steps, of 2e-5 s up to the fifth frame and twice as long from there.
    DoubleUnaryOperator time = step -> 2e-5 * (step + Math.max(0, step - 500));
    Path bins =
        write(
            folder,
            "bins",
            "# Chunk Coord1 Ncount vx\n"
                + Synthetic.frames(
                    frame ->
                        100 * (frame + 1)
                            + " 20\n"
                            + IntStream.range(0, Synthetic.ROWS)
                                .mapToObj(
                                    row ->
                                        "  "
                                            + (row + 1)
                                            + " "
                                            + (row + 0.5) * Synthetic.H
                                            + " 3 "
                                            + IntStream.range(0, 100)
                                                .mapToDouble(
                                                    k ->
                                                        Synthetic.velocity(
                                                            row,
                                                            time.applyAsDouble(
                                                                100 * frame + k + 0.5),
                                                            0,
                                                            1e-3))
                                                .average()
                                                .orElseThrow()
                                            + "\n")
                                .collect(Collectors.joining())));
    String script =
        "units si\nfix 1 all ave/chunk 1 100 100 c vx file bins\ntimestep 2e-5\n"
            + run("Step", "0", "500")
            + "timestep 4e-5\n"
            + run("Step", "500", "1600");
    FitOptions walls = FitOptions.NONE.withWallSpeeds(0, 1e-3);
    for (FitOptions options : List.of(walls, walls.withDt(4e-5), walls.withAveragedOver(100))) {
      Fit fit = fitted(List.of(bins, log(script)), options);
      assertClose(Synthetic.NU, fit.reading().nu(), 2e-3);
      assertEquals(
          options.dt().isPresent() ? List.of("idle_option") : List.of(),
          fit.reading().doubts().stream().map(Warning::code).toList());
    }
    Path running = log(script.replace("file bins", "file bins ave running"));
    assertHas(
        assertThrows(BadInputException.class, () -> fitted(List.of(bins, running), walls))
            .getMessage(),
        "No one --dt is right");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shear stress (mPa) | 1250 |",
        "shear stress (Pa) | 1.25 | y=1,u=2,stress=3",
        "gauge | 1.25 | y=1,u=2,stress=3",
        "gauge (Pa) | 1.25 | stress=gauge"
      })
  void aStressBesideAProfileIsRead(String heading, double stress, String columns) {
    Path table =
        write(
            folder,
            "steady.csv",
            "y (mm),u (mm/s),"
                + heading
                + "\n"
                + IntStream.rangeClosed(0, 20)
                    .mapToObj(k -> k + "," + 5 * k + "," + stress + "\n")
                    .collect(Collectors.joining()));
    assertClose(
        0.25,
        fitted(
                List.of(table),
                columns == null ? FitOptions.NONE : FitOptions.NONE.withColumns(columns))
            .reading()
            .require(Key.MU),
        1e-9);
  }

  @Test
  void anOptionWinsOverTheFilesWithAWarning() {
    Fit fit =
        fitted(
            List.of(RUNS.resolve("later-step.dump.gz"), RUNS.resolve("later-step.log")),
            FitOptions.NONE.withDt(2e-5));
    assertClose(9.959e-4 / 2, fit.reading().nu(), 1e-3);
    assertHas(fit.reading().doubts().toString(), "option_overrides");
  }

  @Test
  void aBoxThatMovedHasItsLastVolumeOrNone() {
    String squeeze = "fix 1 all npt temp 1 1 1 iso 1 1 1\n";
    String rest = "unfix 1\n" + run("Step Pxy", "10 1", "20 1");
    assertEquals(
        4000,
        volume(squeeze + run("Step Volume", "0 8000", "10 4000") + rest).orElseThrow().value());
    assertEquals(Optional.empty(), volume(squeeze + run("Step", "0", "10") + rest));
    assertEquals(
        8000,
        volume("fix 1 all deform 1 xy erate 1 remap x\n" + run("Step", "0", "10") + rest)
            .orElseThrow()
            .value());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sdpd/taitwater/isothermal 1 1 5",
        "hybrid/overlay sph/rhosum 1 sph/taitwater/morris",
        "rheo 3",
        "dpd/ext 1 1 5"
      })
  void aPressureTensorThatLacksTheViscousStressIsRefused(String style) {
    Path log =
        log(
            "pair_style "
                + style
                + "\nfix 1 all deform 1 xy erate 1 remap v\n"
                + run("Step Pxy", "0 1", "10 1"));
    assertHas(
        assertThrows(NoAnswerException.class, () -> fitted(List.of(log), FitOptions.NONE))
            .getMessage(),
        "lacks",
        "force on a wall");
  }

  @Test
  void aTiltSpeedIsInLatticeUnitsAndItsStressMayBeInYaml() {
    String yaml =
        IntStream.range(0, 40)
            .mapToObj(k -> "  - [" + k + ", -3, ]")
            .collect(Collectors.joining("\n"));
    Path log =
        log(
            "Lattice spacing in x,y,z = 2 2 2\n"
                + "variable s equal -pxy\n"
                + "fix 1 all deform 1 xy vel 5 remap v\n"
                + run("---\nkeywords: ['Step', 'v_s', ]\ndata:", yaml, "..."));
    assertClose(
        3 / (5 * 2 / 20.0), fitted(List.of(log), FitOptions.NONE).reading().require(Key.MU), 1e-9);
  }

  @Test
  void aWallsForceInReducedUnitsIsPerAtom() {
    Path whole =
        write(
            folder,
            "log",
            read(RUNS.resolve("wall-force.lammps"))
                .replace("boundary", "create_box 1 box\nboundary"));
    assertClose(
        2 * 1600,
        fitted(List.of(whole, RUNS.resolve("wall-force.profile")), FitOptions.NONE)
            .reading()
            .require(Key.MU),
        0.01);
  }

  @Test
  void aVtkFramesTimeComesBeforeItsCountAndItsNamesMayBeBlank() {
    List<Path> files =
        IntStream.range(0, Synthetic.FRAMES)
            .mapToObj(
                frame ->
                    write(
                        folder,
                        "f" + frame + ".vtk",
                        "# vtk DataFile Version 5.1\n"
                            + "run\n"
                            + "ASCII\n"
                            + "DATASET POLYDATA\n"
                            + "FIELD FieldData 2\n"
                            + "TimeValue 1 1 double\n"
                            + frame * Synthetic.INTERVAL
                            + "\nTimeStep 1 1 int\n"
                            + 100 * frame
                            + "\nPOINTS 24 double\n"
                            + rows(row -> "0 " + (row + 0.5) * Synthetic.H + " 0")
                            + "METADATA\n"
                            + "COMPONENT_NAMES\n\n"
                            + "b\n\n"
                            + "INFORMATION 0\n\n"
                            + "POINT_DATA 24\n"
                            + "VECTORS velocity double\n"
                            + rows(
                                row ->
                                    Synthetic.velocity(row, frame * Synthetic.INTERVAL, 0, 1e-3)
                                        + " 0 0")))
            .toList();
    assertClose(Synthetic.NU, fitted(files, FitOptions.NONE).reading().nu(), 1e-4);
  }

  @Test
  void aCapitalIsNotTheVelocityBesideASmallLetter() {
    assertEquals(4, ColumnNames.find(List.of("V", "x", "y", "u", "v")).get(Role.VY));
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.range(-2, 22).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private Optional<Evidence.Claim> volume(String text) {
    return Recordings.read(List.of(log(text)), FitOptions.NONE, Progress.NONE).fact(Fact.VOLUME);
  }

  private static String run(String... lines) {
    return "Per MPI rank memory allocation (min/avg/max) = 3 | 3 | 3 Mbytes\n"
        + String.join("\n", lines)
        + "\nLoop time of 1 on 1 procs for 100 steps with 1000 atoms\n";
  }

  private Path log(String text) {
    return write(
        folder,
        "log",
        "LAMMPS (2 Aug 2023)\ncreate_box 1 box\nCreated orthogonal box = (0 0 0) to (10 20 40)\n"
            + text);
  }
}
