package org.visco.plot.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.base.table.Csv;
import org.visco.plot.PrintTable;
import org.visco.plot.Rounded;
import org.visco.result.DataColumn;

/** A table in each of its formats. */
public final class TableFormats {
  public static final List<String> FORMATS = List.of("md", "tex", "csv");

  /** What Markdown could take for markup. An underscore inside a word is none. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]|~$#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

  private TableFormats() {}

  public static String text(PrintTable sheet, String format) {
    return switch (format) {
      case "tex" -> LatexTable.of(sheet);
      case "csv" -> csv(sheet);
      default -> markdown(sheet);
    };
  }

  private static String markdown(PrintTable sheet) {
    List<List<String>> lines = new ArrayList<>();
    List<PrintTable.Heading> columns = sheet.printed();
    lines.add(columns.stream().map(heading -> inert(heading.as(heading.key()))).toList());
    Map<Integer, String> headings = new HashMap<>();
    for (PrintTable.Block block : sheet.blocks()) {
      if (!block.heading().isEmpty()) {
        headings.put(lines.size() + 1, "| **" + inert(block.heading().strip()) + "** |\n");
      }
      block.lines().forEach(line -> lines.add(markdown(line)));
    }
    int[] widths =
        IntStream.range(0, columns.size())
            .map(
                k ->
                    lines.stream()
                        .mapToInt(line -> Math.max(3, line.get(k).length()))
                        .max()
                        .orElse(0))
            .toArray();
    lines.add(
        1,
        IntStream.range(0, widths.length)
            .mapToObj(k -> "-".repeat(widths[k] - 1) + (columns.get(k).numeric() ? ":" : "-"))
            .toList());
    StringBuilder text =
        new StringBuilder(
            sheet.title().isBlank() ? "" : "**" + inert(sheet.title().strip()) + "**\n\n");
    for (int row = 0; row < lines.size(); row++) {
      List<String> line = lines.get(row);
      text.append(headings.getOrDefault(row, ""));
      for (int k = 0; k < widths.length; k++) {
        String padding = " ".repeat(widths[k] - line.get(k).length());
        text.append("| ")
            .append(columns.get(k).numeric() ? padding + line.get(k) : line.get(k) + padding)
            .append(' ');
      }
      text.append("|\n");
    }
    sheet.notes().forEach(note -> text.append('\n').append(inert(note)).append('\n'));
    return text.toString();
  }

  private static List<String> markdown(PrintTable.Line line) {
    List<String> cells = new ArrayList<>();
    line.cells()
        .forEach(
            cell ->
                cells.add(
                    cell instanceof Rounded number
                        ? number.text()
                        : cell.equals("") ? "–" : inert(cell.toString())));
    if (!line.marks().isEmpty()) {
      cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + inert(line.marks()));
    }
    return cells;
  }

  private static String inert(String text) {
    return LatexText.PLAIN.matcher(text).matches()
        ? text
        : MARKUP
            .matcher(Text.oneLine(text))
            .replaceAll("\\\\$0")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
  }

  /** An uncertainty has a column of its own, unless it was asked for as one. */
  private static String csv(PrintTable sheet) {
    List<PrintTable.Heading> headings = sheet.headings();
    List<Boolean> twofold =
        headings.stream()
            .map(
                heading ->
                    heading.uncertain()
                        && headings.stream()
                            .noneMatch(
                                other ->
                                    other.key().equals(heading.key() + DataColumn.UNCERTAINTY)))
            .toList();
    boolean remarks = sheet.lines().stream().anyMatch(line -> !line.remark().isEmpty());
    List<String> header = new ArrayList<>();
    for (int k = 0; k < headings.size(); k++) {
      PrintTable.Heading heading = headings.get(k);
      header.add(heading.as(heading.key()));
      if (twofold.get(k)) {
        header.add(heading.as(heading.key() + DataColumn.UNCERTAINTY));
      }
    }
    if (remarks) {
      header.add("remark");
    }
    return Csv.text(
        header,
        sheet.lines().stream()
            .map(
                line -> {
                  List<Object> row = new ArrayList<>();
                  for (int k = 0; k < headings.size(); k++) {
                    Object cell = line.cells().get(k);
                    row.add(
                        cell instanceof Rounded number
                            ? new Csv.Digits(number.plain(number.value()))
                            : cell);
                    if (twofold.get(k)) {
                      row.add(
                          cell instanceof Rounded number
                              ? new Csv.Digits(number.error().map(number::plain).orElse(""))
                              : "");
                    }
                  }
                  if (remarks) {
                    row.add(line.remark());
                  }
                  return row;
                }));
  }
}
