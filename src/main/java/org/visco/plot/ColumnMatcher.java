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
import java.util.regex.Matcher;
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

  /** The other words of such a heading that name no column. */
  private static final String OF_ANY = "|std|standard|abs|absolute|rel|relative|measurement|y";

  private static final Pattern ERROR_BAR = Pattern.compile("(.*?)" + ERROR);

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
    Map<DataColumn, DataColumn> bars = errorBars(own);
    List<DataColumn> free =
        new ArrayList<>(
            own.columns().stream()
                .filter(
                    column ->
                        own.has(column.key())
                            && (!bars.containsValue(column)
                                || column.equals(x)
                                || ys.contains(column)))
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
    takeInOrder(own, axes, free, found, warnings);

    found.forEach(
        (wanted, column) -> {
          if (!isInPercent(column, wanted, ys)) {
            checkUnits(own, wanted, column, warnings);
          }
        });

    Map<DataColumn, List<Object>> cells = new LinkedHashMap<>();
    found.forEach(
        (wanted, column) -> {
          boolean percent = isInPercent(column, wanted, ys);
          cells.put(
              wanted,
              own.cells(row -> percent ? row.number(column.key()) / 100 : row.get(column.key())));
          DataColumn error = bars.get(column);
          if (error != null && ys.contains(wanted)) {
            cells.put(wanted.uncertainty(), errors(own, error, column));
          }
        });
    cells.put(
        DataColumn.ofWords(DataColumn.WARNINGS), own.cells(row -> row.get(DataColumn.WARNINGS)));
    return Dataset.of(own.name(), cells);
  }

  /** The table with each column of error bars as the uncertainty of its value. */
  static Dataset withUncertainties(Dataset own) {
    Map<DataColumn, DataColumn> bars = errorBars(own);
    Map<DataColumn, List<Object>> cells = new LinkedHashMap<>();
    own.columns().stream()
        .filter(bars::containsKey)
        .forEach(
            value ->
                cells.put(
                    value.uncertainty(),
                    errors(own, Objects.requireNonNull(bars.get(value)), value)));
    return own.without(bars::containsValue).with(cells);
  }

  /**
   * For each column that has error bars, their column. One whose heading names no value is of the
   * one before it.
   */
  static Map<DataColumn, DataColumn> errorBars(Dataset own) {
    Map<DataColumn, DataColumn> bars = new HashMap<>();
    List<DataColumn> numeric =
        own.columns().stream().filter(column -> own.isNumeric(column.key())).toList();
    Optional<DataColumn> before = Optional.empty();
    for (DataColumn column : numeric) {
      Matcher heading =
          ERROR_BAR.matcher(DataColumn.plain(column.key()).replaceFirst("(?<=\\D)\\d+$", ""));
      Optional<DataColumn> last = before;
      Optional<DataColumn> value =
          !heading.matches()
              ? Optional.empty()
              : numeric.stream()
                  .filter(each -> DataColumn.plain(each.key()).equals(heading.group(1)))
                  .findFirst()
                  .or(
                      () ->
                          last.filter(
                              each ->
                                  couldBeOf(own, each, column, heading.group(1), heading.group(2))))
                  .filter(
                      each ->
                          !bars.containsKey(each)
                              && List.of("", "%", each.unit()).contains(column.unit()));
      value.ifPresent(each -> bars.put(each, column));
      before = value.isPresent() ? before : Optional.of(column);
    }
    return bars;
  }

  /**
   * An error may be what is plotted against the first column, and sigma is a stress unless it is
   * small.
   */
  private static boolean couldBeOf(
      Dataset own, DataColumn value, DataColumn bar, String stem, String word) {
    boolean named =
        stem.matches(OF_ANY)
            || word.equals("uncertainty")
            || (bar.key().matches(".*[_ ].*") && DataColumn.plain(value.key()).startsWith(stem));
    boolean first = value.equals(own.columns().get(0)) && word.matches("sigma|σ|error|err|se");
    boolean large = word.matches("sigma|σ") && isMostlyLarge(own, errors(own, bar, value), value);
    return named
        && !first
        && !large
        && own.rows().stream().noneMatch(row -> row.number(bar.key()) < 0);
  }

  private static void takeInOrder(
      Dataset own,
      List<DataColumn> axes,
      List<DataColumn> free,
      Map<DataColumn, DataColumn> found,
      Consumer<Warning> warnings) {
    for (DataColumn wanted : axes.stream().filter(axis -> !found.containsKey(axis)).toList()) {
      if (free.isEmpty()
          || own.columns().size() > 3
          || free.get(0).role() != DataColumn.Role.OTHER) {
        throw own.lacking(wanted.key());
      }
      warnings.accept(
          new Warning(
              "column_assumed",
              own.name()
                  + ": its column "
                  + Text.quote(free.get(0).key())
                  + " is taken for "
                  + wanted.title()));
      found.put(wanted, free.remove(0));
    }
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

  private static boolean isMostlyLarge(Dataset own, List<Object> errors, DataColumn value) {
    return 2
            * own.rows().stream()
                .filter(
                    row ->
                        !((Double) errors.get(row.index()) < Math.abs(row.number(value.key())) / 2))
                .count()
        > own.size();
  }

  /** An error bar without a unit is in its value's. */
  private static List<Object> errors(Dataset own, DataColumn error, DataColumn value) {
    if (error.unit().equals("%") && !value.unit().equals("%")) {
      return own.cells(row -> row.number(error.key()) / 100 * row.number(value.key()));
    }
    double size =
        error.unit().isEmpty() && !value.written().isEmpty()
            ? ShownUnit.of(value.written(), value.unit()).size()
            : 1;
    return own.cells(row -> row.number(error.key()) * size);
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
