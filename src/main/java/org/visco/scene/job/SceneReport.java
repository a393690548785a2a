package org.visco.scene.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.plot.chart.Fonts;
import org.visco.result.Axis;
import org.visco.result.Json;
import org.visco.result.Methods;
import org.visco.result.Page;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Result;
import org.visco.result.TextTable;
import org.visco.scene.Body;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.SceneRun;
import org.visco.scene.Water;
import org.visco.scene.file.RunFolder;

/**
 * The result of {@code visco run}.
 *
 * @param gif the animation; empty where there are no fonts to draw it with
 */
public record SceneReport(Scene scene, SceneRun.Result run, RunFolder frames, Optional<byte[]> gif)
    implements Result {
  static final String ANIMATION = "animation.gif";

  private static final ReportFile SPEED = ReportFile.plot("speed");
  private static final ReportFile WATER = ReportFile.plot("water");
  private static final ReportFile BODY = ReportFile.plot("body");
  private static final ReportFile HEIGHT = ReportFile.plot("height");
  private static final ReportFile FRONT = ReportFile.plot("front");

  /** A body that moves by less than this share of a spacing stands still. */
  private static final double STILL = 1e-3;

  /** The files that a scene's report may be saved as. */
  static List<String> names(Scene scene) {
    List<String> names =
        new ArrayList<>(
            Page.names(List.of(SPEED, scene.layout().bodies().isEmpty() ? FRONT : BODY)));
    if (scene.fluid().holdsWater()) {
      names.addAll(WATER.files());
    }
    if (!scene.layout().bodies().isEmpty()) {
      Stream.of(HEIGHT, ForcePlots.FORCE, ForcePlots.AGAINST_WATER)
          .forEach(plot -> names.addAll(plot.files()));
    }
    names.add(ANIMATION);
    return names;
  }

  @Override
  public String text() {
    return table().text();
  }

  @Override
  public Json json() {
    return new Json()
        .with("particles", run.particles())
        .with("fluid_particles", run.fluidParticles())
        .with("steps", run.steps())
        .with("seconds", run.seconds())
        .with("escaped", run.escaped());
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(run.doubts());
    if (gif.isEmpty()) {
      all.add(new Warning("no_fonts", Fonts.ADVICE));
    }
    return all;
  }

  @Override
  public Optional<Page> page() {
    History history = run.history();
    double end = history.rows().get(history.rows().size() - 1)[0];
    Page page =
        new Page(
            scene.name(),
            "The scene ran for "
                + Text.number(end)
                + " s of flow with "
                + Text.count(run.particles())
                + " particles, of which "
                + (run.escaped() == 0 ? "none" : Text.count(run.escaped()))
                + " escaped.",
            Warning.messages(warnings()));
    String caption =
        (scene.fluid().dim() == 3 ? "The whole scene, and a slice through its middle. " : "")
            + "Files: animation.gif; for ParaView, frames/frames.pvd";
    gif.ifPresent(image -> page.add(new Page.Picture(caption, "image/gif", image)));
    Settings inputs =
        scene
            .fluid()
            .settings()
            .with(Parameter.WALL, scene.forces().wall().name())
            .with(Parameter.SEED, scene.layout().seed());
    page.methods(
        new Methods()
            .say(
                "The scene "
                    + scene.name()
                    + " was simulated with "
                    + Methods.program()
                    + ", for "
                    + Text.number(end)
                    + " s in "
                    + Text.count((double) run.steps())
                    + " steps, with "
                    + Text.count(run.fluidParticles())
                    + " fluid particles and "
                    + scene.forces().wall().name()
                    + " walls.")
            .fluid(scene.fluid().settings(), List.of())
            .with(methods -> forces(methods, scene)));
    page.heading("History")
        .plots(plots(scene, history))
        .heading("Results")
        .table(table())
        .heading("Inputs")
        .table(TextTable.of(inputs))
        .paragraph("The scene is saved beside this page as it ran, in scene-as-run.toml.");
    return Optional.of(page);
  }

  private TextTable table() {
    return new TextTable(
        List.of("result", "value", "meaning"),
        List.of(
            List.of(
                "particles",
                Text.count(run.particles()),
                "walls included; " + Text.count(run.fluidParticles()) + " are fluid"),
            List.of("steps", Text.count((double) run.steps()), "time steps"),
            List.of("seconds", Text.number(run.seconds(), 3), "time spent stepping"),
            List.of("escaped", Text.count(run.escaped()), "particles that left the container")));
  }

  private static List<Plot> plots(Scene scene, History history) {
    Axis time = Axis.of("t", "s");
    List<Plot> plots = new ArrayList<>();
    if (scene.fluid().holdsWater()) {
      plots.add(
          new Plot(
                  WATER,
                  "Water content, and the weight of the bonds between neighbours: 0 is liquid, and"
                      + " 1 is solid.",
                  time,
                  Axis.of("mean over the fluid"))
              .add(history.curve("water_mean").named("water"), Plot.Style.LINE, 0)
              .add(history.curve("bond_mean").named("bond weight"), Plot.Style.LINE, 1));
    }
    plots.addAll(new ForcePlots(scene, history).plots());
    if (history.columns().contains("front")) {
      plots.add(front(scene, history.curve("front")));
    }
    plots.add(
        new Plot(SPEED, "The fluid's root-mean-square speed.", time, Axis.of("speed", "m/s"))
            .add(history.curve("speed_rms").named(""), Plot.Style.LINE, 0));
    List<Body> bodies = scene.layout().bodies();
    // A free body that stays in its place along x would show rounding alone.
    double least = STILL * scene.fluid().spacing();
    plots.add(
        new Plot(BODY, "Where each body is along x.", time, Axis.of("x", "m"))
            .addEach(
                bodies.stream()
                    .filter(
                        body ->
                            body.free().isEmpty()
                                || travel(history.curve(body.name() + "_x")) > least)
                    .map(
                        body ->
                            history
                                .curve(body.name() + "_x")
                                .named(bodies.size() > 1 ? body.name() : ""))
                    .toList(),
                Plot.Style.LINE));
    List<Curve> heights =
        bodies.stream()
            .filter(body -> history.columns().contains(body.name() + "_y"))
            .map(
                body ->
                    history.curve(body.name() + "_y").named(bodies.size() > 1 ? body.name() : ""))
            .toList();
    plots.add(
        new Plot(HEIGHT, "The height of each free body's centre.", time, Axis.of("y", "m"))
            .addEach(heights, Plot.Style.LINE));
    return plots;
  }

  private static Plot front(Scene scene, Curve front) {
    Scene.Look look = scene.look();
    if (look.experiments().isEmpty()) {
      return new Plot(
              FRONT,
              "How far the fluid reaches from the back wall.",
              Axis.of("t", "s"),
              Axis.of("front", "m"))
          .add(front.named(""), Plot.Style.LINE, 0);
    }
    double rate = Math.sqrt(2 * scene.forces().gravitySize() / look.columnWidth());
    return new Plot(
            FRONT,
            "The surge front beside experiment. The column's width is a.",
            Axis.of("T = t √(2g/a)"),
            Axis.of("Z = front / a"))
        .add(front.named("Visco").scaled(rate, 1 / look.columnWidth()), Plot.Style.LINE, Plot.BLACK)
        .addEach(look.experiments(), Plot.Style.POINTS);
  }

  private static double travel(Curve place) {
    return StatUtils.max(place.y()) - StatUtils.min(place.y());
  }

  /** What acts in a scene beside its fluid. */
  private static Methods forces(Methods methods, Scene scene) {
    if (scene.forces().gravitySize() > 0) {
      methods.say("Gravity was " + Text.number(scene.forces().gravitySize()) + " m/s².");
    }
    for (Body body : scene.layout().bodies()) {
      methods.say(
          "The rigid body "
              + Text.quote(body.name())
              + body.free()
                  .map(
                      free ->
                          " was free to move and turn, with a density of "
                              + Text.number(free.rho())
                              + " kg/m³.")
                  .orElse(" followed a prescribed path."));
    }
    Water water = scene.forces().water();
    water
        .drops()
        .ifPresent(
            drops ->
                methods.say(
                    "Water was poured as particles of "
                        + Text.number(drops.rho())
                        + " kg/m³, which dry paste took up at a rate of "
                        + Text.number(drops.uptake())
                        + " per second."));
    if (!water.faucets().isEmpty()) {
      methods.say("A faucet raised the water content of the paste that was in it.");
    }
    return water.diffusion() > 0
        ? methods.say(
            "Water spread between neighbours with a diffusion coefficient D = "
                + Text.number(water.diffusion())
                + ".")
        : methods;
  }
}
