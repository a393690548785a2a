package org.visco.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Variable;
import org.visco.physics.extra.Xsph;
import org.visco.physics.solver.Simulation;
import org.visco.physics.solver.StepHook;
import org.visco.physics.tahini.WaterBond;

/** Does a scene's own work around each step: gravity, bodies, water and reflections. */
final class SceneHook implements StepHook {
  private static final Field LAST_DRIFT = Field.vector("LAST_DRIFT_");

  private final Scene scene;
  private final Simulation simulation;
  private final Particles particles;
  private final int dim;
  private final Runnable centreDrift;
  private final SceneBodies bodies;
  private final BodyForces forces;
  private final Backstop backstop;
  private final List<MeshBackstop> meshes;
  private final Optional<Pouring> pouring;
  private final Optional<Soaking> soaking;
  private final double[] point = new double[3];
  private double step;

  SceneHook(Scene scene, Simulation simulation, BodyForces forces) {
    this.scene = scene;
    this.forces = forces;
    this.simulation = simulation;
    particles = simulation.particles();
    dim = scene.fluid().dim();
    boolean centres = scene.clock().secondOrder() && scene.fluid().parts().contains(new Xsph());
    centreDrift = centres ? driftCentring() : () -> {};
    bodies = new SceneBodies(scene, simulation);
    backstop = new Backstop(scene, particles);
    meshes =
        scene.layout().bodies().stream()
            .filter(body -> body.hasMesh() && body.free().isEmpty())
            .map(body -> new MeshBackstop(scene, body, particles, forces))
            .toList();
    pouring = scene.forces().water().drops().map(drops -> new Pouring(scene, drops, particles));
    soaking = scene.forces().water().drops().map(drops -> new Soaking(scene, drops, particles));
  }

  @Override
  public void beforeStep(double time, double dt) {
    step = dt;
    setGravity(time + dt);
    centreDrift.run();
    if (pouring.isPresent() && pouring.get().pour(time + dt / 2)) {
      restartBackstops(time);
    }
    bodies.drive(time, dt);
    List<Water.Faucet> faucets = scene.forces().water().faucets();
    for (int k = 0; k < faucets.size(); k++) {
      wet(faucets.get(k).place(), faucets.get(k).rateAt(time + dt / 2) * dt);
    }
  }

  @Override
  public void afterStep() {
    for (int k = 0; k < meshes.size(); k++) {
      meshes.get(k).apply(simulation.time() + step, step);
    }
    forces.addStep(simulation.time() + step, step);
    backstop.apply();
    bodies.stopAtReflectingWall();
    if (soaking.isPresent()) {
      soaking.get().afterStep(step);
    }
  }

  /** Makes what follows depend on the time and the particles' fields alone. */
  void restart(double time, long steps) {
    setGravity(time);
    simulation.restart(time, steps);
    restartBackstops(time);
    pouring.ifPresent(Pouring::restart);
  }

  void setGravity(double time) {
    double share = scene.forces().gravityShare(time);
    simulation.set(Variable.GRAVITY_X, share * scene.forces().gravity()[0]);
    simulation.set(Variable.GRAVITY_Y, share * scene.forces().gravity()[1]);
    simulation.set(Variable.GRAVITY_Z, share * scene.forces().gravity()[2]);
  }

  /** Sets fluid that has left aside under the container, where it neither falls nor blocks more. */
  void parkEscaped() {
    for (int i = 0; i < particles.count(); i++) {
      if (particles.isFluid(i) && scene.layout().container().hasLost(position(i))) {
        particles.set(
            Field.Y, i, scene.layout().container().bound(1, -1) - 2 * scene.fluid().reach());
        particles.set(Field.FLUID, i, 0);
        particles.set(Field.BODY, i, SceneParticles.ESCAPED);
        for (int axis = 0; axis < dim; axis++) {
          particles.set(Field.VX.along(axis), i, 0);
        }
      }
    }
  }

  /** Where the poured water is, by the name of its column. */
  Map<String, DoubleSupplier> waterAccounts() {
    Map<String, DoubleSupplier> accounts = new LinkedHashMap<>();
    pouring.ifPresent(each -> accounts.put("water_poured", each::poured));
    soaking.ifPresent(each -> accounts.put("water_free", each::free));
    soaking.ifPresent(each -> accounts.put("water_taken_up", each::takenUp));
    return accounts;
  }

  /** What there is to say about the bodies and the faucets as they are now. */
  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    bodies
        .lost()
        .forEach(
            name ->
                warnings.add(
                    new Warning(
                        "body_escaped", "the body " + Text.quote(name) + " left the container")));
    if (pouring.filter(each -> each.isHeldUp(simulation.time())).isPresent()) {
      warnings.add(
          new Warning(
              "faucet_blocked",
              "a faucet has poured less than it should, as a drop waits until its place is clear."
                  + " Raise the faucet, its velocity or every"));
    }
    return warnings;
  }

  private void restartBackstops(double time) {
    backstop.restart();
    meshes.forEach(mesh -> mesh.restart(time));
  }

  /**
   * The solver moves a particle by the drift that it had when the step began. This carries that on
   * to the middle of the step, as Adams and Bashforth do. Bonds vibrate within some tens of steps,
   * and half a step's lag in XSPH shows in how the paste seizes.
   */
  private Runnable driftCentring() {
    Vec now = Vec.of(dim, axis -> Field.DRIFT_X.along(axis).own());
    Vec change = now.minus(Vec.of(dim, axis -> LAST_DRIFT.along(axis).own()));
    return simulation.compile(
        new Assignments(dim)
            .set(Field.DRIFT_X, now.plus(change.times(Field.FLUID.own().times(0.5))))
            .set(LAST_DRIFT, now));
  }

  private void wet(Solid place, double amount) {
    double from = place.bound(0, -1);
    double to = place.bound(0, 1);
    for (int i = 0; amount > 0 && i < particles.count(); i++) {
      double x = particles.get(Field.X, i);
      if (x > from && x < to && particles.isFluid(i) && place.contains(position(i))) {
        particles.add(WaterBond.WATER, i, amount);
      }
    }
  }

  private double[] position(int i) {
    return SceneParticles.position(particles, i, point);
  }
}
