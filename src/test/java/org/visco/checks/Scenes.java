package org.visco.checks;

import static org.visco.Fixtures.reference;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Plays.play;
import static org.visco.Plays.shipped;
import static org.visco.Plays.worstFrontError;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.input.Examples;
import org.visco.input.SourceText;
import org.visco.physics.solver.Execution;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.SceneRun;
import org.visco.scene.file.SceneFile;
import org.visco.scene.job.RunJob;

/** The shipped scenes beside the original tahini model, exact results and experiments. */
final class Scenes {
  private static final Scorecard CARD = new Scorecard();

  private Scenes() {}

  /** The arguments name the parts to run; {@code 2d} is all but those that take long. */
  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("bowl", Scenes::bowls);
    parts.put("kitchen", Scenes::kitchen);
    parts.put("kajtar", Scenes::kajtar);
    parts.put("drops", () -> drops("tahini-drops"));
    parts.put("floating", Scenes::floating);
    parts.put("front", Scenes::front);
    parts.put("mesh", Scenes::mesh);
    parts.put("drops-3d", () -> drops("tahini-drops-3d"));
    parts.put("bowl-3d", Scenes::bowlIn3d);
    List<String> asked = List.of(args);
    for (String name : asked) {
      if (!name.equals("2d") && !parts.containsKey(name)) {
        throw new IllegalArgumentException("choose from 2d and " + parts.keySet());
      }
    }
    parts.forEach(
        (name, part) -> {
          if (asked.isEmpty()
              || asked.contains(name)
              || (asked.contains("2d") && !name.endsWith("3d"))) {
            part.run();
          }
        });
    CARD.exit();
  }

  /** The bowl is chaotic once it is wet, so a change of the step by a hundredth is another draw. */
  private static void bowls() {
    CARD.table("2D bowl, longest dt", "mean water at 6 s", "worst to 32 s", "bonds", "escaped");
    List<Map<String, String>> rows = reference("tahini-2d");
    for (double dt : new double[] {4.3122e-4, 4.27e-4, 4.24e-4}) {
      SceneRun.Result result = run(shipped("tahini-2d", "dt=" + dt));
      double[] off =
          rows.stream().skip(3).mapToDouble(row -> off(result, row, "water_mean")).toArray();
      CARD.row(
          Text.exact(dt),
          within(off[0], 0.03),
          Text.percent(Arrays.stream(off).map(Math::abs).max().orElseThrow()),
          bonds(result.history()),
          escaped(result));
    }
  }

  /** Each end of the bowl's range goes from a viscosity to a card, a verdict and a run. */
  private static void kitchen() {
    CARD.table(
        "kitchen bowl, Pa·s", "validate", "bonds", "spoon's force, most over dry", "escaped");
    for (String mu : List.of("1", "10")) {
      Path out = Path.of("target", "kitchen", mu);
      Path card = out.resolve("fluid.toml");
      visco("fluid", "--scene", "tahini-kitchen", "--mu", mu, "--out", out, "--json").json();
      int verdict = visco("validate", card, "--out", out.resolve("verdict")).status();
      RunJob job =
          new RunJob(
              Path.of("tahini-kitchen"),
              settings(""),
              Optional.of(card),
              OptionalDouble.empty(),
              false);
      SceneRun.Result result =
          job.run(Destination.of(out.resolve("run")), Caller.SILENT).result().run();
      double[] force =
          Arrays.stream(result.history().curve("spoon_force_x").y()).map(Math::abs).toArray();
      double rise = StatUtils.max(force) / StatUtils.max(force, 0, 20);
      CARD.row(
          mu,
          CARD.judge(verdict == 0, "exit " + verdict),
          bonds(result.history()),
          CARD.judge(rise > 1.5, Text.number(rise, 2)),
          escaped(result));
    }
  }

  /** Once it is wet, the time step alone moves its water by 3%, so those rows are only shown. */
  private static void kajtar() {
    CARD.table("Monaghan-Kajtar bowl, t", "speed against PySPH", "mean water");
    SceneRun.Result result = run(shipped("tahini-2d-monaghan-kajtar", ""));
    for (Map<String, String> row : reference("tahini-kajtar")) {
      boolean wet = Double.parseDouble(row.get("water_mean")) > 0;
      double speed = off(result, row, "speed_rms");
      CARD.row(
          row.get("t"),
          wet ? Text.percent(speed) : within(speed, 0.01),
          wet ? Text.percent(off(result, row, "water_mean")) : "");
    }
    System.out.println("Bonds " + bonds(result.history()) + "; escaped " + escaped(result));
  }

  private static void drops(String name) {
    SceneRun.Result result = run(shipped(name, ""));
    History history = result.history();
    double[] poured = history.curve("water_poured").y();
    double[] free = history.curve("water_free").y();
    double[] held = history.curve("water_taken_up").y();
    double lost =
        IntStream.range(0, poured.length)
            .filter(k -> poured[k] > 0)
            .mapToDouble(k -> Math.abs((free[k] + held[k]) / poured[k] - 1))
            .max()
            .orElseThrow();
    CARD.table("scene", "water lost, at worst", "taken up", "bonds", "escaped");
    CARD.row(
        name,
        CARD.judge(lost <= 1e-12, Text.number(lost, 2)),
        Text.percent(held[held.length - 1] / poured[held.length - 1]),
        bonds(history),
        escaped(result));
  }

  /** The block is 0.2 m high, and covers 0.4 of the tank, whose level is 0.36 m without it. */
  private static void floating() {
    CARD.table("block, kg/m³", "wall", "height over Archimedes', in spacings");
    String text = Examples.at("scenes/floating-block").text();
    for (String each : List.of("200 no-slip", "600 no-slip", "900 no-slip", "600 frozen")) {
      String[] words = each.split(" ", -1);
      SourceText source = new SourceText("block", text.replace("rho = 600", "rho = " + words[0]));
      Scene scene = SceneFile.read(source, settings("wall=" + words[1]));
      double draught = 0.2 * Double.parseDouble(words[0]) / 1000;
      double[] heights = run(scene).history().curve("block_y").y();
      double settled = Arrays.stream(heights).skip(heights.length * 5L / 6).average().orElseThrow();
      double off = (settled - (0.36 + 0.4 * draught - draught + 0.1)) / scene.fluid().spacing();
      // Frozen walls keep the fluid further off, and are shown for the manual's warning.
      String shown = Text.number(off, 2);
      boolean judged = words[1].equals("no-slip");
      CARD.row(words[0], words[1], judged ? CARD.judge(Math.abs(off) <= 1, shown) : shown);
    }
  }

  private static void front() {
    Scene column = shipped("martin-moyce", "");
    double error = worstFrontError(column, run(column).history());
    System.out.println("\nSurge front, worst point up to T = 2.8: " + within(error, 0.25));
  }

  private static void mesh() {
    System.out.println("\nCup from a mesh: escaped " + escaped(run(shipped("mesh-cup", ""))));
  }

  private static void bowlIn3d() {
    SceneRun.Result result = run(shipped("tahini-3d", ""));
    System.out.println(
        "\n3D bowl: bonds " + bonds(result.history()) + "; escaped " + escaped(result));
  }

  private static SceneRun.Result run(Scene scene) {
    return play(scene, Execution.standard()).result();
  }

  /** How far a column of the history lies from a row of a reference, relative to that. */
  private static double off(SceneRun.Result result, Map<String, String> row, String column) {
    Curve curve = result.history().curve(column);
    double own = new Profile(0, curve.x(), curve.y()).at(Double.parseDouble(row.get("t")));
    return own / Double.parseDouble(row.get(column)) - 1;
  }

  private static String within(double off, double most) {
    return CARD.judge(Math.abs(off) <= most, Text.percent(off));
  }

  private static String escaped(SceneRun.Result result) {
    return CARD.judge(result.escaped() == 0, "" + result.escaped());
  }

  /** The paste must start as a liquid, seize, and let go. */
  private static String bonds(History history) {
    Curve bonds = history.curve("bond_mean");
    double[] y = bonds.y();
    int peak =
        IntStream.range(0, y.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> y[k]))
            .orElseThrow();
    return CARD.judge(
        y[0] < 0.05 && y[peak] > 0.7 && y[y.length - 1] < 0.1,
        String.format(
            Locale.ROOT,
            "%.2f at %.1f s, %.3f at the end",
            y[peak],
            bonds.x()[peak],
            y[y.length - 1]));
  }
}
