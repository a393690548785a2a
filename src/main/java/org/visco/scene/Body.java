package org.visco.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.visco.scene.mesh.MeshShape;
import org.visco.scene.mesh.Point;

/**
 * A rigid body: the union of its parts.
 *
 * @param motion how it is driven, unless it is free
 * @param free what it is made of and how it starts, if the fluid and gravity move it
 */
public record Body(String name, List<Solid> parts, Motion motion, Optional<Free> free) {
  /** A free body's density, and its first velocity. */
  public record Free(double rho, double[] velocity) {}

  /** The history's column of the force on it along an axis. */
  public String forceColumn(int axis) {
    return name + "_force_" + "xyz".charAt(axis);
  }

  boolean contains(double[] point) {
    return parts.stream().anyMatch(part -> part.contains(point) || part.touchesMesh(point));
  }

  /**
   * Whether a lattice site is the body's. Where a mesh is so thin that it passes between two sites,
   * the nearer is, so that its particles have no gap.
   */
  boolean takes(double[] site, double spacing, int dim) {
    if (contains(site)) {
      return true;
    }
    for (int k = 0; k < 2 * dim && hasMesh() && distance(site) <= spacing; k++) {
      double[] next = site.clone();
      next[k / 2] += k % 2 == 0 ? spacing : -spacing;
      if (!contains(next) && gap(site, next) < spacing && gap(site, next) <= gap(next, site)) {
        return true;
      }
    }
    return false;
  }

  boolean hasMesh() {
    return parts.stream().anyMatch(part -> !part.meshes().isEmpty());
  }

  /** No more than the distance to the body, where it started. */
  double distance(double[] point) {
    return parts.stream().mapToDouble(part -> part.distance(point)).min().orElseThrow();
  }

  /** Where a straight path first goes into the body through a mesh. */
  Optional<MeshShape.Entry> entry(double[] from, double[] to) {
    return parts.stream()
        .flatMap(
            part ->
                part.meshes().stream()
                    .flatMap(mesh -> mesh.entry(from, to).stream())
                    .filter(entry -> part.distance(entry.place().toArray()) <= 0))
        .min(Comparator.comparingDouble(entry -> entry.place().minus(Point.of(from)).length()));
  }

  private double gap(double[] from, double[] to) {
    return entry(from, to)
        .map(entry -> entry.place().minus(Point.of(from)).length())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
