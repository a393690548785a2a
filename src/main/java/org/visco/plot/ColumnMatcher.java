package org.visco.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.result.DataColumn;
import org.visco.result.ShownUnit;

/** Finds, in a user's own table, the columns that go with those of a result. */
final class ColumnMatcher {
  /** What the heading of a column of error bars may be, alone or beside its value's. */
  private static final String ERROR =
      "(uncertainty|error|err|sd|std|stdev|stderr|se|sem|sigma|σ|±|\\+/)";

  private ColumnMatcher() {}

  /**
   * The table under the keys of {@code x} and {@code ys}: by name, else by unit, else in order.
   *
   * @param others columns that it may have too, by name
   */
  static Dataset of(
      Dataset own,
      DataColumn x,
      List<DataColumn> ys,
      List<DataColumn> others,
      Consumer<Warning> warnings) {
    List<DataColumn> free =
        new ArrayList<>(
            own.columns().stream()
                .filter(
                    column ->
                        own.has(column.key())
                            && (!isError(column) || column.equals(x) || ys.contains(column)))
                .toList());
    Map<DataColumn, DataColumn> found = new LinkedHashMap<>();
    List<DataColumn> axes = List.of(x, ys.get(0));
    Stream.of(List.of(x), ys, others)
        .flatMap(List::stream)
        .forEach(
            wanted ->
                take(
                    wanted,
                    free,
                    found,
                    column -> column.key().equals(wanted.key()) || wanted.isCalled(column.key())));
    axes.forEach(
        wanted ->
            take(
                wanted,
                free,
                found,
                column -> !wanted.unit().isEmpty() && column.unit().equals(wanted.unit())));
    free.removeIf(column -> !own.isNumeric(column.key()));
    List<DataColumn> missing = axes.stream().filter(wanted -> !found.containsKey(wanted)).toList();
    for (DataColumn wanted : missing) {
      if (free.isEmpty()
          || own.columns().size() > 3
          || free.get(0).role() != DataColumn.Role.OTHER) {
        throw own.lacking(wanted.key());
      }
      String taken = Text.quote(free.get(0).key()) + " is taken for " + wanted.title();
      warnings.accept(new Warning("column_assumed", own.name() + ": its column " + taken));
      found.put(wanted, free.remove(0));
    }

    found.forEach(
        (wanted, column) -> {
          if (!isInPercent(column, wanted, ys)) {
            checkUnits(own, wanted, column, warnings);
          }
        });
    Map<DataColumn, Optional<DataColumn>> errors = new HashMap<>();
    ys.stream()
        .filter(found::containsKey)
        .forEach(y -> errors.put(y, errorOf(own, Objects.requireNonNull(found.get(y)))));
    return new Dataset(
        own.name(),
        List.copyOf(found.keySet()),
        own.rows().stream()
            .map(
                row -> {
                  Map<String, Object> cells = new HashMap<>();
                  found.forEach(
                      (wanted, column) -> {
                        cells.put(
                            wanted.key(),
                            isInPercent(column, wanted, ys)
                                ? row.number(column.key()) / 100
                                : row.get(column.key()));
                        errors
                            .getOrDefault(wanted, Optional.empty())
                            .ifPresent(
                                error ->
                                    cells.put(
                                        wanted.key() + DataColumn.UNCERTAINTY,
                                        error(row, error, column)));
                      });
                  cells.put(DataColumn.WARNINGS, row.get(DataColumn.WARNINGS));
                  return new Row(cells);
                })
            .toList());
  }

  /**
   * The table with each column of error bars as the uncertainty of its value, or else of the column
   * before it.
   */
  static Dataset withUncertainties(Dataset own) {
    List<DataColumn> values =
        own.columns().stream()
            .filter(column -> !isError(column) || !own.isNumeric(column.key()))
            .toList();
    Map<DataColumn, DataColumn> valueOf = new HashMap<>();
    DataColumn before = own.columns().get(0);
    for (DataColumn column : own.columns()) {
      if (values.contains(column)) {
        before = column;
      } else {
        valueOf.put(
            column,
            values.stream()
                .filter(
                    value ->
                        DataColumn.plain(column.key())
                            .matches(Pattern.quote(DataColumn.plain(value.key())) + ERROR))
                .findFirst()
                .orElse(before));
      }
    }
    return new Dataset(
        own.name(),
        values,
        own.rows().stream()
            .map(
                row -> {
                  Map<String, Object> cells = new HashMap<>(row.cells());
                  valueOf.forEach(
                      (error, value) ->
                          cells.put(
                              value.key() + DataColumn.UNCERTAINTY, error(row, error, value)));
                  return new Row(cells);
                })
            .toList());
  }

  static boolean isError(DataColumn column) {
    return DataColumn.plain(column.key())
            .matches(ERROR + "|.{1,40}(uncertainty|error|err|sd|std|stdev|sem)")
        || column.key().matches("(?i).*[_ ]" + ERROR);
  }

  private static void take(
      DataColumn wanted,
      List<DataColumn> free,
      Map<DataColumn, DataColumn> found,
      Predicate<DataColumn> test) {
    free.stream()
        .filter(column -> !found.containsKey(wanted) && test.test(column))
        .min(Comparator.comparing(column -> !column.key().equals(wanted.key())))
        .ifPresent(
            column -> {
              found.put(wanted, column);
              free.remove(column);
            });
  }

  private static Optional<DataColumn> errorOf(Dataset own, DataColumn value) {
    String name = Pattern.quote(DataColumn.plain(value.key()));
    return Stream.of(name + ERROR, ERROR)
        .flatMap(
            form ->
                own.columns().stream()
                    .filter(column -> DataColumn.plain(column.key()).matches(form)))
        .findFirst();
  }

  /** An error bar without a unit is in its value's. */
  private static double error(Row row, DataColumn error, DataColumn value) {
    double number = row.number(error.key());
    if (error.unit().equals("%") && !value.unit().equals("%")) {
      return number / 100 * row.number(value.key());
    }
    return error.unit().isEmpty() && !value.written().isEmpty()
        ? number * ShownUnit.of(value.written(), value.unit()).size()
        : number;
  }

  /** Not of a y, beside which a column in % is a relative error. */
  private static boolean isInPercent(DataColumn column, DataColumn wanted, List<DataColumn> ys) {
    return wanted.unit().isEmpty() && column.unit().equals("%") && !ys.contains(wanted);
  }

  private static void checkUnits(
      Dataset own, DataColumn wanted, DataColumn column, Consumer<Warning> warnings) {
    String name = own.name() + ": its column " + Text.quote(column.key());
    if (column.unit().isEmpty() && !wanted.unit().isEmpty()) {
      warnings.accept(
          new Warning(
              "unit_assumed",
              name
                  + " has no unit, and is taken to be in "
                  + wanted.unit()
                  + ". To change that, put the unit in brackets after its heading"));
    } else if (!column.unit().equals(wanted.unit())
        && !ShownUnit.converts(column.unit(), wanted.unit())) {
      throw new BadInputException(
          name
              + " is in "
              + Text.quote(column.written().isEmpty() ? column.unit() : column.written())
              + ", and cannot be drawn with "
              + wanted.title()
              + (wanted.unit().isEmpty() ? ", which has no unit" : " in " + wanted.unit())
              + (column.unit().equals(Dimension.DYNAMIC_VISCOSITY.symbol())
                  ? ". For a dynamic viscosity, give --y mu"
                  : ""));
    }
  }
}
