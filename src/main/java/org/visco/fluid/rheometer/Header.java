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
import org.visco.fluid.rheology.CurveColumns;

/**
 * The heading row of a table, with any rows of units and titles below it.
 *
 * @param curves the sets of columns that each give a flow curve
 * @param oscillation the columns that only an oscillatory test fills
 * @param samples the columns whose cells name a sample
 * @param steps those that name a step
 */
record Header(
    TableRow names,
    List<Columns> curves,
    List<RheometerColumn> oscillation,
    List<Integer> samples,
    List<Integer> steps,
    Conditions conditions) {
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
  static Optional<Header> of(TableRow names, List<TableRow> below, CurveColumns chosen) {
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
    List<TableRow> titles =
        notes.stream()
            .filter(each -> !units.equals(Optional.of(each)) && !each.isMarked())
            .toList();
    List<Columns> curves =
        chosen.ofCurve().isEmpty()
            ? curves(measured(columns, titles), titles)
            : chosen(row, headings, chosen);
    boolean otherTable = units.isPresent() && !columns.isEmpty();
    // A number fits any row, so there the header is the last words before the readings, but for
    // units.
    boolean heads =
        chosen.ofCurve().isEmpty()
            || otherTable
            || columns.size() > 1
            || (titles.isEmpty()
                && !Heading.areUnits(row)
                && below.size() > notes.size()
                && below.get(notes.size()).hasNumber());
    return !heads || (curves.isEmpty() && oscillation.size() < 2 && !otherTable)
        ? Optional.empty()
        : Optional.of(of(row, units, curves, oscillation, chosen));
  }

  /** For readings that have no header, if the chosen columns of this row hold numbers. */
  static Optional<Header> lacking(TableRow reading, CurveColumns chosen) {
    List<String> numbers =
        IntStream.rangeClosed(1, reading.width()).mapToObj(k -> "column " + k).toList();
    TableRow names = new TableRow(reading.source(), reading.line(), numbers, numbers.size());
    return Optional.of(
            of(
                names,
                Optional.empty(),
                chosen(names, Heading.all(numbers), chosen),
                List.of(),
                chosen))
        .filter(header -> header.isReading(reading));
  }

  private static Header of(
      TableRow row,
      Optional<TableRow> units,
      List<Columns> curves,
      List<RheometerColumn> oscillation,
      CurveColumns chosen) {
    int sample = chosen.indexOf(CurveColumns.Holds.SAMPLE, row.cells());
    return new Header(
        row,
        curves,
        oscillation,
        sample >= 0 ? List.of(sample) : named(row, SAMPLE),
        named(row, STEP).stream().filter(k -> k != sample).toList(),
        Conditions.of(row, units, chosen));
  }

  private static List<Integer> named(TableRow row, Pattern name) {
    return IntStream.range(0, row.size())
        .filter(k -> name.matcher(Quantity.plain(row.cell(k))).matches())
        .boxed()
        .toList();
  }

  /**
   * The surest columns of each quantity. A computed one counts only where too few are left without
   * it.
   */
  private static List<RheometerColumn> measured(
      List<RheometerColumn> columns, List<TableRow> titles) {
    List<RheometerColumn> steady =
        columns.stream().filter(each -> each.quantity() != Quantity.OSCILLATION).toList();
    List<RheometerColumn> read =
        steady.stream()
            .filter(
                each ->
                    !RheometerColumn.isComputed(each.heading())
                        && titles.stream()
                            .noneMatch(
                                title -> RheometerColumn.isComputed(title.cell(each.index()))))
            .toList();
    List<RheometerColumn> usable =
        read.stream().map(RheometerColumn::quantity).distinct().count() > 1 ? read : steady;
    return usable.stream()
        .filter(
            each ->
                usable.stream()
                    .noneMatch(
                        other ->
                            other.quantity() == each.quantity()
                                && other.evidence().compareTo(each.evidence()) < 0))
        .toList();
  }

  /** The user's columns, if the row has them all. */
  private static List<Columns> chosen(TableRow row, List<Heading> headings, CurveColumns chosen) {
    Map<Quantity, RheometerColumn> set = new EnumMap<>(Quantity.class);
    for (CurveColumns.Holds key : chosen.ofCurve()) {
      int at = chosen.indexOf(key, row.cells());
      if (row.cell(at).isEmpty()) {
        return List.of();
      }
      Quantity quantity = Quantity.valueOf(key.name());
      set.put(
          quantity,
          new RheometerColumn(
              at, row.cell(at), quantity, headings.get(at).unit(), RheometerColumn.Evidence.NAME));
    }
    return set.isEmpty() ? List.of() : List.of(new Columns(set, ""));
  }

  /** With curves side by side named by the row above, where a title reaches to the next one. */
  Header under(TableRow above) {
    List<String> titles =
        curves.stream()
            .map(
                each ->
                    IntStream.iterate(last(each.of()).index(), k -> k >= 0, k -> k - 1)
                        .mapToObj(above::cell)
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse(""))
            .toList();
    long different = titles.stream().distinct().count();
    if (different < 2
        || titles.contains("")
        || above.line() != names.line() - 1
        || above.cells().stream()
            .skip(1)
            .anyMatch(cell -> !cell.isEmpty() && !titles.contains(cell))) {
      return this;
    }
    boolean suffice =
        different == curves.size()
            && curves.stream()
                    .map(each -> each.title().replaceFirst("\\d+\\)$", ""))
                    .distinct()
                    .count()
                == 1;
    List<Columns> named =
        IntStream.range(0, curves.size())
            .mapToObj(
                k ->
                    new Columns(
                        curves.get(k).of(),
                        titles.get(k) + (suffice ? "" : ", " + curves.get(k).title())))
            .toList();
    return new Header(names, named, oscillation, samples, steps, conditions);
  }

  /** Whether a column is read for a curve or its circumstances. */
  boolean isKnown(int column) {
    return column == conditions.time()
        || column == conditions.temperature()
        || curves.stream()
            .anyMatch(each -> each.of().values().stream().anyMatch(own -> own.index() == column));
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
    RheometerColumn last = last(set);
    String own =
        titles.stream()
            .flatMap(row -> set.values().stream().map(column -> row.cell(column.index())))
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse(last.heading());
    return own + " (column " + (last.index() + 1) + ")";
  }

  private static RheometerColumn last(Map<Quantity, RheometerColumn> set) {
    return Collections.max(set.values(), Comparator.comparingInt(RheometerColumn::index));
  }
}
