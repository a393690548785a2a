package org.visco.base.table;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.text.Figure;
import org.visco.base.units.Dimension;

/**
 * One table under one header, with any title above it.
 *
 * @param rows each cell is a {@code Double} in its heading's unit, or a text, which is empty where
 *     a value is missing
 */
public record PlainTable(List<Heading> headings, List<List<Object>> rows) {
  /** The width of a table is judged on so many of its first rows. */
  private static final int SAMPLE = 200;

  /** What would lose its zeros or its digits as a number. */
  private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

  /** Among others of its length, 12E3 is a code too. */
  private static final Pattern LETTERED = Pattern.compile("\\d{2,}E\\d+");

  private static final Pattern SMALL_COUNT = Pattern.compile("|0|[1-9]\\d{0,5}");

  /** Programs pad these with zeros. */
  private static final Pattern COUNTER =
      Pattern.compile("(?i)[txyzn]|.*(time|step|frame|index|iter\\w*|day|hour)s?");

  /** A table that Visco wrote: plain CSV under one header. */
  public static PlainTable ofCsv(Path file) {
    List<TableRow> all = TableSource.readCsv(file).rows();
    if (all.isEmpty()) {
      throw new BadInputException(file + " is empty");
    }
    Notation notation = new Notation(Delimiter.COMMA);
    return typed(
        all.get(0).cells().stream().map(Heading::of).toList(),
        all.subList(1, all.size()),
        (row, k) -> value(notation, row, k));
  }

  /** A table as people save one. Of a workbook, it is the first sheet with numbers. */
  public static PlainTable read(Path file, Consumer<Warning> warnings) {
    List<TableSource.Sheet> sheets =
        TableSource.read(file).stream()
            .filter(sheet -> sheet.rows().stream().anyMatch(TableRow::hasNumber))
            .toList();
    if (sheets.isEmpty()) {
      throw new BadInputException(file + " holds no table of numbers");
    }
    TableSource.Sheet sheet = sheets.get(0);
    if (sheets.size() > 1) {
      warnings.accept(
          new Warning(
              "other_sheets",
              file
                  + " has "
                  + sheets.size()
                  + " sheets with numbers, and only "
                  + Text.quote(sheet.name())
                  + " is read"));
    }
    int first = firstOfData(sheet.rows());
    List<TableRow> below = sheet.rows().subList(first, sheet.rows().size());
    List<TableRow> head = head(sheet.rows().subList(0, first), below.get(0));
    List<TableRow> data = dataOf(below, head, sheet.delimiter(), warnings);
    List<String> names =
        head.isEmpty()
            ? List.of()
            : head.size() == 1
                ? head.get(0).cells()
                : Heading.withUnits(head.get(0).cells(), head.get(1));
    int width = Math.max(names.size(), data.stream().mapToInt(TableRow::size).max().orElse(0));
    List<Heading> headings =
        Heading.all(
            IntStream.range(0, width)
                .mapToObj(
                    k ->
                        k < names.size() && !names.get(k).isEmpty()
                            ? names.get(k)
                            : "column " + (k + 1))
                .toList());
    Notation notation = new Notation(sheet.delimiter());
    data.forEach(notation::see);
    List<Boolean> ofNames =
        IntStream.range(0, width)
            .mapToObj(
                k -> holdsNames(headings.get(k), data.stream().map(row -> row.cell(k)).toList()))
            .toList();
    PlainTable table =
        typed(
            headings,
            data,
            (row, k) -> ofNames.get(k) ? text(row.cell(k)) : value(notation, row, k));
    notation.finish(warnings);
    IntStream.range(0, width)
        .filter(k -> !ofNames.get(k))
        .forEach(k -> table.warnOfWords(k, data, warnings));
    return table;
  }

  private static PlainTable typed(
      List<Heading> headings, List<TableRow> data, BiFunction<TableRow, Integer, Object> cell) {
    return new PlainTable(
        headings,
        data.stream()
            .map(
                row ->
                    IntStream.range(0, headings.size()).mapToObj(k -> cell.apply(row, k)).toList())
            .toList());
  }

  private static int firstOfData(List<TableRow> rows) {
    long widest =
        rows.stream()
            .filter(row -> row.hasNumber() && !row.isMarked())
            .limit(SAMPLE)
            .mapToLong(TableRow::filled)
            .max()
            .orElse(0);
    int first =
        IntStream.range(0, rows.size())
            .filter(
                k ->
                    rows.get(k).hasNumber()
                        && 2 * rows.get(k).filled() > widest
                        && !rows.get(k).isMarked()
                        && !isTitle(rows, k))
            .findFirst()
            .orElseGet(() -> (int) rows.stream().takeWhile(row -> !row.hasNumber()).count());
    // The first rows may have gaps, no value at all, or a name such as #1.
    while (first > 1
        && rows.get(first - 1).width() == rows.get(first).width()
        && !Heading.areUnits(rows.get(first - 1))
        && (rows.get(first - 1).hasNumber()
            || rows.get(first - 1).cells().stream().skip(1).allMatch(TableRow::isValue))) {
      first--;
    }
    return first + (hasNumbersAsHeadings(rows, first) ? 1 : 0);
  }

