package org.visco.plot.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pen;
import org.visco.result.Plot;

/**
 * How the traces of one plot are told apart. Colour never does it alone: points differ in their
 * marker too, and lines in their dashes, so a plot reads the same in grey.
 */
final class Pens {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart; dark and light in turn. */
  private static final int[] COLOURS = {
    0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0x56B4E9, 0x444444, 0xCC79A7
  };

  private static final int[] GREYS = {0x000000, 0x999999, 0x555555};
  private static final int GUIDE = 0x777777;

  private static final float[] SOLID = {};
  private static final float[] DASHED = {4, 2.5f};
  private static final float[] DOTTED = {1, 1.7f};

  /** For plain lines, in the order of their colours. None is the dashed or the dotted style's. */
  private static final float[][] DASHES = {
    SOLID,
    {8, 1.8f},
    {5, 1.5f, 1, 1.5f},
    {2.2f, 1.2f},
    {5, 1.2f, 1, 1.2f, 1, 1.2f},
    {9, 1.5f, 3, 1.5f},
    {1, 1, 1, 3.5f},
    {3, 1, 3, 4}
  };

  /** The corners and the first corner's angle of each marker but the circle and the star. */
  private static final int[][] POLYGONS = {{4, 45}, {3, 90}, {4, 0}, {3, 270}, {3, 180}, {3, 0}};

  final Look look;
  private final Optional<Scale> levels;
  private final List<Integer> dashedInTurn;

  Pens(Plot plot, Look look, Optional<Scale> levels) {
    this.look = look;
    this.levels = levels;
    dashedInTurn =
        plot.traces.stream()
            .filter(trace -> trace.style() == Plot.Style.LINE && Double.isNaN(trace.level()))
            .map(Plot.Trace::colour)
            .distinct()
            .filter(
                colour ->
                    plot.traces.stream()
                        .noneMatch(other -> other.colour() == colour && other.style().hasPoints()))
            .sorted()
            .toList();
  }

  /** The colour of a share of the scale of colours. It gets lighter as it rises. */
  int shade(double share) {
    return look.grey()
        ? 0x010101 * (int) (30 + 205 * Math.max(0, Math.min(1, share)))
        : Palette.rgb(share);
  }

  Pen line(Plot.Trace trace) {
    Pen pen =
        Pen.line(colour(trace), look.lineWidth() * (trace.style() == Plot.Style.JOINED ? 0.6 : 1));
    return pen.dashed(
        switch (trace.style()) {
          case DASHED -> DASHED;
          case DOTTED -> DOTTED;
          case LINE -> DASHES[Math.max(0, dashedInTurn.indexOf(trace.colour())) % DASHES.length];
          case POINTS, JOINED -> SOLID;
        });
  }

  /** For error bars, and the edges of markers. */
  Pen thin(Plot.Trace trace) {
    return Pen.line(colour(trace), 0.7 * look.lineWidth());
  }

  /** A doubtful point is hollow. */
  void mark(Drawing drawing, Plot.Trace trace, double x, double y, boolean doubtful) {
    int kind =
        Double.isNaN(trace.level()) ? Math.max(0, trace.colour()) % (POLYGONS.length + 2) : 0;
    drawing.add(
        marker(kind, x, y, 0.45 * look.markerSize()),
        thin(trace).filled(doubtful ? Pen.WHITE : colour(trace)));
  }

  private int colour(Plot.Trace trace) {
    if (levels.isPresent() && !Double.isNaN(trace.level())) {
      return shade(levels.get().share(trace.level()));
    }
    int[] colours = look.grey() ? GREYS : COLOURS;
    return trace.colour() == Plot.BLACK
        ? Pen.BLACK
        : trace.colour() < 0 ? GUIDE : colours[trace.colour() % colours.length];
  }

  private static Shape marker(int kind, double x, double y, double radius) {
    if (kind == 0) {
      return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    boolean star = kind > POLYGONS.length;
    int corners = star ? 10 : POLYGONS[kind - 1][0];
    Path2D path = new Path2D.Double();
    for (int k = 0; k < corners; k++) {
      double angle = Math.toRadians((star ? 90 : POLYGONS[kind - 1][1]) + 360.0 * k / corners);
      double reach = radius * (star ? 1.4 - 0.8 * (k % 2) : 1.25);
      if (k == 0) {
        path.moveTo(x + reach * Math.cos(angle), y - reach * Math.sin(angle));
      } else {
        path.lineTo(x + reach * Math.cos(angle), y - reach * Math.sin(angle));
      }
    }
    path.closePath();
    return path;
  }
}
