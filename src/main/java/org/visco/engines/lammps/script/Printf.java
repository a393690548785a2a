package org.visco.engines.lammps.script;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.base.Text;

/** Writes numbers as C's printf does, which rounds a tie to even. */
final class Printf {
  private static final Pattern FORMAT =
      Pattern.compile("%[-0-9 ]{0,3}(?:\\.(\\d{0,2}))?([efgEFG])");
  private static final int USUAL_DIGITS = 6;

  private Printf() {}

  static String formatted(double value, String format) {
    Matcher parts = FORMAT.matcher(format);
    if (!parts.matches()) {
      throw new Unknown(Text.quote(format) + " is not a format for a number");
    }
    int digits = parts.group(1) == null ? USUAL_DIGITS : Integer.parseInt("0" + parts.group(1));
    return switch (Text.lower(parts.group(2))) {
      case "g" -> general(value, Math.max(1, digits));
      case "f" -> new BigDecimal(value).setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
      default -> String.format(Locale.ROOT, "%." + digits + "e", rounded(value, digits + 1));
    };
  }

  /** C's %g, so that a number in a file's name is spelt as LAMMPS spells it. */
  static String general(double value, int digits) {
    BigDecimal rounded = rounded(value, digits).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < digits
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString()
            + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  private static BigDecimal rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }
}
