package org.visco.base.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.text.Figure;

/**
 * What stands between cells. It splits lines itself, since a CSV library takes an open quote
 * without a word, and knows no runs of blanks.
 */
public enum Delimiter {
  // Of two that fit alike, the first is taken.
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANK(' '),
  /** Between the cells of a sheet, which have no quotes. */
  SHEET('\t');

  private static final String QUOTED = "\"((?:[^\"]++|\"\")*+)\"";
  private static final String WORD = "(?:[(\\[][^()\\[\\]]{0,40}[)\\]]|\\S)++";

  /**
   * The blanks within a heading: after a comment's mark, before or inside a unit, and in "shear
   * rate".
   */
  private static final String WITHIN =
      "(?i:(?<=^[#%]{1,3})\\s++|(?<![)\\]-])\\s++(?=[(\\[])| ++(?=/)|(?<=/) ++| in |(?<=m)"
          + " (?=s\\^?-1)|(?<=Pa) (?=s\\b)|(?<=shear|apparent) (?=rate|stress|visc))";

  /** One that does not stand between thousands. */
  private static final Pattern HARD_BLANK =
      Pattern.compile("(?<!\\d)\u00a0|\u00a0(?!\\d{3}(?!\\d))");

  /** Most lines are such, and split faster without the rules for headings. */
  private static final Pattern NUMBERS_ALONE = Pattern.compile("[-+.,0-9eE \t]*+");

  private static final Pattern OPEN = Pattern.compile("\"(?:[^\"]++|\"\")*+");
  private static final Pattern SIGN_OUTSIDE_BRACKETS =
      Pattern.compile("[\t;|,](?![^(\\[]{0,40}[)\\]])");

  /**
   * The choice is clear after so many rows on end, and is made on no more lines than the second.
   */
  private static final int ENOUGH_ROWS = 30;

  private static final int MOST_LINES = 2000;

  /** Titles and units may stand between the names and the numbers. */
  private static final int HEADER_LINES = 3;

  /** How much more a row counts if a header above it has as many cells. */
  private static final int HEADED = 100;

  private final char sign;
  private final Pattern cell;

  Delimiter(char sign) {
    this.sign = sign;
    String literal = "\\x{" + Integer.toHexString(sign) + "}";
    cell =
        Pattern.compile(
            sign == ' '
                ? QUOTED + "(?!\\S)|(" + WORD + "(?:" + WITHIN + WORD + ")*+)"
                : "\\G(?:^|"
                    + literal
                    + ")(?: *+"
                    + QUOTED
                    + " *+(?="
                    + literal
                    + "|$)|([^"
                    + literal
                    + "]*+))");
  }

  /** A blank stands for any run of blanks. */
  public char sign() {
    return sign;
  }

  /** The one that brings out the most digits as numbers, above all under headers that fit. */
  static Delimiter of(Stream<String> text) {
    List<Tally> tallies = Stream.of(TAB, SEMICOLON, BAR, COMMA, BLANK).map(Tally::new).toList();
    Iterator<String> lines = text.filter(line -> !line.isBlank()).limit(MOST_LINES).iterator();
    while (lines.hasNext() && tallies.stream().allMatch(tally -> tally.rows < ENOUGH_ROWS)) {
      String line = lines.next();
      tallies.forEach(tally -> tally.add(line));
    }
    return Collections.max(
            tallies,
            Comparator.<Tally>comparingLong(tally -> tally.digits)
                .thenComparing(tally -> tally.splits))
        .delimiter;
  }

  /**
   * The stripped cells. A quote that is not closed stays in its cell. Between blanks, a comment may
   * follow the numbers.
   */
  List<String> split(String line) {
    return split(line, unclosed -> {});
  }

  /** Whether a cell starts with a quote that the line does not close. */
  boolean leavesOpen(String line) {
    List<String> open = new ArrayList<>();
    if (line.contains("\"")) {
      split(line, open::add);
    }
    return !open.isEmpty();
  }

  private List<String> split(String text, Consumer<String> unclosed) {
    String line = text.indexOf('\u00a0') < 0 ? text : HARD_BLANK.matcher(text).replaceAll(" ");
    List<String> cells = new ArrayList<>();
    if (this == BLANK && NUMBERS_ALONE.matcher(line).matches()) {
      new StringTokenizer(line).asIterator().forEachRemaining(word -> cells.add((String) word));
      return cells;
    }
    if (this == SHEET || (this != BLANK && !line.contains("\""))) {
      for (String each : line.split(this == BAR ? "\\|" : String.valueOf(sign), -1)) {
        cells.add(each.strip());
      }
      return cells;
    }
    // The blank in front keeps an empty first cell from being a match of no length.
    for (Matcher found = cell.matcher(this == BLANK ? line.strip() : " " + line); found.find(); ) {
      String bare = found.group(2);
      if (this == BLANK
          && "#".equals(bare)
          && !cells.isEmpty()
          && Figure.isOne(cells.get(cells.size() - 1))) {
        break;
      }
      cells.add(
          bare == null
              ? Text.oneLine(found.group(1).replace("\"\"", "\"").replace("\r\n", "\n")).strip()
              : bare.strip());
      if (bare != null && OPEN.matcher(bare.strip()).matches()) {
        unclosed.accept(bare);
      }
    }
    return cells;
  }

  /** How well one delimiter fits the lines so far. */
  private static final class Tally {
    private final Delimiter delimiter;
    private final Deque<Integer> headerWidths = new ArrayDeque<>();
    private long digits;
    private int rows;
    private int width;
    private boolean splits;

    Tally(Delimiter delimiter) {
      this.delimiter = delimiter;
    }

    void add(String line) {
      boolean blank = delimiter == BLANK;
      List<String> cells = delimiter.split(line);
      List<String> numbers = cells.stream().filter(Figure::isOne).toList();
      boolean isRow =
          !numbers.isEmpty() && (blank ? 2 * numbers.size() >= cells.size() : cells.size() > 1);
      splits |= cells.size() > 1;
      rows = isRow && cells.size() == width ? rows + 1 : 0;
      width = cells.size();
      if (isRow) {
        boolean headed =
            headerWidths.stream().anyMatch(above -> blank ? above == width : above >= width);
        digits +=
            (headed ? HEADED : 1)
                * String.join("", numbers).chars().filter(Character::isDigit).count();
      } else if (numbers.isEmpty()) {
        headerWidths.addFirst(blank && SIGN_OUTSIDE_BRACKETS.matcher(line).find() ? 0 : width);
        if (headerWidths.size() > (blank && width == 1 ? 1 : HEADER_LINES)) {
          headerWidths.removeLast();
        }
      }
    }
  }
}
