package org.visco.base.text;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.base.Text;

/**
 * A number as people and programs write it: {@code 1.5e-3}, {@code 0,25}, {@code 1,250.5}, {@code 1
 * 250}.
 *
 * @param value with a lone mark taken for the decimal one
 * @param mark the decimal mark that it has, or that its thousands leave free; else {@link #NO_MARK}
 * @param ambiguous whether that mark could as well be one of thousands, as in {@code 1,250}
 */
public record Figure(double value, char mark, boolean ambiguous) {
  public static final char NO_MARK = '\n';

  /** Its groups are the whole part, the mark of thousands, the fraction and the power of ten. */
  private static final Pattern FORM =
      Pattern.compile(
          "[-+]?(?=[.,]?\\d)(\\d*+|[1-9]\\d{0,2}([., '])\\d{3}(?:\\2\\d{3}){0,9})"
              + "([.,]\\d*+)?((?:[eE]|[dD](?=[-+])|(?=[dD])(?<=[.,]\\d{0,20}).)[-+]?\\d++)?");

  /** Empty for any other text. */
  public static Optional<Figure> of(String written) {
    int exponent = endOfDecimal(written);
    if (exponent > 0) {
      int start = isSign(written, 0) ? 1 : 0;
      int point = endOfDigits(written, start);
      return Optional.of(
          new Figure(
              Double.parseDouble(written),
              exponent - point > 1 ? '.' : NO_MARK,
              exponent == written.length()
                  && isAmbiguous(written.substring(start, point), exponent - point)));
    }
    if (written.isEmpty() || (written.charAt(0) >= 'A' && written.charAt(0) <= 'z')) {
      return Optional.empty();
    }
    String text = ascii(written);
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    String whole = form.group(1);
    String group = Objects.requireNonNullElse(form.group(2), "");
    String fraction = Objects.requireNonNullElse(form.group(3), "");
    if (!group.isEmpty() && fraction.startsWith(group)) {
      return Optional.empty();
    }
    char mark =
        fraction.length() > 1
            ? fraction.charAt(0)
            : group.equals(",") ? '.' : group.equals(".") ? ',' : NO_MARK;

    String digits = group.isEmpty() ? text : text.replace(group, "");
    return Optional.of(
        new Figure(
            Double.parseDouble(digits.replace(',', '.').replace('d', 'e').replace('D', 'e')),
            mark,
            form.group(4) == null && isAmbiguous(whole, fraction.length())));
  }

  public static boolean isOne(String text) {
    return endOfDecimal(text) > 0 || of(text).isPresent();
  }

  /** The value of an ambiguous one, if its mark is one of thousands. */
  public double asThousands() {
    return Math.rint(1000 * value);
  }

  /** Why an ambiguous one is refused. */
  public String doubt(String written) {
    return "the "
        + (mark == ',' ? "comma" : "point")
        + " in "
        + Text.quote(written)
        + " could mark thousands or decimals: write "
        + Text.exact(asThousands())
        + " or "
        + String.format(Locale.ROOT, "%.4f", value);
  }

  /**
   * @param fraction its length, with the mark
   */
  private static boolean isAmbiguous(String whole, int fraction) {
    return fraction == 4 && !whole.isEmpty() && whole.length() <= 3 && whole.charAt(0) != '0';
  }

  /**
   * Where the digits before any exponent end in a text such as {@code -1.5e-3}, and 0 for any
   * other. Nearly all numbers are such, and the pattern takes many times as long.
   */
  private static int endOfDecimal(String text) {
    int start = isSign(text, 0) ? 1 : 0;
    int point = endOfDigits(text, start);
    int end = text.startsWith(".", point) ? endOfDigits(text, point + 1) : point;
    int power = end + (isSign(text, end + 1) ? 2 : 1);
    boolean whole =
        end == text.length()
            || ("eE".indexOf(text.charAt(end)) >= 0
                && power < text.length()
                && endOfDigits(text, power) == text.length());
    return whole && point > start ? end : 0;
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static boolean isSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+');
  }

  /** With plain signs, blanks and digits for typeset and full-width ones. */
  private static String ascii(String text) {
    char[] letters = text.toCharArray();
    for (int k = 0; k < letters.length; k++) {
      char letter = letters[k];
      letters[k] =
          switch (letter) {
            case '−', '–' -> '-';
            case '\u00a0', '\u2009', '\u202f' -> ' ';
            case '’' -> '\'';
            default -> letter >= '＋' && letter <= 'ｅ' ? (char) (letter - '＋' + '+') : letter;
          };
    }
    return new String(letters);
  }
}
