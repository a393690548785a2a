package org.visco.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.result.Axis;
import org.visco.result.Plot;
import org.visco.result.ReportFile;

/** A result as colour over two parameters. What else varies gives panels. */
public record HeatMap(Dataset data, Choices choices, Consumer<Warning> warnings) {
  /** Whether the first two of these inputs were varied together, and not one at a time. */
  public static boolean suits(Dataset data, List<String> varied) {
    if (varied.size() < 2) {
      return false;
    }
    long across = data.values(varied.get(0)).size();
    long up = data.values(varied.get(1)).size();
    return data.groups(varied.subList(0, 2)).size() > across + up - 1;
  }

  /**
   * The map of {@code y} over the first two keys. Any further keys come first among the panels'.
   */
  public Plot of(String stem, List<String> keys, String y) {
    String x = keys.get(0);
    String upright = keys.get(1);
    Dataset all = data.only(row -> row.has(x) && row.has(upright));
    List<String> panelKeys =
        Stream.concat(keys.stream().skip(2), all.varied(keys).stream()).toList();
    Captions captions = new Captions(all, choices);
    Plot plot =
        new Plot(
            ReportFile.plot(stem),
            captions.of(y, captions.title(x) + " and " + captions.title(upright))
                + " An empty cell has no result.",
            captions.listing(x),
            captions.listing(upright));
    plot.colours =
        Optional.of(
            Axis.of(captions.title(y), all.column(y).unit())
                .log(all.spans(List.of(y), ColumnPlots.SPAN)));
    Map<Object, Integer> columns = all.places(x);
    Map<Object, Integer> rows = all.places(upright);
    Map<String, List<Row>> byPanel =
        all.rows().stream()
            .filter(row -> Double.isFinite(row.number(y)))
            .collect(Collectors.groupingBy(captions.naming(panelKeys)));
    for (String panel : captions.panels(panelKeys, warnings)) {
      for (Row row : byPanel.getOrDefault(panel, List.of())) {
        plot.doubts.addAll(row.doubts());
        plot.cells.add(
            new Plot.Cell(
                columns.getOrDefault(row.get(x), 0),
                rows.getOrDefault(row.get(upright), 0),
                row.number(y),
                row.error(y),
                row.isDoubtful(),
                panel));
      }
    }
    if (plot.cells.isEmpty()) {
      throw new BadInputException("no row has a number under " + Text.quote(y));
    }
    long hidden =
        plot.cells.size()
            - plot.cells.stream()
                .map(cell -> List.of(cell.column(), cell.row(), cell.panel()))
                .distinct()
                .count();
    if (hidden > 0) {
      warnings.accept(
          new Warning(
              "shared_cells",
              stem
                  + ": "
                  + hidden
                  + " rows share a cell with another, and the last of each is shown. Choose with"
                  + " --where or --panels"));
    }
    return new PlotStyler(choices, warnings)
        .of(plot, Optional.empty(), choices.unit(all.column(y)));
  }
}
