package org.visco.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.table.Heading;
import org.visco.input.Parameter;
import org.visco.result.DataColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.selection.Selection;

/**
 * A Tablesaw table, with the meaning and the unit of each column beside it: the conditions of a
 * study, a saved table, or a user's own. Where words stand among numbers, they have a second column
 * under the same key.
 */
public final class Dataset {
  private final String name;
  private final Table table;

  /** What each of the table's columns holds. */
  private final List<DataColumn> held;

  private final Map<String, DoubleColumn> numbers = new HashMap<>();
  private final Map<String, StringColumn> words = new HashMap<>();

  private final Grouping grouping = new Grouping(this);

  private Dataset(String name, List<DataColumn> held, Table table) {
    this.name = name;
    this.held = held;
    this.table = table;
    for (int k = 0; k < held.size(); k++) {
      if (table.column(k) instanceof DoubleColumn column) {
        numbers.put(held.get(k).key(), column);
      } else {
        words.put(held.get(k).key(), (StringColumn) table.column(k));
      }
    }
  }

  /**
   * Types each column by its cells.
   *
   * @param cells of each column, in their order. Each is a {@code Double} or a text, which is empty
   *     for no value
   */
  public static Dataset of(String name, Map<DataColumn, List<Object>> cells) {
    List<DataColumn> held = new ArrayList<>();
    List<Column<?>> columns = new ArrayList<>();
    cells.forEach(
        (column, all) -> {
          boolean anyNumber = all.stream().anyMatch(Double.class::isInstance);
          boolean anyWord =
              all.stream().anyMatch(cell -> cell instanceof String word && !word.isEmpty());
          boolean numeric = anyNumber || (!anyWord && column.role() != DataColumn.Role.OTHER);
          if (numeric) {
            held.add(column);
            columns.add(
                DoubleColumn.create(
                    column.key(),
                    all.stream()
                        .mapToDouble(cell -> cell instanceof Double number ? number : Double.NaN)
                        .toArray()));
          }
          if (anyWord || !numeric) {
            held.add(column);
            columns.add(
                StringColumn.create(
                    column.key(),
                    all.stream().map(cell -> cell instanceof String word ? word : "")));
          }
        });
    return of(name, held, columns);
  }

  /** Tablesaw takes T and t for one name, so the later of such columns gets a mark. */
  private static Dataset of(String name, List<DataColumn> held, List<Column<?>> columns) {
    Table table = Table.create(name);
    for (Column<?> column : columns) {
      Column<?> distinct = column;
      while (table.containsColumn(distinct.name())) {
        distinct = distinct.copy().setName(distinct.name() + "'");
      }
      table.addColumns(distinct);
    }
    return new Dataset(name, held, table);
  }

  /** Starts Tablesaw, which searches the class path for its readers, on another thread. */
  public static void warmUp() {
    Thread thread = new Thread(Table::create, "visco-tablesaw");
    thread.setDaemon(true);
    thread.start();
  }

  /** The rows of several, each with its dataset's name as its {@code result}. */
  public static Dataset joined(List<Dataset> parts) {
    return stacked(parts.stream().map(Dataset::withName).toList());
  }

  /** The rows of several, under the columns of all. */
  static Dataset stacked(List<Dataset> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Map<String, DataColumn> described = new LinkedHashMap<>();
    parts.forEach(
        part ->
            part.held.forEach(
                column ->
                    described.merge(
                        column.key(),
                        column,
                        (first, next) -> first.unit().isEmpty() ? next : first)));
    List<DataColumn> held = new ArrayList<>();
    List<Column<?>> columns = new ArrayList<>();
    described.forEach(
        (key, column) ->
            Stream.<Optional<Column<?>>>of(
                    stacked(parts, part -> part.numbers.get(key)),
                    stacked(parts, part -> part.words.get(key)))
                .flatMap(Optional::stream)
                .forEach(
                    all -> {
                      held.add(column);
                      columns.add(all);
                    }));
    return of(parts.stream().map(Dataset::name).collect(Collectors.joining(", ")), held, columns);
  }

