package org.visco.fit.read.table;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.table.DataRows;
import org.visco.base.table.Delimiter;
import org.visco.base.table.Heading;
import org.visco.base.table.Notation;
import org.visco.base.table.TableRow;
import org.visco.base.table.TableSource;
import org.visco.base.text.Figure;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.fit.Notes;
import org.visco.fit.read.Intake;
import org.visco.fit.read.Stamp;

/** Streams the rows of a table into what its header says that they are. */
public final class TableReader {
  /** How much of the text above a table is searched for units, in characters. */
  public static final int LONGEST_TITLE = 4000;

  /** So many rows tell whether the first column holds names. */
  private static final int FIRST_ROWS = 50;

  /** So many are searched for a second decimal mark. One further down is still noticed. */
  private static final int MOST_ROWS_SEEN = 2000;

  private final TableSource source;
  private final Lines lines;
  private final Intake intake;
  private final List<String> header;
  private final Notation notation;
  private final DataRows data;
  private String title;
  private RowSink sink;
  private List<Warning> doubts;
  private long rows;
  private int missing;
  private int errors;
  private String firstError = "";
  private List<String> units = List.of();

  private TableReader(
      TableSource source,
      Intake intake,
      String title,
      TableRow header,
      RowSink sink,
      List<Warning> doubts) {
    this.source = source;
    this.intake = intake;
    this.title = title;
    this.header = names(header);
    this.sink = sink;
    this.doubts = doubts;
    lines = source.lines();
    notation = new Notation(source.delimiter());
    data = new DataRows(header, source.delimiter());
  }

  /** A reader, if this row is the header of a table. */
  public static Optional<TableReader> under(
      TableSource source, TableRow row, Intake intake, String title) {
    if (names(row).stream().allMatch(Figure::isOne)) {
      return Optional.empty();
    }
    TableHeader header = new TableHeader(source.lines(), intake, names(row), title);
    return sink(header, source.lines())
        .map(sink -> new TableReader(source, intake, title, row, sink, header.unknownUnits));
  }

  /** A reader, if this row has all the columns which the user gives by number. */
  public static Optional<TableReader> withoutHeader(
      TableSource source, TableRow row, Intake intake, String title) {
    List<String> numbered =
        IntStream.rangeClosed(1, row.size()).mapToObj(k -> "column" + k).toList();
    return intake.columns().isEmpty() || row.isMarked()
        ? Optional.empty()
        : under(
                source,
                new TableRow(row.source(), row.line(), numbered, row.width()),
                intake,
                title)
            .filter(reader -> reader.isOwn(row));
  }

  /** The cells of a row that may be a header, without the mark of a comment. */
  public static List<String> names(TableRow row) {
    return IntStream.range(0, row.size())
        .mapToObj(k -> k == 0 ? row.cell(k).replaceFirst("^[#%]+\\s*", "") : row.cell(k))
        .toList();
  }

  private static Optional<RowSink> sink(TableHeader header, Lines lines) {
    try {
      return header.sink();
    } catch (BadInputException e) {
      throw lines.error(String.valueOf(e.getMessage()));
    }
  }

  /** Whether the header is beyond doubt. If not, it counts only above a row that {@link #isOwn}. */
  public boolean isCertain() {
    return sink.isCertain();
  }

  /** Whether a row is one of this table's. */
  public boolean isOwn(TableRow row) {
    return row.size() == header.size()
        && row.hasNumber()
        && IntStream.range(0, row.size())
            .allMatch(
                k -> !sink.wanted()[k] || k == sink.marker() || TableRow.isValue(row.cell(k)));
  }

  /** Whether a row under the header gives its units. It then takes them. */
  public boolean takesUnits(TableRow row) {
    if (row.size() > header.size()
        || !Heading.areUnits(row)
        || (row.isMarked() && row.size() < header.size())) {
      return false;
    }
    if (!reconsider(Heading.withUnits(header, row))) {
      throw row.error("numbers are expected here, not " + Text.quote(lines.text()));
    }
    units = row.cells();
    return true;
  }

