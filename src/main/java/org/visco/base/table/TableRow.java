package org.visco.base.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.text.Figure;

/**
 * A line of a text, or a row of a sheet, as cells.
 *
 * @param cells stripped, and without the empty ones at its end
 * @param width how many cells it has with those
 */
public record TableRow(String source, long line, List<String> cells, int width) {
  private static final Pattern MISSING = Pattern.compile("(?i)|[-+]?nan|n/?a|null|[-–—]");

  /** What spreadsheets write in any language: #DIV/0!, #NAME?, #N/A, #NV, ####, Err:502. */
  private static final Pattern ERROR =
      Pattern.compile(
          "#[^\\s#]{1,20}[!?]|#[\\p{Lu}/_.]{2,20}|#{3,}|(?i:#n/a|(?:err|fehler):\\s?\\d+)");

  static TableRow of(String source, long line, List<String> all) {
    int count = all.size();
    while (count > 0 && all.get(count - 1).isEmpty()) {
      count--;
    }
    return new TableRow(source, line, all.subList(0, count), all.size());
  }

  /** Whether a cell says that there is no value. */
  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  public static boolean isError(String cell) {
    return ERROR.matcher(cell).matches();
  }

  /** Whether a cell may stand in a column of numbers. */
  public static boolean isValue(String cell) {
    return Figure.isOne(cell) || isMissing(cell) || isError(cell);
  }

  /** Empty beyond its ends. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public int size() {
    return cells.size();
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  public boolean hasNumber() {
    return cells.stream().anyMatch(Figure::isOne);
  }

  /** Whether it starts as a comment does. It may still be a header, or a sample called #1. */
  public boolean isMarked() {
    return cell(0).startsWith("#") || cell(0).startsWith("% ") || cell(0).startsWith("```");
  }

  /** The same, one column to the right. */
  public TableRow shifted() {
    return new TableRow(
        source, line, Stream.concat(Stream.of(""), cells.stream()).toList(), width + 1);
  }

  public BadInputException error(String message) {
    return new BadInputException(source + " line " + line + ": " + message);
  }
}
