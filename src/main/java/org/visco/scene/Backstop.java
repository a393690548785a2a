package org.visco.scene;

import java.util.Arrays;
import java.util.List;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;

/**
 * Mirrors fluid back from a container's boundary. That is all of a wall that reflects. A wall of
 * particles needs it too, at its first layer: it repels by pressure, and a particle that has
 * thinned or is pulled by its bonds feels too little to stay out. Holding the density at its rest
 * value instead would make a splashing liquid swell into foam.
 *
 * <p>So fluid that is inside when a step begins is inside when it ends, unless it is above a rim
 * that has no lid.
 */
final class Backstop {
  /** In a corner, mirroring in one surface can put a particle behind another. */
  private static final int ROUNDS = 3;

  private final Container container;
  private final Particles particles;
  private final int dim;
  private final double spacing;

  /** How far outside the container's shape fluid may go. */
  private final double margin;

  /** By id: where each particle was last looked at, and how far it was then from the margin. */
  private final double[] lastSeen;

  private final double[] clearance;
  private final double[] point = new double[3];
  private final double[] normal = new double[3];

  Backstop(Scene scene, Particles particles) {
    this.particles = particles;
    container = scene.layout().container();
    dim = scene.fluid().dim();
    spacing = scene.fluid().spacing();
    margin = container.reflects() ? 0 : spacing / 2;
    lastSeen = new double[3 * particles.count()];
    clearance = new double[particles.count()];
  }

  /** Forgets all but where the particles are now, so that a resumed run does the same. */
  void restart() {
    Arrays.fill(clearance, -1);
    particles.fluid().forEach(i -> remember(i, container.inside().distance(position(i))));
  }

  void apply() {
    for (int i = particles.next(Field.FLUID, 0, 0);
        i >= 0;
        i = particles.next(Field.FLUID, 0, i + 1)) {
      int id = (int) particles.get(Field.ID, i);
      position(i);
      double moved = 0;
      for (int axis = 0; axis < dim; axis++) {
        double change = point[axis] - lastSeen[3 * id + axis];
        moved += change * change;
      }
      if (clearance[id] <= 0 || moved >= clearance[id] * clearance[id]) {
        hold(i, id);
      }
    }
  }

  private void hold(int i, int id) {
    List<Surface> surfaces = container.inside().surfaces();
    boolean wasInside = clearance[id] >= 0;
    double depth = container.inside().distance(point);
    for (int k = 0; k < ROUNDS * surfaces.size() && isInWall(depth, wasInside); k++) {
      reflect(i, surfaces.get(k % surfaces.size()));
      depth = container.inside().distance(position(i));
    }
    if (wasInside && isInWall(depth, true)) {
      for (int axis = 0; axis < dim; axis++) {
        particles.set(Field.X.along(axis), i, lastSeen[3 * id + axis]);
      }
    } else {
      remember(i, depth);
    }
  }

  /** What has gone over the rim and comes down outside is not fetched back through the wall. */
  private boolean isInWall(double depth, boolean wasInside) {
    return depth > margin
        && (container.lid() || point[1] < container.rim())
        && (container.reflects() || wasInside || depth < spacing);
  }

  private void reflect(int i, Surface surface) {
    double depth = surface.distance(point) - margin;
    if (depth > 0) {
      surface.normal(point, normal);
      double outwards = 0;
      for (int axis = 0; axis < dim; axis++) {
        outwards += normal[axis] * particles.get(Field.VX.along(axis), i);
      }
      double rebound = -(1 + container.restitution()) * Math.max(0, outwards);
      for (int axis = 0; axis < dim; axis++) {
        particles.add(Field.X.along(axis), i, -2 * depth * normal[axis]);
        particles.add(Field.VX.along(axis), i, rebound * normal[axis]);
      }
    }
  }

  private void remember(int i, double depth) {
    int id = (int) particles.get(Field.ID, i);
    System.arraycopy(point, 0, lastSeen, 3 * id, 3);
    clearance[id] = margin - depth;
  }

  private double[] position(int i) {
    return SceneParticles.position(particles, i, point);
  }
}
