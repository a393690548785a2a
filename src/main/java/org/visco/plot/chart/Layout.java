package org.visco.plot.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Numerals;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pen;
import org.visco.plot.drawing.Typeface;
import org.visco.result.Axis;
import org.visco.result.Plot;

/** Lays a plot out, once for all formats: its title, its legend, its panels and its footnote. */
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

  /**
   * Where the panels are: all of them together, and the room between their columns and their rows.
   */
  private record Grid(Rectangle2D all, double gap, double between) {}

  private final Plot plot;
  private final Look look;
  private final Typeface typeface;
  private final double size;
  private final double width;
  private final List<String> panels;
  private final int columns;
  private final int rows;
  private final boolean ownAxes;
  private final List<Scale> xs;
  private final Scale y;
  private final Optional<Scale> levels;
  private final Pens pens;
  private final Legend legend;
  private final List<String> title;
  private final Footnote footnote;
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
    ownAxes = !plot.across.isEmpty();
    xs =
        ownAxes
            ? panels.stream()
                .map(
                    name ->
                        across(
                            plot.across(name),
                            plot.traces.stream()
                                .filter(
                                    trace -> plot.across(trace.panel()).equals(plot.across(name)))))
                .toList()
            : Collections.nCopies(panels.size(), across(plot.x, plot.traces.stream()));
    y = new Scale(plot.y, plot.traces.stream().flatMapToDouble(this::heights), true);
    levels = Scale.ofColours(plot);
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
    footnote = Footnote.of(plot, look, typeface, width - 2 * EDGE * size);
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
        look.legend() == Look.LegendPlace.AUTO
            && plot.cells.isEmpty()
            && (layout.panels.size() == 1 || layout.ownAxes);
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
    Grid guess =
        grid(
            5 * size,
            top,
            beside + (levels.isPresent() ? 6 : 1) * size,
            4 * size,
            size,
            heading + (ownAxes ? 4 : 1) * size);
    List<Rulers> rulers = rulers(guess);
    double below = most(rulers, Rulers::below);
    double foot = below + footnote.height();
    Grid grid =
        grid(
            edge + most(rulers, Rulers::left),
            top,
            edge + beside + most(rulers, Rulers::right),
            edge + foot,
            size + most(rulers, Rulers::overhang),
            heading + (ownAxes ? below + edge : size));
    Rectangle2D all = grid.all();
    double height =
        Math.max(all.getMaxY() + foot, beside > 0 ? top + legend.height(1) + footnote.height() : 0)
            + edge;
    Frame first = frame(grid, 0);
    requireRoom(first.box(), height);
    Optional<Rectangle2D> corner =
        place == Look.LegendPlace.AUTO && !legend.isEmpty()
            ? (ownAxes ? emptyCell(grid) : freeCorner(first))
            : Optional.empty();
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
    title(drawing);
    for (int k = 0; k < panels.size(); k++) {
      panel(drawing, k, frame(grid, k), rulers.get(k));
    }
    if (!ownAxes) {
      rulers.get(0).titleBelow(drawing, all);
    }
    rulers.get(0).titleBeside(drawing, all, pens);
    footnote.draw(drawing, edge, drawing.height() - edge);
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

  private void requireRoom(Rectangle2D panel, double height) {
    if (Math.min(panel.getWidth(), panel.getHeight()) < SMALLEST * size
        || height > look.height().orElse(Double.MAX_VALUE) * Drawing.POINTS_PER_MM + EDGE * size) {
      throw new BadInputException(
          "the text of "
              + plot.name
              + " leaves no room for its data. Give a larger --width or --height, a smaller"
              + " --font-size, or --legend none");
    }
  }

  private void title(Drawing drawing) {
    for (int k = 0; k < title.size(); k++) {
      double baseline = EDGE * size + (Rulers.LINE * k + 0.85) * titleSize();
      drawing.add(
          new Drawing.Label(title.get(k), width / 2, baseline, titleSize(), Drawing.Anchor.MIDDLE));
    }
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
    new Charts(frame, drawing)
        .traces(plot.traces.stream().filter(trace -> trace.panel().equals(name)).toList());
    if (index % columns == 0) {
      rulers.labelLeft(drawing, frame);
    }
    if (ownAxes || index + columns >= panels.size()) {
      rulers.labelBelow(drawing, frame);
    }
    if (ownAxes) {
      rulers.titleBelow(drawing, frame.box());
    }
    List<String> lines = headings.get(index);
    for (int k = 0; k < lines.size(); k++) {
      double baseline = frame.box().getY() - (0.45 + Rulers.LINE * (lines.size() - 1 - k)) * size;
      drawing.add(
          new Drawing.Label(
              lines.get(k), frame.box().getX(), baseline, size, Drawing.Anchor.START));
    }
  }

  /** The panels inside these margins. */
  private Grid grid(
      double left, double top, double right, double below, double gap, double between) {
    double across = Math.max(size, width - left - right);
    // Not from the margins, so that plots of one width are as high as each other.
    double natural =
        rows
                * ASPECT
                * (columns > 1 ? across / columns : across + left - 5 * size)
                * (levels.isPresent() ? 1.15 : 1)
            + (rows - 1) * between;
    double height =
        look.height().isPresent()
            ? look.height().getAsDouble() * Drawing.POINTS_PER_MM - top - below
            : natural;
    return new Grid(
        new Rectangle2D.Double(left, top, across, Math.max(size, height)), gap, between);
  }

  private Rectangle2D cell(Grid grid, int index) {
    double across = (grid.all().getWidth() + grid.gap()) / columns;
    double down = (grid.all().getHeight() + grid.between()) / rows;
    return new Rectangle2D.Double(
        grid.all().getX() + index % columns * across,
        grid.all().getY() + Math.floorDiv(index, columns) * down,
        across - grid.gap(),
        down - grid.between());
  }

  private Frame frame(Grid grid, int index) {
    return new Frame(cell(grid, index), xs.get(index), y, pens);
  }

  /** Those of each panel. */
  private List<Rulers> rulers(Grid grid) {
    if (!ownAxes) {
      return Collections.nCopies(
          panels.size(), new Rulers(frame(grid, 0), grid.all(), levels, typeface));
    }
    Rectangle2D room =
        new Rectangle2D.Double(0, 0, cell(grid, 0).getWidth(), grid.all().getHeight());
    return IntStream.range(0, panels.size())
        .mapToObj(k -> new Rulers(frame(grid, k), room, levels, typeface))
        .toList();
  }

  private static double most(List<Rulers> rulers, ToDoubleFunction<Rulers> room) {
    return rulers.stream().distinct().mapToDouble(room).max().orElseThrow();
  }

  /** The place after the last panel, if its row has one and the legend fits there. */
  private Optional<Rectangle2D> emptyCell(Grid grid) {
    return Optional.of(Frame.grown(cell(grid, panels.size()), -EDGE * size))
        .filter(
            room ->
                panels.size() % columns > 0
                    && legend.width(1) <= room.getWidth()
                    && legend.height(1) <= room.getHeight());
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

  private static Scale across(Axis axis, Stream<Plot.Trace> traces) {
    return new Scale(axis, traces.flatMapToDouble(trace -> Arrays.stream(trace.curve().x())), true);
  }

  /**
   * The values that the upright axis must reach: those within the other's limits, with their error
   * bars.
   */
  private DoubleStream heights(Plot.Trace trace) {
    Curve curve = trace.curve();
    Axis x = plot.across(trace.panel());
    double[] heights = new double[3 * curve.size()];
    Arrays.fill(heights, Double.NaN);
    for (int i = 0; i < curve.size(); i++) {
      if (!(curve.x()[i] < x.from() || curve.x()[i] > x.to())) {
        double low = curve.y()[i] - trace.error(i);
        heights[3 * i] = curve.y()[i];
        heights[3 * i + 1] = curve.y()[i] + trace.error(i);
        heights[3 * i + 2] = plot.y.logarithmic() ? Math.max(low, curve.y()[i] / 10) : low;
      }
    }
    return Arrays.stream(heights);
  }

  private String heading(int panel) {
    // A panel with an axis of its own is named after that, which stands under it already.
    String own =
        ownAxes
            ? panels
                .get(panel)
                .substring(xs.get(panel).axis.heading().length())
                .replaceFirst("^, ", "")
            : panels.get(panel);
    String name = Numerals.shortened(own, LONGEST_TITLE / 3);
    return panels.size() > 1 && panels.size() <= 26
        ? "(" + (char) ('a' + panel) + ") " + name
        : name;
  }

  private double titleSize() {
    return 1.125 * size;
  }
}
