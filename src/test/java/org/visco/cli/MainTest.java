package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.process;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Fixtures.Output;
import org.visco.base.Disk;
import org.visco.base.Resources;
import org.visco.base.table.Csv;
import org.visco.input.Examples;
import org.visco.input.SourceText;
import org.visco.result.ConditionFile;

class MainTest {
  private static final String HOSTILE = "=<b>\"x\"; $(y)";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "measure --h -1e-5|--h: h = -1e-5 is out of range",
        "measure --d 3e-5|at least 5 particles",
        "measure --length 10|the limit is 4,000,000",
        "measure --d 1|particle-steps",
        "measure --scheme smd|choose from lammps-smd",
        "measure --scheme muller --dim 3|2D only",
        "measure --packing cubic|square, hexagonal, random",
        "measure --scheme dpd --h 1|reduced units",
        "measure --threads 0|--threads",
        "measure --q7 1|Unknown option",
        "measure --density 1420|Did you mean --rho?",
        "fit x --density 1420|Did you mean --rho?",
        "fluid --nu 1e-5 --viscosity 50cSt|Did you mean --nu?",
        "run dam-break --duration 1|Did you mean --until?",
        "check src/test/resources/decks/in.pool --mu oil=1|--mu names \"oil\"",
        "measure nothing.toml|no such file",
        "sweep tahini-2d|for visco run",
        "sweep parameters --time 5|need --slurm",
        "run parameters|not a scene",
        "run dam-break --until 1e9|frames",
        "fluid|one of --nu",
        "fluid --nu -1|above 0",
        "fluid --preset honey|choose from water",
        "fluid --nu 1e-5 --export pysph|does not fit",
        "fit x --walls 1|two values",
        "measure --h 10 um|type --h \"10 um\"",
        "measure --U0=1 mm/s --q1 5|type --U0 \"1 mm/s\"",
        "sweep parameters --rho 1 g / cm3|type --rho \"1 g / cm3\"",
        "fluid --mu 84 mPa s|type --mu \"84 mPa s\"",
        "fluid --mu 84mPa s|type --mu \"84 mPa s\"",
        "run dam-break --until 30 ms|type --until \"30 ms\"",
        "fit x --walls 1,2 mm|type --walls \"1 mm,2 mm\"",
        "fluid --nu 84cP|type --mu \"84cP\"",
        "fluid --mu 50cSt|type --nu \"50cSt\"",
        "validate x --nu 84cP|Divide by the density",
        "measure --h 1mm/s|not a unit of length, but of speed"
      })
  void badOptionsExitWithTwo(String line, String cause) {
    Output output =
        visco(Stream.concat(Stream.of(line.split(" ")), Stream.of("--out", folder)).toArray());
    assertEquals(List.of(2, ""), List.of(output.status(), output.out()));
    assertHas(output.err(), cause);
  }

  static Stream<Arguments> badStudies() {
    String many = IntStream.range(1, 200).boxed().toList().toString();
    return Stream.of(
        Arguments.of(
            "[fluid]\n\nsuport = 3", "line 3: unknown key \"suport\"; the nearest is \"support\""),
        Arguments.of("[fliud]\nh = 1", "line 1: unknown key \"fliud\"; the nearest is \"fluid\""),
        Arguments.of("[fluid]\nh = -1", "line 2: h = -1 is out of range"),
        Arguments.of("[fluid]\nh = nan", "line 2"),
        Arguments.of("[cell]\nd = '30 um'", "line 2) holds 3 rows"),
        Arguments.of("[fluid]\nc0 = 0,2", "decimal point"),
        Arguments.of("[fluid]\nh = 10 um", "in quotes"),
        Arguments.of("My study\n[fluid]", "needs a #"),
        Arguments.of("[fluid]\nq1 = 1\nQ1 = 2", "given twice"),
        Arguments.of("format = 2", "needs a newer one"),
        Arguments.of("[grid]\nwall = ['frozen', 'sticky']", "line 2) is not possible"),
        Arguments.of(
            "[grid]\nq1 = " + many + "\nc0 = " + many, "39,601 conditions; the limit is 10,000"),
        Arguments.of("[sweep]\nvary = ['q1']\nfactors = [0]", "line 3: the factor 0"),
        Arguments.of("a = " + "[".repeat(50_000), "the limit is 16"),
        Arguments.of("a.".repeat(50_000) + "a = 1", "the limit is 16"),
        Arguments.of("# filler\n".repeat(50_000), "larger than the limit"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badStudies")
  void aBadStudyNamesItsLine(String text, String cause) {
    Output output = visco("sweep", write(folder, "study.toml", text), "--out", folder);
    assertEquals(2, output.status());
    assertHas(output.err(), cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aStudySavedOnWindowsReadsTheSame(String charset) {
    Disk.write(
        folder.resolve("a b.toml"),
        out ->
            out.write(
                "\r\n[FLUID]\r\nH = \"20 µm\"\r\n\r\nScheme = \"PySPH\"\r\n".getBytes(charset)));
    assertEquals(
        settings("h=2e-5 scheme=pysph"),
        ConditionFile.read(SourceText.of(folder.resolve("a b.toml"))).settings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--wall=no-slip",
        "--wall=frozen",
        "--scheme=lammps-taitwater --wall=frozen",
        "--scheme=lammps-taitwater --q1=50 --d=5e-4"
      })
  void fitGivesAMeasurementsViscosityFromItsProfiles(String options) {
    Output measured =
        visco(
            Stream.concat(
                    Stream.of("measure", "--d=0.3 mm", "--q1=10", "--json", "--out=" + folder),
                    Stream.of(options.split(" ")))
                .toArray());
    String profiles = read(folder.resolve("profiles.csv"));
    assertClose(
        measured.number("nu"),
        visco("fit", folder.resolve("profiles.csv"), "--json", "--out", folder).number("nu"),
        1e-6);
    assertEquals(profiles, read(folder.resolve("profiles.csv")));
    assertTrue(measured.json().get("nu_sheared").isJsonNull());
    assertTrue(
        measured
            .json()
            .keySet()
            .containsAll(
                List.of(
                    "nu",
                    "nu_uncertainty",
                    "nu_half_time",
                    "nu_profile",
                    "t_half",
                    "rms_residual",
                    "warnings",
                    "nu_predicted",
                    "nu_sheared",
                    "nu_apparent",
                    "mu",
                    "reynolds",
                    "mach",
                    "particles",
                    "steps",
                    "dt",
                    "seconds")));
  }

  @Test
  void aRunWithoutAnAnswerExitsWithOneAndNoNumber() {
    Output output = visco("measure", "--d", "2e-4", "--dt", "3e-6", "--json", "--out", folder);
    assertEquals(1, output.status());
    assertHas(output.out(), "\"code\": \"unstable\"");
    assertFalse(output.out().contains("\"nu\""));
  }

  @Test
  void aSweepsFilesAreWholeAndItsNameStaysText() throws IOException {
    Path study =
        write(
            folder,
            "s.toml",
            "name = '"
                + HOSTILE
                + "'\n"
                + "[cell]\n"
                + "d = 2e-4\n"
                + "[grid]\n"
                + "q1 = [5, 50]\n"
                + "scheme = ['lammps-smd', 'lammps-morris']");
    assertEquals(4, visco("sweep", study, "--out", folder, "--json").number("computed"));
    String page = read(folder.resolve("report.html"));
    assertHas(
        page, "&lt;b&gt;&quot;x&quot;; $(y)", "Visco " + Resources.version(), "data:image/svg+xml");
    assertFalse(page.contains("<b>") || page.contains("http"));
    assertHas(
        read(folder.resolve("results.csv")),
        "U0,d,q1,c0,h,scheme,kernel,mu_input,nu,",
        ",status,rho,mu_uncertainty\n");
    assertEquals(1004, ImageIO.read(folder.resolve("nu-q1.png").toFile()).getWidth());
    assertTrue(
        read(folder.resolve("nu-q1.pdf")).startsWith("%PDF")
            && read(folder.resolve("nu-q1.svg")).contains("<svg"));
    Disk.write(folder.resolve("t.csv"), Csv.table(List.of("a"), Stream.of(List.of(HOSTILE))));
    assertEquals("'" + HOSTILE, csv(read(folder.resolve("t.csv"))).get(0).get("a"));
  }

  @Test
  @Tag("long")
  void validateTrustsNoNumberOnTheCard() {
    String card = resource("formats/1/fluid.toml").replaceFirst("q1 = \\S+", "q1 = 2");
    Output output =
        visco(
            "validate",
            write(folder, "fluid.toml", card),
            "--U0=0.004",
            "--d=2e-4",
            "--out",
            folder);
    assertEquals(1, output.status());
    assertHas(output.out(), "The fluid fails: viscosity, same_in_all_flows, between_walls.");
  }

  @Test
  void examplesAreWrittenOutAndEditsAreKept() {
    write(folder, "parameters.toml", "mine");
    assertHas(visco("examples", folder).out(), "visco run tahini-2d");
    assertEquals("mine", read(folder.resolve("parameters.toml")));
    assertEquals(
        Examples.at("scenes/dam-break").text(), read(folder.resolve("scenes/dam-break.toml")));
  }

  /** In a German locale, and without the system's fonts. */
  @Test
  void aBareMachineStillGetsItsNumbers() throws Exception {
    ProcessBuilder command = process("measure", "--d", "2e-4", "--out", folder);
    command
        .command()
        .addAll(
            1,
            List.of(
                "-Duser.language=de",
                "-Dsun.awt.fontconfig=" + write(folder, "none.properties", "version=1\n")));
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertHas(output, "2.234e-5 m²/s");
    assertTrue(Files.exists(folder.resolve("profiles.png")), output);
    assertFalse(
        output.replace("WARNING: Using incubator", "").contains("WARNING")
            || output.contains("\tat "),
        output);
  }
}
