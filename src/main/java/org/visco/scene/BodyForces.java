package org.visco.scene;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.wall.FreeBody;
import org.visco.scene.mesh.Point;

/**
 * The force of the fluid and of contacts on each body, as its mean since the last frame. That at
 * one instant is mostly sound.
 */
final class BodyForces {
  private final Scene scene;
  private final Particles particles;
  private final List<Body> bodies;
  private final double[][] impulse;
  private double elapsed;

  BodyForces(Scene scene, Particles particles) {
    this.scene = scene;
    this.particles = particles;
    bodies = scene.layout().bodies();
    impulse = new double[bodies.size()][scene.fluid().dim()];
  }

  void restart() {
    Arrays.stream(impulse).forEach(each -> Arrays.fill(each, 0));
    elapsed = 0;
  }

  /** Lets the forces that were found at a time act for a step. */
  void addStep(double time, double dt) {
    elapsed += dt;
    double share = scene.forces().gravityShare(time);
    for (int i = bodies.isEmpty() ? -1 : next(0); i >= 0; i = next(i + 1)) {
      int k = (int) particles.get(Field.BODY, i) - SceneParticles.numberOf(0);
      double mass = particles.get(Field.MASS, i);
      double weighing =
          bodies.get(k).free().isPresent() ? share * FreeBody.inertialMass(particles, i) : 0;
      for (int axis = 0; axis < impulse[k].length; axis++) {
        double force = mass * particles.get(Field.AX.along(axis), i);
        impulse[k][axis] += (force - weighing * scene.forces().gravity()[axis]) * dt;
      }
    }
  }

  /** Adds the momentum of a reflection. */
  void addBlow(Body body, Point momentum) {
    double[] sum = impulse[bodies.indexOf(body)];
    Arrays.setAll(sum, axis -> sum[axis] + momentum.get(axis));
  }

  /** By the name of its column. */
  Map<String, DoubleSupplier> gauges() {
    Map<String, DoubleSupplier> gauges = new LinkedHashMap<>();
    for (int k = 0; k < bodies.size(); k++) {
      double[] sum = impulse[k];
      for (int axis = 0; axis < sum.length; axis++) {
        int along = axis;
        gauges.put(bodies.get(k).forceColumn(axis), () -> elapsed > 0 ? sum[along] / elapsed : 0);
      }
    }
    return gauges;
  }

  private int next(int from) {
    return particles.next(Field.BODY, SceneParticles.CONTAINER, from);
  }
}
