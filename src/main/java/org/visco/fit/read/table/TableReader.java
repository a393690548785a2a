package org.visco.fit.read.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.base.units.Dimension;
import org.visco.fit.Notes;
import org.visco.fit.read.ColumnNames;
import org.visco.fit.read.Intake;
import org.visco.fit.read.Stamp;

/** Reads a table, as spreadsheets, scripts and simulation codes write them. */
public final class TableReader {
  /** How much of the text above a table is searched for units, in characters. */
  public static final int LONGEST_TITLE = 4000;

  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');

  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Lines lines;
  private final Intake intake;
  private final char delimiter;
  private final Function<String, List<String>> splitter;
  private final List<String> header;
  private String title;
  private RowSink sink;
  private List<Warning> doubts;
  private long rows;
  private int missing;
  private int errors;
  private String firstError = "";
  private List<String> units = List.of();

  private TableReader(
      Lines lines,
      Intake intake,
      char delimiter,
      String title,
      List<String> header,
      RowSink sink,
      List<Warning> doubts) {
    this.lines = lines;
    this.intake = intake;
    this.delimiter = delimiter;
    this.title = title;
    this.header = header;
    this.sink = sink;
    this.doubts = doubts;
    splitter = TableCells.splitter(delimiter, lines);
  }

  /** A reader, if the current line is the header of a table with any of the usual delimiters. */
  public static Optional<TableReader> under(Lines lines, Intake intake, String title) {
    String line = lines.text().replaceFirst("^\\s*[#%]+", "");
    for (char delimiter : DELIMITERS) {
      if (line.indexOf(delimiter) >= 0 || delimiter == ' ') {
        List<String> cells = TableCells.splitter(delimiter, lines).apply(line);
        Optional<TableReader> reader =
            cells.isEmpty() || cells.stream().allMatch(TableCells::isNumber)
                ? Optional.empty()
                : of(lines, intake, delimiter, title, cells);
        if (reader.isPresent()) {
          return reader;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A reader, if the current line is a row that has all the columns which the user gives by number.
   */
  public static Optional<TableReader> withoutHeader(Lines lines, Intake intake, String title) {
    String line = lines.text();
    return DELIMITERS.stream()
        .filter(
            delimiter ->
                !intake.columns().isEmpty() && (line.indexOf(delimiter) >= 0 || delimiter == ' '))
        .flatMap(
            delimiter ->
                of(
                    lines,
                    intake,
                    delimiter,
                    title,
                    IntStream.rangeClosed(
                            1, TableCells.splitter(delimiter, lines).apply(line).size())
                        .mapToObj(k -> "column" + k)
                        .toList())
                    .stream())
        .filter(TableReader::isAtARow)
        .findFirst();
  }

  /** The cells of the current line, under whichever delimiter it has. */
  public static List<String> cells(Lines lines) {
    String line = lines.text().replaceFirst("^\\s*[#%]+", "");
    return TableCells.splitter(
            DELIMITERS.stream()
                .filter(delimiter -> line.indexOf(delimiter) >= 0)
                .findFirst()
                .orElse(' '),
            lines)
        .apply(line);
  }

  public static boolean areNumbers(List<String> cells) {
    return !cells.isEmpty() && cells.stream().allMatch(TableCells::isNumber);
  }

  private static Optional<TableReader> of(
      Lines lines, Intake intake, char delimiter, String title, List<String> cells) {
    TableHeader header = new TableHeader(lines, intake, cells, title);
    return sink(header, lines)
        .map(
            sink ->
                new TableReader(lines, intake, delimiter, title, cells, sink, header.unknownUnits));
  }

  private static Optional<RowSink> sink(TableHeader header, Lines lines) {
    try {
      return header.sink();
    } catch (BadInputException e) {
      throw lines.error(String.valueOf(e.getMessage()));
    }
  }

  /** Whether the header is beyond doubt. If not, it counts only once {@link #isAtARow}. */
  public boolean isCertain() {
    return sink.isCertain();
  }

  /** Whether the current line is a row of this table. */
  public boolean isAtARow() {
    List<String> cells = splitter.apply(lines.text());
    return !lines.startsWith('#')
        && cells.size() == header.size()
        && cells.stream().anyMatch(TableCells::isNumber)
        && IntStream.range(0, cells.size())
            .allMatch(k -> !sink.wanted()[k] || k == sink.marker() || isValue(cells.get(k)));
  }

  /** Whether the current line, under the header, gives its units. It then takes them. */
  public boolean takesUnits() {
    List<String> cells = splitter.apply(lines.text().replaceFirst("^\\s*#", ""));
    return cells.size() == header.size()
        && cells.stream()
            .anyMatch(
                cell ->
                    Stream.of(Dimension.TIME, Dimension.LENGTH, Dimension.SPEED, Dimension.PRESSURE)
                        .anyMatch(
                            kind -> UnitSpelling.isUnit(cell.replaceAll("[()\\[\\]]", ""), kind)))
        && takeAsUnits(cells);
  }

  /**
   * Reads to the end, and gives whether the last frame was whole.
   *
   * @param above all the text before the first row, which may say when it is
   */
  public boolean read(String above) {
    Stamp.in(above).ifPresent(sink::at);
    Numbers numbers = new Numbers(lines);
    double[] row = new double[header.size()];
    List<String> previous = List.of();
    boolean whole = true;
    while (lines.nextFilled()) {
      if (sink.isBulk()
          && !lines.isUnfinished()
          && numbers.readPlain(delimiter, sink.wanted(), row)) {
        sink.add(row);
        rows++;
        continue;
      }
      List<String> cells = cellsOf(lines.text());
      if (cells.isEmpty()
          || cells.equals(header)
          || cells.equals(units)
          || (rows == 0 && takeAsUnits(cells))) {
        continue;
      }
      boolean complete =
          sink.isBulk() ? cells.size() == header.size() : looksWhole(cells, previous);
      if (lines.isUnfinished() && (lines.isStreamCut() || !complete)) {
        whole = false;
        sink.cutShort();
      } else {
        addRow(cells, row);
        previous = cells;
      }
    }
    if (rows == 0 && whole) {
      throw new BadInputException(lines.name() + " has a header, but no row of numbers");
    }
    Notes notes = intake.data().notes();
    if (missing > 0) {
      notes.warn(
          "missing_values",
          lines.name() + ": " + Text.count(missing) + " empty or NaN values were left out");
    }
    if (errors > 0) {
      notes.warn(
          "spreadsheet_errors",
          lines.name()
              + ": "
              + Text.count(errors)
              + " values with a spreadsheet error were left out. The first is "
              + firstError);
    }
    doubts.forEach(doubt -> notes.warn(doubt.after(lines.name() + ": ")));
    return sink.finish(missing + errors == 0) && whole;
  }

  private static boolean isValue(String cell) {
    return TableCells.isNumber(cell.replace('−', '-'))
        || TableCells.isError(cell)
        || TableCells.isMissing(cell);
  }

  /**
   * None for a comment. A spreadsheet's error starts with # too, and a comment may give units or a
   * time.
   */
  private List<String> cellsOf(String line) {
    List<String> cells = splitter.apply(line);
    if (!line.stripLeading().startsWith("#")) {
      return cells;
    }
    if (cells.size() > 1
        && cells.size() <= header.size()
        && TableCells.isError(cells.get(0))
        && cells.stream().allMatch(TableReader::isValue)) {
      return cells;
    }
    if (rows == 0 && units.isEmpty() && title.length() + line.length() < LONGEST_TITLE) {
      title = title + "\n" + line;
      reconsider(header);
    }
    Stamp.in(line.substring(0, Math.min(line.length(), LONGEST_TITLE))).ifPresent(sink::at);
    return List.of();
  }

  private boolean reconsider(List<String> headings) {
    TableHeader other = new TableHeader(lines, intake, headings, title);
    Optional<RowSink> found = sink(other, lines);
    if (found.isPresent()) {
      sink = found.get();
      doubts = other.unknownUnits;
    }
    return found.isPresent();
  }

  /** Takes a second header line that holds the units. */
  private boolean takeAsUnits(List<String> cells) {
    if (cells.size() > header.size()
        || cells.stream().anyMatch(cell -> TableCells.isNumber(cell) || TableCells.isError(cell))) {
      return false;
    }
    List<String> joined =
        IntStream.range(0, header.size())
            .mapToObj(k -> withUnit(header.get(k), k < cells.size() ? cells.get(k) : ""))
            .toList();
    if (!reconsider(joined)) {
      throw lines.error("numbers are expected here, not " + Text.quote(lines.text()));
    }
    units = cells;
    return true;
  }

  private String withUnit(String heading, String cell) {
    String unit = cell.replaceAll("[()\\[\\]]", "").strip();
    String own = ColumnNames.unit(heading);
    if (unit.matches("-?") || UnitSpelling.plain(unit).equals(UnitSpelling.plain(own))) {
      return heading;
    }
    if (!own.isEmpty()) {
      throw lines.error(
          "numbers or the same unit are expected under "
              + Text.quote(heading)
              + ", not "
              + Text.quote(cell));
    }
    return heading + " (" + unit + ")";
  }

  /** Beside 0.5, the comma of 1,050 marks thousands; and so does the point of 1.050 beside 0,5. */
  private void requireOneDecimalMark(List<String> cells) {
    for (String cell : cells) {
      if (THOUSANDS.matcher(cell).matches()) {
        String other = cell.contains(",") ? "." : ",";
        if (cells.stream().anyMatch(each -> each.contains(other) && TableCells.isNumber(each))) {
          throw lines.error(
              Text.quote(cell) + " seems to have a thousands separator. Write numbers without one");
        }
      }
    }
  }

  private void addRow(List<String> cells, double[] row) {
    if (cells.size() > header.size()) {
      throw lines.error(
          "has "
              + cells.size()
              + " values under "
              + header.size()
              + " headings. With decimal commas, separate the values by semicolons");
    }
    requireOneDecimalMark(cells);
    for (int column = 0; column < row.length; column++) {
      if (column == sink.marker()
          && column < cells.size()
          && !TableCells.isNumber(cells.get(column))) {
        row[column] = Numbers.code(cells.get(column));
      } else if (sink.wanted()[column]) {
        int errorsBefore = errors;
        row[column] = number(cells, column);
        missing += Double.isNaN(row[column]) && errors == errorsBefore ? 1 : 0;
      }
    }
    sink.add(row);
    rows++;
  }

  /**
   * People leave off the last line end, and so do killed jobs. The line counts as whole only if its
   * last number is as long as the one above it and written the same way.
   */
  private static boolean looksWhole(List<String> cells, List<String> previous) {
    if (cells.size() != previous.size()) {
      return false;
    }
    String last = Text.lower(cells.get(cells.size() - 1));
    String above = Text.lower(previous.get(cells.size() - 1));
    return TableCells.isNumber(last)
        && last.length() >= above.length()
        && exponentLength(last) == exponentLength(above);
  }

  private static int exponentLength(String number) {
    return number.contains("e") ? number.length() - number.indexOf('e') : 0;
  }

  /** NaN for a cell that is left empty, or holds an error. */
  private double number(List<String> cells, int column) {
    String cell = column < cells.size() ? cells.get(column).replace('−', '-') : "";
    double value =
        TableCells.isNumber(cell) ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
    if (Double.isNaN(value) && TableCells.isError(cell)) {
      firstError = errors++ == 0 ? Text.quote(cell) + " in line " + lines.number() : firstError;
    } else if (!(Math.abs(value) < Numbers.LARGEST) && !TableCells.isMissing(cell)) {
      throw lines.error(
          Text.quote(cell)
              + " under "
              + Text.quote(header.get(column))
              + " is not a finite number. Write it without units or thousands separators");
    }
    return value;
  }
}