  /** A line such as "date, 2024" has a number too, but a fuller line of words after it. */
  private static boolean isTitle(List<TableRow> rows, int at) {
    return at + 1 < rows.size()
        && !rows.get(at + 1).hasNumber()
        && rows.get(at + 1).filled() > 1
        && !rows.get(at + 1).isMarked()
        && (at == 0
            || rows.get(at - 1).filled() < rows.get(at + 1).filled()
            || rows.get(at - 1).hasNumber());
  }

  /** As in "t, 0.1, 0.2": a word over a column of numbers, and no header above it. */
  private static boolean hasNumbersAsHeadings(List<TableRow> rows, int at) {
    return at + 1 < rows.size()
        && (at == 0
            || rows.get(at - 1).filled() < rows.get(at).filled() - 1
            || rows.get(at - 1).filled() == 1)
        && rows.get(at).size() > 1
        && !rows.get(at).isMarked()
        && !TableRow.isValue(rows.get(at).cell(0))
        && rows.stream().skip(at + 1L).allMatch(row -> Figure.isOne(row.cell(0)));
  }

  /**
   * The last full line above the numbers, or that and its units. A comment is one only for lack of
   * a better.
   */
  private static List<TableRow> head(List<TableRow> above, TableRow first) {
    List<TableRow> full =
        above.stream()
            .filter(
                row ->
                    (row.filled() > 1 || row.width() == first.width())
                        && (!row.isMarked() || row.size() >= first.size()))
            .toList();
    Optional<TableRow> plain =
        full.stream()
            .filter(row -> !row.isMarked() && row.size() == first.size() && !row.hasNumber())
            .reduce((upper, lower) -> lower);
    if (plain.isPresent()) {
      full =
          full.stream()
              .filter(
                  row ->
                      !row.isMarked()
                          || Heading.areUnits(row)
                          || unitsIn(row) > unitsIn(plain.get()))
              .toList();
    }
    int count = full.size();
    return full.subList(
        Math.max(
            0,
            count
                - (count > 1
                        && Heading.areUnits(full.get(count - 1))
                        && full.get(count - 2).filled() >= full.get(count - 1).filled()
                    ? 2
                    : 1)),
        count);
  }

  private static long unitsIn(TableRow row) {
    return Heading.all(row.cells()).stream()
        .filter(heading -> Dimension.isUnit(heading.unit()))
        .count();
  }

  private static List<TableRow> dataOf(
      List<TableRow> below, List<TableRow> head, Delimiter delimiter, Consumer<Warning> warnings) {
    int width = below.stream().mapToInt(TableRow::size).max().orElse(0);
    DataRows rows =
        new DataRows(
            head.isEmpty()
                ? new TableRow("", 0, Collections.nCopies(width, ""), width)
                : head.get(0),
            delimiter);
    below.forEach(rows::see);
    List<TableRow> data =
        below.stream()
            .filter(
                row ->
                    head.stream().noneMatch(each -> each.cells().equals(row.cells()))
                        && rows.holds(row))
            .toList();
    rows.finish(warnings);
    if (data.isEmpty()) {
      throw below.get(0).error("all the rows of numbers are comments");
    }
    return data;
  }

  /**
   * A column is names or numbers as a whole, so that 007, NA and 12E3 stay as they are among names.
   */
  private static boolean holdsNames(Heading heading, List<String> cells) {
    if (heading.isOfNames()) {
      return !cells.stream().allMatch(SMALL_COUNT.asMatchPredicate());
    }
    List<String> numbers = cells.stream().filter(Figure::isOne).toList();
    long words = cells.stream().filter(cell -> !TableRow.isValue(cell)).count();
    boolean coded =
        numbers.stream().anyMatch(CODE.asMatchPredicate())
            || (numbers.stream().anyMatch(LETTERED.asMatchPredicate())
                && cells.stream().map(String::length).distinct().count() == 1);
    return (coded && heading.unit().isEmpty() && !COUNTER.matcher(heading.name()).matches())
        || words >= Math.max(1, numbers.size());
  }

  private static Object value(Notation notation, TableRow row, int column) {
    double number = notation.number(row, column);
    String cell = row.cell(column);
    return !Double.isNaN(number)
        ? (Object) (number + 0.0)
        : TableRow.isMissing(cell) || cell.equalsIgnoreCase("#n/a") ? "" : text(cell);
  }

  /** Without the apostrophe that keeps a spreadsheet from running it. */
  private static String text(String cell) {
    return cell.startsWith("'") && Csv.inert(cell.substring(1)).equals(cell)
        ? cell.substring(1)
        : cell;
  }

  private void warnOfWords(int column, List<TableRow> data, Consumer<Warning> warnings) {
    List<TableRow> odd =
        IntStream.range(0, rows.size())
            .filter(k -> rows.get(k).get(column) instanceof String word && !word.isEmpty())
            .mapToObj(data::get)
            .toList();
    if (!odd.isEmpty()) {
      warnings.accept(
          new Warning(
              "not_a_number",
              odd.get(0).source()
                  + " line "
                  + odd.get(0).line()
                  + ": "
                  + Text.quote(odd.get(0).cell(column))
                  + " under "
                  + Text.quote(headings.get(column).text())
                  + " is no number, and is neither converted nor drawn"
                  + (odd.size() > 1 ? ", like " + Text.count(odd.size() - 1) + " more" : "")));
    }
  }
}
