package org.visco.plot.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pen;
import org.visco.plot.drawing.Recorder;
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

  /** A marker's size in XChart's pixels, of which the cap of an error bar always has six. */
  static final int MARKER_PIXELS = 7;

  /** The width of error bars, and of the edges of markers, over that of lines. */
  private static final float THIN = 0.7f;

  /** One more than there are colours, so that their pairs seldom repeat. */
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN,
          new Star(),
          SeriesMarkers.RECTANGLE,
          SeriesMarkers.OVAL);

  /** XChart's other markers are off their points, or cannot be hollow. */
  private static final class Star extends Marker {
    @Override
    public void paint(Graphics2D graphics, double x, double y, int size) {
      Path2D path = new Path2D.Double();
      path.moveTo(x, y - 0.7 * size);
      for (int k = 1; k < 10; k++) {
        double reach = size * (k % 2 == 0 ? 0.7 : 0.3);
        path.lineTo(x + reach * Math.sin(k * Math.PI / 5), y - reach * Math.cos(k * Math.PI / 5));
      }
      path.closePath();
      graphics.fill(path);
    }
  }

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

  /** The size in points of one of XChart's pixels. */
  double pixel() {
    return 0.9 * look.markerSize() / MARKER_PIXELS;
  }

  /** The width in points of XChart's stroke of one pixel. */
  double thin() {
    return THIN * look.lineWidth();
  }

  BasicStroke stroke(Plot.Trace trace) {
    float width = (trace.style() == Plot.Style.JOINED ? 0.6f : 1) / THIN;
    float[] dashes =
        (switch (trace.style()) {
              case DASHED -> DASHED;
              case DOTTED -> DOTTED;
              case LINE ->
                  DASHES[Math.max(0, dashedInTurn.indexOf(trace.colour())) % DASHES.length];
              case POINTS, JOINED -> SOLID;
            })
            .clone();
    for (int k = 0; k < dashes.length; k++) {
      dashes[k] *= width;
    }
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  static Marker marker(Plot.Trace trace) {
    return MARKERS.get(
        Double.isNaN(trace.level()) ? Math.max(0, trace.colour()) % MARKERS.size() : 0);
  }

  /** A doubtful point is hollow. */
  Pen marker(int colour, boolean doubtful) {
    return Pen.line(colour, thin()).filled(doubtful ? Pen.WHITE : colour);
  }

  /** What stands for a trace in a legend. */
  void sample(Drawing drawing, Plot.Trace trace, double left, double y, double length) {
    Graphics2D graphics =
        Recorder.onto(
            new Recorder.Target(
                drawing,
                new AffineTransform(pixel(), 0, 0, pixel(), left, y),
                thin(),
                colour -> marker(colour, false)));
    graphics.setColor(new Color(colour(trace)));
    if (trace.style() != Plot.Style.POINTS) {
      graphics.setStroke(stroke(trace));
      graphics.draw(new Line2D.Double(0, 0, length / pixel(), 0));
    }
    if (trace.style().hasPoints()) {
      marker(trace).paint(graphics, length / pixel() / 2, 0, MARKER_PIXELS);
    }
  }

  int colour(Plot.Trace trace) {
    if (levels.isPresent() && !Double.isNaN(trace.level())) {
      return shade(levels.get().share(trace.level()));
    }
    int[] colours = look.grey() ? GREYS : COLOURS;
    return trace.colour() == Plot.BLACK
        ? Pen.BLACK
        : trace.colour() < 0 ? GUIDE : colours[trace.colour() % colours.length];
  }
}
