package org.visco.base.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.base.text.Compressed;

/** Reads an xlsx file. A formula gives the value that was saved with it. */
public final class Workbook {
  /** A small zip file can hold any number of cells. This many fit in the default heap. */
  private static final long MOST_CELLS = 10_000_000;

  private static final String ZIP = "504b0304";
  private static final String OLD_EXCEL = "d0cf11e0";

  /**
   * A sheet. Row k of the list is the sheet's row k + 1. An empty cell is an empty text, a number
   * has a decimal point and all its digits, and a row ends with its last filled cell.
   */
  public record Sheet(String name, List<List<String>> rows) {}

  private long cells;

  private Workbook() {}

  /** Whether a file starts as a workbook does, whatever its name. */
  public static boolean isOne(Path file) {
    return Files.isRegularFile(file) && List.of(ZIP, OLD_EXCEL).contains(mark(file));
  }

  /** The sheets, in their order. */
  public static List<Sheet> read(Path file) {
    if (mark(file).equals(OLD_EXCEL)) {
      throw new BadInputException(
          file + " is an old .xls workbook, or has a password. Save it as plain xlsx or as CSV");
    }
    Compressed.requireEnd(file);
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
      Workbook reader = new Workbook();
      List<Sheet> sheets = new ArrayList<>();
      for (var sheet : book.getSheets().toList()) {
        try (Stream<Row> rows = sheet.openStream()) {
          sheets.add(new Sheet(sheet.getName(), reader.rows(rows)));
        }
      }
      return sheets;
    } catch (BadInputException e) {
      throw e.at(file.toString());
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file + " is a zip file, but no xlsx workbook, or a damaged one. Save it as xlsx or CSV",
          e);
    }
  }

  private List<List<String>> rows(Stream<Row> stored) {
    List<List<String>> rows = new ArrayList<>();
    stored.forEachOrdered(
        row -> {
          cells += row.getCellCount() + Math.max(1, row.getRowNum() - rows.size());
          if (cells > MOST_CELLS) {
            throw new BadInputException(
                "has more than " + Text.count(MOST_CELLS) + " cells. Save it as CSV");
          }
          while (rows.size() < row.getRowNum() - 1) {
            rows.add(List.of());
          }
          List<String> texts = row.stream().map(Workbook::text).toList();
          int count = texts.size();
          while (count > 0 && texts.get(count - 1).isEmpty()) {
            count--;
          }
          rows.add(List.copyOf(texts.subList(0, count)));
        });
    return rows;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    return value == null ? "" : value.toString().replace('\u00a0', ' ').strip();
  }

  private static String mark(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return HexFormat.of().formatHex(in.readNBytes(4));
    } catch (IOException e) {
      throw Disk.failure("cannot read", file, e);
    }
  }
}
