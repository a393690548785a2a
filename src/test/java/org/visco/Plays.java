package org.visco;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.visco.Fixtures.settings;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.estimate.Profile;
import org.visco.input.Examples;
import org.visco.numerics.particles.Particles;
import org.visco.physics.solver.Execution;
import org.visco.scene.Checkpoint;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.SceneRun;
import org.visco.scene.file.SceneFile;

/** Runs scenes for tests and checks, without files. */
public final class Plays {
  /** How a run ended, and its particles then. */
  public record Played(SceneRun.Result result, Particles particles, Checkpoint checkpoint) {}

  private Plays() {}

  public static Scene shipped(String name, String overrides) {
    return SceneFile.read(Examples.at("scenes/" + name), settings(overrides));
  }

  public static Played play(Scene scene, Execution execution) {
    return play(scene, execution, Optional.empty());
  }

  public static Played play(Scene scene, Execution execution, Optional<Checkpoint> from) {
    Particles[] last = new Particles[1];
    Checkpoint[] saved = new Checkpoint[1];
    try (SceneRun run = new SceneRun(scene, execution)) {
      from.ifPresent(run::resume);
      SceneRun.Result result =
          run.run(
              new SceneRun.Recorder() {
                @Override
                public void frame(History history, Particles particles) {
                  last[0] = particles;
                }

                @Override
                public void checkpoint(Supplier<Checkpoint> checkpoint, boolean isLast) {
                  saved[0] = isLast ? checkpoint.get() : saved[0];
                }
              });
      return new Played(result, last[0], saved[0]);
    }
  }

  /** A run that is stopped and resumed must end with every field as an unbroken one does. */
  public static void assertResumes(Scene scene, double stop) {
    Checkpoint whole = play(scene, Fixtures.SCALAR).checkpoint();
    Checkpoint part = play(scene.until(stop), Fixtures.SCALAR).checkpoint();
    Checkpoint resumed = play(scene, Fixtures.SCALAR, Optional.of(part)).checkpoint();
    whole
        .fields()
        .forEach((name, values) -> assertArrayEquals(values, resumed.fields().get(name), name));
    assertArrayEquals(whole.history().rows().toArray(), resumed.history().rows().toArray());
  }

  /** The largest relative distance of the front from an experiment's point, up to T = 2.8. */
  public static double worstFrontError(Scene scene, History history) {
    double a = scene.look().columnWidth();
    Curve front = history.curve("front").scaled(Math.sqrt(2 * 9.81 / a), 1 / a);
    Profile smooth = new Profile(0, front.x(), front.y());
    return scene.look().experiments().stream()
        .flatMapToDouble(
            each ->
                IntStream.range(0, each.size())
                    .filter(k -> each.x()[k] <= 2.8)
                    .mapToDouble(k -> Math.abs(smooth.at(each.x()[k]) / each.y()[k] - 1)))
        .max()
        .orElseThrow();
  }
}
