package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.card;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.write;
import static org.visco.Plays.play;
import static org.visco.Plays.shipped;
import static org.visco.checks.Timing.figure;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.visco.base.Disk;
import org.visco.base.table.Csv;
import org.visco.engines.Engine;
import org.visco.input.Parameter;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.scene.Scene;
import org.visco.scene.SceneParticles;
import org.visco.scene.SceneRun;

/** The 2D tahini bowl, beside PySPH on the same equations. */
final class TahiniSpeed {
  private TahiniSpeed() {}

  static void run(Scorecard scorecard) {
    Scene scene = shipped("tahini-2d", "");
    SceneRun.Result result = play(scene, FAST).result();
    double ours = result.seconds() / result.steps();
    System.out.println(
        "\n2D tahini bowl on one core: "
            + figure(result.seconds())
            + " s, "
            + figure(1e3 * ours)
            + " ms a step");
    Engines.named("PYSPH")
        .ifPresent(
            python -> {
              Path folder = Engines.folder("tahini");
              Particles particles = SceneParticles.of(scene);
              Disk.write(
                  folder.resolve("bowl.csv"),
                  Csv.table(
                      List.of("x", "y", "body"),
                      IntStream.range(0, particles.count())
                          .mapToObj(
                              i ->
                                  List.of(
                                      particles.get(Field.X, i),
                                      particles.get(Field.Y, i),
                                      particles.get(Field.BODY, i)))));
              Engine.exportNamed("pysph")
                  .files(card(scene.fluid().settings().without(Parameter.WATER).with("d", 1), 4e-4))
                  .forEach((name, text) -> write(folder, name, text));
              write(folder, "tahini.py", resource("tahini_pysph.py"));
              double theirs =
                  Engines.find(
                      Engines.run(folder, python, "tahini.py", "--no-openmp"),
                      "seconds a step: (\\S+)");
              System.out.println(
                  "PySPH: "
                      + figure(1e3 * theirs)
                      + " ms a step. Ratio "
                      + scorecard.judge(theirs / ours >= 10, figure(theirs / ours))
                      + ", target 10");
            });
  }
}
