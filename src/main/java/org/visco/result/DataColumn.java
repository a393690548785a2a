package org.visco.result;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.input.Parameter;

/**
 * What a column of numbers or words holds.
 *
 * @param key what users call it in options
 * @param name what it is, in words; may be empty
 * @param unit that of its numbers: SI wherever Visco knows the unit
 * @param written the unit that its file had, where that is another; else empty
 */
public record DataColumn(
    String key, String name, String symbol, String unit, Role role, String written) {
  /** The columns that every table of conditions may have. */
  public static final String WARNINGS = "warnings";

  public static final String STATUS = "status";

  /** The name of the folder or the file that a row came from. */
  public static final String RESULT = "result";

  public static final String UNCERTAINTY = "_uncertainty";

  /** What an input's key ends in, where a result has the same one. */
  public static final String INPUT = "_input";

  /** What a column is to a study. */
  public enum Role {
    INPUT,
    RESULT,
    OTHER
  }

  /** The symbol and the name of the keys that have either in print. */
  private static final Map<String, List<String>> PRINTED =
      Stream.of(
              """
              nu|ν|viscosity
              nu_input|ν₀|target viscosity
              mu|μ|dynamic viscosity
              nu_apparent|ν|apparent viscosity
              nu_sheared|ν|viscosity in steady shear
              nu_predicted|ν|predicted viscosity
              nu_textbook|q₁c₀h/8|
              nu_half_time|ν|half-time viscosity
              nu_profile|ν|profile viscosity
              nu_green_kubo|ν|Green-Kubo viscosity
              nu_in_shear|ν|viscosity in shear
              nu_in_diagonal|ν|viscosity in diagonal shear
              nu_in_mill|ν|viscosity in the mill
              nu_in_channel|ν|viscosity in the channel
              nu_over_textbook|ν / textbook rule|
              t_half|t½|half-time
              reynolds|Re|Reynolds number
              mach|Ma|Mach number
              particle_reynolds|U₀h/ν|
              h|h|particle spacing
              d|d|gap
              U0|U₀|speed
              c0|c₀|speed of sound
              q1|q₁|artificial viscosity
              q2|q₂|quadratic viscosity
              rho|ρ|density
              gamma|γ|Tait exponent
              water|water content|
              solid-fraction|φ|solid fraction
              relative_viscosity|relative viscosity|
              krieger_dougherty|Krieger-Dougherty|
              t|t|time
              u|u|velocity
              r_over_h|r / h|
              """
                  .split("\n"))
          .map(line -> List.of(line.split("\\|", -1)))
          .collect(Collectors.toMap(cells -> cells.get(0), cells -> cells.subList(1, 3)));

  public static DataColumn of(String key, String unit, Role role) {
    List<String> printed = PRINTED.getOrDefault(key, List.of(key.replaceAll("[_-]", " "), ""));
    return new DataColumn(key, printed.get(1), printed.get(0), unit, role, "");
  }

  /** One of texts, such as the warnings. */
  public static DataColumn ofWords(String key) {
    return of(key, "", Role.OTHER);
  }

  public static DataColumn of(Parameter parameter, boolean si) {
    return of(keyOf(parameter), si ? parameter.dimension().symbol() : "", Role.INPUT);
  }

  public static DataColumn of(Key key, boolean si) {
    return of(key.key(), si || key == Key.SECONDS ? key.dimension().symbol() : "", Role.RESULT);
  }

  /** The result or the parameter that has this key. A temperature in SI is a parameter. */
  public static Optional<DataColumn> known(String key, boolean si) {
    return Stream.of(Key.values())
        .filter(each -> each.key().equals(key) && !(si && each == Key.TEMPERATURE))
        .map(each -> of(each, si))
        .findFirst()
        .or(
            () ->
                Stream.of(Parameter.values())
                    .filter(each -> keyOf(each).equals(key))
                    .map(each -> of(each, si))
                    .findFirst());
  }

  public static String keyOf(Parameter parameter) {
    boolean alsoAResult = List.of(Parameter.NU, Parameter.MU, Parameter.DT).contains(parameter);
    return parameter.key() + (alsoAResult ? INPUT : "");
  }

  /**
   * One spelling for {@code yield_stress} and {@code Yield stress}, and for {@code q₁} and {@code
   * q1}.
   */
  public static String plain(String key) {
    return Text.lower(Normalizer.normalize(key, Normalizer.Form.NFKC)).replaceAll("[\\s_-]", "");
  }

  /** Whether a word may mean this column: by its key, its symbol or its name. */
  public boolean isCalled(String word) {
    return Stream.of(key, symbol, name, title())
        .anyMatch(each -> !each.isEmpty() && plain(each).equals(plain(word)));
  }

  /** The column of its error bars. */
  public DataColumn uncertainty() {
    return new DataColumn(key + UNCERTAINTY, "", "uncertainty", unit, Role.OTHER, written);
  }

  /** For an axis. */
  public String title() {
    return (name + " " + symbol).strip();
  }

  /** For a legend or a heading, where it must be told from its like. */
  public String brief() {
    return symbol.equals("ν") && !name.isEmpty() && !key.equals(Key.NU.key()) ? name : symbol;
  }

  /** Whether it is worked out from a formula, and so is drawn as a line. */
  public boolean isTheory() {
    return Stream.of(Key.NU_PREDICTED, Key.NU_TEXTBOOK, Key.KRIEGER_DOUGHERTY)
        .anyMatch(each -> each.key().equals(key));
  }
}
