package org.visco.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.input.Parameter;
import org.visco.result.DataColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * Groups and sorts a dataset's rows. Tablesaw groups by no doubles, and words are to stay in the
 * order in which they come, so it is given each value's place among its column's.
 */
final class Grouping {
  private final Dataset data;
  private final Map<String, int[]> ranks = new HashMap<>();

  Grouping(Dataset data) {
    this.data = data;
  }

  /**
   * @param sorted whether the groups are in the order of their values, and not as they come
   */
  List<List<Row>> groups(List<String> keys, boolean sorted) {
    if (keys.isEmpty() || data.size() == 0) {
      return data.size() == 0 ? List.of() : List.of(data.rows());
    }
    Table places = Table.create();
    keys.forEach(
        key -> places.addColumns(IntColumn.create("key " + places.columnCount(), ranks(key))));
    String[] by = places.columnNames().toArray(String[]::new);
    places.addColumns(IntColumn.indexColumn("row", data.size(), 0));
    Table ordered =
        sorted ? places.sortAscendingOn(places.columnNames().toArray(String[]::new)) : places;
    IntColumn rows = ordered.intColumn("row");
    return ordered.splitOn(by).getSlices().stream()
        .map(
            slice ->
                IntStream.range(0, slice.rowCount())
                    .mapToObj(k -> new Row(data, rows.getInt(slice.mappedRowNumber(k))))
                    .toList())
        .toList();
  }

  List<String> varied(List<String> given) {
    List<String> kept =
        new ArrayList<>(
            data.columns().stream()
                .filter(column -> column.role() == DataColumn.Role.INPUT)
                .map(DataColumn::key)
                .filter(key -> !given.contains(key) && changes(key) > 0)
                .toList());
    List<String> suspects = new ArrayList<>(kept);
    suspects.remove(Parameter.SCHEME.key());
    Collections.reverse(suspects);
    suspects.sort(
        Comparator.comparingInt(
            key -> key.equals(DataColumn.RESULT) ? 0 : data.isNumeric(key) ? 1 : 2));
    int all = combinations(Stream.concat(given.stream(), kept.stream()));
    for (String suspect : suspects) {
      if (combinations(
              Stream.concat(given.stream(), kept.stream().filter(key -> !key.equals(suspect))))
          == all) {
        kept.remove(suspect);
      }
    }
    kept.sort(Comparator.comparingLong(this::changes));
    return kept;
  }

  long changes(String key) {
    int[] places = ranks(key);
    return IntStream.range(1, places.length).filter(row -> places[row] != places[row - 1]).count();
  }

  /** How many groups these keys make, far sooner than by making them. */
  private int combinations(Stream<String> keys) {
    int[] groups = new int[data.size()];
    Map<Long, Integer> numbers = new HashMap<>(Map.of(0L, 0));
    keys.map(this::ranks)
        .forEachOrdered(
            places -> {
              numbers.clear();
              Arrays.setAll(
                  groups,
                  row ->
                      numbers.computeIfAbsent(
                          groups[row] * (groups.length + 1L) + places[row],
                          unused -> numbers.size()));
            });
    return numbers.size();
  }

  /** An empty cell comes first. */
  private int[] ranks(String key) {
    return ranks.computeIfAbsent(
        key,
        unused -> {
          Map<Object, Integer> places = data.places(key);
          return IntStream.range(0, data.size())
              .map(row -> places.getOrDefault(data.cell(key, row), -1))
              .toArray();
        });
  }
}
