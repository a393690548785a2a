package org.visco.engines.dualsphysics.drawing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.scene.mesh.Bounds;
import org.visco.scene.mesh.Point;
import org.visco.scene.mesh.Triangle;

/** GenCase's lattice. A shape is the set of its sites, whose numbers run fastest along z. */
final class SiteGrid {
  /** A larger lattice is coarsened in x and y, which leaves the heights exact. */
  private static final double MOST = 1 << 24;

  /** The sites that may be looked at in all, which takes some seconds. */
  private static final double MOST_WORK = 1e9;

  /** Keeps a ray off the edges that triangles share. */
  private static final Point ASIDE = new Point(1.1e-6, 2.3e-6, 0);

  private final Point origin;
  private final Point step;
  private final int[] count = new int[3];

  /** Each row ends in a spare site, so that no neighbour is in another. */
  private final int[] stride;

  private double work;

  /** Like GenCase, it stops a spacing short of the far corner. */
  SiteGrid(Point origin, Point corner, double spacing) {
    Point size = corner.minus(origin);
    double rows = size.z() / spacing;
    double columns = (size.x() / spacing + 1) * (size.y() / spacing + 1);
    double coarser = Math.ceil(Math.pow(columns * rows / MOST, size.y() == 0 ? 1 : 0.5));
    this.origin = origin;
    step = new Point(coarser * spacing, size.y() == 0 ? spacing : coarser * spacing, spacing);
    Arrays.setAll(count, axis -> Math.max(1, (int) (size.get(axis) / step.get(axis))));
    if (!(rows >= 1
        && size.x() > 0
        && size.y() >= 0
        && (double) count[0] * count[1] * count[2] <= 2 * MOST)) {
      throw new BadInputException("its lattice is empty, or too large");
    }
    stride = new int[] {(isFlat() ? 1 : count[1] + 1) * (count[2] + 1), count[2] + 1, 1};
  }

  boolean isFlat() {
    return count[1] == 1;
  }

  int size() {
    return count[0] * stride[0];
  }

  double step(int axis) {
    return step.get(axis);
  }

  /**
   * The next site one way along an axis. Past the lattice's edge it is a spare one, or no site's
   * number.
   */
  int beside(int site, int axis, int way) {
    return axis == 1 && isFlat() ? -1 : site + way * stride[axis];
  }

  int coordinate(int site, int axis) {
    return (axis == 0 ? site : site % stride[axis - 1]) / stride[axis];
  }

  /** The site nearest to a point; −1 outside the lattice. */
  int nearest(Point point) {
    spend(20);
    Point steps = inSteps(point).plus(new Point(0.5, 0.5, 0.5));
    return IntStream.range(0, 3)
            .allMatch(axis -> steps.get(axis) >= 0 && steps.get(axis) < count[axis])
        ? site(steps)
        : -1;
  }

