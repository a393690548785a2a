package org.visco.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.visco.result.DataColumn;

/** What Tablesaw does for a dataset, against the same on plain lists. */
class DatasetTest {
  /** Tablesaw would take each pair for one name. */
  private static final List<String> KEYS = List.of("t", "T", "µ", "μ");

  @Property(tries = 20, seed = "1")
  void cellsSurviveJoiningFilteringAndSorting(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int count) {
    Random random = new Random(seed);
    List<List<Object>> rows =
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    List.<Object>of(
                        (double) random.nextInt(5),
                        "name " + random.nextInt(1000),
                        random.nextBoolean() ? (Object) random.nextDouble() : "007",
                        random.nextBoolean() ? "" : (Object) 1.5))
            .toList();
    int cut = random.nextInt(count);
    Dataset all =
        Dataset.joined(List.of(dataset(rows.subList(0, cut)), dataset(rows.subList(cut, count))));
    assertEquals(rows, cells(all.rows()));
    assertEquals(
        rows.stream().filter(row -> !row.get(0).equals(2.0)).toList(),
        cells(all.only(row -> row.number("t") != 2).rows()));
    assertEquals(
        rows.stream().sorted(Comparator.comparing(row -> (Double) row.get(0))).toList(),
        cells(all.sorted(List.of("t")).stream().flatMap(List::stream).toList()));
    assertEquals(
        List.copyOf(
            rows.stream()
                .collect(
                    Collectors.groupingBy(
                        row -> List.of(row.get(0), row.get(3)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()),
        all.groups(List.of("t", "μ")).stream().map(DatasetTest::cells).toList());
  }

  private static Dataset dataset(List<List<Object>> rows) {
    Map<DataColumn, List<Object>> cells = new LinkedHashMap<>();
    KEYS.forEach(
        key ->
            cells.put(
                DataColumn.ofWords(key),
                rows.stream().map(row -> row.get(KEYS.indexOf(key))).toList()));
    return Dataset.of("rows", cells);
  }

  private static List<List<Object>> cells(List<Row> rows) {
    return rows.stream().map(row -> KEYS.stream().map(row::get).toList()).toList();
  }
}