  private static <T> Optional<Column<?>> stacked(
      List<Dataset> parts, Function<Dataset, @Nullable Column<T>> of) {
    return parts.stream()
        .map(of)
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            first -> {
              Column<T> all = first.emptyCopy();
              parts.forEach(
                  part ->
                      all.append(
                          Objects.requireNonNullElseGet(
                              of.apply(part), () -> first.emptyCopy(part.size()))));
              return all;
            });
  }

  public String name() {
    return name;
  }

  public Table table() {
    return table;
  }

  public List<DataColumn> columns() {
    return held.stream().distinct().toList();
  }

  public int size() {
    return table.rowCount();
  }

  public List<Row> rows() {
    return IntStream.range(0, size()).mapToObj(index -> new Row(this, index)).toList();
  }

  /** A number, or else a text, which is empty where there is no value. */
  Object cell(String key, int row) {
    double number = number(key, row);
    StringColumn column = words.get(key);
    return !Double.isNaN(number) ? (Object) number : column == null ? "" : column.get(row);
  }

  double number(String key, int row) {
    DoubleColumn column = numbers.get(key);
    return column == null ? Double.NaN : column.getDouble(row);
  }

  /** A cell for each row. */
  public List<Object> cells(Function<Row, Object> cell) {
    return IntStream.range(0, size()).mapToObj(index -> cell.apply(new Row(this, index))).toList();
  }

  public Dataset named(String other) {
    return new Dataset(other, held, table);
  }

  /** The same table, whose columns mean something else. */
  public Dataset described(UnaryOperator<DataColumn> other) {
    return new Dataset(name, held.stream().map(other).toList(), table);
  }

  /** With further columns at its end, each in the place of any that has its key. */
  public Dataset with(Map<DataColumn, List<Object>> cells) {
    Dataset more = of(name, cells);
    Dataset kept =
        without(column -> more.held.stream().anyMatch(other -> other.key().equals(column.key())));
    return of(
        name,
        Stream.concat(kept.held.stream(), more.held.stream()).toList(),
        Stream.concat(kept.table.columns().stream(), more.table.columns().stream()).toList());
  }

  public Dataset without(Predicate<DataColumn> dropped) {
    List<Integer> kept =
        IntStream.range(0, held.size()).filter(k -> !dropped.test(held.get(k))).boxed().toList();
    return of(
        name,
        kept.stream().map(held::get).toList(),
        kept.stream().<Column<?>>map(table::column).toList());
  }

  /** With its name as the {@code result} of each row. */
  Dataset withName() {
    return with(
        Map.of(
            DataColumn.of(DataColumn.RESULT, "", DataColumn.Role.INPUT),
            Collections.nCopies(size(), name)));
  }

  public Dataset only(Predicate<Row> kept) {
    int[] rows = rows().stream().filter(kept).mapToInt(Row::index).toArray();
    return rows.length == size()
        ? this
        : new Dataset(name, held, table.where(Selection.with(rows)));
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
        .flatMap(test -> held.stream().filter(test))
        .findFirst();
  }

  public DataColumn column(String word) {
    return find(word).orElseThrow(() -> lacking(word));
  }

  public BadInputException lacking(String word) {
    List<String> keys = columns().stream().map(DataColumn::key).filter(this::has).toList();
    return new BadInputException(
        Text.quote(name)
            + " has no column "
            + Text.quote(word)
            + ". It has "
            + Text.oneLine(String.join(", ", keys)));
  }

  /** Whether any row has a value under this key. */
  public boolean has(String key) {
    return filled(numbers.get(key)) + filled(words.get(key)) > 0;
  }

  /** Whether most of a column's values are numbers. */
  public boolean isNumeric(String key) {
    return filled(numbers.get(key)) > filled(words.get(key));
  }

  private static int filled(@Nullable Column<?> column) {
    return column == null ? 0 : column.size() - column.countMissing();
  }

  /** The different values of a column: numbers in rising order, and then words as they come. */
  public List<Object> values(String key) {
    return IntStream.range(0, size())
        .mapToObj(row -> cell(key, row))
        .filter(cell -> !cell.equals(""))
        .distinct()
        .sorted(
            Comparator.comparingDouble(
                cell -> cell instanceof Double number ? number : Double.POSITIVE_INFINITY))
        .toList();
  }

  /** Where each of a column's values is among them. */
  Map<Object, Integer> places(String key) {
    List<Object> values = values(key);
    return IntStream.range(0, values.size()).boxed().collect(Collectors.toMap(values::get, k -> k));
  }

  /**
   * The inputs that were varied, the slowest first. Those that only follow others, as a scheme's
   * kernel does, are left out.
   *
   * @param given the keys that are accounted for, and are left out too
   */
  public List<String> varied(List<String> given) {
    return grouping.varied(given);
  }

  /** Whether several inputs were varied, each by itself, from the first row on. */
  public boolean variesOneAtATime() {
    List<String> varied = varied(List.of());
    return varied.size() > 1
        && rows().stream().skip(1).allMatch(row -> row.departures(varied).size() == 1);
  }

  /** The rows that share their values under these keys, in the order in which they come. */
  List<List<Row>> groups(List<String> keys) {
    return grouping.groups(keys, false);
  }

  /** The same groups, in the order of their values. */
  List<List<Row>> sorted(List<String> keys) {
    return grouping.groups(keys, true);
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
    return grouping.changes(key);
  }

  /**
   * Whether the values of these columns are positive, and the largest is so many times the least.
   */
  boolean spans(List<String> keys, double ratio) {
    DoubleSummaryStatistics range =
        keys.stream()
            .flatMapToDouble(key -> IntStream.range(0, size()).mapToDouble(row -> number(key, row)))
            .filter(Double::isFinite)
            .summaryStatistics();
    return range.getMin() > 0 && range.getMax() >= 0.999 * ratio * range.getMin();
  }
}
