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
import org.visco.base.table.Heading;
import org.visco.base.table.TableRow;
import org.visco.base.text.Figure;
import org.visco.base.units.Dimension;

/**
 * The heading row of a table, with any rows of units and titles below it.
 *
 * @param curves the sets of columns that each give a flow curve
 * @param oscillation the columns that only an oscillatory test fills
 * @param groups the columns whose cells name a sample or a step
 */
record Header(
    TableRow names, List<Columns> curves, List<RheometerColumn> oscillation, List<Integer> groups) {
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
  static Optional<Header> of(TableRow names, List<TableRow> below) {
    if (names.size() < 2 || names.hasNumber()) {
      return Optional.empty();
    }
    // A fuller row below is a header itself, and the units under it are not this row's.
    List<TableRow> notes =
        below.stream()
            .takeWhile(
                each ->
                    each.line() <= names.line() + DEPTH
                        && !each.hasNumber()
                        && each.filled() <= names.filled())
            .toList();
    Optional<TableRow> units =
        notes.stream()
            .filter(
                each ->
                    Heading.areUnits(each)
                        && each.cells().stream()
                            .anyMatch(
                                cell ->
                                    cell.matches("\\[.+]")
                                        || Quantity.ofUnit(cell).isPresent()
                                        || Dimension.PRESSURE.isMeantBy(cell)))
            .findFirst();
    // A header may lack the label in front of it, for which the rows below leave room.
    boolean lacksLead =
        units
            .filter(
                each ->
                    each.size() == names.size() + 1
                        && each.cell(0).isEmpty()
                        && each.cell(1).isEmpty())
            .isPresent();
    TableRow row = lacksLead ? names.shifted() : names;
    List<String> sought = row.cells().stream().map(cell -> hasOtherUnit(cell) ? "" : cell).toList();
    List<Heading> headings =
        Heading.all(units.map(each -> Heading.withUnits(sought, each)).orElse(sought));
    List<RheometerColumn> columns =
        IntStream.range(0, row.size())
            .mapToObj(
                k -> RheometerColumn.of(k, Heading.inBrackets(row.cell(k)).text(), headings.get(k)))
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
        curves(
            steady,
            notes.stream()
                .filter(each -> !units.equals(Optional.of(each)) && !each.isMarked())
                .toList());
    List<Integer> groups =
        IntStream.range(0, row.size())
            .filter(
                k -> isSample(row.cell(k)) || STEP.matcher(Quantity.plain(row.cell(k))).matches())
            .boxed()
            .toList();
    boolean otherTable = units.isPresent() && !columns.isEmpty();
    return curves.isEmpty() && oscillation.size() < 2 && !otherTable
        ? Optional.empty()
        : Optional.of(new Header(row, curves, oscillation, groups));
  }

  /** Whether a row has a number for a curve. */
  boolean isReading(TableRow row) {
    return curves.stream()
        .anyMatch(
            each ->
                each.of().values().stream()
                    .allMatch(column -> Figure.isOne(row.cell(column.index()))));
  }

  /** A note such as "Time (s)" may stand above a row of units that are not its own. */
  private static boolean hasOtherUnit(String heading) {
    return Dimension.ofUnit(Heading.of(heading).unit())
        .filter(kind -> kind == Dimension.TIME || kind == Dimension.LENGTH)
        .isPresent();
  }

  static boolean isSample(String heading) {
    return SAMPLE.matcher(Quantity.plain(heading)).matches();
  }

  /** A quantity that comes again starts another curve. One that comes once serves them all. */
  private static List<Columns> curves(List<RheometerColumn> columns, List<TableRow> titles) {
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

  private static String title(Map<Quantity, RheometerColumn> set, List<TableRow> titles) {
    RheometerColumn last =
        Collections.max(set.values(), Comparator.comparingInt(RheometerColumn::index));
    String own =
        titles.stream()
            .flatMap(row -> set.values().stream().map(column -> row.cell(column.index())))
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse(last.heading());
    return own + " (column " + (last.index() + 1) + ")";
  }
}
