package org.visco.scene.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Three corners, anticlockwise as seen from outside. With two the same, it is a line. */
public record Triangle(Point a, Point b, Point c) {
  /** A ray that passes this share of a side outside it still hits, so none slips between two. */
  private static final double OVERLAP = 1e-12;

  public Triangle mapped(UnaryOperator<Point> move) {
    return new Triangle(move.apply(a), move.apply(b), move.apply(c));
  }

  List<Point> corners() {
    return List.of(a, b, c);
  }

  Point centre() {
    return a.plus(b).plus(c).times(1.0 / 3);
  }

  /** The outward normal, as long as twice the area. */
  public Point normal() {
    return b.minus(a).cross(c.minus(a));
  }

  public Point nearestTo(Point point) {
    Point normal = normal();
    if (isWithin(a, b, point, normal)
        && isWithin(b, c, point, normal)
        && isWithin(c, a, point, normal)) {
      return point.minus(normal.times(point.minus(a).dot(normal) / normal.dot(normal)));
    }
    return nearer(
        point, onSide(a, b, point), nearer(point, onSide(b, c, point), onSide(c, a, point)));
  }

  /** The t at which from + t way lies in it; NaN if there is none. */
  public double hit(Point from, Point way) {
    Point normal = normal();
    double t = a.minus(from).dot(normal) / way.dot(normal);
    Point offset = from.plus(way.times(t)).minus(a);
    double area = normal.dot(normal);
    double ofB = offset.cross(c.minus(a)).dot(normal) / area;
    double ofC = b.minus(a).cross(offset).dot(normal) / area;
    return ofB >= -OVERLAP && ofC >= -OVERLAP && ofB + ofC <= 1 + OVERLAP ? t : Double.NaN;
  }

  /** The line in which the plane at this z cuts it. */
  Optional<Triangle> cut(double z) {
    List<Point> ends = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Point from = corners().get(k);
      Point to = corners().get((k + 1) % 3);
      if ((from.z() < z) != (to.z() < z)) {
        ends.add(from.towards(to, (z - from.z()) / (to.z() - from.z())));
      }
    }
    return ends.isEmpty()
        ? Optional.empty()
        : Optional.of(new Triangle(ends.get(0), ends.get(1), ends.get(1)));
  }

  private static boolean isWithin(Point from, Point to, Point point, Point normal) {
    return to.minus(from).cross(point.minus(from)).dot(normal) > 0;
  }

  private static Point onSide(Point from, Point to, Point point) {
    Point side = to.minus(from);
    double along = point.minus(from).dot(side);
    return along <= 0 ? from : from.towards(to, Math.min(1, along / side.dot(side)));
  }

  private static Point nearer(Point point, Point one, Point other) {
    Point toOne = one.minus(point);
    Point toOther = other.minus(point);
    return toOne.dot(toOne) <= toOther.dot(toOther) ? one : other;
  }
}
