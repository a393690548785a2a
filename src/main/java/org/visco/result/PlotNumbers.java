package org.visco.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Curve;

/** The numbers that a plot draws, as a table with a row a point. */
public final class PlotNumbers {
  private PlotNumbers() {}

  public static DataTable of(Plot plot) {
    boolean panels = plot.panels().size() > 1;
    boolean heat = !plot.cells.isEmpty();
    Axis value = heat ? plot.colours.orElseThrow() : plot.y;
    List<String> header = new ArrayList<>(List.of("panel", plot.x.heading(), plot.y.heading()));
    header.add(heat ? 3 : 1, heat ? value.heading() : "curve");
    header.addAll(List.of(value.named("uncertainty").heading(), "doubtful"));
    return new DataTable(
        ReportFile.table(plot.name),
        header.subList(panels ? 0 : 1, header.size()),
        () ->
            (heat ? cells(plot) : points(plot))
                .map(row -> row.subList(panels ? 0 : 1, row.size())));
  }

  private static Stream<List<Object>> cells(Plot plot) {
    return plot.cells.stream()
        .map(
            cell ->
                List.of(
                    cell.panel(),
                    cell(plot.x, cell.column()),
                    cell(plot.y, cell.row()),
                    cell.value(),
                    cell.error() > 0 ? cell.error() : "",
                    cell.doubtful()));
  }

  private static Stream<List<Object>> points(Plot plot) {
    return plot.traces.stream()
        .flatMap(
            trace -> {
              Curve curve = trace.curve();
              String label = label(plot, trace);
              return IntStream.range(0, curve.size())
                  .mapToObj(
                      i ->
                          List.of(
                              trace.panel(),
                              label,
                              cell(plot.across(trace.panel()), curve.x()[i]),
                              cell(plot.y, curve.y()[i]),
                              trace.error(i) > 0 ? trace.error(i) : "",
                              trace.doubtful().contains(i)));
            });
  }

  /** A line without a label is known by the points that it belongs to. */
  private static String label(Plot plot, Plot.Trace trace) {
    if (!trace.curve().label().isEmpty()) {
      return trace.curve().label();
    }
    return plot.traces.stream()
        .filter(
            other ->
                other.colour() == trace.colour()
                    && other.style().hasPoints()
                    && !other.curve().label().isEmpty())
        .map(other -> other.curve().label() + ", " + plot.lines)
        .findFirst()
        .orElse(
            trace.style().hasPoints() ? plot.points : "line " + (plot.traces.indexOf(trace) + 1));
  }

  private static Object cell(Axis axis, double value) {
    return axis.isListing() && value >= 0 && value < axis.names().size()
        ? axis.names().get((int) value)
        : (Object) value;
  }
}
