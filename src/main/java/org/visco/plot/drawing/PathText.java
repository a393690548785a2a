package org.visco.plot.drawing;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Outlines as the text of SVG and of PDF, which differ only in where the operator stands. */
final class PathText {
  private PathText() {}

  static void svg(Shape shape, StringBuilder out) {
    write(shape, out, true);
  }

  static void pdf(Shape shape, StringBuilder out) {
    write(shape, out, false);
  }

  /** To a thousandth, and far sooner than a formatter on a cold JVM. */
  static StringBuilder number(double value, StringBuilder out) {
    long thousandths = Math.round(Math.abs(value) * 1000);
    out.append(value < 0 && thousandths > 0 ? "-" : "").append(thousandths / 1000);
    long rest = thousandths % 1000;
    if (rest > 0) {
      out.append('.');
    }
    for (int place = 100; rest > 0; place /= 10) {
      out.append(rest / place);
      rest %= place;
    }
    return out;
  }

  /** Plots have no quadratic curves. */
  private static void write(Shape shape, StringBuilder out, boolean svg) {
    double[] at = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      int count = kind == PathIterator.SEG_CLOSE ? 0 : kind == PathIterator.SEG_CUBICTO ? 6 : 2;
      if (svg) {
        out.append("MLQCZ".charAt(kind));
      }
      for (int k = 0; k < count; k++) {
        number(at[k], out).append(' ');
      }
      if (!svg) {
        out.append("ml?ch".charAt(kind)).append('\n');
      }
    }
  }
}
