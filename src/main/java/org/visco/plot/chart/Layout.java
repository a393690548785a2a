package org.visco.plot.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Numerals;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pen;
import org.visco.plot.drawing.Typeface;
import org.visco.result.Plot;

/** Lays a plot out, once for all formats: its title, its legend, and its panels on shared axes. */
final class Layout {
  /** A journal's column in mm, and two with the gutter between them. */
  private static final double COLUMN = 85;

  private static final double PAGE = 175;

  /** A panel's height over its width, where the figure's height is free. */
  private static final double ASPECT = 0.74;

  /** In font sizes: the edge of the figure, and the least side of a panel. */
  private static final double EDGE = 0.6;

  private static final double SMALLEST = 3;

  private static final int LONGEST_TITLE = 300;

  private final Plot plot;
  private final Look look;
  private final Typeface typeface;
  private final double size;
  private final double width;
  private final List<String> panels;
  private final int columns;
  private final int rows;
  private final Scale x;
  private final Scale y;
  private final Optional<Scale> levels;
  private final Pens pens;
  private final Legend legend;
  private final List<String> title;
  private final List<List<String>> headings;

  private Layout(Plot plot, Look look, Typeface typeface) {
    this.plot = plot;
    this.look = look;
    this.typeface = typeface;
    size = look.fontSize();
    panels = plot.panels();
    width =
        Drawing.POINTS_PER_MM
            * look.width()
                .orElse(
                    panels.size() > 1
                        ? PAGE
                        : COLUMN * (look.legend() == Look.LegendPlace.RIGHT ? 1.4 : 1));
    int fitting = Math.max(1, Math.min(4, (int) (width / (13 * size))));
    columns =
        Math.min(
            fitting, panels.size() == 4 ? 2 : Math.min(panels.size(), panels.size() > 9 ? 4 : 3));
    rows = (panels.size() + columns - 1) / columns;
    x =
        new Scale(
            plot.x,
            plot.traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.curve().x())),
            true);
    y = new Scale(plot.y, plot.traces.stream().flatMapToDouble(this::heights), true);
    levels =
        plot.colours.map(
            axis ->
                new Scale(
                    axis,
                    DoubleStream.concat(
                        plot.cells.stream().mapToDouble(Plot.Cell::value),
                        plot.traces.stream().mapToDouble(Plot.Trace::level)),
                    false));
    pens = new Pens(plot, look, levels);
    legend =
        new Legend(
            plot,
            pens,
            typeface,
            look.legend() == Look.LegendPlace.RIGHT ? 0.4 * width : width - 2 * EDGE * size);
    title =
        typeface.wrapped(
            Numerals.shortened(plot.title, LONGEST_TITLE), titleSize(), width - 2 * EDGE * size);
    headings =
        IntStream.range(0, panels.size())
            .mapToObj(
                k ->
                    typeface.wrapped(
                        heading(k), size, Math.max(size, (width - 12 * size) / columns)))
            .toList();
  }

  static Drawing of(Plot plot, Look look, Typeface typeface) {
    Layout layout = new Layout(plot, look, typeface);
    boolean mayBeInside =
        look.legend() == Look.LegendPlace.AUTO && plot.cells.isEmpty() && layout.panels.size() == 1;
    return (mayBeInside || layout.legend.isEmpty()
            ? layout.draw(Look.LegendPlace.AUTO)
            : Optional.<Drawing>empty())
        .or(
            () ->
                layout.draw(
                    look.legend() == Look.LegendPlace.RIGHT
                        ? Look.LegendPlace.RIGHT
                        : Look.LegendPlace.ABOVE))
        .orElseThrow();
  }

  /** Empty if the legend is to be inside, and has no room there. */
  private Optional<Drawing> draw(Look.LegendPlace place) {
    double edge = EDGE * size;
    int legendColumns =
        place == Look.LegendPlace.ABOVE ? legend.columnsWithin(width - 2 * edge) : 1;
    double underTitle =
        edge + title.size() * Rulers.LINE * titleSize() + (title.isEmpty() ? 0 : edge / 2);
    double heading = headings.stream().mapToInt(List::size).max().orElse(0) * Rulers.LINE * size;
    double top =
        underTitle
            + (place == Look.LegendPlace.ABOVE ? legend.height(legendColumns) + edge : 0)
            + heading;
    double beside = place == Look.LegendPlace.RIGHT ? legend.width(1) + size : 0;
    // The margins depend on the ticks and the ticks on the margins, so the first margins are a
    // guess.
    Rectangle2D guess =
        area(5 * size, top, beside + (levels.isPresent() ? 6 : 1) * size, 4 * size, heading);
    Rulers rulers = new Rulers(frame(guess, 0, size, heading), guess, levels, typeface);
    Rectangle2D all =
        area(
            edge + rulers.left(),
            top,
            edge + beside + rulers.right(),
            edge + rulers.below(),
            heading);
    double height =
        Math.max(all.getMaxY() + rulers.below(), beside > 0 ? top + legend.height(1) : 0) + edge;
    Frame first = frame(all, 0, size + rulers.overhang(), heading);
    if (Math.min(first.box().getWidth(), first.box().getHeight()) < SMALLEST * size
        || height > look.height().orElse(Double.MAX_VALUE) * Drawing.POINTS_PER_MM + edge) {
      throw new BadInputException(
          "the text of "
              + plot.name
              + " leaves no room for its data. Give a larger --width or --height, a smaller"
              + " --font-size, or --legend none");
    }
    Optional<Rectangle2D> corner =
        place == Look.LegendPlace.AUTO && !legend.isEmpty() ? freeCorner(first) : Optional.empty();
    if (place == Look.LegendPlace.AUTO && !legend.isEmpty() && corner.isEmpty()) {
      return Optional.empty();
    }
    Drawing drawing =
        new Drawing(
            width,
            look.height().isPresent()
                ? look.height().getAsDouble() * Drawing.POINTS_PER_MM
                : height,
            typeface,
            plot.caption);
    for (int k = 0; k < title.size(); k++) {
      drawing.add(
          new Drawing.Label(
              title.get(k),
              width / 2,
              edge + (Rulers.LINE * k + 0.85) * titleSize(),
              titleSize(),
              Drawing.Anchor.MIDDLE));
    }
    for (int k = 0; k < panels.size(); k++) {
      panel(drawing, k, frame(all, k, size + rulers.overhang(), heading), rulers);
    }
    rulers.title(drawing, all, pens);
    if (corner.isPresent()) {
      drawing.add(Frame.grown(corner.get(), size / 5), Pen.filling(Pen.WHITE));
      legend.draw(drawing, corner.get().getX(), corner.get().getY(), 1);
    } else if (place == Look.LegendPlace.RIGHT) {
      legend.draw(drawing, width - edge - legend.width(1), top, 1);
    } else {
      legend.draw(
          drawing,
          Math.min(all.getX(), width - edge - legend.width(legendColumns)),
          underTitle,
          legendColumns);
    }
    return Optional.of(drawing);
  }

  private void panel(Drawing drawing, int index, Frame frame, Rulers rulers) {
    String name = panels.get(index);
    frame.rule(drawing, rulers.xTicks, rulers.yTicks, look.grid() && plot.cells.isEmpty());
    if (!plot.cells.isEmpty()) {
      frame.draw(
          drawing,
          plot.cells.stream().filter(cell -> cell.panel().equals(name)).toList(),
          levels.orElseThrow());
    }
    drawing.add(frame.box(), Frame.RULE);
    frame.draw(drawing, plot.traces.stream().filter(trace -> trace.panel().equals(name)).toList());
    if (index % columns == 0) {
      rulers.labelLeft(drawing, frame);
    }
    if (index + columns >= panels.size()) {
      rulers.labelBelow(drawing, frame);
    }
    List<String> lines = headings.get(index);
    for (int k = 0; k < lines.size(); k++) {
      double baseline = frame.box().getY() - (0.45 + Rulers.LINE * (lines.size() - 1 - k)) * size;
      drawing.add(
          new Drawing.Label(
              lines.get(k), frame.box().getX(), baseline, size, Drawing.Anchor.START));
    }
  }

  /** What all panels fill together, inside these margins. */
  private Rectangle2D area(double left, double top, double right, double below, double heading) {
    double across = Math.max(size, width - left - right);
    // Not from the margins, so that plots of one width are as high as each other.
    double natural =
        rows
                * ASPECT
                * (columns > 1 ? across / columns : across + left - 5 * size)
                * (levels.isPresent() ? 1.15 : 1)
            + (rows - 1) * (heading + size);
    double height =
        look.height().isPresent()
            ? look.height().getAsDouble() * Drawing.POINTS_PER_MM - top - below
            : natural;
    return new Rectangle2D.Double(left, top, across, Math.max(size, height));
  }

  private Frame frame(Rectangle2D all, int index, double gap, double heading) {
    double across = (all.getWidth() + gap) / columns;
    double down = (all.getHeight() + heading + size) / rows;
    return new Frame(
        new Rectangle2D.Double(
            all.getX() + index % columns * across,
            all.getY() + Math.floorDiv(index, columns) * down,
            across - gap,
            down - heading - size),
        x,
        y,
        pens);
  }

  /** The corners, the plot's own choice first, and then the middles of the sides. */
  private Optional<Rectangle2D> freeCorner(Frame frame) {
    Rectangle2D room = Frame.grown(frame.box(), -EDGE * size);
    double across = room.getWidth() - legend.width(1);
    double down = room.getHeight() - legend.height(1);
    double[] chosen =
        switch (plot.legend) {
          case TOP_LEFT -> new double[] {0, 0};
          case TOP_RIGHT, RIGHT -> new double[] {1, 0};
          case BOTTOM_RIGHT -> new double[] {1, 1};
          case BOTTOM_LEFT -> new double[] {0, 1};
        };
    return Stream.of(
            new double[][] {
              chosen, {0, 0}, {1, 0}, {1, 1}, {0, 1}, {0.5, 0}, {0.5, 1}, {1, 0.5}, {0, 0.5}
            })
        .filter(at -> across >= 0 && down >= 0)
        .<Rectangle2D>map(
            at ->
                new Rectangle2D.Double(
                    room.getX() + at[0] * across,
                    room.getY() + at[1] * down,
                    legend.width(1),
                    legend.height(1)))
        .filter(box -> !frame.hasDataIn(Frame.grown(box, size / 5), plot.traces))
        .findFirst();
  }

  /**
   * The values that the upright axis must reach: those within the other's limits, with their error
   * bars.
   */
  private DoubleStream heights(Plot.Trace trace) {
    Curve curve = trace.curve();
    double[] heights = new double[3 * curve.size()];
    Arrays.fill(heights, Double.NaN);
    for (int i = 0; i < curve.size(); i++) {
      if (!(curve.x()[i] < plot.x.from() || curve.x()[i] > plot.x.to())) {
        double low = curve.y()[i] - trace.error(i);
        heights[3 * i] = curve.y()[i];
        heights[3 * i + 1] = curve.y()[i] + trace.error(i);
        heights[3 * i + 2] = plot.y.logarithmic() ? Math.max(low, curve.y()[i] / 10) : low;
      }
    }
    return Arrays.stream(heights);
  }

  private String heading(int panel) {
    String name = Numerals.shortened(panels.get(panel), LONGEST_TITLE / 3);
    return panels.size() > 1 && panels.size() <= 26
        ? "(" + (char) ('a' + panel) + ") " + name
        : name;
  }

  private double titleSize() {
    return 1.125 * size;
  }
}
