package org.visco.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.result.DataColumn;
import org.visco.result.ShownUnit;

/** Decides what {@code visco table} shows, from its sources and from what was chosen. */
public record TableChooser(List<DataSource> sources, Choices choices) {
  /** The digits of a result that has no uncertainty, and of an input or a user's own number. */
  private static final int OF_A_RESULT = 4;

  private static final int OF_AN_INPUT = 10;

  /** The results that a table of conditions shows, where it has them. */
  private static final List<Key> USUAL =
      List.of(
          Key.NU,
          Key.NU_SHEARED,
          Key.NU_APPARENT,
          Key.NU_IN_SHEAR,
          Key.NU_IN_DIAGONAL,
          Key.NU_IN_MILL,
          Key.NU_IN_CHANNEL,
          Key.NU_GREEN_KUBO,
          Key.RELATIVE_VISCOSITY,
          Key.MU);

  /** What says which fluid a lone result is of. */
  private static final List<Parameter> OF_A_FLUID =
      List.of(Parameter.SCHEME, Parameter.H, Parameter.C0, Parameter.Q1);

  public PrintTable sheet() {
    List<String> words = choices.columns();
    List<Dataset> tables =
        sources.stream()
            .map(
                source ->
                    source.usersOwn()
                        ? ColumnMatcher.withUncertainties(source.main())
                        : source.nearest(words))
            .toList();
    Dataset all = choices.selected(Dataset.joined(tables));
    List<String> named = words.stream().map(word -> all.column(word).key()).toList();
    List<String> keys = keys(all, named).distinct().toList();
    keys.forEach(key -> Dataset.requireOneUnit(tables, key));
    int digits = choices.oneOf(Choice.DIGITS, "1", "2", "3", "4").map(Integer::parseInt).orElse(2);
    List<DataColumn> columns = keys.stream().map(all::column).toList();
    List<ShownUnit> units =
        columns.stream()
            .map(column -> choices.unit(column).orElse(new ShownUnit(column.unit(), 1)))
            .toList();
    List<String> order =
        Stream.of(Choice.BY, Choice.X)
            .flatMap(choice -> choices.words(choice).stream())
            .map(word -> all.column(word).key())
            .toList();
    List<Row> rows = all.sorted(order).stream().flatMap(group -> group.rows().stream()).toList();
    List<PrintTable.Line> lines =
        rows.stream()
            .map(
                row ->
                    new PrintTable.Line(
                        IntStream.range(0, keys.size())
                            .mapToObj(k -> cell(row, columns.get(k), units.get(k), digits))
                            .toList(),
                        row.isDoubtful(),
                        row.get(row.isFailed() ? DataColumn.STATUS : DataColumn.WARNINGS)
                            .toString()))
            .toList();
    List<PrintTable.Heading> headings =
        IntStream.range(0, keys.size())
            .mapToObj(
                k -> {
                  DataColumn column = columns.get(k);
                  Optional<String> heading = choices.heading(column);
                  return new PrintTable.Heading(
                      heading.orElse(column.key()),
                      heading.orElse(column.brief()),
                      units.get(k).symbol(),
                      all.isNumeric(column.key()),
                      rows.stream().anyMatch(row -> row.error(column.key()) > 0));
                })
            .toList();
    return new PrintTable(choices.text(Choice.TITLE).orElse(""), headings, lines, notes(rows));
  }

  private Stream<String> keys(Dataset all, List<String> named) {
    Stream<String> which =
        sources.size() > 1 && !named.contains(DataColumn.RESULT)
            ? Stream.of(DataColumn.RESULT)
            : Stream.empty();
    if (choices.has(Choice.COLUMNS)) {
      return Stream.concat(which, named.stream());
    }
    boolean conditions =
        sources.stream().allMatch(DataSource::hasConditions)
            && sources.stream().noneMatch(DataSource::usersOwn);
    List<String> others =
        all.columns().stream()
            .map(DataColumn::key)
            .filter(
                key ->
                    all.has(key)
                        && !key.endsWith(DataColumn.UNCERTAINTY)
                        && !List.of(DataColumn.RESULT, DataColumn.WARNINGS, DataColumn.STATUS)
                            .contains(key))
            .toList();
    List<String> leading = named.subList(0, named.size() - choices.words(Choice.Y).size());
    // Between separate results, every difference may be the one that matters.
    List<String> varied =
        (sources.size() == 1
                ? all.varied(leading).stream()
                : others.stream()
                    .filter(
                        key ->
                            all.column(key).role() == DataColumn.Role.INPUT
                                && all.values(key).size() > 1))
            .filter(key -> !key.equals(DataColumn.RESULT))
            .toList();
    Stream<String> inputs =
        !conditions
            ? others.stream().limit(leading.isEmpty() ? 1 : 0)
            : varied.isEmpty() && leading.isEmpty()
                ? OF_A_FLUID.stream().map(Parameter::key).filter(all::has)
                : varied.stream();
    Stream<String> results =
        choices.has(Choice.Y)
            ? named.stream()
            : conditions ? USUAL.stream().map(Key::key).filter(all::has) : others.stream();
    return Stream.of(which, leading.stream(), inputs, results).flatMap(some -> some);
  }

  private Object cell(Row row, DataColumn column, ShownUnit unit, int digits) {
    if (!(row.get(column.key()) instanceof Double value)) {
      return Text.oneLine(row.get(column.key()).toString());
    }
    boolean typed =
        sources.stream()
            .anyMatch(
                source -> source.usersOwn() && source.name().equals(row.get(DataColumn.RESULT)));
    // A long whole number that a user typed is a count or a code, and needs all its digits.
    if (typed
        && column.unit().isEmpty()
        && value >= 1e6
        && value < 1e15
        && value % 1 == 0
        && value % 1000 != 0
        && row.error(column.key()) == 0) {
      return Long.toString(value.longValue());
    }
    boolean exact =
        typed
            || column.role() == DataColumn.Role.INPUT
            || (value == Math.rint(value) && Math.abs(value) < 1e10);
    return Rounded.of(
        unit.from(value),
        unit.from(row.error(column.key())),
        digits,
        exact ? OF_AN_INPUT : column.key().endsWith(DataColumn.UNCERTAINTY) ? digits : OF_A_RESULT);
  }

  private static List<String> notes(List<Row> rows) {
    List<String> notes = new ArrayList<>();
    if (rows.stream().anyMatch(Row::isDoubtful)) {
      notes.add(PrintTable.DOUBT + " Doubtful: this result came with a warning.");
    }
    long failed = rows.stream().filter(Row::isFailed).count();
    if (failed > 0) {
      notes.add(failed + (failed == 1 ? " condition has" : " conditions have") + " no result.");
    }
    return notes;
  }
}
