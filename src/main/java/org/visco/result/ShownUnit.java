package org.visco.result;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.Numerals;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

/**
 * The unit in which a column is shown.
 *
 * @param size in the column's own unit
 */
public record ShownUnit(String symbol, double size) {
  public static final List<String> PREFIXED = List.of("m", "s", "m/s");
  private static final List<String> PREFIXES = List.of("", "m", "µ", "n");

  /** Units match in any letter case, and these are put right. */
  private static final List<String> SPELLINGS =
      List.of(
          "cSt", "St", "cP", "P", "Pa·s", "mPa·s", "µPa·s", "Pa", "kPa", "GPa", "Hz", "m", "cm",
          "mm", "µm", "nm", "s", "ms", "µs", "m/s", "mm/s", "µm/s", "m²/s", "mm²/s", "kg/m³");

  /** A user's unit, for numbers that are in {@code own}. */
  public static ShownUnit of(String text, String own) {
    if (text.strip().equals(own)) {
      return new ShownUnit(own, 1);
    }
    if (own.isEmpty() && text.strip().equals("%")) {
      return new ShownUnit("%", 0.01);
    }
    Dimension dimension =
        Dimension.ofUnit(own)
            .orElseThrow(
                () ->
                    new BadInputException(
                        (own.isEmpty()
                                ? "it is a plain number, or in reduced or unknown units"
                                : "it is in " + Text.quote(own))
                            + ", and cannot be put in "
                            + Text.quote(text)));
    if (dimension == Dimension.KINEMATIC_VISCOSITY
        && Dimension.ofUnit(text).equals(Optional.of(Dimension.DYNAMIC_VISCOSITY))) {
      throw new BadInputException(
          Text.quote(text)
              + " is a unit of the dynamic viscosity, which is the column mu. Choose that column,"
              + " with --y mu or --columns mu, or a unit such as cSt");
    }
    return new ShownUnit(spelled(text), dimension.factor(text) / dimension.factor(own));
  }

  /** Whether numbers in one unit can be put in another. */
  public static boolean converts(String own, String other) {
    return Dimension.ofUnit(own).filter(kind -> kind.has(other)).isPresent();
  }

  /** With the prefix that suits a length, a time or a speed of this size. */
  public static ShownUnit suiting(String own, double size) {
    int steps =
        PREFIXED.contains(own) && size > 0 && size < 0.01
            ? (int) Math.min(3, Math.ceil(-Math.log10(size * 10) / 3 - 1e-9))
            : 0;
    return new ShownUnit(PREFIXES.get(steps) + own, Math.pow(1000, -steps));
  }

  /** A value in this unit, without the noise that dividing leaves in its last digits. */
  public double from(double value) {
    return size == 1 || !Double.isFinite(value) ? value : Text.round(value / size, 15);
  }

  /** Such as 10 µm. */
  public String format(double value, int digits) {
    return (Numerals.of(from(value), digits) + " " + symbol).strip();
  }

  private static String spelled(String text) {
    String symbol =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("^\\s+|[\\s.]+$", "")
            .replaceFirst("^[uμ]", "µ")
            .replaceFirst("(?i)pa[ .*⋅]?s$", "Pa·s")
            .replaceAll("\\^?2", "²")
            .replaceAll("\\^?3", "³")
            .replaceFirst("\\^?[-−]1$", "⁻¹");
    return SPELLINGS.stream().filter(symbol::equalsIgnoreCase).findFirst().orElse(symbol);
  }
}
