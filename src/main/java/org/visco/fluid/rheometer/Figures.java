package org.visco.fluid.rheometer;

import java.util.List;
import java.util.regex.Pattern;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/** Reads the numbers of one table, whose cells together show which sign marks the decimals. */
final class Figures {
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?[.,]?\\d[\\d.,' \\u202f]{0,40}([eEdD][-+−]?\\d{1,3})?");
  private static final Pattern EITHER = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** A larger reading is a code for an error, and would overflow a fit. */
  private static final double LARGEST = 1e30;

  private final boolean commaShown;
  private final boolean pointShown;

  Figures(List<String> cells) {
    List<String> telling =
        cells.stream().filter(cell -> isOne(cell) && !EITHER.matcher(cell).matches()).toList();
    commaShown = telling.stream().anyMatch(cell -> isDecimal(cell, ',', '.'));
    pointShown = telling.stream().anyMatch(cell -> isDecimal(cell, '.', ','));
  }

  static boolean isOne(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static long count(List<String> row) {
    return row.stream().filter(Figures::isOne).count();
  }

  /** The number in a cell, or NaN. */
  double read(String cell) {
    if (!isOne(cell)) {
      return Double.NaN;
    }
    boolean comma = isDecimal(cell, ',', '.');
    boolean point = isDecimal(cell, '.', ',');
    if (EITHER.matcher(cell).matches()) {
      if (comma && commaShown == pointShown) {
        throw new BadInputException(
            "the comma in "
                + Text.quote(cell)
                + " could mark thousands or decimals: leave it out, or write a point");
      }
      comma &= commaShown;
      point &= pointShown || !commaShown;
    }
    String digits =
        cell.replaceAll(
                comma ? "[.' \\u202f]" : point ? "[,' \\u202f]" : "[.,' \\u202f](?=\\d{3})", "")
            .replace(',', '.')
            .replace('−', '-')
            .replaceAll("[dD]", "e");
    try {
      double value = Double.parseDouble(digits);
      return Math.abs(value) > LARGEST ? Double.NaN : Math.abs(value) < 1 / LARGEST ? 0 : value;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  private static boolean isDecimal(String cell, char sign, char other) {
    return cell.indexOf(sign) == cell.lastIndexOf(sign)
        && cell.indexOf(sign) > cell.lastIndexOf(other);
  }
}
