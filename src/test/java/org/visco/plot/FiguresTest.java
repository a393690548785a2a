package org.visco.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Fixtures.Output;
import org.visco.result.PlotsFile;

/** {@code visco plot} and {@code visco table}, on results whose numbers are known. */
class FiguresTest {
  @TempDir Path root;
  private Path grid;
  private Path out;

  /**
   * A sweep's table with ν = q1 h / 100 (twice that for pysph), to 1%. One row is doubtful, and one
   * failed.
   */
  @BeforeEach
  void writeAGrid() throws IOException {
    grid = Files.createDirectory(root.resolve("grid"));
    out = root.resolve("out");
    StringBuilder table =
        new StringBuilder(
            "U0,d,q1,c0,h,scheme,support,nu,nu_uncertainty,mu,seconds,warnings,status\n");
    for (int q1 : List.of(1, 10, 100)) {
      for (double h : List.of(1e-5, 2e-5)) {
        for (String scheme : List.of("lammps-smd,3", "pysph,2.4")) {
          double nu = q1 * h / (scheme.startsWith("pysph") ? 50 : 100);
          table.append(
              "0.001,0.001,"
                  + q1
                  + ",0.2,"
                  + h
                  + ","
                  + scheme
                  + ","
                  + (q1 == 100 && nu > 3e-5
                      ? ",,,,,too fast"
                      : nu
                          + ","
                          + nu / 100
                          + ","
                          + 1000 * nu
                          + ",1,"
                          + (nu < 1.5e-7 ? "\"slips, a little\"" : "")
                          + ",ok")
                  + "\n");
        }
      }
    }
    write(grid, "results.csv", table.toString());
  }

  @Test
  void aGridGetsCurvesPanelsAndAHeatMap() {
    assertEquals(0, run("plot", grid, "--unit", "nu=cSt").status());
    List<Map<String, String>> curves = csv(read(out.resolve("nu-q1.csv")));
    assertEquals(11, curves.size());
    for (Map<String, String> row : curves) {
      double h = row.get("curve").equals("h = 10 µm") ? 10 : 20;
      assertClose(
          number(row, "artificial viscosity q₁")
              * h
              / (row.get("panel").equals("pysph") ? 50 : 100),
          number(row, "viscosity ν (cSt)"),
          1e-12);
      assertClose(number(row, "viscosity ν (cSt)") / 100, number(row, "uncertainty (cSt)"), 1e-12);
      assertEquals(
          number(row, "viscosity ν (cSt)") < 0.15, Boolean.parseBoolean(row.get("doubtful")));
    }
    assertEquals(11, csv(read(out.resolve("nu-map.csv"))).size());
    assertHas(
        read(out.resolve("nu-q1.svg")),
        "(b) pysph",
        "Hollow points are doubtful: slips, a little.",
        "width=\"175mm\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "h (µm),nu (cSt),sd\n15,1.5,0.1\n12.5,1.25,0.2\n",
        "\ufeffMy readings\n\n"
            + "Spacing [mm];Viscosity [mm²/s];Error [mm²/s]\n"
            + "0,015;1,5;0,1\n"
            + "0,0125;1,25;0,2\n",
        "h\tν\tν error\n(m)\t(m2/s)\t(m2/s)\n1.5e-5\t1.5e-6\t1e-7\n1.25e-5\t1.25e-6\t2e-7\n"
      })
  void aUsersTableIsOverlaidInTheChosenUnits(String text) {
    Path own = write(root, "mine.csv", text);
    Output output =
        run(
            "plot",
            grid,
            own,
            "--x",
            "h",
            "--where",
            "q1=10",
            "--by",
            "scheme",
            "--unit",
            "h=um,nu=cSt");
    assertEquals(List.of(0, ""), List.of(output.status(), output.err()));
    assertHas(
        read(out.resolve("nu-h.csv")),
        "\"grid, pysph\",20.0,4.0,0.04,false",
        "mine,15.0,1.5,0.1,false");
    assertHas(
        run("table", own, "--format", "csv").out().lines().findFirst().orElseThrow(),
        "_uncertainty (");
    assertFalse(
        run("table", own, "--format", "tex").out().contains("&  ("), "a heading has no name");
  }

