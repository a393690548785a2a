package org.visco.fluid.rheometer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.Text;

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
  private final List<Block> blocks = new ArrayList<>();
  private final boolean severalTests;
  private @Nullable Header header;
  private String test = "";
  private String result = "";
  private String step = "";
  private boolean stepFollows;
  private boolean inTable;
  private boolean open;

  private Blocks(String source, boolean severalTests) {
    this.source = source;
    this.severalTests = severalTests;
  }

  /** The steps, of which the first are called {@code title} unless they have names. */
  static List<Block> of(String source, String title, List<List<String>> rows) {
    long tests = rows.stream().filter(row -> TEST.matcher(key(row)).matches()).count();
    Blocks cutter = new Blocks(source, tests > 1);
    cutter.step = title;
    int underHeader = 0;
    for (int k = 0; k < rows.size(); k++) {
      List<String> row = rows.get(k);
      Optional<Header> next =
          underHeader > 0
              ? Optional.empty()
              : Header.of(row, rows.subList(k + 1, Math.min(rows.size(), k + 1 + Header.DEPTH)));
      underHeader = Figures.count(row) > 0 ? 0 : underHeader - 1;
      if (next.isPresent()) {
        cutter.header = next.get();
        cutter.inTable = true;
        cutter.open = false;
        underHeader = next.get().curves().isEmpty() ? 0 : Header.DEPTH;
      } else if (!row.isEmpty()) {
        cutter.take(k + 1, row);
      }
    }
    return cutter.blocks;
  }

  /** What a note such as "Test:" is about; empty for other rows. */
  private static String key(List<String> row) {
    String first = Header.cell(row, 0);
    return first.endsWith(":") || first.endsWith("：")
        ? Quantity.plain(first.substring(0, first.length() - 1))
        : "";
  }

  private void take(int line, List<String> row) {
    String first = Text.lower(row.get(0));
    String key = key(row);
    String value = row.stream().skip(1).filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    if (first.equals("step name") || (stepFollows && row.size() == 1)) {
      step = first.equals("step name") ? value : row.get(0);
    } else if (first.startsWith("[") && first.endsWith("]") && row.size() == 1) {
      inTable = false;
    } else if (TEST.matcher(key).matches()) {
      test = value;
      inTable = false;
    } else if (RESULT.matcher(key).matches()) {
      result = value;
      inTable = false;
    } else if (INTERVAL.matcher(key).matches() && Figures.isOne(value)) {
      step = (result.isEmpty() ? "" : result + ", ") + "interval " + value;
      inTable = false;
    } else if (header != null && inTable && key.isEmpty()) {
      reading(header, line, row);
    }
    stepFollows = first.equals("[step]");
  }

  private void reading(Header under, int line, List<String> cells) {
    boolean lacksLead = under.cells().get(0).endsWith(":") && Figures.isOne(cells.get(0));
    List<String> row = lacksLead ? Stream.concat(Stream.of(""), cells.stream()).toList() : cells;
    if (Figures.count(row) == 0 && (!open || row.size() < 2)) {
      return;
    }
    List<String> sample = new ArrayList<>(List.of(source, severalTests ? test : ""));
    List<String> part = new ArrayList<>(List.of(step));
    Matcher segment = SEGMENT.matcher(row.get(0));
    if (segment.matches()) {
      part.add("segment " + segment.group(1));
    }
    for (int column : under.groups()) {
      String heading = under.cells().get(column);
      String cell = column == 0 && segment.matches() ? "" : Header.cell(row, column);
      (Header.isSample(heading) ? sample : part)
          .add(Figures.isOne(cell) ? heading + " " + cell : cell);
    }
    if (!open || !last().sample.equals(joined(sample)) || !last().step.equals(joined(part))) {
      blocks.add(new Block(joined(sample), joined(part), under));
      open = true;
    }
    last().add(line, row);
  }

  private Block last() {
    return blocks.get(blocks.size() - 1);
  }

  private static String joined(List<String> names) {
    return names.stream().filter(name -> !name.isEmpty()).collect(Collectors.joining(", "));
  }
}
