package org.visco.base.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.text.Figure;
import org.visco.base.text.Numbers;

/**
 * Reads the numbers of one file. Whether the mark in 1,250 or 1.250 is a decimal one is told by the
 * other numbers of its column, else by those of the file, else by the delimiter.
 */
public final class Notation {
  /** What the cells of a column, or of a file, have shown. */
  private enum Sign {
    POINT,
    COMMA,
    UNSURE_POINT,
    WHOLE
  }

  /** The first ambiguous number of a column with one mark, and what it was taken for. */
  private record Choice(TableRow row, int column, double value) {}

  private final Delimiter delimiter;
  private final Map<Integer, Set<Sign>> columns = new HashMap<>();
  private final Set<Sign> file = EnumSet.noneOf(Sign.class);
  private final Map<List<Object>, Choice> choices = new LinkedHashMap<>();

  public Notation(Delimiter delimiter) {
    this.delimiter = delimiter;
  }

  /** Takes a row of data as evidence. */
  public void see(TableRow row) {
    for (int column = 0; column < row.size(); column++) {
      see(row, column);
    }
  }

  /** The number in a cell; NaN if it holds none, or one too large to work with. */
  public double number(TableRow row, int column) {
    Figure figure = see(row, column);
    if (figure == null || !(Math.abs(figure.value()) < Numbers.LARGEST)) {
      return Double.NaN;
    }
    if (!figure.ambiguous()) {
      return figure.value();
    }
    boolean decimal =
        shown(figure.mark(), column)
            .or(() -> byDelimiter(column))
            .orElseThrow(
                () ->
                    row.error(
                        figure.doubt(row.cell(column))
                            + ". No other number in the file shows which"));
    double value = decimal ? figure.value() : figure.asThousands();
    choices.putIfAbsent(List.of(column, figure.mark()), new Choice(row, column, value));
    return value;
  }

  /** The decimal mark, if all that was seen agrees on one. */
  public char mark() {
    return file.contains(Sign.POINT) == file.contains(Sign.COMMA)
        ? Figure.NO_MARK
        : file.contains(Sign.POINT) ? '.' : ',';
  }

  /**
   * Refuses a file whose later rows go against what was taken, and says where only the delimiter
   * told.
   */
  public void finish(Consumer<Warning> warnings) {
    List<Choice> made = List.copyOf(choices.values());
    for (Choice choice : made) {
      if (number(choice.row, choice.column) != choice.value) {
        throw choice.row.error(
            Text.quote(choice.row.cell(choice.column))
                + " was read as "
                + Text.exact(choice.value)
                + ", but rows far below it have another decimal mark. Use one throughout");
      }
    }
    made.stream()
        .filter(
            choice ->
                choice.row.cell(choice.column).contains(",") && shown(',', choice.column).isEmpty())
        .findFirst()
        .ifPresent(
            choice ->
                warnings.accept(
                    new Warning(
                        "ambiguous_comma",
                        choice.row.source()
                            + " line "
                            + choice.row.line()
                            + ": "
                            + Text.quote(choice.row.cell(choice.column))
                            + " is read as "
                            + Text.exact(choice.value)
                            + ", as is usual with "
                            + Text.word(delimiter)
                            + "s between cells. No other number shows what its comma marks")));
  }

  private @Nullable Figure see(TableRow row, int column) {
    Figure figure = Figure.of(row.cell(column)).orElse(null);
    if (figure != null && !(figure.ambiguous() && figure.mark() == ',')) {
      Sign sign =
          figure.ambiguous()
              ? Sign.UNSURE_POINT
              : figure.mark() == '.' ? Sign.POINT : figure.mark() == ',' ? Sign.COMMA : Sign.WHOLE;
      file.add(sign);
      signs(column).add(sign);
    }
    return figure;
  }

  private Set<Sign> signs(int column) {
    return columns.computeIfAbsent(column, key -> EnumSet.noneOf(Sign.class));
  }

  /**
   * Whether a mark is the decimal one. A point is, unless commas alone are shown to be; and always
   * in a sheet.
   */
  private Optional<Boolean> shown(char mark, int column) {
    for (Set<Sign> signs : List.of(signs(column), file)) {
      if (signs.contains(Sign.POINT) != signs.contains(Sign.COMMA)) {
        return Optional.of(
            signs.contains(mark == '.' ? Sign.POINT : Sign.COMMA)
                || (mark == '.' && delimiter == Delimiter.SHEET));
      }
    }
    return mark == '.' ? Optional.of(true) : Optional.empty();
  }

  /** Semicolons go with decimal commas, but 100 above 1,000 speaks against those. */
  private Optional<Boolean> byDelimiter(int column) {
    boolean silent = Set.of(Sign.WHOLE).containsAll(file);
    if (silent && delimiter == Delimiter.SEMICOLON && signs(column).isEmpty()) {
      return Optional.of(true);
    }
    return silent && delimiter == Delimiter.COMMA ? Optional.of(false) : Optional.empty();
  }
}
