package org.visco.base.units;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/** A kind of physical quantity, and the units in which it may be written. */
public enum Dimension {
  NONE("", ""),
  LENGTH("m", "m=1 km=1e3 cm=1e-2 mm=1e-3 um=1e-6 micron=1e-6 nm=1e-9"),
  TIME("s", "s=1 sec=1 min=60 ms=1e-3 us=1e-6 ns=1e-9 ps=1e-12 fs=1e-15"),
  SPEED("m/s", "m/s=1 km/s=1e3 cm/s=1e-2 mm/s=1e-3 um/s=1e-6 nm/s=1e-9"),
  ACCELERATION("m/s²", "m/s2=1 cm/s2=1e-2 mm/s2=1e-3"),
  FREQUENCY("Hz", "Hz=1 1/s=1"),
  SHEAR_RATE("1/s", "1/s=1 s-1=1"),
  DENSITY("kg/m³", "kg/m3=1 g/cm3=1e3 g/mL=1e3 kg/L=1e3 g/L=1"),
  PRESSURE("Pa", "Pa=1 mPa=1e-3 kPa=1e3 MPa=1e6 GPa=1e9 bar=1e5 atm=101325"),
  VOLUME("m³", "m3=1 L=1e-3 cm3=1e-6 mm3=1e-9 um3=1e-18 nm3=1e-27 A3=1e-30 Å3=1e-30"),
  KINEMATIC_VISCOSITY("m²/s", "m2/s=1 cm2/s=1e-4 mm2/s=1e-6 St=1e-4 cSt=1e-6"),
  DYNAMIC_VISCOSITY("Pa·s", "Pa.s=1 mPa.s=1e-3 uPa.s=1e-6 P=0.1 cP=1e-3"),
  MASS("kg", "kg=1 g=1e-3 mg=1e-6 ug=1e-9 ng=1e-12 pg=1e-15"),
  TEMPERATURE("K", "K=1");

  private static final Pattern QUANTITY =
      Pattern.compile(
          "([+-]?(?:\\d{1,40}(?:[.,]\\d{0,40})?|[.,]\\d{1,40})(?:[eE][+-]?\\d{1,3})?)(?![\\d.,])"
              + " ?(.*)");
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  /** Spellings that letter case alone tells from a milli-unit, so they are not taken for one. */
  private static final Pattern MEGA = Pattern.compile("M(m|s|Pa)\\b.*");

  private final String symbol;
  private final String units;

  Dimension(String symbol, String units) {
    this.symbol = symbol;
    this.units = units;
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
    if (THOUSANDS_OR_DECIMALS.matcher(match.group(1)).matches()) {
      throw new BadInputException(
          "the comma in "
              + Text.quote(text)
              + " could mark thousands or decimals: leave it out, or write a point");
    }
    BigDecimal number = new BigDecimal(match.group(1).replace(',', '.'));
    double value = number.multiply(BigDecimal.valueOf(factor(match.group(2)))).doubleValue();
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

  /** The kind of quantity that has this unit. */
  public static Optional<Dimension> ofUnit(String unit) {
    return Stream.of(values())
        .filter(each -> each != NONE && each.size(unit).isPresent())
        .findFirst();
  }

  /** The kind of quantity that a text such as {@code 84 cP} is, by its unit. */
  public static Optional<Dimension> ofQuantity(String text) {
    Matcher match = QUANTITY.matcher(text.strip());
    return match.matches() ? ofUnit(match.group(2)) : Optional.empty();
  }

  /** Where letter case alone tells two units apart, only their own spellings are taken. */
  private OptionalDouble size(String unit) {
    List<String[]> alike =
        Stream.of(units.split(" ", -1))
            .map(known -> known.split("=", -1))
            .filter(known -> plain(known[0]).equals(plain(unit)))
            .toList();
    boolean byCase = alike.size() > 1 || MEGA.matcher(unit).matches();
    return alike.stream()
        .filter(known -> !byCase || known[0].equals(unit))
        .mapToDouble(known -> Double.parseDouble(known[1]))
        .findFirst();
  }

  private BadInputException notMine(String unit) {
    Dimension other = ofUnit(unit).orElse(this);
    String conversion = "";
    if (this == KINEMATIC_VISCOSITY && other == DYNAMIC_VISCOSITY) {
      conversion = ". Divide by the density: at 1000 kg/m³, 1 cP is 1 cSt";
    } else if (this == DYNAMIC_VISCOSITY && other == KINEMATIC_VISCOSITY) {
      conversion = ". Multiply by the density: at 1000 kg/m³, 1 cSt is 1 cP";
    }
    return new BadInputException(
        Text.quote(unit)
            + " is not a unit of "
            + words()
            + (other == this ? "" : ", but of " + other.words())
            + "; use "
            + units.replaceAll("=\\S+", "").replace(" ", ", ")
            + conversion);
  }

  private String words() {
    return Text.word(this).replace('-', ' ');
  }

  /** One spelling for µm and um, m²/s, m^2/s and m2 s-1, Pa·s and Pa s. */
  private static String plain(String unit) {
    String ascii = Text.lower(Normalizer.normalize(unit, Normalizer.Form.NFKC));
    return ascii
        .replace('μ', 'u')
        .replace('−', '-')
        .replaceAll("[\\s.*·⋅^]", "")
        .replaceAll("s-1$", "/s");
  }
}
