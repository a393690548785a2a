package org.visco.plot.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.base.Numerals;
import org.visco.plot.PrintTable;
import org.visco.plot.Rounded;

/** A table that needs no package, and compiles both by itself and as the input of a document. */
final class LatexTable {
  /** A tabular cannot break across pages, so a long table is several. */
  private static final int LINES_A_PAGE = 38;

  /** A table of more characters across is set smaller, and so has more lines on a page. */
  private static final int WIDE = 75;

  private static final int SMALL_LINES_A_PAGE = 48;

  /** About so many characters fit on a line of a paragraph column. */
  private static final int PARAGRAPH_WIDTH = 22;

  /** A column with a longer text is set as a paragraph. */
  private static final int LONGEST_LINE = 40;

  /** LaTeX has no length for a cell that is far longer than a page. */
  private static final int LONGEST_CELL = 600;

  /** A footnote is broken into lines here, since it would else widen the table. */
  private static final Pattern LINE_OF_A_NOTE = Pattern.compile("\\S.{0,69}(?= |$)|\\S{70}");

  /** LaTeX makes this command do nothing once a document has begun. */
  private static final String OPENING =
      """
      % A table by Visco. It compiles by itself, or inside your own table with \\input.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\viscoend{}\\else
      \\documentclass{article}\\oddsidemargin=0pt\\def\\viscoend{\\end{document}}\\begin{document}\\noindent\\fi
      """;

  private final List<PrintTable.Heading> headings;
  private final int linesAPage;

  /** What each of its pages begins with. */
  private final String head;

  /** How many of LaTeX's columns it has. One with uncertainties is two, which meet at the ±. */
  private final long span;

  private final StringBuilder text = new StringBuilder(OPENING);
  private int used;

  private LatexTable(PrintTable sheet) {
    headings = sheet.printed();
    List<PrintTable.Line> lines =
        sheet.blocks().stream().flatMap(block -> block.lines().stream()).toList();
    boolean wide = lines.stream().limit(LINES_A_PAGE).anyMatch(line -> width(line) > WIDE);
    linesAPage = wide ? SMALL_LINES_A_PAGE : LINES_A_PAGE;
    String columns =
        IntStream.range(0, headings.size())
            .mapToObj(
                k ->
                    headings.get(k).uncertain()
                        ? "r@{}l"
                        : headings.get(k).numeric()
                            ? "r"
                            : lines.stream()
                                    .anyMatch(line -> length(line.cells().get(k)) > LONGEST_LINE)
                                ? "p{0.35\\linewidth}"
                                : "l")
            .collect(Collectors.joining());
    span = headings.size() + headings.stream().filter(PrintTable.Heading::uncertain).count();
    head =
        (wide ? "{\\footnotesize\\tabcolsep=3pt" : "{")
            + "\\begin{tabular}{"
            + columns
            + "}\n"
            + (sheet.title().isBlank() ? "" : across(escaped(sheet.title())))
            + headings.stream()
                .map(LatexTable::heading)
                .collect(Collectors.joining(" & ", "\\hline\n", " \\\\\n\\hline\n"));
  }

  static String of(PrintTable sheet) {
    LatexTable table = new LatexTable(sheet);
    table.text.append(table.head);
    sheet.blocks().forEach(table::block);
    table.text.append("\\hline\n");
    sheet.notes().stream()
        .flatMap(note -> LINE_OF_A_NOTE.matcher(Numerals.shortened(note, LONGEST_CELL)).results())
        .forEach(
            line -> table.text.append(table.across("\\footnotesize " + escaped(line.group()))));
    return table.text.append("\\end{tabular}}\n\\viscoend\n").toString();
  }

  private static String heading(PrintTable.Heading heading) {
    String name = symbol(heading.symbol()) + escaped(heading.as(""));
    return heading.uncertain() ? "\\multicolumn{2}{c}{" + name + "}" : name;
  }

  /** A block that fits on a page is not parted. */
  private void block(PrintTable.Block block) {
    int height = block.lines().stream().mapToInt(LatexTable::height).sum();
    makeRoom(height < linesAPage ? height + 1 : 2);
    text.append(used > 0 ? "\\hline\n" : "");
    if (!block.heading().isEmpty()) {
      text.append(across("\\itshape " + escaped(block.heading())));
      used++;
    }
    for (PrintTable.Line line : block.lines()) {
      makeRoom(height(line));
      for (int k = 0; k < line.cells().size(); k++) {
        text.append(k == 0 ? "" : " & ")
            .append(cell(line.cells().get(k), headings.get(k).uncertain()));
      }
      text.append(
              line.marks().isEmpty()
                  ? ""
                  : "\\rlap{\\textsuperscript{" + escaped(line.marks()) + "}}")
          .append(" \\\\\n");
      used += height(line);
    }
  }

  private void makeRoom(int lines) {
    if (used > 0 && used + lines > linesAPage) {
      text.append("\\hline\n\\end{tabular}}\n\n\\noindent\n").append(head);
      used = 0;
    }
  }

  private static int height(PrintTable.Line line) {
    int longest = line.cells().stream().mapToInt(LatexTable::length).max().orElse(0);
    return 1 + Math.min(LONGEST_CELL, longest) / PARAGRAPH_WIDTH;
  }

  /** In characters, with the room between columns. */
  private static int width(PrintTable.Line line) {
    return line.cells().stream()
        .mapToInt(
            cell -> 3 + (cell instanceof Rounded number ? number.text().length() : length(cell)))
        .sum();
  }

  private static int length(Object cell) {
    return cell instanceof String words ? words.length() : 0;
  }

  private String across(String latex) {
    return "\\multicolumn{" + span + "}{l}{" + latex + "} \\\\\n";
  }

  /** A letter, with its index if it has one, is in italics. */
  private static String symbol(String symbol) {
    return symbol.matches("[A-Za-z][₀-₉]?")
        ? "$" + symbol.charAt(0) + (symbol.length() > 1 ? "_" + (symbol.charAt(1) - '₀') : "") + "$"
        : escaped(symbol);
  }

  private static String cell(Object cell, boolean twofold) {
    if (!(cell instanceof Rounded number)) {
      return (cell.equals("") ? "--" : escaped(cell.toString())) + (twofold ? " &" : "");
    }
    boolean bracketed = number.power() != 0 && number.error().isPresent();
    String value = (bracketed ? "(" : "") + number.digits(number.value());
    String rest =
        number.error().map(error -> " \\pm " + number.digits(error)).orElse("")
            + (bracketed ? ")" : "")
            + (number.power() == 0 ? "" : " \\times 10^{" + number.power() + "}");
    return "$" + value + (twofold ? "$ & ${}" : "") + rest + "$";
  }

  private static String escaped(String text) {
    return LatexText.of(Numerals.shortened(text, LONGEST_CELL));
  }
}
