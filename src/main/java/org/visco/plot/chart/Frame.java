package org.visco.plot.chart;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pen;
import org.visco.result.Plot;

/** One panel: a box with two scales, and the data in it. */
record Frame(Rectangle2D box, Scale x, Scale y, Pens pens) {
  /** From the middle of a digit down to its baseline, in font sizes. */
  static final double TO_BASELINE = 0.35;

  /** The length of a tick, in font sizes. */
  static final double TICK = 0.35;

  static final Pen RULE = Pen.line(Pen.BLACK, 0.5);
  private static final Pen GRID = Pen.line(0xE4E4E4, 0.4);

  /** Above this share of the scale of colours, black reads better than white. */
  private static final double LIGHT = 0.55;

  double across(double share) {
    return box.getMinX() + share * box.getWidth();
  }

  double up(double share) {
    return box.getMaxY() - share * box.getHeight();
  }

  /** The ticks and the grid, without their labels. */
  void rule(Drawing drawing, List<Scale.Tick> xTicks, List<Scale.Tick> yTicks, boolean grid) {
    Path2D lines = new Path2D.Double();
    Path2D ticks = new Path2D.Double();
    for (Scale.Tick tick : xTicks) {
      double at = across(tick.share());
      ticks.append(new Line2D.Double(at, box.getMaxY(), at, box.getMaxY() + length(tick)), false);
      if (!tick.label().isEmpty()) {
        lines.append(new Line2D.Double(at, box.getMinY(), at, box.getMaxY()), false);
      }
    }
    for (Scale.Tick tick : yTicks) {
      double at = up(tick.share());
      ticks.append(new Line2D.Double(box.getMinX() - length(tick), at, box.getMinX(), at), false);
      if (!tick.label().isEmpty()) {
        lines.append(new Line2D.Double(box.getMinX(), at, box.getMaxX(), at), false);
      }
    }
    if (grid) {
      drawing.add(lines, GRID);
    }
    drawing.add(ticks, RULE);
  }

  /** A heat map. Each cell has its value in it, if all of them have room for theirs. */
  void draw(Drawing drawing, List<Plot.Cell> cells, Scale levels) {
    new Charts(this, drawing).cells(cells, levels);
    double width = box.getWidth() / x.axis.names().size();
    double height = box.getHeight() / y.axis.names().size();
    double size = 0.875 * pens.look.fontSize();
    DoubleFunction<String> label = levels.labels(cells.stream().mapToDouble(Plot.Cell::value), 3);
    boolean numbered =
        height > 1.8 * size
            && cells.stream()
                .allMatch(
                    cell ->
                        drawing.typeface().width(label.apply(cell.value()), size)
                            < width - size / 2);
    for (Plot.Cell cell : cells) {
      double share = levels.share(cell.value());
      double middleX = across(x.share(cell.column()));
      double middleY = up(y.share(cell.row()));
      int ink = share > LIGHT ? Pen.BLACK : Pen.WHITE;
      if (numbered) {
        drawing.add(
            new Drawing.Label(
                label.apply(cell.value()),
                middleX,
                middleY + TO_BASELINE * size,
                size,
                Drawing.Anchor.MIDDLE,
                0,
                ink));
      }
      if (cell.doubtful()) {
        double ring = Math.min(0.4 * size, Math.min(width, height) / 2);
        // In the middle, or else above the number, so that it is plain whose it is.
        double ringY = numbered ? middleY - Math.min(size, (height - ring) / 2) : middleY;
        drawing.add(
            new Ellipse2D.Double(middleX - ring / 2, ringY - ring / 2, ring, ring),
            Pen.line(ink, 0.6));
      }
    }
  }

  /** Whether any point, line or error bar reaches into an area. */
  boolean hasDataIn(Rectangle2D area, List<Plot.Trace> traces) {
    Rectangle2D near = grown(area, 0.7 * pens.look.markerSize());
    for (Plot.Trace trace : traces) {
      for (int i = 0; i < trace.curve().size(); i++) {
        boolean joined = trace.style() != Plot.Style.POINTS && i > 0 && shows(trace, i - 1);
        if (shows(trace, i)
            && (near.intersectsLine(bar(trace, i))
                || (joined
                    && near.intersectsLine(
                        new Line2D.Double(point(trace, i - 1), point(trace, i)))))) {
          return true;
        }
      }
    }
    return false;
  }

  static Rectangle2D grown(Rectangle2D area, double by) {
    return new Rectangle2D.Double(
        area.getX() - by, area.getY() - by, area.getWidth() + 2 * by, area.getHeight() + 2 * by);
  }

  private double length(Scale.Tick tick) {
    return TICK * pens.look.fontSize() * (tick.label().isEmpty() ? 0.55 : 1);
  }

  boolean shows(Plot.Trace trace, int i) {
    return x.axis.shows(trace.curve().x()[i]) && y.axis.shows(trace.curve().y()[i]);
  }

  Point2D point(Plot.Trace trace, int i) {
    return new Point2D.Double(
        across(x.share(trace.curve().x()[i])), up(y.share(trace.curve().y()[i])));
  }

  private Line2D bar(Plot.Trace trace, int i) {
    double at = across(x.share(trace.curve().x()[i]));
    double value = trace.curve().y()[i];
    return new Line2D.Double(
        at, up(y.share(value - trace.error(i))), at, up(y.share(value + trace.error(i))));
  }
}