  /**
   * Reads to the end, and gives whether the last frame was whole.
   *
   * @param above all the text before the first row, which may say when it is
   */
  public boolean read(String above) {
    Stamp.in(above).ifPresent(sink::at);
    intake.noteWords(String.join(" ", header));
    lookAhead();
    Numbers numbers = new Numbers(lines);
    double[] values = new double[header.size()];
    char delimiter = source.delimiter().sign();
    char mark = plainMark();
    List<String> previous = List.of();
    boolean whole = true;
    while (lines.nextFilled()) {
      if (sink.isBulk()
          && !lines.isUnfinished()
          && numbers.readPlain(delimiter, mark, sink.wanted(), values)) {
        sink.add(values);
        rows++;
        continue;
      }
      TableRow row = source.row();
      if (row.cells().equals(units) || (rows == 0 && takesUnits(row))) {
        continue;
      }
      boolean complete =
          sink.isBulk() ? row.size() == header.size() : looksWhole(row.cells(), previous);
      if (!data.holds(row)) {
        takeComment(row);
      } else if (lines.isUnfinished() && (lines.isStreamCut() || !complete)) {
        whole = false;
        sink.cutShort();
      } else {
        add(row, values);
        previous = row.cells();
        mark = plainMark();
      }
    }
    if (rows == 0 && whole) {
      throw new BadInputException(lines.name() + " has a header, but no row of numbers");
    }
    warn(intake.data().notes());
    return sink.finish(missing + errors == 0) && whole;
  }

  /**
   * The rows to come tell how to read the first. Where they can have only one decimal mark, it is
   * soon seen.
   */
  private void lookAhead() {
    String text = lines.peek(Lines.LONGEST);
    boolean commas = text.contains(source.delimiter() == Delimiter.COMMA ? "\"" : ",");
    boolean mixed = commas && text.contains(".");
    source.ahead().limit(FIRST_ROWS).forEach(data::see);
    Iterator<TableRow> ahead =
        source
            .ahead()
            .filter(row -> row.size() > 0 && (!row.isMarked() || data.isNamed(row)))
            .iterator();
    for (int seen = 0;
        ahead.hasNext() && (notation.mark() == Figure.NO_MARK || (mixed && seen < MOST_ROWS_SEEN));
        seen++) {
      notation.see(ahead.next());
    }
  }

  private char plainMark() {
    return notation.mark() == source.delimiter().sign() ? Figure.NO_MARK : notation.mark();
  }

  private void warn(Notes notes) {
    notation.finish(notes::warn);
    data.finish(notes::warn);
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
  }

  /** A comment may give units or a time. */
  private void takeComment(TableRow row) {
    String line = lines.text();
    if (row.isMarked()
        && rows == 0
        && units.isEmpty()
        && title.length() + line.length() < LONGEST_TITLE) {
      title = title + "\n" + line;
      reconsider(header);
    }
    Stamp.in(line.substring(0, Math.min(line.length(), LONGEST_TITLE))).ifPresent(sink::at);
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

  private void add(TableRow row, double[] values) {
    for (int column = 0; column < values.length; column++) {
      if (column == sink.marker() && column < row.size() && !Figure.isOne(row.cell(column))) {
        values[column] = Numbers.code(row.cell(column));
      } else if (sink.wanted()[column]) {
        values[column] = number(row, column);
      }
    }
    sink.add(values);
    rows++;
  }

  /** NaN for a cell that is left empty, or holds an error. */
  private double number(TableRow row, int column) {
    double value = notation.number(row, column);
    String cell = row.cell(column);
    if (!Double.isNaN(value)) {
      return value;
    }
    if (TableRow.isError(cell)) {
      firstError = errors++ == 0 ? Text.quote(cell) + " in line " + row.line() : firstError;
    } else if (TableRow.isMissing(cell)) {
      missing++;
    } else {
      throw row.error(
          Text.quote(cell)
              + " under "
              + Text.quote(header.get(column))
              + " is not a finite number. Put its unit in the heading, or leave the cell empty");
    }
    return value;
  }

  /**
   * People leave off the last line end, and so do killed jobs. The line counts as whole only if its
   * last number is as long as the one above it and written the same way.
   */
  private boolean looksWhole(List<String> cells, List<String> previous) {
    if (!lines.isUnfinished() || cells.isEmpty() || cells.size() != previous.size()) {
      return false;
    }
    String last = Text.lower(cells.get(cells.size() - 1));
    String above = Text.lower(previous.get(cells.size() - 1));
    return Figure.isOne(last)
        && last.length() >= above.length()
        && exponentLength(last) == exponentLength(above);
  }

  private static int exponentLength(String number) {
    return number.contains("e") ? number.length() - number.indexOf('e') : 0;
  }
}
