package org.visco.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.result.Axis;
import org.visco.result.DataColumn;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.ShownUnit;

/** Plots of columns against each other, as curves in panels. */
public final class ColumnPlots {

  /** Beyond this, the curves of a quantity's values take their colours from a scale. */
  private static final int MOST_NAMED = 8;

  /** A curve of more points than this is drawn as a line: a result's, and a user's. */
  private static final int MOST_MARKED = 40;

  private static final int MOST_OF_USERS = 400;

  /** An axis is logarithmic where its values span this ratio: a parameter's, and any other's. */
  private static final double PARAMETER_SPAN = 10;

  static final double SPAN = 30;

  /** Against a logarithmic parameter, a power law shows best, from this ratio on. */
  private static final double POWER_SPAN = 3;

  private static final List<String> GUIDES = List.of(Key.NU_PREDICTED.key(), Key.NU_TEXTBOOK.key());

  /** The rows of one result, or of a user's table. */
  public record Part(Dataset data, boolean usersOwn) {}

  private record Series(Part part, String y, String label, String panel, List<Row> rows) {}

  private final List<Part> parts;
  private final Choices choices;
  private final Consumer<Warning> warnings;

  public ColumnPlots(List<Part> parts, Choices choices, Consumer<Warning> warnings) {
    this.parts = parts;
    this.choices = choices;
    this.warnings = warnings;
  }

  /**
   * The columns {@code ys} against {@code x}.
   *
   * @param groups the key for the curves and then those for the panels; what else varies follows
   * @param guided whether a lone curve gets the predicted viscosity beside it
   */
  public Plot curves(String stem, String x, List<String> ys, List<String> groups, boolean guided) {
    List<String> keys = new ArrayList<>(groups);
    List<Part> shown = parts.stream().map(part -> along(part, x, ys, groups, keys)).toList();
    Optional<String> panelKey =
        choices.words(Choice.PANELS).stream()
            .findFirst()
            .map(word -> joined(parts).column(word).key());
    panelKey.ifPresent(keys::remove);
    List<String> by = keys.stream().limit(1).toList();
    List<String> panelKeys = Stream.concat(panelKey.stream(), keys.stream().skip(1)).toList();
    Dataset all = joined(shown);
    if (all.size() == 0) {
      throw new BadInputException(
          "no row has both "
              + Text.quote(x)
              + " and a number under "
              + Text.quote(String.join(", ", ys)));
    }
    Captions captions = new Captions(all, choices);
    List<String> panels = captions.panels(panelKeys, warnings);
    List<Series> series = series(shown, ys, by, captions.naming(panelKeys), panels, captions);
    boolean listed = !all.isNumeric(x);
    boolean input = all.column(x).role() == DataColumn.Role.INPUT;
    Plot plot = axes(stem, captions, x, ys);
    plot.points =
        all.column(ys.get(0)).role() == DataColumn.Role.RESULT
                && shown.stream().noneMatch(Part::usersOwn)
            ? plot.points
            : "";
    boolean shaded =
        by.size() == 1
            && shown.size() == 1
            && ys.size() == 1
            && all.isNumeric(by.get(0))
            && all.values(by.get(0)).size() > MOST_NAMED;
    Optional<ShownUnit> levels = shaded ? Optional.of(captions.unit(by.get(0))) : Optional.empty();
    plot.colours =
        levels.map(
            unit ->
                Axis.of(captions.title(by.get(0)))
                    .in(unit.symbol())
                    .log(input && all.spans(by, PARAMETER_SPAN)));
    List<String> labels = series.stream().map(Series::label).distinct().toList();
    List<Object> names = listed ? all.values(x) : List.of();
    for (Series each : series) {
      Plot.Style style = style(each, all, listed, input && !by.isEmpty() && ys.size() == 1);
      // Theory takes the colour of the points that it goes with, or else a guide's.
      boolean theory = labels.size() > 1 && all.column(each.y()).isTheory();
      Series owner =
          series.stream()
              .filter(other -> theory && other.rows().equals(each.rows()))
              .findFirst()
              .orElse(each);
      int colour =
          theory && by.isEmpty() && shown.size() == 1
              ? guideColour(each.y())
              : labels.indexOf(owner.label());
      double level =
          levels.map(unit -> unit.from(each.rows().get(0).number(by.get(0)))).orElse(Double.NaN);
      plot.add(trace(each, x, names, style, colour, level));
      each.rows().forEach(row -> plot.doubts.addAll(row.doubts()));
    }
    if (guided && !listed && labels.size() == 1 && panels.size() == 1 && input) {
      guide(plot, series.get(0), x);
    }
    return new PlotStyler(choices, warnings)
        .of(
            plot,
            listed ? Optional.empty() : choices.unit(all.column(x)),
            choices.unit(all.column(ys.get(0))));
  }

