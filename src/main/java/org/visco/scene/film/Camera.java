package org.visco.scene.film;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.visco.scene.mesh.Point;

/**
 * Looks down on a 3D scene from the front and a little to the right, without perspective. What it
 * sees is in pixels: x to the right, y down, and z away from it.
 *
 * @param corner the top left of the picture and the nearest depth, in metres along its own axes
 * @param scale pixels a metre
 */
record Camera(Point corner, double scale, int width, int height, double depth) {
  private static final double TURN = Math.toRadians(25);
  private static final double TILT = Math.toRadians(40);
  private static final Point RIGHT = new Point(Math.cos(TURN), 0, -Math.sin(TURN));
  private static final Point AWAY =
      new Point(
          -Math.sin(TURN) * Math.cos(TILT), -Math.sin(TILT), -Math.cos(TURN) * Math.cos(TILT));
  private static final Point DOWN = AWAY.cross(RIGHT);

  /** The largest view of some points, and a margin round them, that fits in so many pixels. */
  static Camera framing(List<Point> points, double margin, int mostWidth, int mostHeight) {
    double[] low = new double[3];
    double[] size = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      Point along = List.of(RIGHT, DOWN, AWAY).get(axis);
      DoubleSummaryStatistics range = points.stream().mapToDouble(along::dot).summaryStatistics();
      low[axis] = range.getMin() - margin;
      size[axis] = range.getMax() + margin - low[axis];
    }
    double scale = Math.min(mostWidth / size[0], mostHeight / size[1]);
    return new Camera(
        Point.of(low),
        scale,
        Math.max(1, (int) (size[0] * scale)),
        Math.max(1, (int) (size[1] * scale)),
        size[2] * scale);
  }

  Point seen(Point place) {
    return new Point(place.dot(RIGHT), place.dot(DOWN), place.dot(AWAY)).minus(corner).times(scale);
  }

  Point place(double x, double y, double z) {
    Point own = new Point(x, y, z).times(1 / scale).plus(corner);
    return RIGHT.times(own.x()).plus(DOWN.times(own.y())).plus(AWAY.times(own.z()));
  }
}
