package org.visco.base.table;

import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Disk;

/** Writes CSV row by row. An empty cell means no value. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

  /** A number whose digits are chosen already. */
  public record Digits(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private Csv() {}

  public static String text(List<String> header, Stream<? extends List<?>> rows) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      table(header, rows).writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Cells are numbers or texts. */
  public static Disk.Content table(List<String> header, Stream<? extends List<?>> rows) {
    return out -> {
      CsvWriterSettings settings = new CsvWriterSettings();
      settings.getFormat().setLineSeparator("\n");
      settings.setQuoteEscapingEnabled(true);
      settings.setMaxColumns(header.size() + 1);
      CsvWriter writer =
          new CsvWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), settings);
      writer.writeRow(header.stream().map(Csv::inert).toArray());
      rows.forEachOrdered(row -> writer.writeRow(row.stream().map(Csv::cell).toArray()));
      writer.flush();
    };
  }

  /** A text that a spreadsheet would run as a formula gets an apostrophe in front. */
  public static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number.toString().replace('E', 'e') : "";
    }
    return value instanceof String text ? inert(text) : value.toString();
  }
}