  @Test
  void aStyleGivesWayToOptionsAndEarlierFiguresStay() {
    Path style = write(root, "journal.toml", resource("formats/1.1/style.toml"));
    assertEquals(
        2,
        run("plot", grid, "--style", style, "--x", "q1", "--name", "one", "--json")
            .json()
            .getAsJsonArray("files")
            .size());
    run(
        "plot",
        grid,
        "--style",
        style,
        "--x",
        "h",
        "--y",
        "mu",
        "--width",
        "12cm",
        "--name",
        "two",
        "--ylabel",
        "thickness");
    assertHas(
        read(out.resolve("one.svg")),
        "width=\"140mm\" height=\"70mm\"",
        "font-size=\"7\"",
        "kinematic viscosity (cSt)");
    assertHas(read(out.resolve("two.svg")), "width=\"120mm\"", "thickness (mPa·s)", "(µm)");
    assertFalse(Files.exists(out.resolve("one.png")));
  }

  @Test
  void aLabelsUnitIsTheAxissUnit() {
    run(
        "plot",
        grid,
        "--x",
        "q1",
        "--where",
        "h=20um",
        "--where",
        "scheme=pysph",
        "--ylabel",
        "ν / cSt");
    assertClose(0.4, number(csv(read(out.resolve("nu-q1.csv"))).get(0), "ν / cSt"), 1e-12);
    assertHas(
        run("plot", grid, "--x", "q1", "--unit", "d=mm").err(),
        "--unit \"d=mm\" does nothing here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plot --x q9|has no column \"q9\". It has U0",
        "plot --unit nu=mPa.s|which is the column mu",
        "plot --x q1 --unit q1=mm|plain number",
        "plot --y nu,h|different units",
        "plot --y scheme|holds no numbers",
        "plot --where q1=7|leaves no row",
        "plot --width 0|out of range",
        "plot --x q1 --width 25 --height 20|no room",
        "plot --name ../up|cannot name a file",
        "plot --log x --xlim 0,1|cannot reach zero",
        "plot --ylabel ν[St] --unit nu=cSt|--ylabel says St",
        "plot --figure law|no plot called",
        "plot --font .ci/run|not a TrueType font",
        "table --format doc|not a format",
        "table --unit cSt|KEY=UNIT",
        "table --columns nu,foo|no column \"foo\"",
        "table nowhere|no folder or file"
      })
  void badChoicesAreNamed(String words, String cause) {
    Output output = run(Stream.concat(Stream.of(words.split(" ")), Stream.of(grid)).toArray());
    assertEquals(2, output.status(), output.err());
    assertHas(output.err(), cause);
  }

  @Test
  void aTableIsRoundedToItsUncertainty() {
    String markdown =
        run("table", grid, "--unit", "nu=cSt", "--unit", "h=um", "--unit", "mu=mPa.s").out();
    assertHas(
        markdown.replaceAll(" +", " "),
        "| q1 | h (µm) | scheme | nu (cSt) | mu (mPa·s) |",
        "| 1 | 10 | lammps-smd | 0.1000 ± 0.0010 | 0.1000 ± 0.0010 † |",
        "| 100 | 20 | pysph | – | – |");
    assertHas(read(out.resolve("table.csv")), "10,20,pysph,4.000,0.040,4.000,0.040,\n", "too fast");
    assertHas(
        read(out.resolve("table.tex")),
        "$q_1$ & $h$ ($\\mu$m)",
        "{rrlr@{}lr@{}l}",
        "$20.00$ & ${} \\pm 0.20$");
  }

  @ParameterizedTest
  @CsvSource({
    "2.23445e-5,8.76e-8,2,(2.2345 ± 0.0088)×10⁻⁵",
    "1.23456,0.0996,2,1.23 ± 0.10",
    "12345,678,1,12300 ± 700",
    "-0.5,0.25,2,−0.50 ± 0.25",
    "1e-9,0.02,1,0.00 ± 0.02",
    "0.123456,0,2,0.1235"
  })
  void roundingKeepsThePlaceOfTheUncertainty(double value, double error, int digits, String text) {
    assertEquals(text, Rounded.of(value, error, digits, 4).text());
  }

