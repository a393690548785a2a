package org.visco.engines.dualsphysics.drawing;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.visco.base.BadInputException;
import org.visco.scene.mesh.Point;

/**
 * What GenCase draws with.
 *
 * @param mark mk + 1 for a fluid, its negative for a wall, and 0 for nothing
 * @param mode wire, face, solid or full. Solid is a shape's inside without its faces
 */
record Pen(int mark, String mode, Frame frame) {
  static final Pen FIRST = new Pen(0, "solid", Frame.PLAIN);

  /** Where a command's origin and axes lie. */
  record Frame(Point origin, Point x, Point y, Point z) {
    static final Frame PLAIN =
        new Frame(new Point(0, 0, 0), new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1));

    Point place(Point point) {
      return origin.plus(along(point));
    }

    Frame moved(Point by) {
      return new Frame(place(by), x, y, z);
    }

    Frame scaled(Point by) {
      return new Frame(origin, x.times(by.x()), y.times(by.y()), z.times(by.z()));
    }

    /** Anticlockwise, seen from the axis's tip. */
    Frame turned(Point axis, double degrees) {
      if (!(axis.length() > 0)) {
        throw new BadInputException("its axis has no direction");
      }
      Rotation rotation =
          new Rotation(
              new Vector3D(axis.toArray()),
              Math.toRadians(degrees),
              RotationConvention.VECTOR_OPERATOR);
      UnaryOperator<Point> turn =
          unit -> along(Point.of(rotation.applyTo(new Vector3D(unit.toArray())).toArray()));
      return new Frame(origin, turn.apply(PLAIN.x), turn.apply(PLAIN.y), turn.apply(PLAIN.z));
    }

    boolean isUpright() {
      return x.y() == 0 && x.z() == 0 && y.x() == 0 && y.z() == 0 && z.x() == 0 && z.y() == 0;
    }

    /** What it makes of a radius. */
    double scale() {
      if (Math.abs(x.length() - z.length()) + Math.abs(y.length() - z.length())
          > 1e-9 * z.length()) {
        throw new BadInputException("it is round, and stretched");
      }
      return z.length();
    }

    private Point along(Point way) {
      return x.times(way.x()).plus(y.times(way.y())).plus(z.times(way.z()));
    }
  }

  Pen marking(int other) {
    return new Pen(other, mode, frame);
  }

  Pen in(Frame other) {
    return new Pen(mark, mode, other);
  }

  boolean drawsFaces() {
    return !mode.equals("solid");
  }

  boolean drawsInside() {
    return mode.equals("solid") || mode.equals("full");
  }
}
