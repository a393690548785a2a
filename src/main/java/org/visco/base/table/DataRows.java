package org.visco.base.table;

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
  private @Nullable TableRow firstLeftOut;
  private long leftOut;

  public DataRows(TableRow header, Delimiter delimiter) {
    this.header = header;
    this.delimiter = delimiter;
    headedAsNames = header.cell(0).equals("#") || Heading.of(header.cell(0)).isOfNames();
  }

  /** Takes a row as evidence of whether the first column holds names. */
  public void see(TableRow row) {
    if (!row.isMarked() && row.size() > 1 && row.hasNumber()) {
      startsWithNumbers |= Figure.isOne(row.cell(0));
      startsWithWords |= !TableRow.isValue(row.cell(0));
    }
  }

  /** Whether a row is data. It refuses one whose cells cannot be matched with the headings. */
  public boolean holds(TableRow row) {
    if (row.size() == 0
        || row.cells().equals(header.cells())
        || (row.isMarked() && !isDataThoughMarked(row))) {
      return false;
    }
    if (delimiter != Delimiter.SHEET
        && row.size() > header.width()
        && row.hasNumber()
        && (delimiter == Delimiter.COMMA
            || row.cells().stream().skip(header.width()).anyMatch(Figure::isOne))) {
      throw row.error(
          "has "
              + row.size()
              + " values under "
              + header.width()
              + " headings. Give each column a heading. "
              + (delimiter == Delimiter.COMMA
                  ? "With decimal commas, separate the values by semicolons"
                  : "Put a name that holds the delimiter in quotes"));
    }
    return true;
  }

  /** Says which rows of numbers were taken for comments. */
  public void finish(Consumer<Warning> warnings) {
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