  /** {@code scripts/check print} compiles such a table. */
  @Test
  void namesStayText() {
    run(
        "table",
        grid,
        grid,
        "--label",
        "\\input{x} 5% & $_#~^ é中",
        "--label",
        "=a|*b* <i>",
        "--where",
        "q1=1");
    assertHas(
        read(out.resolve("table.tex")),
        "\\textbackslash{}input\\{x\\} 5\\% \\& \\$\\_\\#\\textasciitilde{}\\textasciicircum{}"
            + " \\'{e}{[U+4E2D]}");
    assertHas(read(out.resolve("table.md")), "=a\\|\\*b\\* &lt;i&gt;");
    assertHas(read(out.resolve("table.csv")), "'=a|*b* <i>");
  }

  @Test
  void theFoldersOfTheFirstReleaseAreRead() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(getClass().getResourceAsStream("/formats/1-folders/folders.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          Files.createDirectories(root.resolve(entry.getName()).getParent());
          Files.copy(zip, root.resolve(entry.getName()));
        }
      }
    }
    for (String folder : List.of("measure", "sweep", "run")) {
      assertEquals(0, run("plot", root.resolve(folder), "--format", "svg").status(), folder);
    }
    run(
        "plot",
        root.resolve("measure"),
        root.resolve("fluid"),
        "--format",
        "svg",
        "--name",
        "both");
    assertEquals(
        2,
        csv(read(out.resolve("both.csv"))).stream()
            .filter(row -> row.get("curve").equals("measured"))
            .count());
    assertTrue(
        Stream.of("slip.svg", "nu-q1.svg", "front.svg")
            .allMatch(name -> Files.exists(out.resolve(name))));
    assertHas(
        run(
                "table",
                root.resolve("sweep"),
                root.resolve("measure"),
                root.resolve("fluid"),
                "--columns",
                "scheme,q1,nu",
                "--unit",
                "nu=cSt")
            .out()
            .replaceAll(" +", " "),
        "| sweep | lammps-smd | 5 | 2.2349 ± 0.0091 |",
        "| measure | lammps-smd | 50 | 22.345 ± 0.088 |",
        "| fluid | lammps-smd | 316.36 | 50.010 ± 0.011 † |");
  }

  @Test
  void savedPlotsOpenAndAreSavedAsTheyWere() {
    Path file = write(root, PlotsFile.NAME, resource("formats/1.1/plots.json"));
    assertEquals(
        JsonParser.parseString(read(file)).getAsJsonObject().get("plots"),
        JsonParser.parseString(PlotsFile.text(PlotsFile.read(file)))
            .getAsJsonObject()
            .get("plots"));
    assertEquals(
        0, run("plot", root, "--figure", "nu-map", "--unit", "nu=cSt", "--format", "svg").status());
    assertHas(read(out.resolve("nu-map.svg")), "(cSt)");
  }

  @Test
  void aReportGivesWayToAUsersFileAndSaysHowItWasMade() throws IOException {
    Path own = write(Files.createDirectory(out), "residuals.csv", "mine");
    assertEquals(0, run("measure", "--d", "0.1 mm", "--plots", "svg").status());
    assertEquals("mine", read(own));
    assertEquals(
        List.of(true, true, false),
        Stream.of("centre-line.csv", "slip.svg", "slip.pdf")
            .map(name -> Files.exists(out.resolve(name)))
            .toList());
    assertHas(
        read(out.resolve("report.html")),
        "At start-up, the viscosity is",
        "(Sun, 2022)",
        "Monaghan (1992)",
        "visco measure --d &#39;0.1 mm&#39; --plots svg");
  }

  private Output run(Object... words) {
    return visco(Stream.concat(Stream.of(words), Stream.of("--out", out)).toArray());
  }

  private static double number(Map<String, String> row, String heading) {
    return Double.parseDouble(row.get(heading));
  }
}
