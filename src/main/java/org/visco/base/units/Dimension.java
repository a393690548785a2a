package org.visco.base.units;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Figure;

/** A kind of physical quantity, and the units in which it may be written. */
public enum Dimension {
  NONE("", 0, ""),
  LENGTH("m", Unit.METRE, "m, km, cm, mm, um, nm"),
  TIME("s", Unit.SECOND, "s, min, ms, us, ns, ps, fs"),
  SPEED("m/s", Unit.METRE - Unit.SECOND, "m/s, mm/s, um/s, or any length over a time"),
  ACCELERATION("m/s²", Unit.METRE - 2 * Unit.SECOND, "m/s2, cm/s2, mm/s2"),
  FREQUENCY("Hz", -Unit.SECOND, "Hz, 1/s"),
  SHEAR_RATE("1/s", -Unit.SECOND, "1/s, s-1"),
  DENSITY("kg/m³", Unit.KILOGRAM - 3 * Unit.METRE, "kg/m3, g/cm3, g/mL, kg/L, g/L"),
  PRESSURE("Pa", Unit.PASCAL, "Pa, mPa, kPa, MPa, GPa, bar, atm, psi, dyn/cm2"),
  VOLUME("m³", 3 * Unit.METRE, "m3, L, cm3, mm3, um3, nm3, Å3"),
  KINEMATIC_VISCOSITY("m²/s", 2 * Unit.METRE - Unit.SECOND, "m2/s, cm2/s, mm2/s, St, cSt"),
  DYNAMIC_VISCOSITY("Pa·s", Unit.PASCAL + Unit.SECOND, "Pa.s, mPa.s, uPa.s, P, cP"),
  MASS("kg", Unit.KILOGRAM, "kg, g, mg, ug, ng, pg"),
  TEMPERATURE("K", Unit.KELVIN, "K");

  private static final Pattern QUANTITY =
      Pattern.compile(
          "([+-]?(?:\\d{1,40}(?:[.,]\\d{0,40})?|[.,]\\d{1,40})(?:[eE][+-]?\\d{1,3})?)(?![\\d.,])"
              + " ?(.*)");

  /** Units of other quantities, which in another letter case would be lengths and times. */
  private static final Set<String> FOREIGN =
      Set.of(
          "mM", "uM", "µM", "μM", "nM", "mS", "uS", "µS", "μS", "nS", "Nm", "N m", "N.m", "N·m",
          "N*m");

  private final String symbol;
  private final int kind;
  private final String usual;

  Dimension(String symbol, int kind, String usual) {
    this.symbol = symbol;
    this.kind = kind;
    this.usual = usual;
  }

  /** The SI unit. */
  public String symbol() {
    return symbol;
  }

  /** A value with its SI unit, for people. */
  public String format(double value) {
    return (Text.number(value) + " " + symbol).strip();
  }

  /** Reads a number in SI, or a number with a unit such as {@code 10 um}. */
  public double parse(String text) {
    Matcher match = QUANTITY.matcher(text.replace('−', '-').replaceAll("\\h+", " ").strip());
    if (!match.matches()) {
      throw new BadInputException(Text.quote(text) + " is not a number");
    }
    if (match.group(1).contains(",")) {
      Figure figure = Figure.of(match.group(1)).orElseThrow();
      if (figure.ambiguous()) {
        throw new BadInputException(figure.doubt(text));
      }
    }
    double factor = factor(match.group(2));
    if (this == DYNAMIC_VISCOSITY && factor == 1e6) {
      throw new BadInputException(
          Text.quote(match.group(2))
              + " is not a unit to type, since M is mega and m is milli: write mPa.s, or the value"
              + " in Pa.s");
    }
    BigDecimal number = new BigDecimal(match.group(1).replace(',', '.'));
    double value = number.multiply(BigDecimal.valueOf(factor)).doubleValue();
    if (Double.isInfinite(value)) {
      throw new BadInputException(Text.quote(text) + " is too large");
    }
    return value;
  }

  /** The size of a unit in SI; no unit means SI. */
  public double factor(String unit) {
    if (unit.isBlank()) {
      return 1;
    }
    if (this == NONE) {
      throw new BadInputException("a plain number is needed, without " + Text.quote(unit));
    }
    return size(unit).orElseThrow(() -> notMine(unit));
  }

  /** The kind of quantity that has this unit, where none is expected. */
  public static Optional<Dimension> ofUnit(String unit) {
    return read(unit)
        .filter(known -> !FOREIGN.contains(unit))
        .flatMap(known -> ofKind(known.kind()))
        .map(found -> found == FREQUENCY && !Text.lower(unit).contains("hz") ? SHEAR_RATE : found);
  }

  /** Whether a text is a unit, if only one such as mpa, which its letter case leaves in doubt. */
  public static boolean isUnit(String text) {
    return ofUnit(text).isPresent() || Unit.isMilliOrMega(text);
  }

  /** Whether a text is meant as one of its units, even if {@link #factor} refuses it. */
  public boolean isMeantBy(String unit) {
    return has(unit) || (this == PRESSURE && unit.matches("(?i)\\W*mpa\\W*"));
  }

  /** Whether this is one of its units. */
  public boolean has(String unit) {
    return size(unit).isPresent();
  }

  /** The kind of quantity that a text such as {@code 84 cP} is, by its unit. */
  public static Optional<Dimension> ofQuantity(String text) {
    Matcher match = QUANTITY.matcher(text.strip());
    return match.matches() ? ofUnit(match.group(2)) : Optional.empty();
  }

  private Optional<Double> size(String unit) {
    return read(unit)
        .filter(known -> known.kind() == kind)
        .map(known -> known.size().doubleValue());
  }

  private static Optional<Unit> read(String unit) {
    return Unit.of(unit, kind -> ofKind(kind).isPresent());
  }

  private static Optional<Dimension> ofKind(int kind) {
    return Stream.of(values()).filter(each -> each != NONE && each.kind == kind).findFirst();
  }

  private BadInputException notMine(String unit) {
    Dimension other = ofUnit(unit).orElse(this);
    String conversion = "";
    if (this == KINEMATIC_VISCOSITY && other == DYNAMIC_VISCOSITY) {
      conversion = ". Divide by the density: at 1000 kg/m³, 1 cP is 1 cSt";
    } else if (this == DYNAMIC_VISCOSITY && other == KINEMATIC_VISCOSITY) {
      conversion = ". Multiply by the density: at 1000 kg/m³, 1 cSt is 1 cP";
    } else if (Unit.isMilliOrMega(unit)) {
      conversion = ". Letter case tells m, milli, from M, mega";
    }
    return new BadInputException(
        Text.quote(unit)
            + " is not a unit of "
            + words()
            + (other == this ? "" : ", but of " + other.words())
            + "; use "
            + usual
            + conversion);
  }

  private String words() {
    return Text.word(this).replace('-', ' ');
  }
}
