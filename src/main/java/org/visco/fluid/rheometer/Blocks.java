package org.visco.fluid.rheometer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.table.DataRows;
import org.visco.base.table.Delimiter;
import org.visco.base.table.Notation;
import org.visco.base.table.TableRow;
import org.visco.base.table.TableSource;
import org.visco.base.text.Figure;
import org.visco.fluid.rheology.CurveColumns;

/**
 * Cuts the rows of a file into its steps. Instruments differ in what they write between tables, so
 * this goes by what a row is: a header, readings, or a note that may name what follows.
 */
final class Blocks {
  private static final Pattern TEST =
      Pattern.compile("test|name|versuch|messung|essai|ensayo|prova|テスト|测试");
  private static final Pattern RESULT = Pattern.compile("result(at|ado)?|ergebnis|risultato|結果|结果");
  private static final Pattern INTERVAL = Pattern.compile("(interval|abschnitt|インターバル|间隔|区间).*");

  /** HAAKE numbers a point as segment|point. */
  private static final Pattern SEGMENT = Pattern.compile("(\\d+)\\|\\d+");

  private final String source;
  private final Notation notation;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Block> latest = new HashMap<>();
  private final boolean severalTests;
  private final List<DataRows> tables = new ArrayList<>();
  private @Nullable Header header;
  private String test = "";
  private String result = "";
  private String step = "";
  private boolean stepFollows;
  private boolean inTable;
  private boolean open;

  private Blocks(String source, Notation notation, boolean severalTests) {
    this.notation = notation;
    this.source = source;
    this.severalTests = severalTests;
  }

  /** The steps, of which the first are called {@code title} unless they have names. */
  static List<Block> of(
      String source,
      String title,
      TableSource.Sheet sheet,
      Notation notation,
      CurveColumns chosen,
      Consumer<Warning> warnings) {
    List<TableRow> rows = sheet.rows();
    long tests = rows.stream().filter(row -> TEST.matcher(key(row)).matches()).count();
    Blocks cutter = new Blocks(source, notation, tests > 1);
    cutter.step = title;
    long endOfHeader = 0;
    for (int k = 0; k < rows.size(); k++) {
      int at = k;
      TableRow row = rows.get(k);
      List<TableRow> below = rows.subList(k + 1, rows.size());
      Optional<Header> next =
          row.line() <= endOfHeader
              ? Optional.empty()
              : Header.of(row, below, chosen)
                  .filter(each -> chosen.ofCurve().isEmpty() || !cutter.interrupts(row, below));
      if (next.isEmpty()
          && cutter.header == null
          && !chosen.ofCurve().isEmpty()
          && !row.isMarked()) {
        Header.lacking(row, chosen)
            .ifPresent(
                made -> cutter.start(made, rows.subList(at, rows.size()), sheet.delimiter()));
      }
      endOfHeader = row.hasNumber() ? 0 : endOfHeader;
      if (next.isPresent()) {
        cutter.start(
            k == 0 ? next.get() : next.get().under(rows.get(k - 1)), below, sheet.delimiter());
        endOfHeader = next.get().curves().isEmpty() ? 0 : row.line() + Header.DEPTH;
      } else {
        cutter.take(row);
      }
    }
    cutter.tables.forEach(table -> table.finish(warnings));
    return cutter.blocks;
  }

  private void start(Header next, List<TableRow> below, Delimiter delimiter) {
    header = next;
    inTable = true;
    open = false;
    DataRows table = new DataRows(next.names(), delimiter);
    below.stream()
        .skip(below.stream().limit(Header.DEPTH).takeWhile(each -> !each.hasNumber()).count())
        .takeWhile(each -> each.hasNumber() && key(each).isEmpty())
        .forEach(table::see);
    tables.add(table);
  }

  /**
   * Whether words are a damaged row of the table in hand, and no header that would reset its units.
   */
  private boolean interrupts(TableRow row, List<TableRow> below) {
    return header != null
        && inTable
        && open
        && !row.cells().equals(header.names().cells())
        && Header.of(row, below, CurveColumns.NONE).isEmpty();
  }

  /** What a note such as "Test:" is about; empty for other rows. */
  private static String key(TableRow row) {
    String first = row.cell(0);
    return first.endsWith(":") || first.endsWith("：")
        ? Quantity.plain(first.substring(0, first.length() - 1))
        : "";
  }

  private void take(TableRow row) {
    String first = Text.lower(row.cell(0));
    String key = key(row);
    String value =
        row.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    if (first.equals("step name") || (stepFollows && row.size() == 1)) {
      step = first.equals("step name") ? value : row.cell(0);
    } else if (first.startsWith("[") && first.endsWith("]") && row.size() == 1) {
      inTable = false;
    } else if (TEST.matcher(key).matches()) {
      test = value;
      inTable = false;
    } else if (RESULT.matcher(key).matches()) {
      result = value;
      inTable = false;
    } else if (INTERVAL.matcher(key).matches() && Figure.isOne(value)) {
      step = (result.isEmpty() ? "" : result + ", ") + "interval " + value;
      inTable = false;
    } else if (header != null && inTable && key.isEmpty()) {
      reading(header, row);
    }
    stepFollows = first.equals("[step]");
  }

  private void reading(Header under, TableRow written) {
    boolean lacksLead = under.names().cell(0).endsWith(":") && Figure.isOne(written.cell(0));
    TableRow row = lacksLead ? written.shifted() : written;
    if (!row.hasNumber() && (!open || row.size() < 2)) {
      return;
    }
    // What follows a table without a header of its own may be of any width.
    if ((row.isMarked() || under.isReading(row)) && !tables.get(tables.size() - 1).holds(row)) {
      return;
    }
    notation.see(row);
    List<String> sample = new ArrayList<>(List.of(source, severalTests ? test : ""));
    List<String> part = new ArrayList<>(List.of(step));
    Matcher segment = SEGMENT.matcher(row.cell(0));
    if (segment.matches()) {
      part.add("segment " + segment.group(1));
    }
    under.samples().forEach(column -> sample.add(named(under, row, column)));
    under.steps().stream()
        .filter(column -> column > 0 || !segment.matches())
        .forEach(column -> part.add(named(under, row, column)));
    // A sample's rows belong together, though another's stand between them.
    Block block = latest.get(joined(sample));
    if (block == null || !block.continues(joined(part), under)) {
      block = new Block(joined(sample), joined(part), under, notation);
      latest.put(block.sample, block);
      blocks.add(block);
    }
    open = true;
    block.add(row);
  }

  private static String named(Header under, TableRow row, int column) {
    String cell = row.cell(column);
    return Figure.isOne(cell) ? under.names().cell(column) + " " + cell : cell;
  }

  private static String joined(List<String> names) {
    return names.stream().filter(name -> !name.isEmpty()).collect(Collectors.joining(", "));
  }
}
