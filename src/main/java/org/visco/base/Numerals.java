package org.visco.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Numbers as print has them: with a real minus sign, and powers of ten raised. */
public final class Numerals {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numerals() {}

  /** At most so many significant digits, as 0.25 or 2.5×10⁻⁵. */
  public static String of(double value, int digits) {
    String text = Text.number(value, digits);
    int split = text.indexOf('e');
    if (split < 0 || !Double.isFinite(value)) {
      return text.replace('-', '−');
    }
    String factor = text.substring(0, split).replace('-', '−');
    return (factor.equals("1") ? "" : factor + "×")
        + power(Integer.parseInt(text.substring(split + 1)));
  }

  /** Whether some of these numbers are too small or too large to do without a power of ten. */
  public static boolean needPowers(DoubleStream values) {
    return values.map(Math::abs).anyMatch(size -> size > 0 && (size < 0.99999e-4 || size >= 1e6));
  }

  /** Writes numbers that stand together in one way, so that 5×10⁻⁴ is never beside 0.001. */
  public static DoubleFunction<String> alike(DoubleStream values, int digits) {
    boolean powers = needPowers(values);
    return value -> {
      BigDecimal rounded =
          BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
      int exponent = powers ? rounded.precision() - rounded.scale() - 1 : 0;
      String factor = rounded.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−');
      return exponent == 0 ? factor : (factor.equals("1") ? "" : factor + "×") + power(exponent);
    };
  }

  /** With just so many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString()
        .replace('-', '−');
  }

  /** Such as 10⁻⁵. */
  public static String power(int exponent) {
    StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
    String.valueOf(Math.abs(exponent))
        .chars()
        .forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }

  /**
   * A name of at most so many characters. Both of its ends are kept, since either may tell it
   * apart.
   */
  public static String shortened(String name, int most) {
    return name.codePointCount(0, name.length()) <= most
        ? name
        : name.substring(0, name.offsetByCodePoints(0, most / 2))
            + "…"
            + name.substring(name.offsetByCodePoints(name.length(), 1 - most / 2));
  }
}
