package org.visco.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.Fixtures.Output;

/** Two fluids over U0, q1 and h, one at a time, as a figure and as a table. */
class ThesisTest {
  @TempDir Path root;
  private Path out;

  /** ν = K q1 h, to 1%. The faster walls come with a warning. */
  @BeforeEach
  void writeTwoStudies() throws IOException {
    out = root.resolve("out");
    double[][] conditions = {
      {1e-3, 10, 1e-5},
      {5e-4, 10, 1e-5},
      {0.03, 10, 1e-5},
      {0.05, 10, 1e-5},
      {1e-3, 100, 1e-5},
      {1e-3, 1, 1e-5},
      {1e-3, 10, 2e-5}
    };
    for (String fluid : List.of("oil", "sauce")) {
      StringBuilder table =
          new StringBuilder(
              "U0,d,q1,c0,h,rho,nu,nu_uncertainty,nu_predicted,nu_textbook,warnings,status\n");
      for (double[] at : conditions) {
        double nu = factor(fluid) * at[1] * at[2];
        String warning =
            at[0] > 0.02
                ? "the Mach number is " + Math.round(500 * at[0]) / 100.0 + ". Try --c0 1"
                : "";
        table.append(
            Stream.of(
                    at[0],
                    0.001,
                    at[1],
                    0.2,
                    at[2],
                    fluid.equals("oil") ? 900 : 1100,
                    nu,
                    nu / 100,
                    nu,
                    at[1] * at[2] / 40,
                    warning,
                    "ok\n")
                .map(String::valueOf)
                .collect(Collectors.joining(",")));
      }
      write(Files.createDirectory(root.resolve(fluid)), "results.csv", table.toString());
    }
  }

  @Test
  void severalParametersMakeOneFigureWithOneLegend() {
    assertEquals(
        2,
        run("plot", "--x", "U0,q1,h", "--panels", "--unit", "h=um", "--format", "svg", "--json")
            .json()
            .getAsJsonArray("files")
            .size());
    String svg = read(out.resolve("nu-panels.svg"));
    assertHas(
        svg,
        ">(a)<",
        ">(c)<",
        "particle spacing h (µm)",
        "doubtful: the Mach number is 0.15 to 0.25.<");
    assertEquals(2, svg.split(">sauce<", -1).length);
    List<Map<String, String>> points = csv(read(out.resolve("nu-panels.csv")));
    assertEquals(2 * (4 + 3 + 2), points.size());
    for (Map<String, String> point : points) {
      double x = Double.parseDouble(point.get("x"));
      double product = point.get("panel").startsWith("speed") ? 1e-4 : x * 1e-5;
      assertClose(
          factor(point.get("curve")) * product,
          Double.parseDouble(point.get("viscosity ν (m²/s)")),
          1e-9);
    }
    assertHas(run("plot", "--x", "q1", "--panels").err(), "--panels does nothing here");
    assertHas(
        run("plot", "--x", "h,d", "--panels", "--xlabel", "all").err(),
        "a name of its own for each axis");
  }

  @Test
  void aKindOfLineIsInTheLegendOnce() {
    run("plot", "--x", "q1", "--y", "nu,nu_predicted,nu_textbook", "--format", "svg");
    String svg = read(out.resolve("nu-q1.svg"));
    assertHas(svg, ">oil, ν<", ">sauce, ν<", ">predicted viscosity<");
    assertFalse(svg.contains(", predicted"));
  }

  @Test
  void theTableIsGroupedByWhatVaried() {
    List<String> lines =
        run("table", "--y", "nu", "--unit", "nu=cSt").out().replaceAll(" +", " ").lines().toList();
    assertEquals(
        List.of(
            "| **reference condition** |",
            "| oil | 0.001 | 10 | 1×10⁻⁵ | 4.000 ± 0.040 |",
            "| sauce | 0.001 | 10 | 1×10⁻⁵ | 10.00 ± 0.10 |",
            "| **speed U₀ varied** |",
            "| oil | 0.0005 | 10 | 1×10⁻⁵ | 4.000 ± 0.040 |",
            "| oil | 0.03 | 10 | 1×10⁻⁵ | 4.000 ± 0.040 † |"),
        lines.subList(2, 8));
    assertEquals(
        "| oil | 0.001 | 1 | 1×10⁻⁵ | 0.4000 ± 0.0040 |",
        lines.get(lines.indexOf("| **artificial viscosity q₁ varied** |") + 1));
    assertTrue(lines.contains("sauce: ρ = 1100 kg/m³."));
    assertHas(read(out.resolve("table.csv")), "sauce,0.001,10,1e-5,1100,");
    assertEquals("† Doubtful: the Mach number is 0.15 to 0.25.", lines.get(lines.size() - 1));
    assertEquals(
        List.of("10", "10", "10", "10", "100", "1", "10"),
        csv(read(out.resolve("table.csv"))).stream().limit(7).map(row -> row.get("q1")).toList());
    assertHas(
        run("table", "--by", "q1", "--y", "nu", "--unit", "nu=cSt").out(),
        "4.000 ± 0.040 \\*",
        "\\* The reference condition.");
  }

  private static double factor(String fluid) {
    return fluid.equals("oil") ? 0.04 : 0.1;
  }

  private Output run(String command, Object... words) {
    return visco(
        Stream.concat(
                Stream.of(command, root.resolve("oil"), root.resolve("sauce"), "--out", out),
                Stream.of(words))
            .toArray());
  }
}
