package org.visco.base.table;

import java.util.IntSummaryStatistics;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.text.Figure;

/**
 * Tells the rows of data under one header from comments, and from the header when it comes again.
 */
public final class DataRows {
  private final TableRow header;
  private final Delimiter delimiter;
  private final boolean headedAsNames;
  private boolean startsWithWords;
  private boolean startsWithNumbers;
  private boolean numbered = true;
  private boolean hasPoints;
  private final IntSummaryStatistics sizes = new IntSummaryStatistics();
  private @Nullable TableRow firstUnmatched;
  private @Nullable TableRow firstLeftOut;
  private int leftOut;

  public DataRows(TableRow header, Delimiter delimiter) {
    this.header = header;
    this.delimiter = delimiter;
    headedAsNames = header.cell(0).equals("#") || Heading.of(header.cell(0)).isOfNames();
  }

  /** Takes a row as evidence of what the columns hold. */
  public void see(TableRow row) {
    if (!row.isMarked()
        && row.size() > 1
        && row.hasNumber()
        && !row.cells().equals(header.cells())) {
      startsWithNumbers |= Figure.isOne(row.cell(0));
      startsWithWords |= !TableRow.isValue(row.cell(0));
      sizes.accept(row.size());
      numbered &= row.cell(0).equals(String.valueOf(sizes.getCount()));
      hasPoints =
          hasPoints
              || row.cells().stream().anyMatch(cell -> cell.contains(".") && Figure.isOne(cell));
    }
  }

  /** Whether a row is data. It refuses one whose cells cannot be matched with the headings. */
  public boolean holds(TableRow row) {
    if (row.size() == 0
        || row.cells().equals(header.cells())
        || (row.isMarked() && !isDataThoughMarked(row))) {
      return false;
    }
    boolean wider = delimiter != Delimiter.SHEET && row.size() > header.width() && row.hasNumber();
    if (wider && couldHaveShifted(row)) {
      throw row.error(
          unmatched(row)
              + (delimiter == Delimiter.COMMA
                  ? ". With decimal commas, separate the values by semicolons"
                  : ". Put a name that holds the delimiter in quotes"));
    }
    if (firstUnmatched == null
        && (wider
            || (delimiter == Delimiter.BLANK
                && sizes.getMax() == row.size()
                && row.size() < header.size()))) {
      firstUnmatched = row;
    }
    return true;
  }

  /**
   * A delimiter inside a name or a number moves the cells after it, and so do R's numbers of rows.
   */
  private boolean couldHaveShifted(TableRow row) {
    boolean torn = delimiter == Delimiter.COMMA && !(hasPoints && sizes.getMin() == row.size());
    return row.cells().stream().skip(header.width()).anyMatch(Figure::isOne)
        && (torn || numbered || !Figure.isOne(row.cell(0)));
  }

  private String unmatched(TableRow row) {
    return "has "
        + row.size()
        + " values under "
        + header.width()
        + " headings. Give each column one heading";
  }

  /**
   * Says which rows did not match the headings, and which rows of numbers were taken for comments.
   */
  public void finish(Consumer<Warning> warnings) {
    if (firstUnmatched != null) {
      warnings.accept(
          new Warning(
              "unmatched_headings",
              firstUnmatched.source()
                  + " line "
                  + firstUnmatched.line()
                  + " "
                  + unmatched(firstUnmatched)
                  + ". They were matched from the left"));
    }
    if (firstLeftOut != null) {
      warnings.accept(
          new Warning(
              "commented_rows",
              firstLeftOut.source()
                  + " line "
                  + firstLeftOut.line()
                  + " starts with "
                  + firstLeftOut.cell(0).charAt(0)
                  + ", and is left out as a comment"
                  + (leftOut > 1
                      ? ", like " + Text.count(leftOut - 1) + " more with numbers"
                      : "")));
    }
  }

  /** Whether a row starts with a name such as #1, where names are expected. */
  public boolean isNamed(TableRow row) {
    return couldBeNamed(row) && row.cell(0).matches("#(?![\\s#]).*");
  }

  private boolean couldBeNamed(TableRow row) {
    return fits(row)
        && (headedAsNames
            || startsWithWords
            || (!startsWithNumbers && row.size() == header.size()));
  }

  private boolean fits(TableRow row) {
    return row.size() > 1 && row.size() <= header.width() && row.hasNumber();
  }

  /** A spreadsheet's error starts with # too. */
  private boolean isDataThoughMarked(TableRow row) {
    if (isNamed(row)
        || (row.size() > 1
            && TableRow.isError(row.cell(0))
            && row.cells().stream().allMatch(TableRow::isValue))) {
      return true;
    }
    boolean likeData =
        fits(row)
            && (Figure.isOne(row.cell(0).substring(1).strip())
                || (couldBeNamed(row) && row.size() == header.size()));
    if (likeData && leftOut++ == 0) {
      firstLeftOut = row;
    }
    return false;
  }
}
