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
 */
public record Rounded(BigDecimal value, Optional<BigDecimal> error) {
  /** A smaller share of a value is the noise of arithmetic, and no uncertainty. */
  private static final double NOISE = 1e-12;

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

  /** The power of ten that is taken out of both, or 0. */
  public int power() {
    int exponent = exponent(value.abs().max(error.orElse(BigDecimal.ZERO)));
    return exponent >= -3 && exponent < 6 ? 0 : exponent;
  }

  /** The value, or the error, over that power. */
  public String digits(BigDecimal number) {
    return number.scaleByPowerOfTen(-power()).toPlainString();
  }

  /** The value, or the error, as programs read it. */
  public String plain(BigDecimal number) {
    int exponent = exponent(number);
    return power() == 0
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

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }
}
