package org.visco.base.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.Memory;
import org.visco.base.Text;
import org.visco.base.text.Figure;
import org.visco.base.text.Lines;

/**
 * The rows of a text file or of a sheet, one at a time. Every command gets its tables from here.
 */
public final class TableSource {
  private static final int MOST_LINES = 500_000;
  private static final int MOST_COLUMNS = 20_000;
  private static final int MOST_LINES_OF_A_CELL = 20;

  /**
   * All the rows that are not empty.
   *
   * @param name that of a workbook's sheet; else empty
   */
  public record Sheet(String name, Delimiter delimiter, List<TableRow> rows) {}

  private final Lines lines;
  private @Nullable Delimiter delimiter;

  /** The delimiter is judged from the line on at which it is first needed. */
  public TableSource(Lines lines) {
    this(lines, null);
  }

  TableSource(Lines lines, @Nullable Delimiter delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  /** A table that Visco wrote. */
  public static Sheet readCsv(Path file) {
    try (Lines lines = Lines.open(file)) {
      return new TableSource(lines, Delimiter.COMMA).all("");
    }
  }

  /** A text file, or each sheet of a workbook. */
  public static List<Sheet> read(Path file) {
    if (Workbook.isOne(file)) {
      try (Workbook book = Workbook.open(file)) {
        List<String> names = book.names();
        return IntStream.range(0, names.size())
            .mapToObj(k -> book.sheet(k).all(names.get(k)))
            .toList();
      }
    }
    try (Lines lines = Lines.open(file)) {
      Sheet sheet = new TableSource(lines).all("");
      if (lines.isStreamCut()) {
        throw lines.error("the gzip stream stops here, before its end");
      }
      return List.of(sheet);
    }
  }

  public Lines lines() {
    return lines;
  }

  public Delimiter delimiter() {
    delimiter = delimiter == null ? Delimiter.of(lines.ahead()) : delimiter;
    return delimiter;
  }

  /** The current line, with any that a quoted cell runs on over. */
  public TableRow row() {
    long line = lines.number();
    String text = lines.text();
    List<String> cells = delimiter().leavesOpen(text) ? closed(text) : delimiter().split(text);
    if (cells.size() > MOST_COLUMNS) {
      throw lines.error("has more than " + Text.count(MOST_COLUMNS) + " columns");
    }
    return TableRow.of(lines.name(), line, cells);
  }

  /** The rows from the current one on that fit in the buffer. None is used up. */
  public Stream<TableRow> ahead() {
    Delimiter known = delimiter();
    return lines.ahead().map(line -> TableRow.of(lines.name(), lines.number(), known.split(line)));
  }

  /**
   * A quote may hold line breaks, but no rows. One that is never closed is text, if it hides no
   * number.
   */
  private List<String> closed(String first) {
    Delimiter known = delimiter();
    List<String> text = lines.ahead().limit(MOST_LINES_OF_A_CELL).toList();
    for (int count = 2; count <= text.size(); count++) {
      String joined = String.join(" ", text.subList(0, count));
      List<String> cells = known.split(joined);
      if (!known.leavesOpen(joined)
          && text.subList(0, count - 1).stream().noneMatch(line -> hidesARow(line, cells.size()))) {
        lines.join(count - 1);
        return cells;
      }
    }
    if (hidesARow(first, 0) && !first.stripLeading().startsWith("#")) {
      throw lines.error(
          "a quote is opened and not closed, in "
              + Text.quote(first)
              + ". Close it, or write a quote that is part of a name twice, inside quotes");
    }
    return known.split(first);
  }

  private boolean hidesARow(String line, int width) {
    List<String> hidden = delimiter().split(line.substring(line.lastIndexOf('"') + 1));
    return delimiter().split(line).size() >= width
        && hidden.stream().skip(1).anyMatch(Figure::isOne);
  }

  private Sheet all(String name) {
    return Memory.reading(lines.name(), () -> rows(name));
  }

  private Sheet rows(String name) {
    List<TableRow> rows = new ArrayList<>();
    Delimiter found = delimiter();
    while (lines.nextFilled()) {
      Optional.of(row()).filter(row -> row.size() > 0).ifPresent(rows::add);
      if (rows.size() > MOST_LINES) {
        throw lines.error(
            "the table passes the limit of " + Text.count(MOST_LINES) + " rows. Keep fewer");
      }
    }
    return new Sheet(name, found, rows);
  }
}
