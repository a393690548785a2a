package org.visco.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;

/** Runs a scene frame by frame. */
public final class SceneRun implements AutoCloseable {
  /** Above this Mach number the fluid is far from incompressible. */
  private static final double COMPRESSIBLE = 0.3;

  /**
   * A scene of fewer particles is quick enough in double precision, which conserves to the last
   * digits.
   */
  private static final int LARGE = 20_000;

  /** Takes the frames as they come. */
  public interface Recorder {
    /** The frame is the last of the history. */
    void frame(History history, Particles particles);

    /**
     * Offers a checkpoint, which is made only if asked for.
     *
     * @param last whether no later one will be offered
     */
    void checkpoint(Supplier<Checkpoint> checkpoint, boolean last);
  }

  /** How a run ended. */
  public record Result(
      History history,
      int particles,
      int fluidParticles,
      long steps,
      double seconds,
      int escaped,
      List<Warning> doubts) {
    /** The doubts in words. */
    public List<String> warnings() {
      return Warning.messages(doubts);
    }

    public Result withWarnings(List<Warning> all) {
      return new Result(
          history, particles, fluidParticles, steps, seconds, escaped, List.copyOf(all));
    }
  }

  private final Scene scene;
  private final Particles particles;
  private final Simulation simulation;
  private final Demands demands;
  private final BodyForces forces;
  private final SceneHook hook;
  private final HistoryGauges gauges;
  private final List<double[]> rows = new ArrayList<>();
  private final Progress progress;
  private double secondsBefore;

  public SceneRun(Scene scene, Execution execution) {
    this.scene = scene;
    progress = execution.progress();
    SceneParticles.Start start = SceneParticles.start(scene);
    particles = start.particles();
    demands = Demands.of(scene, start);
    simulation = new Simulation(model(scene, particles), particles, execution);
    simulation.limitStep(scene.clock().dt());
    forces = new BodyForces(scene, particles);
    hook = new SceneHook(scene, simulation, forces);
    hook.setGravity(0);
    simulation.refresh();
    simulation.hookInto(hook);
    gauges = new HistoryGauges(scene, simulation, hook.waterAccounts(), forces);
  }

  private static Model model(Scene scene, Particles particles) {

    return particles.count() < LARGE
        ? scene.model()
        : scene.model().disordered(Demands.leastSpeed(scene));
  }

  /** Whether a checkpoint has as many particles as a scene. */
  public static boolean fits(Scene scene, Checkpoint checkpoint) {
    int count = SceneParticles.of(scene).count();
    return checkpoint.fields().values().stream().allMatch(values -> values.length == count);
  }

  /** Takes up the state of an earlier run of the same scene. */
  public void resume(Checkpoint checkpoint) {
    if (checkpoint.fields().values().stream()
        .anyMatch(values -> values.length != particles.count())) {
      throw new BadInputException("the checkpoint has another number of particles than the scene");
    }
    checkpoint
        .fields()
        .forEach(
            (name, values) ->
                Field.named(name)
                    .ifPresent(
                        field ->
                            IntStream.range(0, values.length)
                                .forEach(i -> particles.set(field, i, values[i]))));
    rows.addAll(checkpoint.history().rowsUnder(gauges.names()));
    secondsBefore = checkpoint.seconds();
    hook.restart(rows.get(rows.size() - 1)[0], checkpoint.steps());
  }

  public Result run(Recorder recorder) {
    Scene.Clock clock = scene.clock();
    double start = simulation.time();
    DoubleSupplier share = () -> (simulation.time() - start) / (clock.until() - start);
    for (int frame = rows.size(); frame <= clock.lastFrame(); frame++) {
      double time = clock.timeOf(frame);
      progress.follow(share, () -> simulation.advanceTo(time));
      hook.parkEscaped();
      hook.restart(simulation.time(), simulation.steps());
      rows.add(gauges.read());
      forces.restart();
      recorder.frame(history(), particles);
      if (clock.isOnGrid(frame)) {
        recorder.checkpoint(this::checkpoint, !clock.isOnGrid(frame + 1));
      }
      progress.at(share.getAsDouble());
    }
    int escaped =
        (int)
            IntStream.range(0, particles.count())
                .filter(i -> particles.get(Field.BODY, i) == SceneParticles.ESCAPED)
                .count();
    return new Result(
        history(),
        particles.count(),
        (int)
            IntStream.range(0, particles.count())
                .filter(i -> particles.get(Field.BODY, i) <= 0)
                .count(),
        simulation.steps(),
        seconds(),
        escaped,
        warnings(escaped));
  }

  private History history() {
    return new History(gauges.names(), Collections.unmodifiableList(rows));
  }

  private double seconds() {
    return secondsBefore + simulation.seconds();
  }

  private Checkpoint checkpoint() {
    Map<String, double[]> fields = new TreeMap<>();
    for (Field field : particles.fields()) {
      fields.put(
          field.name(),
          IntStream.range(0, particles.count())
              .mapToDouble(i -> particles.get(field, i))
              .toArray());
    }
    return new Checkpoint(history(), simulation.steps(), seconds(), fields);
  }

  private List<Warning> warnings(int escaped) {
    List<Warning> warnings = new ArrayList<>(scene.warnings());
    warnings.addAll(hook.warnings());
    if (escaped > 0) {
      warnings.add(
          new Warning(
              "particles_escaped",
              escaped
                  + " particles left the container over its rim, and were set aside under it. Make"
                  + " the wall higher, or give it lid = true"));
    }
    warnings.addAll(demands.reaching(history().largest("speed_rms")).warnings(scene));
    double mach = history().largest("speed_max") / scene.fluid().c0();
    if (mach > COMPRESSIBLE) {
      warnings.add(
          new Warning(
              "compressible",
              "the fastest particle reached Mach "
                  + Text.number(mach, 2)
                  + ", so the fluid is compressible here. For a liquid, raise c0 to ten times the"
                  + " top speed"));
    }
    return warnings;
  }

  @Override
  public void close() {
    simulation.close();
  }
}
