package org.visco.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.result.DataColumn;
import org.visco.result.Plot;

/** The plots of reports, drawn again, and laid over their like from other results. */
record SavedPlots(List<DataSource> sources, Choices choices, Consumer<Warning> warnings) {
  /** Where only tables were saved, as by release 1.0.0, each is drawn by its form. */
  static List<Plot> of(DataSource source) {
    if (!source.plots().isEmpty() || source.usersOwn()) {
      return source.plots();
    }
    List<Plot> plots = new ArrayList<>();
    for (Dataset table : source.tables()) {
      List<String> keys = table.columns().stream().map(DataColumn::key).toList();
      if (keys.size() > 1
          && table.columns().stream().allMatch(column -> column.role() == DataColumn.Role.OTHER)
          && table.isNumeric(keys.get(1))) {
        ColumnPlots drawn =
            new ColumnPlots(
                List.of(new ColumnPlots.Part(table, false)), Choices.none(), unused -> {});
        if (isLong(table)) {
          plots.add(
              drawn.curves(
                  table.name(), keys.get(1), keys.subList(2, 3), keys.subList(0, 1), false));
        } else {
          keys.stream()
              .skip(1)
              .filter(table::isNumeric)
              .forEach(
                  y ->
                      plots.add(
                          drawn.curves(
                              PlotChooser.stem(y), keys.get(0), List.of(y), List.of(), false)));
        }
      }
    }
    return plots;
  }

  /** Whether its first column says which curve a row is on. */
  static boolean isLong(Dataset table) {
    String first = table.columns().get(0).key();
    return table.columns().size() > 2
        && table.isNumeric(table.columns().get(1).key())
        && table.isNumeric(table.columns().get(2).key())
        && (!table.isNumeric(first)
            || (!ColumnMatcher.errorBars(table).containsValue(table.columns().get(2))
                && 2 * table.changes(first) + 2 <= table.size()));
  }

  List<Plot> plots() {
    Map<String, Map<DataSource, Plot>> byName = new LinkedHashMap<>();
    sources.forEach(
        source ->
            of(source)
                .forEach(
                    plot ->
                        byName
                            .computeIfAbsent(plot.name, unused -> new LinkedHashMap<>())
                            .put(source, plot)));
    List<DataSource> own = sources.stream().filter(DataSource::usersOwn).toList();
    Optional<String> asked =
        choices.text(Choice.FIGURE).map(name -> name.replaceFirst("\\.(png|svg|pdf)$", ""));
    List<Plot> plots = new ArrayList<>();
    byName.forEach(
        (name, like) -> {
          Plot first = like.values().iterator().next();
          boolean suits =
              own.stream()
                  .allMatch(
                      source ->
                          source.main().find(first.y.quantity()).isPresent()
                              || source.main().find(name).isPresent());
          if (asked
              .map(name::equals)
              .orElse(
                  suits
                      && like.size() + own.size() == sources.size()
                      && like.values().stream()
                          .allMatch(other -> like.size() == 1 || goTogether(first, other)))) {
            sources.stream()
                .filter(source -> !source.usersOwn() && !like.containsKey(source))
                .forEach(
                    source ->
                        warnings.accept(
                            new Warning(
                                "no_such_plot", source.name() + " has no plot called " + name)));
            Plot plot =
                like.size() == 1 ? first.copy(name, first.x, first.y) : overlaid(first, like);
            own.forEach(source -> add(source, plot));
            plots.add(new PlotStyler(choices, warnings).of(plot));
          }
        });
    if (plots.isEmpty()) {
      throw new BadInputException(
          asked
                  .map(name -> "there is no plot called " + Text.quote(name))
                  .orElse("these have no plot in common")
              + ". Choose columns with --x and --y"
              + (byName.isEmpty()
                  ? ""
                  : ", or one of these with --figure: " + String.join(", ", byName.keySet())));
    }
    return plots;
  }

  /** A result with one curve gets a colour. One with several gets a panel. */
  private static Plot overlaid(Plot first, Map<DataSource, Plot> like) {
    Plot plot = first.copy(first.name, first.x, first.y);
    plot.traces.clear();
    boolean simple =
        like.values().stream()
            .allMatch(
                each ->
                    each.panels().size() == 1
                        && each.traces.stream()
                                .filter(trace -> trace.colour() >= 0)
                                .map(Plot.Trace::colour)
                                .distinct()
                                .count()
                            <= 1);
    int colour = 0;
    for (Map.Entry<DataSource, Plot> entry : like.entrySet()) {
      String name = entry.getKey().name();
      Plot other = entry.getValue();
      if (!goTogether(first, other)) {
        throw new BadInputException(
            "the plot "
                + first.name
                + " of "
                + Text.quote(name)
                + " is a heat map or has other axes, and cannot be overlaid. Choose columns with"
                + " --x and --y");
      }
      plot.doubts.addAll(other.doubts);
      Plot.Trace main =
          other.traces.stream()
              .filter(trace -> trace.colour() >= 0)
              .findFirst()
              .orElse(other.traces.get(0));
      for (Plot.Trace trace : other.traces) {
        String label = trace.curve().label();
        plot.add(
            simple
                ? trace
                    .coloured(colour)
                    .named(trace.equals(main) ? name : label.isEmpty() ? "" : name + ", " + label)
                : trace.in(trace.panel().isEmpty() ? name : name + ", " + trace.panel()));
      }
      colour++;
    }
    return plot;
  }

  private static boolean goTogether(Plot first, Plot other) {
    return other.x.equals(first.x) && other.y.equals(first.y) && other.cells.isEmpty();
  }

  private void add(DataSource own, Plot plot) {
    if (plot.x.isListing()) {
      throw new BadInputException(
          own.name() + " cannot be laid over " + plot.name + ". Choose columns with --x and --y");
    }
    DataColumn x =
        new DataColumn("x", "", plot.x.quantity(), plot.x.unit(), DataColumn.Role.OTHER, "");
    DataColumn y =
        new DataColumn(plot.name, "", plot.y.quantity(), plot.y.unit(), DataColumn.Role.OTHER, "");
    List<Row> rows = ColumnMatcher.of(own.main(), x, List.of(y), List.of(), warnings).rows();
    int colour =
        1
            + plot.traces.stream()
                .mapToInt(Plot.Trace::colour)
                .filter(each -> each >= 0)
                .max()
                .orElse(-1);
    if (plot.traces.size() == 1 && plot.traces.get(0).curve().label().isEmpty()) {
      plot.traces.replaceAll(
          trace ->
              trace.named(
                  sources.stream()
                      .filter(source -> !source.usersOwn())
                      .findFirst()
                      .orElseThrow()
                      .name()));
    }
    plot.points =
        plot.traces.stream().anyMatch(trace -> trace.style().hasPoints()) ? plot.points : "";
    for (String panel : plot.panels()) {
      plot.add(
          new Plot.Trace(
              Curve.of(own.name(), rows, row -> row.number(x.key()), row -> row.number(y.key())),
              Plot.Style.POINTS,
              colour,
              rows.stream().mapToDouble(row -> row.error(y.key())).toArray(),
              Set.of(),
              panel,
              Double.NaN));
    }
  }
}
