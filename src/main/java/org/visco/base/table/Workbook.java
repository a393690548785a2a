package org.visco.base.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.base.text.Compressed;
import org.visco.base.text.Lines;

/**
 * Streams the sheets of an xlsx file as the text that they would be saved as. A formula gives the
 * value that was saved with it.
 */
public final class Workbook implements AutoCloseable {
  /** A small zip file can hold any number of cells. */
  private static final long MOST_CELLS = 30_000_000;

  /** So many rows tell which columns hold times, and whether there are several columns. */
  private static final int FIRST_ROWS = 250;

  private static final double DAY = 86_400;
  private static final String ZIP = "504b0304";
  private static final String OLD_EXCEL = "d0cf11e0";

  private final Path file;
  private final ReadableWorkbook book;
  private final Map<String, Boolean> clockFormats = new HashMap<>();
  private long cells;

  private Workbook(Path file) {
    this.file = file;
    book =
        reading(
            () -> {
              try {
                return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
              } catch (ExcelReaderException noStyles) {
                return new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
              }
            });
  }

  /** Whether a file starts as a workbook does, whatever its name. */
  public static boolean isOne(Path file) {
    return Files.isRegularFile(file) && List.of(ZIP, OLD_EXCEL).contains(mark(file));
  }

  public static Workbook open(Path file) {
    if (mark(file).equals(OLD_EXCEL)) {
      throw new BadInputException(
          file + " is an old .xls workbook, or has a password. Save it as plain xlsx or as CSV");
    }
    Compressed.requireEnd(file);
    return new Workbook(file);
  }

  /** The sheets' names, in their order. */
  public List<String> names() {
    return book.getSheets().map(sheet -> sheet.getName()).toList();
  }

  /**
   * A sheet's rows, each on the line of its number. A sheet of a single column may be pasted text.
   */
  public TableSource sheet(int index) {
    return reading(
        () -> {
          Iterator<Row> rows = book.getSheet(index).orElseThrow().openStream().iterator();
          List<Row> first = new ArrayList<>();
          while (first.size() < FIRST_ROWS && rows.hasNext()) {
            first.add(rows.next());
          }
          boolean columns =
              first.stream()
                  .flatMap(Row::stream)
                  .anyMatch(cell -> !text(cell).isEmpty() && cell.getColumnIndex() > 0);
          Lines lines =
              new Lines(
                  file + ", sheet " + Text.quote(names().get(index)),
                  new SequenceInputStream(new SheetText(first, rows)));
          return new TableSource(lines, columns ? Delimiter.SHEET : null);
        });
  }

  @Override
  public void close() {
    reading(
        () -> {
          book.close();
          return file;
        });
  }

  /** The lines of a sheet, each made when it is asked for. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes no iterator.
  private final class SheetText implements Enumeration<InputStream> {
    private final Iterator<Row> first;
    private final Iterator<Row> rest;
    private final Map<CellAddress, String> headings = new HashMap<>();
    private int line;

    SheetText(List<Row> first, Iterator<Row> rest) {
      this.first = first.iterator();
      this.rest = rest;
      // Times are given in seconds, so the words above them must not say otherwise.
      Map<Integer, Cell> above = new HashMap<>();
      first.stream()
          .flatMap(Row::stream)
          .filter(cell -> !text(cell).isEmpty())
          .forEach(
              cell -> {
                Cell heading = above.put(cell.getColumnIndex(), cell);
                if (heading != null
                    && heading.getValue() instanceof String words
                    && isClock(cell)) {
                  headings.put(heading.getAddress(), inSeconds(words));
                }
              });
    }

    @Override
    public boolean hasMoreElements() {
      return first.hasNext() || reading(rest::hasNext);
    }

    @Override
    public InputStream nextElement() {
      Row row = first.hasNext() ? first.next() : reading(rest::next);
      int skipped = Math.max(0, row.getRowNum() - line - 1);
      line += skipped + 1;
      cells += row.getCellCount() + skipped + 1L;
      if (cells > MOST_CELLS) {
        throw new BadInputException(
            file + " has more than " + Text.count(MOST_CELLS) + " cells. Save it as CSV");
      }
      String text =
          row.stream()
              .map(
                  cell ->
                      cell != null && line <= FIRST_ROWS && headings.containsKey(cell.getAddress())
                          ? headings.get(cell.getAddress())
                          : text(cell))
              .collect(Collectors.joining("\t"))
              .stripTrailing();
      return new ByteArrayInputStream(
          ("\n".repeat(skipped) + text + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String inSeconds(String heading) {
    String name = Text.oneLine(heading).strip();
    if (name.matches("(?i)[(\\[]?(?:[hms]{1,2}(?::[hms.0]+)+|s|min|h|d)[)\\]]?")
        && name.length() > 1) {
      return name.matches("[(\\[].*|min") ? "(s)" : "time (s)";
    }
    return Heading.of(name.replaceFirst("\\s*[(\\[].*[)\\]]$", "")).name() + " (s)";
  }

  /** Whether a number is shown with hours or seconds. A spreadsheet keeps such a one in days. */
  private boolean isClock(Cell cell) {
    return cell.getValue() instanceof BigDecimal
        && cell.getDataFormatString() != null
        && clockFormats.computeIfAbsent(
            cell.getDataFormatString(),
            format ->
                format
                    .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", "")
                    .matches("(?i)[^#?]*(?:[hms]]?:[ms]|\\[[hms]+]|\\bss?\\.0).*"));
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (isClock(cell)) {
      return Double.toString(Math.rint(cell.asNumber().doubleValue() * DAY * 1e6) / 1e6);
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    return value instanceof BigDecimal
        ? value.toString()
        : value == null ? "" : Text.oneLine(value.toString().replace('\u00a0', ' ').strip());
  }

  private <T> T reading(Callable<T> step) {
    try {
      return step.call();
    } catch (BadInputException e) {
      throw e;
    } catch (Exception e) {
      throw new BadInputException(
          file + " is a zip file, but no xlsx workbook, or a damaged one. Save it as xlsx or CSV",
          e);
    }
  }

  private static String mark(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return HexFormat.of().formatHex(in.readNBytes(4));
    } catch (IOException e) {
      throw Disk.failure("cannot read", file, e);
    }
  }
}
