package org.visco.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.solver.Simulation;

/** Moves a scene's driven bodies, and stops its free ones at a wall that has no particles. */
final class SceneBodies {
  private final Scene scene;
  private final Simulation simulation;
  private final Particles particles;
  private final List<Body> bodies;
  private final int dim;
  private final double[][] velocity;
  private final double[][] shift;
  private final double[] point = new double[3];
  private final double[] normal = new double[3];

  SceneBodies(Scene scene, Simulation simulation) {
    this.scene = scene;
    this.simulation = simulation;
    particles = simulation.particles();
    bodies = scene.layout().bodies();
    dim = scene.fluid().dim();
    velocity = new double[bodies.size()][3];
    shift = new double[bodies.size()][3];
  }

  /**
   * A body gets its mean velocity over the step, so that it ends exactly where it should. To second
   * order it gets that of the end of the step, when the forces are found, and a shift to make up.
   */
  void drive(double time, double dt) {
    if (bodies.isEmpty()) {
      return;
    }
    for (int k = 0; k < bodies.size(); k++) {
      Motion motion = bodies.get(k).motion();
      for (int axis = 0; axis < dim; axis++) {
        double end = motion.displacement(time + dt, axis);
        double start = motion.displacement(time, axis);
        if (scene.clock().secondOrder()) {
          velocity[k][axis] = (motion.displacement(time + 2 * dt, axis) - start) / (2 * dt);
          shift[k][axis] = end - start - velocity[k][axis] * dt;
        } else {
          velocity[k][axis] = (end - start) / dt;
        }
      }
    }
    for (int i = next(0); i >= 0; i = next(i + 1)) {
      int k = (int) particles.get(Field.BODY, i) - SceneParticles.numberOf(0);
      for (int axis = 0; axis < dim && bodies.get(k).free().isEmpty(); axis++) {
        particles.set(Field.VX.along(axis), i, velocity[k][axis]);
        particles.add(Field.X.along(axis), i, shift[k][axis]);
      }
    }
  }

  void stopAtReflectingWall() {
    Container container = scene.layout().container();
    for (int k = 0; k < bodies.size() && container.reflects(); k++) {
      if (bodies.get(k).free().isPresent()) {
        for (Surface surface : container.inside().surfaces()) {
          stop(SceneParticles.numberOf(k), surface);
        }
      }
    }
  }

  /** The names of the free bodies whose centre has left the container. */
  List<String> lost() {
    return IntStream.range(0, bodies.size())
        .filter(k -> bodies.get(k).free().isPresent())
        .filter(
            k ->
                scene
                    .layout()
                    .container()
                    .hasLost(simulation.bodies().state(SceneParticles.numberOf(k)).centre()))
        .mapToObj(k -> bodies.get(k).name())
        .toList();
  }

  /** A body's particles are one spacing wide. */
  private void stop(int number, Surface surface) {
    int deepest = -1;
    double most = 0;
    for (int i = next(0); i >= 0; i = next(i + 1)) {
      if (particles.get(Field.BODY, i) == number) {
        double depth = surface.distance(position(i)) + scene.fluid().spacing() / 2;
        deepest = depth > most ? i : deepest;
        most = Math.max(most, depth);
      }
    }
    if (deepest >= 0) {
      surface.normal(position(deepest), normal);
      simulation.bodies().stopAtWall(deepest, normal, most);
    }
  }

  private int next(int from) {
    return particles.next(Field.BODY, SceneParticles.CONTAINER, from);
  }

  private double[] position(int i) {
    return SceneParticles.position(particles, i, point);
  }
}
