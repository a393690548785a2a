package org.visco.plot.data;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.StringReader;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.table.Workbook;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.base.units.Dimension;

/** Splits a text file or a workbook into a header and the rows under it. */
record TextRows(List<String> header, List<List<String>> rows, boolean decimalCommas) {
  /**
   * A comma comes after those that leave it free to mark decimals; a space stands for any blanks.
   */
  private static final String DELIMITERS = "\t;|, ";

  private static final int MOST_LINES = 500_000;
  private static final int MOST_COLUMNS = 2000;

  /** The delimiter is judged on so many of the first lines. */
  private static final int SAMPLE = 200;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern COMMA_DECIMAL =
      Pattern.compile(
          "[-+−]?(0|\\d{4,}|\\d*(?=,(\\d{1,2}|\\d{4,})\\b)|\\d+(?=,\\d+[eE])|\\d{1,3}(\\.\\d{3})+),\\d+([eE][-+]?\\d+)?");
  private static final Pattern BLANKS = Pattern.compile("\\s++(?![(\\[])");

  /** A table that Visco wrote: plain CSV under one header. */
  static TextRows ofCsv(Path file) {
    List<List<String>> all =
        split(file, lines(file), ',').stream().filter(row -> width(row) > 0).toList();
    if (all.isEmpty()) {
      throw new BadInputException(file + " is empty");
    }
    return new TextRows(all.get(0), all.subList(1, all.size()), false);
  }

