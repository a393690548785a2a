package org.visco.plot.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.Numerals;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Typeface;
import org.visco.result.Plot;

/** The key to a plot: its curves by name, and then what points and lines are. */
final class Legend {
  /** Of a line of text, and of the sample before it, in font sizes. */
  private static final double LEADING = 1.25;

  private static final double SAMPLE = 2.6;
  private static final double GAP = 1;

  private static final int LONGEST_LABEL = 120;

  /** Beyond this, a legend would be larger than its plot. */
  private static final int MOST_ENTRIES = 30;

  private record Entry(List<String> lines, List<Plot.Trace> samples) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Typeface typeface;
  private final Pens pens;
  private final double size;
  private final double widest;

  /**
   * @param widest the most room that an entry may take
   */
  Legend(Plot plot, Pens pens, Typeface typeface, double widest) {
    this.typeface = typeface;
    this.pens = pens;
    this.widest = widest;
    size = pens.look.fontSize();
    if (pens.look.legend() == Look.LegendPlace.NONE) {
      return;
    }
    Map<String, List<Plot.Trace>> named = new LinkedHashMap<>();
    plot.traces.stream()
        .filter(trace -> !trace.curve().label().isEmpty() && Double.isNaN(trace.level()))
        .forEach(trace -> named.putIfAbsent(trace.curve().label(), List.of(trace)));
    shareLines(named);
    named.entrySet().stream()
        .limit(MOST_ENTRIES)
        .forEach(each -> add(each.getKey(), each.getValue()));
    if (named.size() > MOST_ENTRIES) {
      add("and " + (named.size() - MOST_ENTRIES) + " more", List.of());
    }
    explain(plot);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The most columns that fit side by side. */
  int columnsWithin(double room) {
    int columns = Math.max(1, entries.size());
    while (columns > 1 && width(columns) > room) {
      columns--;
    }
    return columns;
  }

  double width(int columns) {
    return split(columns).stream().mapToDouble(column -> width(column) + GAP * size).sum()
        - GAP * size;
  }

  double height(int columns) {
    return LEADING
        * size
        * split(columns).stream()
            .mapToInt(column -> column.stream().mapToInt(entry -> entry.lines().size()).sum())
            .max()
            .orElse(0);
  }

  void draw(Drawing drawing, double left, double top, int columns) {
    double x = left;
    for (List<Entry> column : split(columns)) {
      double y = top + LEADING * size / 2;
      for (Entry entry : column) {
        for (Plot.Trace sample : entry.samples()) {
          pens.sample(drawing, sample, x, y, (SAMPLE - 0.4) * size);
        }
        for (String line : entry.lines()) {
          drawing.add(
              new Drawing.Label(
                  line,
                  x + SAMPLE * size,
                  y + Frame.TO_BASELINE * size,
                  size,
                  Drawing.Anchor.START));
          y += LEADING * size;
        }
      }
      x += width(column) + GAP * size;
    }
  }

  private void explain(Plot plot) {
    List<Plot.Trace> points =
        plot.traces.stream().filter(trace -> trace.style().hasPoints()).toList();
    List<Plot.Trace> lines =
        plot.traces.stream().filter(trace -> !trace.style().hasPoints()).toList();
    boolean said =
        plot.points.isEmpty()
            || points.stream().anyMatch(trace -> trace.curve().label().contains(plot.points));
    if (!said && points.size() == 1 && !lines.isEmpty()) {
      String label = points.get(0).curve().label();
      entries.removeIf(entry -> entry.samples().contains(points.get(0)));
      entries.add(
          0, entry(label.isEmpty() ? plot.points : label + " (" + plot.points + ")", points));
    } else if (!said
        && !points.isEmpty()
        && (!lines.isEmpty() || points.get(0).style() == Plot.Style.JOINED)) {
      Plot.Style style = points.get(0).style();
      add(
          style == Plot.Style.JOINED ? plot.points + " points, joined" : "points: " + plot.points,
          List.of(sample(style)));
    }
    lines.stream()
        .filter(line -> line.curve().label().isEmpty() && !plot.lines.isEmpty())
        .filter(line -> points.stream().anyMatch(each -> each.colour() == line.colour()))
        .findFirst()
        .ifPresent(line -> add("lines: " + plot.lines, List.of(sample(line.style()))));
  }

  /**
   * Where several results each have lines beside their points, a kind of line is named once. A line
   * that one result alone has goes into that result's entry.
   */
  private static void shareLines(Map<String, List<Plot.Trace>> named) {
    List<Plot.Trace> all = named.values().stream().map(samples -> samples.get(0)).toList();
    Map<Integer, Plot.Trace> owners = new HashMap<>();
    all.stream()
        .filter(trace -> trace.style().hasPoints() && trace.colour() >= 0)
        .forEach(trace -> owners.putIfAbsent(trace.colour(), trace));
    Map<String, List<Plot.Trace>> kinds = new LinkedHashMap<>();
    for (Plot.Trace line : all) {
      Plot.Trace owner = owners.get(line.colour());
      if (owners.size() > 1 && owner != null && !line.style().hasPoints()) {
        kinds.computeIfAbsent(beyond(line, owner), unused -> new ArrayList<>()).add(line);
      }
    }
    kinds.forEach(
        (kind, lines) -> {
          Plot.Trace line = lines.get(0);
          Plot.Trace owner = Objects.requireNonNull(owners.get(line.colour()));
          if (lines.size() > 1 && lines.stream().allMatch(each -> each.style() == line.style())) {
            lines.forEach(each -> named.remove(each.curve().label()));
            named.put(kind, List.of(sample(line.style())));
          } else if (beyond(owner, line).isEmpty() && named.remove(owner.curve().label()) != null) {
            named.put(line.curve().label(), List.of(line, owner));
          }
        });
  }

  /** What the label of one trace says that another's does not. */
  private static String beyond(Plot.Trace one, Plot.Trace other) {
    List<String> known = List.of(other.curve().label().split(", ", -1));
    return Stream.of(one.curve().label().split(", ", -1))
        .filter(part -> !known.contains(part))
        .collect(Collectors.joining(", "));
  }

  private static Plot.Trace sample(Plot.Style style) {
    return new Plot.Trace(
        new Curve("", new double[0], new double[0]), style, Plot.GREY, new double[0]);
  }

  private void add(String label, List<Plot.Trace> samples) {
    entries.add(entry(label, samples));
  }

  private Entry entry(String label, List<Plot.Trace> samples) {
    return new Entry(
        typeface.wrapped(
            Numerals.shortened(label, LONGEST_LABEL), size, Math.max(size, widest - SAMPLE * size)),
        samples);
  }

  private List<List<Entry>> split(int columns) {
    int rows = Math.max(1, (entries.size() + columns - 1) / columns);
    return IntStream.iterate(0, k -> k < entries.size(), k -> k + rows)
        .mapToObj(k -> entries.subList(k, Math.min(entries.size(), k + rows)))
        .toList();
  }

  private double width(List<Entry> column) {
    return SAMPLE * size
        + column.stream()
            .flatMap(entry -> entry.lines().stream())
            .mapToDouble(line -> typeface.width(line, size))
            .max()
            .orElse(0);
  }
}
