package org.visco.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Numerals;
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

  /** The column that says in which input a row departs from its study's reference condition. */
  private static final DataColumn VARIED = DataColumn.ofWords("varied input");

  private static final String REFERENCE = "reference condition";

  public PrintTable sheet() {
    List<String> words = choices.columns();
    List<Dataset> tables = sources.stream().map(source -> table(source, words)).toList();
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
    List<List<Object>> cells =
        IntStream.range(0, keys.size())
            .mapToObj(k -> cells(all, columns.get(k), units.get(k), digits))
            .toList();
    List<String> order =
        Stream.of(Choice.BY, Choice.X)
            .flatMap(choice -> choices.words(choice).stream())
            .map(word -> all.column(word).key())
            .toList();
    List<Row> rows = flat(all.sorted(order));
    boolean grouped = all.has(VARIED.key()) && !choices.has(Choice.BY) && order.size() != 1;
    Footnotes footnotes = new Footnotes(rows);
    List<List<Row>> results =
        grouped && sources.size() > 1 ? all.groups(List.of(DataColumn.RESULT)) : List.of();
    List<String> noted =
        keys.stream()
            .filter(key -> !named.contains(key) && onlyTellsApart(all.column(key), results))
            .toList();
    Predicate<Row> starred = row -> !grouped && row.get(VARIED.key()).equals(REFERENCE);
    BiFunction<List<Row>, List<String>, List<PrintTable.Line>> lines =
        (some, leftOut) -> {
          List<List<Object>> shown =
              IntStream.range(0, keys.size())
                  .filter(k -> !leftOut.contains(keys.get(k)))
                  .mapToObj(cells::get)
                  .toList();
          return some.stream()
              .map(
                  row ->
                      new PrintTable.Line(
                          shown.stream().map(column -> column.get(row.index())).toList(),
                          (starred.test(row) ? "*" : "") + footnotes.marks(row),
                          row.get(row.isFailed() ? DataColumn.STATUS : DataColumn.WARNINGS)
                              .toString()))
              .toList();
        };
    List<PrintTable.Block> blocks =
        (grouped ? byVaried(all) : inRuns(all, rows, order))
            .stream()
                .map(
                    some ->
                        new PrintTable.Block(
                            grouped ? heading(some.get(0)) : "", lines.apply(some, noted)))
                .toList();
    List<PrintTable.Heading> headings =
        IntStream.range(0, keys.size())
            .mapToObj(k -> heading(all, columns.get(k), units.get(k), noted.contains(keys.get(k))))
            .toList();
    Stream<String> notes =
        Stream.concat(
            rows.stream().filter(starred).limit(1).map(row -> "* The " + REFERENCE + "."),
            notes(results, new Captions(all, choices).naming(noted)));
    return new PrintTable(
        choices.text(Choice.TITLE).orElse(""),
        headings,
        lines.apply(rows, List.of()),
        blocks,
        Stream.of(notes, unshown(all, keys), footnotes.notes().stream())
            .flatMap(some -> some)
            .toList());
  }

  /** Such a column would make the table of several studies wider than a page. */
  private static boolean onlyTellsApart(DataColumn column, List<List<Row>> results) {
    return !results.isEmpty()
        && !column.key().equals(DataColumn.RESULT)
        && column.role() == DataColumn.Role.INPUT
        && results.stream().noneMatch(some -> Row.differ(some, column.key()));
  }

  private static Stream<String> notes(List<List<Row>> results, Function<Row, String> naming) {
    return results.stream()
        .map(some -> some.get(0))
        .filter(row -> !naming.apply(row).isEmpty())
        .map(row -> row.get(DataColumn.RESULT) + ": " + naming.apply(row) + ".");
  }

  private PrintTable.Heading heading(
      Dataset all, DataColumn column, ShownUnit unit, boolean noted) {
    Optional<String> chosen = choices.heading(column);
    return new PrintTable.Heading(
        chosen.orElse(column.key()),
        chosen.orElse(column.brief()),
        unit.symbol(),
        all.isNumeric(column.key()),
        all.rows().stream().anyMatch(row -> row.error(column.key()) > 0),
        noted);
  }

  private static Dataset withVaried(Dataset table) {
    if (!table.variesOneAtATime()) {
      return table;
    }
    List<String> varied = table.varied(List.of());
    return table.with(
        Map.of(
            VARIED,
            table.cells(row -> row.departures(varied).stream().findFirst().orElse(REFERENCE))));
  }

  /** For each input in turn, the rows of each result in its order. */
  private static List<List<Row>> byVaried(Dataset all) {
    return all.groups(List.of(VARIED.key())).stream()
        .map(
            group -> {
              Set<Row> members = Set.copyOf(group);
              return flat(
                      all.sorted(
                          List.of(DataColumn.RESULT, group.get(0).get(VARIED.key()).toString())))
                  .stream()
                  .filter(members::contains)
                  .toList();
            })
        .toList();
  }

  /**
   * The rows as they are, parted where the first key changes: the chosen one, or else the slowest.
   */
  private List<List<Row>> inRuns(Dataset all, List<Row> rows, List<String> order) {
    List<String> keys =
        !order.isEmpty() ? order : areConditions() ? all.varied(List.of()) : List.of();
    List<List<Row>> runs = new ArrayList<>();
    for (int first = 0, next = 1; !keys.isEmpty() && next <= rows.size(); next++) {
      if (next == rows.size() || Row.differ(rows.subList(next - 1, next + 1), keys.get(0))) {
        runs.add(rows.subList(first, next));
        first = next;
      }
    }
    // A rule after every other row would group nothing.
    return runs.isEmpty() || 3 * runs.size() > rows.size() ? List.of(rows) : runs;
  }

  private String heading(Row row) {
    String key = row.get(VARIED.key()).toString();
    return key.isEmpty()
        ? "other conditions"
        : key.equals(REFERENCE) ? key : new Captions(row.data(), choices).title(key) + " varied";
  }

  private static List<Row> flat(List<List<Row>> groups) {
    return groups.stream().flatMap(List::stream).toList();
  }

  private boolean areConditions() {
    return sources.stream().allMatch(source -> !source.usersOwn() && source.hasConditions());
  }

  private Stream<String> keys(Dataset all, List<String> named) {
    Stream<String> which =
        sources.size() > 1 && !named.contains(DataColumn.RESULT)
            ? Stream.of(DataColumn.RESULT)
            : Stream.empty();
    if (choices.has(Choice.COLUMNS)) {
      return Stream.concat(which, named.stream());
    }
    boolean conditions = areConditions();
    List<String> others =
        all.columns().stream()
            .map(DataColumn::key)
            .filter(
                key ->
                    all.has(key)
                        && !key.endsWith(DataColumn.UNCERTAINTY)
                        && !List.of(
                                DataColumn.RESULT,
                                DataColumn.WARNINGS,
                                DataColumn.STATUS,
                                VARIED.key())
                            .contains(key))
            .toList();
    List<String> leading = named.subList(0, named.size() - choices.words(Choice.Y).size());
    // Between separate results, every difference may be the one that matters.
    List<String> varied =
        (!conditions
                ? Stream.<String>empty()
                : sources.size() == 1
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

  /** In a column of conditions, either all numbers have a power of ten or none has. */
  private List<Object> cells(Dataset all, DataColumn column, ShownUnit unit, int digits) {
    List<Object> own =
        sources.stream().filter(DataSource::usersOwn).<Object>map(DataSource::name).toList();
    // Rounding is slow, and inputs repeat their values.
    Map<Object, Object> rounded = new HashMap<>();
    boolean repeats =
        sources.size() == 1
            && column.role() == DataColumn.Role.INPUT
            && !all.has(column.key() + DataColumn.UNCERTAINTY);
    Function<Row, Object> cell =
        row -> cell(row, column, unit, digits, own.contains(row.get(DataColumn.RESULT)));
    List<Object> cells =
        all.cells(
            row ->
                repeats
                    ? rounded.computeIfAbsent(row.get(column.key()), unused -> cell.apply(row))
                    : cell.apply(row));
    if (!areConditions()) {
      return cells;
    }
    boolean powers =
        Numerals.needPowers(
            all.rows().stream().mapToDouble(row -> row.number(column.key()) / unit.size()));
    return cells.stream()
        .map(each -> each instanceof Rounded number ? number.withPower(powers) : each)
        .toList();
  }

  private static Object cell(
      Row row, DataColumn column, ShownUnit unit, int digits, boolean typed) {
    if (!(row.get(column.key()) instanceof Double value)) {
      return Text.oneLine(row.get(column.key()).toString());
    }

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

  /** Rows that differ in no column would look like repeats. */
  private static Stream<String> unshown(Dataset all, List<String> keys) {
    return all.values(VARIED.key()).stream()
        .filter(key -> !key.equals(REFERENCE) && !keys.contains(key.toString()))
        .map(key -> "Some rows differ in " + key + ", which is not among the columns.");
  }

  private static Dataset table(DataSource source, List<String> words) {
    return source.usersOwn()
        ? ColumnMatcher.withUncertainties(source.main())
        : withVaried(source.nearest(words));
  }
}
