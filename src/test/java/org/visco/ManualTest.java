package org.visco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.BitmapEncoder.BitmapFormat;
import org.knowm.xchart.XYChart;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.FitOptions;
import org.visco.fluid.Card;
import org.visco.fluid.Target;
import org.visco.fluid.Validation;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.DecayingWave;
import org.visco.measure.experiment.Detail;
import org.visco.numerics.exact.CouetteSeries;
import org.visco.physics.Fluid;
import org.visco.scene.SceneRun;
import org.visco.sweep.Outcome;
import org.visco.sweep.SweepResult;
import tech.tablesaw.api.Table;

/** The manual's examples run, and its reference is complete. */
class ManualTest {
  @Test
  @Tag("long")
  void theApiExampleRuns() {
    // example
    Settings fluid = Settings.reference().with("h", "20 um").with("q1", 10);
    Reading reading = Visco.measure(fluid);
    double nu = reading.nu(); // 8.93e-6 m²/s

    Card card = Visco.generate(Target.of(5e-6, Settings.reference().with("h", "20 um")));
    double q1 = card.settings().number(Parameter.Q1);

    Validation validation = Visco.validate(card);
    boolean fit = validation.passed();
    // end
    assertClose(8.93e-6, nu, 0.002);
    assertClose(5e-6, 0.2232 * q1 * card.fluid().c0() * 2e-5, 0.005);
    assertTrue(fit);
  }

  @Test
  void theApiExampleIsTheManuals() {
    assertInTheManual(0);
  }

  @Test
  void theExampleWithFilesRuns(@TempDir Path out) {
    Path study = write(out, "study.toml", "[grid]\nq1 = [10]");
    StringBuilder table = new StringBuilder("t,y,u\n");
    for (int frame = 1; frame <= 40; frame++) {
      for (int row = 0; row <= 20; row++) {
        double u = CouetteSeries.velocity(1 - row / 20.0, 0.005 * frame);
        table.append(0.005 * frame + "," + row * 5e-5 + "," + 1e-3 * u + "\n");
      }
    }
    Path recording = write(out, "couette.csv", table.toString());
    // example
    SweepResult sweep = Visco.sweep(study, Settings.reference().with("d", 2e-4), out);
    Outcome first = sweep.outcomes().get(0);
    double swept = first.reading().nu();

    Reading fitted = Visco.fit(List.of(recording), FitOptions.NONE);

    SceneRun.Result run = Visco.run(Path.of("dam-break"), Settings.reference(), 0.15, out);
    double[] front = run.history().curve("front").y();
    // end
    assertClose(0.2232 * 10 * 0.2 * 1e-5, swept, 0.005);
    assertClose(1e-6, fitted.nu(), 0.002);
    assertTrue(front.length == 11 && front[10] > front[0]);
    assertInTheManual(1);
  }

  @Test
  void aSweepHandsOverItsTableAndItsChart(@TempDir Path out) throws IOException {
    Path study = write(out, "study.toml", "[grid]\nq1 = [5, 10, 20]");
    // example
    SweepResult sweep = Visco.sweep(study, Settings.reference().with("d", 2e-4), out);

    Table table = sweep.table();
    Table thick = table.where(table.doubleColumn("nu").isGreaterThan(3e-6)).sortDescendingOn("nu");
    String unit = sweep.unit("nu"); // m²/s

    XYChart chart = sweep.chart("q1");
    chart.addSeries("rheometer", new double[] {5, 20}, new double[] {2.1e-6, 9.2e-6});
    BitmapEncoder.saveBitmap(chart, out.resolve("mine.png").toString(), BitmapFormat.PNG);
    // end
    assertEquals(List.of(20.0, 10.0), thick.doubleColumn("q1").asList());
    assertEquals("m²/s", unit);
    assertClose(
        0.2232 * 20 * 0.2 * 1e-5, chart.getSeriesMap().get("measured").getYData()[2], 0.005);
    assertEquals(800, ImageIO.read(out.resolve("mine.png").toFile()).getWidth());
    assertEquals(
        read(out.resolve("results.csv")).lines().findFirst().orElseThrow(),
        String.join(",", table.columnNames()));
    assertHas(String.join(",", table.columnNames()), "warnings,status,rho,mu_uncertainty");
    assertClose(
        1000 * table.doubleColumn("nu_uncertainty").get(0),
        table.doubleColumn("mu_uncertainty").get(0),
        1e-12);
    assertHas(
        read(out.resolve("report.html")),
        "These are start-up values",
        "All arithmetic was in double precision");
    assertInTheManual(2);
  }

  private static void assertInTheManual(int example) {
    String source = read(Path.of("src/test/java/org/visco/ManualTest.java"));
    assertHas(
        read(Path.of("docs/java-api.md")),
        source.split("// example\n|\n +// end")[2 * example + 1].stripIndent());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "main/java/org/visco/physics/viscosity/MorrisViscosity",
        "test/java/org/visco/measure/experiment/DecayingWave"
      })
  void theCodeInTheManualIsTheRealOne(String file) {
    String source = read(Path.of("src/" + file + ".java"));
    assertHas(read(Path.of("docs/architecture.md")), source.substring(source.indexOf("/**")));
  }

  @Test
  void theExperimentInTheManualMeasures() {
    DecayingWave wave = new DecayingWave(Fluid.of(Settings.reference()), 100);
    assertClose(2.2323e-5, wave.run(Detail.NUMBERS, SCALAR).reading().nu(), 0.002);
  }

  @Test
  void everyParameterAndKeyIsDocumented() {
    String manual = read(Path.of("docs/commands.md"));
    Stream.of(Parameter.values()).forEach(each -> assertHas(manual, "`" + each.key() + "`"));
    Stream.of(Key.values()).forEach(each -> assertHas(manual, "`" + each.key() + "`"));
  }
}