  /** Where the nearest site is, or would be outside the lattice. */
  Point snapped(Point point) {
    return Point.of(
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    origin.get(axis) + Math.floor(inSteps(point).get(axis) + 0.5) * step.get(axis))
            .toArray());
  }

  Point position(int site) {
    return new Point(
            coordinate(site, 0) * step.x(),
            coordinate(site, 1) * step.y(),
            coordinate(site, 2) * step.z())
        .plus(origin);
  }

  /** From the site nearest to one corner to that nearest to the other, less a margin of sites. */
  BitSet box(Bounds bounds, int margin) {
    int[] from = new int[3];
    int[] to = new int[3];
    Arrays.setAll(
        from,
        axis -> (int) Math.max(0, Math.floor(inSteps(bounds.min()).get(axis) + 0.5) + margin));
    Arrays.setAll(
        to,
        axis ->
            (int)
                Math.min(
                    count[axis] - 1, Math.floor(inSteps(bounds.max()).get(axis) + 0.5) - margin));
    BitSet box = new BitSet();
    for (int x = from[0]; x <= to[0] && from[2] <= to[2]; x++) {
      for (int y = from[1]; y <= to[1]; y++) {
        box.set(site(x, y, from[2]), site(x, y, to[2]) + 1);
      }
    }
    return counted(box);
  }

  BitSet all() {
    return box(new Bounds(origin, position(site(count[0] - 1, count[1] - 1, count[2] - 1))), 0);
  }

  /** Those of some sites that pass a test. */
  BitSet where(BitSet sites, IntPredicate test) {
    BitSet passed = new BitSet();
    counted(sites).stream().filter(test).forEach(passed::set);
    return passed;
  }

  /** The sites within half a step of some triangles. A fill does not get through them. */
  BitSet surface(List<Triangle> triangles) {
    BitSet surface = new BitSet();
    for (Triangle given : triangles) {
      Triangle triangle = given.mapped(this::inSteps);
      Point normal = triangle.normal();
      int across =
          IntStream.range(0, 3)
              .boxed()
              .max(Comparator.comparing(axis -> Math.abs(normal.get(axis))))
              .orElseThrow();
      over(
          triangle,
          across,
          column -> {
            double level =
                normal.length() == 0
                    ? triangle.a().get(across)
                    : triangle.a().minus(column).dot(normal) / normal.get(across);
            for (long at = Math.round(level) - 1;
                at <= Math.round(level) + 1 && Math.abs(level) < MOST;
                at++) {
              Point site = column.with(across, (double) at);
              Point off = triangle.nearestTo(site).minus(site);
              if (at >= 0
                  && at < count[across]
                  && isNear(off.x())
                  && isNear(off.y())
                  && isNear(off.z())) {
                surface.set(site(site));
              }
            }
          });
    }
    return surface;
  }

  /** The sites above an odd number of the triangles. */
  BitSet inside(List<Triangle> triangles) {
    BitSet inside = new BitSet();
    for (Triangle given : triangles) {
      Triangle triangle = given.mapped(this::inSteps);
      over(
          triangle,
          2,
          column -> {
            double level = triangle.hit(column.plus(ASIDE), new Point(0, 0, 1));
            if (level < count[2]) {
              inside.flip(
                  site(column) + (int) Math.max(0, Math.ceil(level)), site(column) + count[2]);
            }
          });
    }
    return inside;
  }

  /** The open sites that are joined to the one nearest to a point. */
  BitSet flood(Point seed, BitSet open) {
    BitSet filled = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>();
    IntStream.of(nearest(seed)).filter(site -> site >= 0 && open.get(site)).forEach(waiting::push);
    while (!waiting.isEmpty()) {
      int site = waiting.pop();
      if (filled.get(site)) {
        continue;
      }
      int from = open.previousClearBit(site) + 1;
      int to = open.nextClearBit(site);
      filled.set(from, to);
      for (int shift : new int[] {-stride[0], stride[0], -stride[1], stride[1]}) {
        for (int at = Math.max(0, from + shift); at < to + shift; at++) {
          if (open.get(at) && !filled.get(at)) {
            waiting.push(at);
            at = open.nextClearBit(at);
          }
        }
      }
    }
    return counted(filled);
  }

  /** Visits the foot of each line of sites along an axis that a triangle may meet. */
  private void over(Triangle triangle, int axis, Consumer<Point> column) {
    Bounds bounds = Bounds.of(List.of(triangle));
    int first = (axis + 1) % 3;
    int second = (axis + 2) % 3;
    for (double u = Math.max(0, Math.floor(bounds.min().get(first)));
        u < Math.min(count[first], bounds.max().get(first) + 1);
        u++) {
      for (double v = Math.max(0, Math.floor(bounds.min().get(second)));
          v < Math.min(count[second], bounds.max().get(second) + 1);
          v++) {
        spend(20);
        column.accept(new Point(0, 0, 0).with(first, u).with(second, v));
      }
    }
  }

  private static boolean isNear(double steps) {
    return steps >= -0.5 && steps < 0.5;
  }

  private Point inSteps(Point point) {
    Point way = point.minus(origin);
    return new Point(way.x() / step.x(), way.y() / step.y(), way.z() / step.z());
  }

  private int site(Point steps) {
    return site((int) steps.x(), (int) steps.y(), (int) steps.z());
  }

  private int site(int x, int y, int z) {
    return x * stride[0] + y * stride[1] + z;
  }

  private BitSet counted(BitSet sites) {
    spend(sites.cardinality() + sites.length() / (double) Long.SIZE);
    return sites;
  }

  void spend(double sites) {
    work += sites;
    if (work > MOST_WORK) {
      throw new BadInputException("the case draws too much");
    }
  }
}
