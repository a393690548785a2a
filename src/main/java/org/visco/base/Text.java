package org.visco.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers and names as text, the same in every locale. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private Text() {}

  /** Four significant digits, for people. */
  public static String number(double value) {
    return number(value, 4);
  }

  /** At most so many significant digits, as {@code 0.25} or {@code 2.5e-5}. */
  public static String number(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : "undefined";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** The shortest text that reads back as the same number, for files. */
  public static String exact(double value) {
    return number(value, 17);
  }

  /** The number that has only so many significant digits. */
  public static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** So many significant digits, never rounded down; noise in the last bits does not count. */
  public static double roundUp(double value, int digits) {
    return directed(value, digits, RoundingMode.UP);
  }

  /** So many significant digits, never rounded up. */
  public static double roundDown(double value, int digits) {
    return directed(value, digits, RoundingMode.DOWN);
  }

  private static double directed(double value, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(round(value, 12)).round(new MathContext(digits, mode)).doubleValue();
  }

  public static String percent(double fraction) {
    return number(100 * fraction, Math.abs(fraction) < 0.1 ? 2 : 3) + "%";
  }

  /** A whole number with thousands separated. */
  public static String count(double value) {
    return value < 1e12 ? String.format(Locale.ROOT, "%,d", Math.round(value)) : number(value, 2);
  }

  /** A wall-clock duration, in the unit that suits it. */
  public static String duration(double seconds) {
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    }
    return seconds < 6000 ? Math.round(seconds / 60) + " min" : number(seconds / 3600, 2) + " h";
  }

  /** A user's text inside a message: in quotes, on one line, and not too long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + oneLine(shown) + '"';
  }

  /** One word as a POSIX shell needs it, in quotes unless it is plain. */
  public static String shellWord(String word) {
    return word.matches("[\\p{L}\\p{N}_@%+:,./-][\\p{L}\\p{N}_@%+=:,./-]*")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The text with control characters turned into spaces. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Each on a line of its own. */
  public static String lines(List<String> lines) {
    return lines.stream().map(line -> oneLine(line) + "\n").collect(Collectors.joining());
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The name that users know an enum constant by: {@code NO_SLIP} is {@code no-slip}. */
  public static String word(Enum<?> constant) {
    return lower(constant.name()).replace('_', '-');
  }

  /** The known word that takes the fewest edits to reach from a mistyped one. */
  public static String nearest(String word, Collection<String> known) {
    String typed = lower(word.substring(0, Math.min(word.length(), LONGEST_QUOTE)));
    return Collections.min(known, Comparator.comparingInt(each -> edits(typed, lower(each))));
  }

  /** The letters to take out and to put in, to make one word of another. */
  public static int edits(String a, String b) {
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 2);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
      }
      previous = row;
    }
    return previous[b.length()];
  }
}
