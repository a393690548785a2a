package org.visco.plot.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Numerals;
import org.visco.plot.PrintTable;
import org.visco.plot.Rounded;

/** A table that needs no package, and compiles both by itself and as the input of a document. */
final class LatexTable {
  /** A tabular cannot break across pages, so a long table is several. */
  private static final int LINES_A_PAGE = 38;

  /** About so many characters fit on a line of a paragraph column. */
  private static final int PARAGRAPH_WIDTH = 22;

  /** A column with a longer text is set as a paragraph. */
  private static final int LONGEST_LINE = 40;

  /** LaTeX has no length for a cell that is far longer than a page. */
  private static final int LONGEST_CELL = 600;

  /** LaTeX makes this command do nothing once a document has begun. */
  private static final String OPENING =
      """
      % A table by Visco. It compiles by itself, or inside your own table with \\input.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\viscoend{}\\else
      \\documentclass{article}\\oddsidemargin=0pt\\def\\viscoend{\\end{document}}\\begin{document}\\noindent\\fi
      """;

  private LatexTable() {}

  static String of(PrintTable sheet) {
    List<PrintTable.Heading> headings = sheet.headings();
    String columns =
        IntStream.range(0, headings.size())
            .mapToObj(
                k ->
                    headings.get(k).numeric()
                        ? "r"
                        : sheet.lines().stream()
                                .anyMatch(
                                    line -> line.cells().get(k).toString().length() > LONGEST_LINE)
                            ? "p{0.35\\linewidth}"
                            : "l")
            .collect(Collectors.joining());
    StringBuilder text = new StringBuilder(OPENING);
    int end = 0;
    do {
      int first = end;
      end = endOfPage(sheet, first);
      text.append(first == 0 ? "" : "\n\\noindent\n")
          .append("\\begin{tabular}{")
          .append(columns)
          .append("}\n");
      text.append(sheet.title().isBlank() ? "" : across(sheet, sheet.title())).append("\\hline\n");
      text.append(
              row(
                  headings.stream()
                      .map(heading -> symbol(heading.symbol()) + escaped(heading.as(""))),
                  false))
          .append("\\hline\n");
      sheet
          .lines()
          .subList(first, end)
          .forEach(
              line ->
                  text.append(row(line.cells().stream().map(LatexTable::cell), line.doubtful())));
      text.append("\\hline\n");
      if (end == sheet.lines().size()) {
        sheet.notes().forEach(note -> text.append(across(sheet, note)));
      }
      text.append("\\end{tabular}\n");
    } while (end < sheet.lines().size());
    return text.append("\\viscoend\n").toString();
  }

  /** The first row that no longer fits on the page which begins with this one. */
  private static int endOfPage(PrintTable sheet, int first) {
    int end = first;
    for (int used = 0; end < sheet.lines().size(); end++) {
      int longest =
          sheet.lines().get(end).cells().stream()
              .mapToInt(
                  cell -> cell instanceof String text ? Math.min(LONGEST_CELL, text.length()) : 0)
              .max()
              .orElse(0);
      used += 1 + longest / PARAGRAPH_WIDTH;
      if (used > LINES_A_PAGE && end > first) {
        break;
      }
    }
    return end;
  }

  private static String across(PrintTable sheet, String text) {
    return "\\multicolumn{" + sheet.headings().size() + "}{l}{" + escaped(text) + "} \\\\\n";
  }

  private static String row(Stream<String> cells, boolean doubtful) {
    return cells.collect(Collectors.joining(" & "))
        + (doubtful ? "\\rlap{$^\\dagger$}" : "")
        + " \\\\\n";
  }

  /** A letter, with its index if it has one, is in italics. */
  private static String symbol(String symbol) {
    return symbol.matches("[A-Za-z][₀-₉]?")
        ? "$" + symbol.charAt(0) + (symbol.length() > 1 ? "_" + (symbol.charAt(1) - '₀') : "") + "$"
        : escaped(symbol);
  }

  private static String cell(Object cell) {
    if (!(cell instanceof Rounded number)) {
      return cell.equals("") ? "--" : escaped(cell.toString());
    }
    String both =
        number.digits(number.value())
            + number.error().map(error -> " \\pm " + number.digits(error)).orElse("");
    return "$"
        + (number.power() == 0
            ? both
            : (number.error().isPresent() ? "(" + both + ")" : both)
                + " \\times 10^{"
                + number.power()
                + "}")
        + "$";
  }

  private static String escaped(String text) {
    return LatexText.of(Numerals.shortened(text, LONGEST_CELL));
  }
}
