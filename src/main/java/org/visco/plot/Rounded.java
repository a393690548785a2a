package org.visco.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.visco.base.Numerals;

/**
 * A value that has no more digits than its uncertainty warrants.
 *
 * @param error rounded to the same place; empty where none is known
 * @param power the power of ten that print takes out of both, or 0
 */
public record Rounded(BigDecimal value, Optional<BigDecimal> error, int power) {
  /** A smaller share of a value is the noise of arithmetic, and no uncertainty. */
  private static final double NOISE = 1e-12;

  private Rounded(BigDecimal value, Optional<BigDecimal> error) {
    this(value, error, usualPower(value, error));
  }

  /**
   * Rounds a value.
   *
   * @param digits of the uncertainty
   * @param otherwise the most digits of a value that has none
   */
  public static Rounded of(double value, double error, int digits, int otherwise) {
    if (!(error > NOISE * Math.abs(value))) {
      return new Rounded(
          BigDecimal.valueOf(value).round(new MathContext(otherwise)).stripTrailingZeros(),
          Optional.empty());
    }
    BigDecimal rounded = BigDecimal.valueOf(error).round(new MathContext(digits));
    int scale = digits - 1 - exponent(rounded);
    return new Rounded(
        BigDecimal.valueOf(value).setScale(scale, RoundingMode.HALF_UP),
        Optional.of(rounded.setScale(scale, RoundingMode.HALF_UP)));
  }

  /** With its power of ten taken out or left in, as for the rest of its column. */
  Rounded withPower(boolean taken) {
    return new Rounded(value, error, taken ? exponent(value, error) : 0);
  }

  /** The value, or the error, over that power. */
  public String digits(BigDecimal number) {
    return number.scaleByPowerOfTen(-power()).toPlainString();
  }

  /** The value, or the error, as programs read it. */
  public String plain(BigDecimal number) {
    int exponent = exponent(number);
    return usualPower(value, error) == 0
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Such as (2.234 ± 0.088)×10⁻⁵. */
  public String text() {
    String both =
        digits(value).replace('-', '−') + error.map(each -> " ± " + digits(each)).orElse("");
    return power() == 0
        ? both
        : (error.isPresent() ? "(" + both + ")" : both) + "×" + Numerals.power(power());
  }

  private static int usualPower(BigDecimal value, Optional<BigDecimal> error) {
    int exponent = exponent(value, error);
    return exponent >= -3 && exponent < 6 ? 0 : exponent;
  }

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }

  private static int exponent(BigDecimal value, Optional<BigDecimal> error) {
    return exponent(value.abs().max(error.orElse(BigDecimal.ZERO)));
  }
}
