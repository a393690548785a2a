package org.visco.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.table.Heading;
import org.visco.input.Parameter;
import org.visco.result.DataColumn;

/** Rows under named columns: the conditions of a study, a saved table, or a user's own. */
public record Dataset(String name, List<DataColumn> columns, List<Row> rows) {
  /** The rows of several, each with its dataset's name as its {@code result}. */
  public static Dataset joined(List<Dataset> parts) {
    Map<String, DataColumn> columns = new LinkedHashMap<>();
    List<Row> rows = new ArrayList<>();
    for (Dataset part : parts) {
      part.columns.forEach(
          column ->
              columns.merge(
                  column.key(), column, (first, next) -> first.unit().isEmpty() ? next : first));
      part.rows.forEach(row -> rows.add(row.with(DataColumn.RESULT, part.name)));
    }
    columns.putIfAbsent(
        DataColumn.RESULT, DataColumn.of(DataColumn.RESULT, "", DataColumn.Role.INPUT));
    return new Dataset(
        parts.stream().map(Dataset::name).collect(Collectors.joining(", ")),
        List.copyOf(columns.values()),
        rows);
  }

  /** The column of just this key, or else of one like it, or else of this symbol or name. */
  public Optional<DataColumn> find(String word) {
    return Stream.<Predicate<DataColumn>>of(
            column -> column.key().equals(word),
            column -> DataColumn.plain(column.key()).equals(DataColumn.plain(word)),
            column -> column.isCalled(word),
            column -> column.key().equals(word + DataColumn.INPUT),
            column ->
                Parameter.alsoCalled(word)
                    .filter(meant -> meant.key().equals(column.key()))
                    .isPresent(),
            column -> column.key().equals(Heading.of(word).name()))
        .flatMap(test -> columns.stream().filter(test))
        .findFirst();
  }

  public DataColumn column(String word) {
    return find(word).orElseThrow(() -> lacking(word));
  }

  public BadInputException lacking(String word) {
    List<String> keys = columns.stream().map(DataColumn::key).filter(this::has).toList();
    return new BadInputException(
        Text.quote(name)
            + " has no column "
            + Text.quote(word)
            + ". It has "
            + Text.oneLine(String.join(", ", keys)));
  }

  /** Whether any row has a value under this key. */
  public boolean has(String key) {
    return rows.stream().anyMatch(row -> row.has(key));
  }

  /** Whether most of a column's values are numbers. */
  public boolean isNumeric(String key) {
    return 2 * rows.stream().filter(row -> row.get(key) instanceof Double).count()
        > rows.stream().filter(row -> row.has(key)).count();
  }

  /** The different values of a column: numbers in rising order, and words as they come. */
  public List<Object> values(String key) {
    return rows.stream()
        .filter(row -> row.has(key))
        .map(row -> row.get(key))
        .distinct()
        .sorted(Row.ORDER)
        .toList();
  }

  public Dataset named(String other) {
    return new Dataset(other, columns, rows);
  }

  public Dataset only(Predicate<Row> kept) {
    return new Dataset(name, columns, rows.stream().filter(kept).toList());
  }

  /**
   * The inputs that were varied, the slowest first. Those that only follow others, as a scheme's
   * kernel does, are left out.
   *
   * @param given the keys that are accounted for, and are left out too
   */
  public List<String> varied(List<String> given) {
    List<String> kept =
        new ArrayList<>(
            columns.stream()
                .filter(column -> column.role() == DataColumn.Role.INPUT)
                .map(DataColumn::key)
                .filter(key -> !given.contains(key) && changes(key) > 0)
                .toList());
    List<String> suspects = new ArrayList<>(kept);
    suspects.remove(Parameter.SCHEME.key());
    Collections.reverse(suspects);
    suspects.sort(
        Comparator.comparingInt(key -> key.equals(DataColumn.RESULT) ? 0 : isNumeric(key) ? 1 : 2));
    for (String suspect : suspects) {
      List<String> others =
          Stream.concat(given.stream(), kept.stream().filter(key -> !key.equals(suspect))).toList();
      if (groups(others).stream().allMatch(group -> group.changes(suspect) == 0)) {
        kept.remove(suspect);
      }
    }
    kept.sort(Comparator.comparingLong(this::changes));
    return kept;
  }

  /** The rows that share their values under these keys, in the order in which they come. */
  public List<Dataset> groups(List<String> keys) {
    Map<List<Object>, List<Row>> groups = new LinkedHashMap<>();
    rows.forEach(
        row -> groups.computeIfAbsent(row.get(keys), unused -> new ArrayList<>()).add(row));
    return groups.values().stream().map(some -> new Dataset(name, columns, some)).toList();
  }

  /** The same groups, in the order of their values. */
  List<Dataset> sorted(List<String> keys) {
    Comparator<Dataset> order = Comparator.comparingInt(group -> 0);
    for (String key : keys) {
      Map<Object, Integer> places = places(key);
      order = order.thenComparingInt(group -> places.getOrDefault(group.rows.get(0).get(key), -1));
    }
    return groups(keys).stream().sorted(order).toList();
  }

  /** Where each of a column's values is among them. */
  Map<Object, Integer> places(String key) {
    List<Object> values = values(key);
    return IntStream.range(0, values.size()).boxed().collect(Collectors.toMap(values::get, k -> k));
  }

  /** Refuses to mix a column's values where their units differ, as SI and reduced units do. */
  static void requireOneUnit(List<Dataset> tables, String key) {
    List<Dataset> having = tables.stream().filter(table -> table.has(key)).toList();
    for (Dataset table : having) {
      Dataset first = having.get(0);
      if (!table.column(key).unit().equals(first.column(key).unit())) {
        throw new BadInputException(
            first.unitOf(key)
                + ", but "
                + table.unitOf(key)
                + ", so they cannot be shown together");
      }
    }
  }

  private String unitOf(String key) {
    String unit = column(key).unit();
    return Text.quote(name)
        + " has "
        + key
        + " in "
        + (unit.isEmpty() ? "reduced or unknown units" : unit);
  }

  /** How often a column's value differs from that of the row before. */
  long changes(String key) {
    return IntStream.range(1, rows.size())
        .filter(k -> !rows.get(k).get(key).equals(rows.get(k - 1).get(key)))
        .count();
  }

  /**
   * Whether the values of these columns are positive, and the largest is so many times the least.
   */
  boolean spans(List<String> keys, double ratio) {
    DoubleSummaryStatistics range =
        keys.stream()
            .flatMapToDouble(key -> rows.stream().mapToDouble(row -> row.number(key)))
            .filter(Double::isFinite)
            .summaryStatistics();
    return range.getMin() > 0 && range.getMax() >= 0.999 * ratio * range.getMin();
  }
}
