package org.visco.fit.read.table;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.visco.base.Text;
import org.visco.base.text.Lines;

/** Splits a table's lines into cells, and tells what a cell holds. */
final class TableCells {
  private static final int MOST_COLUMNS = 20_000;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern MISSING =
      Pattern.compile("|-?nan|n/?a|null|-", Pattern.CASE_INSENSITIVE);

  /** What spreadsheets write in any language: #DIV/0!, #NAME?, #N/A, #NV, ####, Err:502. */
  private static final Pattern ERROR =
      Pattern.compile(
          "#[^\\s#]{1,20}[!?]|#[\\p{Lu}/_.]{2,20}|#{3,}|(?i:#n/a|(?:err|fehler):\\s?\\d+)");

  private static final Pattern SPACED_UNIT =
      Pattern.compile("\\s++(?=[(\\[/])|(?<=/)\\s++|\\s++(?=s\\^?-1)");

  private TableCells() {}

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  static boolean isError(String cell) {
    return ERROR.matcher(cell).matches();
  }

  /** Splits a line into stripped cells, without the empty ones at its end. */
  static Function<String, List<String>> splitter(char delimiter, Lines lines) {
    if (delimiter == ' ') {
      return line -> List.of(SPACED_UNIT.matcher(line.strip()).replaceAll("").split("\\s+"));
    }
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(delimiter);
    settings.setCommentProcessingEnabled(false);
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setMaxCharsPerColumn(-1);
    settings.setNullValue("");
    settings.setEmptyValue("");
    CsvParser parser = new CsvParser(settings);
    return line -> {
      try {
        String[] parsed =
            Objects.requireNonNullElse(
                parser.parseLine(line.replace('\u00a0', ' ')), new String[0]);
        int count = parsed.length;
        while (count > 0 && parsed[count - 1].isBlank()) {
          count--;
        }
        return Arrays.stream(parsed, 0, count).map(String::strip).toList();
      } catch (TextParsingException e) {
        throw lines.error(
            "has more than "
                + Text.count(MOST_COLUMNS)
                + " columns, or a quote that is not closed");
      }
    };
  }
}
