package org.visco.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.visco.base.Curve;

/** What a plot shows. The report draws it. */
public final class Plot {
  /** Measurements are points, and theory is lines. */
  public enum Style {
    POINTS,

    /** Points, with a thin line from each to the next. */
    JOINED,

    LINE,
    DASHED,
    DOTTED;

    public boolean hasPoints() {
      return this == POINTS || this == JOINED;
    }
  }

  /** The corner that the legend tries first. It never covers data, and goes outside if it must. */
  public enum Legend {
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_RIGHT,
    BOTTOM_LEFT,
    RIGHT
  }

  /** The colour of theory and of guides. */
  public static final int BLACK = -1;

  public static final int GREY = -2;

  /**
   * A curve with an empty label stays out of the legend.
   *
   * @param errors the half-length of each point's error bar, or none
   * @param doubtful the indices of the points that came with a warning
   * @param panel the heading of its panel; empty where the plot has only one
   * @param level its value on the plot's scale of colours; NaN where it has a colour of its own
   */
  public record Trace(
      Curve curve,
      Style style,
      int colour,
      double[] errors,
      Set<Integer> doubtful,
      String panel,
      double level) {
    public Trace(Curve curve, Style style, int colour, double[] errors) {
      this(curve, style, colour, errors, Set.of(), "", Double.NaN);
    }

    public Trace with(Curve other, double[] otherErrors) {
      return new Trace(other, style, colour, otherErrors, doubtful, panel, level);
    }

    public Trace named(String label) {
      return with(curve.named(label), errors);
    }

    public Trace coloured(int other) {
      return new Trace(curve, style, other, errors, doubtful, panel, level);
    }

    public Trace in(String other) {
      return new Trace(curve, style, colour, errors, doubtful, other, level);
    }

    public Trace doubting(Set<Integer> points) {
      return new Trace(curve, style, colour, errors, points, panel, level);
    }

    /** A point's error bar, or 0. */
    public double error(int point) {
      return point < errors.length && errors[point] > 0 && Double.isFinite(errors[point])
          ? errors[point]
          : 0;
    }
  }

  /** A cell of a heat map, both of whose axes list things. */
  public record Cell(
      int column, int row, double value, double error, boolean doubtful, String panel) {}

  public final String name;
  public final String caption;
  public final Axis x;
  public final Axis y;
  public final List<Trace> traces = new ArrayList<>();
  public final List<Cell> cells = new ArrayList<>();

  /** Why its hollow points and ringed cells are doubtful. */
  public final Set<String> doubts = new LinkedHashSet<>();

  /** Where each panel has a bottom axis of its own, those by the panels' names. */
  public final Map<String, Axis> across = new HashMap<>();

  public Legend legend = Legend.TOP_LEFT;
  public String title = "";

  /** What colour stands for, in a heat map or where there are too many curves to name. */
  public Optional<Axis> colours = Optional.empty();

  /** What the legend calls the points as a whole, where there are lines too. */
  public String points = "measured";

  /** What it calls the lines that have no label, and share a colour with points. */
  public String lines = "fitted";

  public Plot(ReportFile exhibit, String caption, Axis x, Axis y) {
    this.name = exhibit.stem();
    this.caption = caption;
    this.x = x;
    this.y = y;
  }

  public Plot add(Curve curve, Style style, int colour) {
    return add(curve, style, colour, new double[0]);
  }

  public Plot add(Curve curve, Style style, int colour, double[] errors) {
    return add(new Trace(curve, style, colour, errors));
  }

  public Plot add(Trace trace) {
    if (trace.curve().size() > 0) {
      traces.add(trace);
    }
    return this;
  }

  /** Adds the curves in successive colours. */
  public Plot addEach(List<Curve> curves, Style style) {
    for (int k = 0; k < curves.size(); k++) {
      add(curves.get(k), style, k);
    }
    return this;
  }

  public Plot legend(Legend where) {
    legend = where;
    return this;
  }

  public Plot linesAre(String meaning) {
    lines = meaning;
    return this;
  }

  /** A copy under another name, or on other axes. */
  public Plot copy(String stem, Axis otherX, Axis otherY) {
    return copy(stem, caption, otherX, otherY);
  }

  public Plot captioned(String other) {
    return copy(name, other, x, y);
  }

  private Plot copy(String stem, String otherCaption, Axis otherX, Axis otherY) {
    Plot copy =
        new Plot(ReportFile.plot(stem), otherCaption, otherX, otherY)
            .legend(legend)
            .linesAre(lines);
    copy.traces.addAll(traces);
    copy.cells.addAll(cells);
    copy.doubts.addAll(doubts);
    copy.across.putAll(across);
    copy.title = title;
    copy.colours = colours;
    copy.points = points;
    return copy;
  }

  /** The bottom axis of a panel. */
  public Axis across(String panel) {
    return across.getOrDefault(panel, x);
  }

  public boolean isEmpty() {
    return traces.isEmpty() && cells.isEmpty();
  }

  /** The headings of its panels. */
  public List<String> panels() {
    return Stream.concat(traces.stream().map(Trace::panel), cells.stream().map(Cell::panel))
        .distinct()
        .toList();
  }
}