  /** A table as people save one, with any title above it. */
  static TextRows read(Path file) {
    List<List<String>> all;
    char delimiter = ',';
    if (Workbook.isOne(file)) {
      all =
          Workbook.read(file).stream()
              .map(Workbook.Sheet::rows)
              .filter(sheet -> sheet.stream().anyMatch(TextRows::hasNumbers))
              .findFirst()
              .orElse(List.of());
    } else {
      List<String> lines = lines(file);
      List<String> sample = lines.subList(0, Math.min(SAMPLE, lines.size()));
      delimiter =
          (char)
              DELIMITERS
                  .chars()
                  .filter(each -> isTable(split(file, sample, (char) each)))
                  .findFirst()
                  .orElse(',');
      all = split(file, lines, delimiter);
    }
    List<List<String>> filled =
        all.stream()
            .map(row -> row.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList())
            .filter(row -> width(row) > 0)
            .toList();
    int widest =
        filled.stream()
            .limit(SAMPLE)
            .filter(TextRows::hasNumbers)
            .mapToInt(TextRows::width)
            .max()
            .orElse(0);
    int first =
        IntStream.range(0, filled.size())
            .filter(
                k ->
                    hasNumbers(filled.get(k))
                        && 2 * width(filled.get(k)) > widest
                        && isData(filled, k))
            .findFirst()
            .orElseThrow(() -> new BadInputException(file + " holds no table of numbers"));
    // The first rows may have gaps.
    while (first > 1
        && hasNumbers(filled.get(first - 1))
        && filled.get(first - 1).size() == filled.get(first).size()) {
      first--;
    }
    List<List<String>> rows =
        filled.subList(first, filled.size()).stream()
            .filter(row -> !row.get(0).startsWith("#"))
            .toList();
    boolean commas =
        delimiter == ';'
            ? rows.stream()
                    .flatMap(List::stream)
                    .noneMatch(
                        cell ->
                            cell.contains(".")
                                && NUMBER.matcher(cell).matches()
                                && !cell.matches("[1-9]\\d{0,2}\\.\\d{3}"))
                && rows.stream().flatMap(List::stream).anyMatch(cell -> cell.contains(","))
            : rows.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> cell.contains(",") && COMMA_DECIMAL.matcher(cell).matches());
    return new TextRows(header(filled.subList(0, first), widest), rows, commas);
  }

  /** A cell as a {@code Double}, or else as the text that it is. */
  Object cell(List<String> row, int column) {
    String text = column < row.size() ? row.get(column) : "";
    String digits =
        NUMBER.matcher(text).matches() && !decimalCommas ? text : digits(text, decimalCommas);
    if (!NUMBER.matcher(digits).matches()) {
      return text.matches("(?i)nan|n/?a|#n/a|null|-")
          ? ""
          : text.replaceFirst("^'(?=\\s*[=+\\-@])", "");
    }
    double number = Double.parseDouble(digits);
    return Math.abs(number) < Numbers.LARGEST ? (Object) (number + 0.0) : "";
  }

  private static String digits(String text, boolean decimalCommas) {
    String plain =
        Normalizer.normalize(text.replaceAll("[²³¹⁰-₉]", "^"), Normalizer.Form.NFKC)
            .replace('−', '-')
            .replaceAll("(?<=\\d)[ '\\u202f](?=\\d{3})", "");
    return decimalCommas
        ? plain.replaceAll("(?<=[1-9]\\d{0,2})\\.(?=\\d{3}(\\D|$))", "").replace(',', '.')
        : GROUPED.matcher(plain).matches() ? plain.replace(",", "") : plain;
  }

  /** The last full line above the numbers. A line of units under the names is joined to them. */
  private static List<String> header(List<List<String>> above, int columns) {
    List<List<String>> full = above.stream().filter(row -> width(row) > 1).toList();
    if (full.isEmpty()) {
      return IntStream.rangeClosed(1, columns).mapToObj(k -> "column " + k).toList();
    }
    List<String> last = full.get(full.size() - 1);
    if (full.size() > 1
        && last.stream()
            .allMatch(
                cell ->
                    cell.matches("[(\\[].*[)\\]]|-?|%") || Dimension.ofUnit(cell).isPresent())) {
      List<String> names = full.get(full.size() - 2);
      return IntStream.range(0, names.size())
          .mapToObj(
              k ->
                  names.get(k)
                      + (k < last.size()
                          ? " (" + last.get(k).replaceAll("^[(\\[]|[)\\]]$", "") + ")"
                          : ""))
          .toList();
    }
    return last.stream().map(cell -> cell.replaceFirst("^#\\s*", "")).toList();
  }

  /**
   * A line such as "date, 2024" above the header has a number too, and a line of words after it.
   */
  private static boolean isData(List<List<String>> rows, int at) {
    return !rows.get(at).get(0).startsWith("#")
        && (at + 1 == rows.size()
            || hasNumbers(rows.get(at + 1))
            || width(rows.get(at + 1)) < 2
            || (at > 0 && width(rows.get(at - 1)) > 1));
  }

  private static boolean hasNumbers(List<String> row) {
    return row.stream()
        .anyMatch(
            cell ->
                !cell.isEmpty()
                    && Character.isDigit(cell.charAt(cell.length() - 1))
                    && (NUMBER.matcher(digits(cell, false)).matches()
                        || NUMBER.matcher(digits(cell, true)).matches()));
  }

  private static boolean isTable(List<List<String>> rows) {
    long filled = rows.stream().filter(row -> width(row) > 0).count();
    return rows.stream()
            .anyMatch(row -> width(row) > 1 && hasNumbers(row.stream().map(String::strip).toList()))
        && 3 * rows.stream().filter(row -> width(row) > 1).count() >= filled;
  }

  private static int width(List<String> row) {
    return (int) row.stream().filter(cell -> !cell.isBlank()).count();
  }

  private static List<String> lines(Path file) {
    List<String> lines = new ArrayList<>();
    try (Lines text = Lines.open(file)) {
      while (text.next()) {
        lines.add(text.text());
        if (lines.size() > MOST_LINES) {
          throw new BadInputException(
              file + " has more than " + Text.count(MOST_LINES) + " lines, which no plot can show");
        }
      }
    }
    return lines;
  }

  private static List<List<String>> split(Path file, List<String> lines, char delimiter) {
    if (delimiter == ' ') {
      return lines.stream()
          .map(line -> List.of(BLANKS.split(line.strip().replaceFirst("^#\\s*", "#"))))
          .toList();
    }
    if (lines.stream().noneMatch(line -> line.contains("\""))) {
      String at = delimiter == '|' ? "\\|" : String.valueOf(delimiter);
      return lines.stream().map(line -> List.of(line.split(at, -1))).toList();
    }
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(delimiter);
    settings.getFormat().setLineSeparator("\n");
    settings.setCommentProcessingEnabled(false);
    settings.setReadInputOnSeparateThread(false);
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setMaxCharsPerColumn(-1);
    settings.setNullValue("");
    settings.setEmptyValue("");
    try {
      return new CsvParser(settings)
          .parseAll(new StringReader(String.join("\n", lines))).stream().map(List::of).toList();
    } catch (TextParsingException e) {
      throw new BadInputException(file + " has more than " + MOST_COLUMNS + " columns", e);
    }
  }
}