  /**
   * The rows that show how y follows x, with all else held. What else varies among them joins
   * {@code keys}.
   */
  private Part along(Part part, String x, List<String> ys, List<String> groups, List<String> keys) {
    List<String> given = Stream.concat(Stream.of(x), groups.stream()).toList();
    Dataset data = part.data();
    boolean input = !part.usersOwn() && data.column(x).role() == DataColumn.Role.INPUT;
    if (input && data.values(DataColumn.RESULT).size() <= 1) {
      Set<Row> rows =
          data.groups(data.varied(given)).stream()
              .filter(group -> Row.differ(group, x))
              .flatMap(List::stream)
              .collect(Collectors.toSet());
      data = rows.isEmpty() ? data : data.only(rows::contains);
    }
    Dataset kept = data;
    List<String> held = part.usersOwn() ? List.of() : data.varied(input ? given : groups);
    Stream.concat(part.data().varied(List.of()).stream().filter(held::contains), held.stream())
        .filter(key -> (input || !kept.isNumeric(key)) && !keys.contains(key))
        .forEachOrdered(keys::add);
    Dataset drawn =
        data.only(row -> row.has(x) && ys.stream().anyMatch(y -> Double.isFinite(row.number(y))));
    if (drawn.size() < data.size()) {
      warnings.accept(
          new Warning(
              "missing_values",
              (data.size() - drawn.size())
                  + " of the "
                  + data.size()
                  + " rows of "
                  + data.name()
                  + " have no "
                  + ys.get(0)
                  + (data.rows().stream().allMatch(row -> row.has(x)) ? "" : " or no " + x)
                  + ", and are not drawn"));
    }
    return new Part(drawn, part.usersOwn());
  }

  /** Rows that belong to no panel, such as a user's own, are drawn in each. */
  private static List<Series> series(
      List<Part> shown,
      List<String> ys,
      List<String> by,
      Function<Row, String> panelOf,
      List<String> panels,
      Captions captions) {
    Function<Row, String> naming = captions.naming(by);
    List<Series> series = new ArrayList<>();
    for (Part part : shown) {
      String name = part.data().name();
      for (List<Row> group : part.data().sorted(by)) {
        Map<String, List<Row>> byPanel = group.stream().collect(Collectors.groupingBy(panelOf));
        for (String y :
            ys.stream().filter(key -> group.stream().anyMatch(row -> row.has(key))).toList()) {
          String label =
              Stream.of(
                      shown.size() > 1 && !by.contains(DataColumn.RESULT) ? name : "",
                      ys.size() > 1 ? captions.brief(y) : "",
                      naming.apply(group.get(0)))
                  .filter(word -> !word.isEmpty())
                  .collect(Collectors.joining(", "));
          panels.forEach(
              panel ->
                  series.add(
                      new Series(
                          part,
                          y,
                          label.isEmpty() && shown.size() > 1 ? name : label,
                          panel,
                          byPanel.getOrDefault(panel, byPanel.getOrDefault("", List.of())))));
        }
      }
    }
    return series.stream()
        .filter(each -> !each.rows().isEmpty())
        .sorted(Comparator.comparingInt(each -> panels.indexOf(each.panel())))
        .toList();
  }

