package org.visco.scene.film;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.visco.scene.Container;
import org.visco.scene.Scene;
import org.visco.scene.Solid;
import org.visco.scene.mesh.Point;

/**
 * A 3D container as a smooth solid. One that is closed, or too deep to see into, is cut away: only
 * the inside of its far walls shows.
 */
final class Backdrop {
  /** The distance to the container is sampled on a grid with so many cells on its longest side. */
  private static final int CELLS = 56;

  /** The camera sees the bottom of an open container up to this deep, over its width. */
  private static final double SHALLOW = 0.55;

  /** A ray has met a surface when it is within this many pixels, and never steps by less. */
  private static final double LEAST_STEP = 0.5;

  /** The wall is drawn so many cells or spacings thick, which hides the fluid that touches it. */
  private static final double THICKNESS = 1.5;

  private static final int HALVINGS = 10;

  private final Point origin;
  private final double cell;
  private final int[] counts = new int[3];
  private final double[] samples;
  private final double thickness;
  private final double top;
  private final boolean cutAway;

  Backdrop(Scene scene) {
    Container container = scene.layout().container();
    Solid inside = container.inside();
    Point min = new Point(inside.bound(0, -1), inside.bound(1, -1), inside.bound(2, -1));
    Point size = new Point(inside.bound(0, 1), inside.bound(1, 1), inside.bound(2, 1)).minus(min);
    top = Math.min(container.rim(), inside.bound(1, 1));
    cutAway =
        container.rim() > inside.bound(1, 1)
            || top - min.y() > SHALLOW * Math.min(size.x(), size.z());
    cell = Math.max(size.x(), Math.max(size.y(), size.z())) / CELLS;
    thickness = THICKNESS * Math.max(cell, scene.fluid().spacing());
    int border = (int) Math.ceil(thickness / cell) + 2;
    origin = min.minus(new Point(border, border, border).times(cell));
    Arrays.setAll(counts, axis -> (int) Math.ceil(size.get(axis) / cell) + 2 * border + 1);
    samples = new double[counts[0] * counts[1] * counts[2]];
    // The rim is cut exactly, so the wall is sampled as if it went straight on from just below.
    Arrays.setAll(
        samples,
        k -> inside.distance(site(k).with(1, Math.min(site(k).y(), top - cell)).toArray()));
  }

  /** Points that the picture must hold. */
  List<Point> outline() {
    return IntStream.range(0, samples.length)
        .filter(k -> samples[k] < thickness + cell && site(k).y() < top + cell)
        .mapToObj(this::site)
        .toList();
  }

  /** The depth at which a pixel's ray meets the container; infinite if it does not. */
  double depth(Camera camera, int column, int row) {
    DoubleUnaryOperator inside = z -> distance(camera.place(column, row, z)) * camera.scale();
    DoubleUnaryOperator above = z -> (camera.place(column, row, z).y() - top) * camera.scale();
    if (cutAway) {
      double entry =
          march(z -> Math.max(inside.applyAsDouble(z), above.applyAsDouble(z)), 0, camera);
      return march(z -> -inside.applyAsDouble(z), entry + LEAST_STEP, camera);
    }
    double half = thickness * camera.scale() / 2;
    return march(
        z -> Math.max(Math.abs(inside.applyAsDouble(z) - half) - half, above.applyAsDouble(z)),
        0,
        camera);
  }

  /** The first depth at which a clearance is used up. */
  private static double march(DoubleUnaryOperator clearance, double from, Camera camera) {
    double before = from;
    for (double z = from; z < camera.depth(); ) {
      double left = clearance.applyAsDouble(z);
      if (left <= 0) {
        for (int k = 0; k < HALVINGS; k++) {
          double middle = (before + z) / 2;
          boolean clear = clearance.applyAsDouble(middle) > 0;
          before = clear ? middle : before;
          z = clear ? z : middle;
        }
        return z;
      }
      before = z;
      z += Math.max(LEAST_STEP, left);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Quadratic B-splines of the samples, which unlike straight lines leave no facets. */
  private double distance(Point place) {
    Point at = place.minus(origin).times(1 / cell);
    int[] nearest = new int[3];
    double[] weights = new double[9];
    for (int axis = 0; axis < 3; axis++) {
      nearest[axis] = (int) Math.rint(at.get(axis));
      if (nearest[axis] < 1 || nearest[axis] > counts[axis] - 2) {
        return thickness
            + cell * Math.max(0.5, Math.max(-at.get(axis), at.get(axis) - counts[axis]));
      }
      double off = at.get(axis) - nearest[axis];
      weights[3 * axis] = (0.5 - off) * (0.5 - off) / 2;
      weights[3 * axis + 1] = 0.75 - off * off;
      weights[3 * axis + 2] = (0.5 + off) * (0.5 + off) / 2;
    }
    double sum = 0;
    for (int z = 0; z < 3; z++) {
      for (int y = 0; y < 3; y++) {
        int first =
            nearest[0] - 1 + counts[0] * (nearest[1] + y - 1 + counts[1] * (nearest[2] + z - 1));
        for (int x = 0; x < 3; x++) {
          sum += weights[x] * weights[3 + y] * weights[6 + z] * samples[first + x];
        }
      }
    }
    return sum;
  }

  private Point site(int k) {
    int layer = k / (counts[0] * counts[1]);
    return origin.plus(new Point(k % counts[0], k / counts[0] % counts[1], layer).times(cell));
  }
}
