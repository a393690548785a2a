package org.visco.fluid.rheometer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The heading row of a table, with any rows of units and titles below it.
 *
 * @param curves the sets of columns that each give a flow curve
 * @param oscillation the columns that only an oscillatory test fills
 * @param groups the columns whose cells name a sample or a step
 */
record Header(
    List<String> cells,
    List<Columns> curves,
    List<RheometerColumn> oscillation,
    List<Integer> groups) {
  /** Two or three of rate, stress and viscosity. */
  record Columns(Map<Quantity, RheometerColumn> of, String title) {}

  /** Units stand at most this many rows below the names. */
  static final int DEPTH = 3;

  private static final Pattern SAMPLE =
      Pattern.compile("sample( name| id)?|material|probe|echantillon|fluid|product|curve");
  private static final Pattern STEP =
      Pattern.compile(
          "action name|seg ?index|segment|step( name)?|interval("
              + " no)?|abschnitt|direction|ramp|run|replicate");

  /** The header that a row is, if it is one. {@code below} holds the rows that follow it. */
  static Optional<Header> of(List<String> names, List<List<String>> below) {
    if (names.size() < 2 || Figures.count(names) > 0) {
      return Optional.empty();
    }
    // A fuller row below is a header itself, and the units under it are not this row's.
    List<List<String>> notes =
        below.stream()
            .takeWhile(each -> Figures.count(each) == 0 && filled(each) <= filled(names))
            .toList();
    List<String> units =
        notes.stream()
            .filter(
                each ->
                    each.stream()
                        .anyMatch(
                            cell -> Quantity.ofUnit(cell).isPresent() || cell.matches("\\[.+]")))
            .findFirst()
            .orElse(List.of());
    // A header may lack the label in front of it, for which the rows below leave room.
    boolean lacksLead =
        units.size() == names.size() + 1 && cell(units, 0).isEmpty() && cell(units, 1).isEmpty();
    List<String> row = lacksLead ? Stream.concat(Stream.of(""), names.stream()).toList() : names;
    List<RheometerColumn> columns =
        IntStream.range(0, row.size())
            .mapToObj(k -> RheometerColumn.of(k, row.get(k), cell(units, k)))
            .flatMap(Optional::stream)
            .toList();
    List<RheometerColumn> oscillation =
        columns.stream().filter(each -> each.quantity() == Quantity.OSCILLATION).toList();
    List<RheometerColumn> steady =
        columns.stream()
            .filter(each -> each.quantity() != Quantity.OSCILLATION)
            .filter(
                each ->
                    columns.stream()
                        .noneMatch(
                            other ->
                                other.quantity() == each.quantity()
                                    && other.evidence().compareTo(each.evidence()) < 0))
            .toList();
    List<Columns> curves =
        curves(steady, notes.stream().filter(each -> !each.equals(units)).toList());
    List<Integer> groups =
        IntStream.range(0, row.size())
            .filter(k -> isSample(row.get(k)) || STEP.matcher(Quantity.plain(row.get(k))).matches())
            .boxed()
            .toList();
    boolean otherTable = !units.isEmpty() && !columns.isEmpty();
    return curves.isEmpty() && oscillation.size() < 2 && !otherTable
        ? Optional.empty()
        : Optional.of(new Header(row, curves, oscillation, groups));
  }

  private static long filled(List<String> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).count();
  }

  static boolean isSample(String heading) {
    return SAMPLE.matcher(Quantity.plain(heading)).matches();
  }

  static String cell(List<String> row, int index) {
    return index >= 0 && index < row.size() ? row.get(index) : "";
  }

  /** A quantity that comes again starts another curve. One that comes once serves them all. */
  private static List<Columns> curves(List<RheometerColumn> columns, List<List<String>> titles) {
    List<Map<Quantity, RheometerColumn>> sets = new ArrayList<>();
    for (RheometerColumn column : columns) {
      if (sets.isEmpty() || sets.get(sets.size() - 1).containsKey(column.quantity())) {
        sets.add(new EnumMap<>(Quantity.class));
      }
      sets.get(sets.size() - 1).put(column.quantity(), column);
    }
    List<RheometerColumn> rates =
        columns.stream().filter(each -> each.quantity() == Quantity.RATE).toList();
    if (rates.size() == 1 && sets.size() > 1) {
      boolean stresses = columns.stream().anyMatch(each -> each.quantity() == Quantity.STRESS);
      Quantity read = stresses ? Quantity.STRESS : Quantity.VISCOSITY;
      sets =
          columns.stream()
              .filter(each -> each.quantity() == read)
              .map(each -> Map.of(Quantity.RATE, rates.get(0), read, each))
              .toList();
    }
    boolean several = sets.size() > 1;
    return sets.stream()
        .filter(set -> set.size() > 1)
        .map(set -> new Columns(set, several ? title(set, titles) : ""))
        .toList();
  }

  private static String title(Map<Quantity, RheometerColumn> set, List<List<String>> titles) {
    RheometerColumn last =
        Collections.max(set.values(), Comparator.comparingInt(RheometerColumn::index));
    String own =
        titles.stream()
            .flatMap(row -> set.values().stream().map(column -> cell(row, column.index())))
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse(last.heading());
    return own + " (column " + (last.index() + 1) + ")";
  }
}
