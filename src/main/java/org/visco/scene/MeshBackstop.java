package org.visco.scene;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.scene.mesh.MeshShape;
import org.visco.scene.mesh.Point;

/**
 * Mirrors fluid back from the mesh of a driven body. A part of a mesh may be one particle thick,
 * which pressure alone would not keep tight, so each path is tested against the triangles.
 */
final class MeshBackstop {
  private final Body body;
  private final Particles particles;
  private final int dim;
  private final double restitution;
  private final BodyForces forces;

  /** By id, in the body's frame: where each particle was last looked at, and how far off it was. */
  private final @Nullable Point[] lastSeen;

  private final double[] clearance;

  MeshBackstop(Scene scene, Body body, Particles particles, BodyForces forces) {
    this.body = body;
    this.forces = forces;
    this.particles = particles;
    dim = scene.fluid().dim();
    restitution = scene.layout().container().restitution();
    lastSeen = new Point[particles.count()];
    clearance = new double[particles.count()];
  }

  /** Forgets all but where the particles are now, so that a resumed run does the same. */
  void restart(double time) {
    Point shift = body.motion().shift(time);
    particles.fluid().forEach(i -> remember(i, read(Field.X, i).minus(shift)));
  }

  /** After a step that ended at this time. */
  void apply(double time, double dt) {
    Point shift = body.motion().shift(time);
    Point velocity = shift.minus(body.motion().shift(time - dt)).times(1 / dt);
    for (int i = particles.next(Field.FLUID, 0, 0);
        i >= 0;
        i = particles.next(Field.FLUID, 0, i + 1)) {
      int id = (int) particles.get(Field.ID, i);
      Point from = Objects.requireNonNull(lastSeen[id]);
      Point to = read(Field.X, i).minus(shift);
      if (to.minus(from).length() >= clearance[id]) {
        Optional<MeshShape.Entry> entry = body.entry(from.toArray(), to.toArray());
        if (entry.isPresent()) {
          to = mirrored(from, to, entry.get());
          Point normal = entry.get().normal();
          double inwards = Math.max(0, velocity.minus(read(Field.VX, i)).dot(normal));
          write(Field.X, i, to.plus(shift));
          Point kick = normal.times((1 + restitution) * inwards);
          write(Field.VX, i, read(Field.VX, i).plus(kick));
          forces.addBlow(body, kick.times(-particles.get(Field.MASS, i)));
        }
        remember(i, to);
      }
    }
  }

  /** In a crease, where the mirror image lies behind another face, the particle stays put. */
  private Point mirrored(Point from, Point to, MeshShape.Entry entry) {
    Point image = to.plus(entry.normal().times(2 * entry.place().minus(to).dot(entry.normal())));
    return body.entry(from.toArray(), image.toArray()).isPresent() ? from : image;
  }

  private void remember(int i, Point place) {
    int id = (int) particles.get(Field.ID, i);
    lastSeen[id] = place;
    clearance[id] = body.distance(place.toArray());
  }

  private Point read(Field first, int i) {
    return new Point(
        particles.get(first, i),
        particles.get(first.along(1), i),
        particles.get(first.along(2), i));
  }

  private void write(Field first, int i, Point value) {
    for (int axis = 0; axis < dim; axis++) {
      particles.set(first.along(axis), i, value.get(axis));
    }
  }
}