  private Plot.Style style(Series series, Dataset all, boolean listed, boolean family) {
    DataColumn y = all.column(series.y());
    Plot.Style usual =
        y.isTheory() && !listed
            ? theory(y.key())
            : series.rows().size()
                    > (series.part().usersOwn() || y.role() == DataColumn.Role.RESULT
                        ? MOST_OF_USERS
                        : MOST_MARKED)
                ? Plot.Style.LINE
                : family && !listed && !series.part().usersOwn()
                    ? Plot.Style.JOINED
                    : Plot.Style.POINTS;
    return choices
        .text(Choice.KIND)
        .filter(kind -> !y.isTheory())
        .map(
            kind ->
                switch (DataColumn.plain(kind)) {
                  case "points" -> Plot.Style.POINTS;
                  case "lines" -> Plot.Style.LINE;
                  case "joined" -> Plot.Style.JOINED;
                  default -> usual;
                })
        .orElse(usual);
  }

  /**
   * Conditions are put in the order of x. Other rows keep theirs, since a ramp may go up and down.
   */
  private static Plot.Trace trace(
      Series series, String x, List<Object> names, Plot.Style style, int colour, double level) {
    String y = series.y();
    boolean conditions =
        series.part().data().columns().stream()
            .anyMatch(column -> column.role() == DataColumn.Role.RESULT);
    ToDoubleFunction<Row> place =
        row -> names.isEmpty() ? row.number(x) : names.indexOf(row.get(x));
    List<Row> rows =
        series.rows().stream()
            .filter(
                row -> Double.isFinite(row.number(y)) && Double.isFinite(place.applyAsDouble(row)))
            .sorted(Comparator.comparingDouble(row -> conditions ? place.applyAsDouble(row) : 0))
            .toList();
    double[] errors = rows.stream().mapToDouble(row -> row.error(y)).toArray();
    return new Plot.Trace(
        Curve.of(series.label(), rows, place, row -> row.number(y)),
        style,
        colour,
        Arrays.stream(errors).anyMatch(error -> error > 0) ? errors : new double[0],
        IntStream.range(0, rows.size())
            .filter(i -> !GUIDES.contains(y) && rows.get(i).isDoubtful())
            .boxed()
            .collect(Collectors.toSet()),
        series.panel(),
        level);
  }

  private static Plot axes(String stem, Captions captions, String x, List<String> ys) {
    Dataset all = captions.all();
    boolean input = all.column(x).role() == DataColumn.Role.INPUT;
    // Where y is logarithmic, a linear parameter would bend a plain proportion.
    double span = !input ? SPAN : all.spans(ys, SPAN) ? POWER_SPAN : PARAMETER_SPAN;
    boolean logX = all.isNumeric(x) && all.spans(List.of(x), span);
    boolean logY = (input || logX) && all.spans(ys, logX && input ? POWER_SPAN : SPAN);
    return new Plot(
        ReportFile.plot(stem),
        captions.of(ys.get(0), captions.title(x)),
        all.isNumeric(x)
            ? Axis.of(captions.title(x), all.column(x).unit()).log(logX && (input || logY))
            : captions.listing(x),
        Axis.of(ordinate(captions, ys), all.column(ys.get(0)).unit()).log(logY));
  }

  private static void guide(Plot plot, Series lone, String x) {
    for (String key : GUIDES) {
      String label = key.equals(Key.NU_PREDICTED.key()) ? "predicted" : "textbook rule, q₁c₀h/8";
      plot.add(
          trace(
              new Series(lone.part(), key, label, lone.panel(), lone.rows()),
              x,
              List.of(),
              theory(key),
              guideColour(key),
              Double.NaN));
    }
  }

  private static Plot.Style theory(String key) {
    return key.equals(Key.NU_TEXTBOOK.key()) ? Plot.Style.DASHED : Plot.Style.LINE;
  }

  private static int guideColour(String key) {
    return key.equals(Key.NU_TEXTBOOK.key()) ? Plot.GREY : Plot.BLACK;
  }

  private static String ordinate(Captions captions, List<String> ys) {
    return ys.size() == 1
        ? captions.title(ys.get(0))
        : ys.stream().allMatch(y -> y.startsWith(Key.NU.key()))
                && !captions.all().column(ys.get(0)).unit().isEmpty()
            ? DataColumn.of(Key.NU, true).title()
            : ys.stream().map(captions::brief).collect(Collectors.joining(", "));
  }

  /** The parts as one. Each row keeps the name of its result. */
  private static Dataset joined(List<Part> some) {
    return Dataset.stacked(
        some.stream()
            .map(Part::data)
            .map(data -> data.has(DataColumn.RESULT) ? data : data.withName())
            .toList());
  }
}
