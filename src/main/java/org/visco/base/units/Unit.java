package org.visco.base.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * A unit, read as a product of powers of symbols that may have prefixes. Letter case tells mPa from
 * MPa. A unit in the wrong case is still read, if it can mean only one thing.
 *
 * @param kind the powers of the base quantities, as a sum of multiples of the constants here
 * @param size in SI, and decimal, so that 10 µm is just 1e-5 m
 */
record Unit(int kind, BigDecimal size) {
  static final int METRE = 1;
  static final int SECOND = 100;
  static final int KILOGRAM = 10_000;
  static final int KELVIN = 1_000_000;
  static final int PASCAL = KILOGRAM - METRE - 2 * SECOND;

  private static final int LONGEST = 40;
  private static final Unit ONE = new Unit(0, BigDecimal.ONE);

  private static final String PREFIXES = "GMkhdcmunpf";
  private static final int[] POWERS = {9, 6, 3, 2, -1, -2, -3, -6, -9, -12, -15};

  /** Each has only the prefixes in use, so that words such as "up" and "Ms" are no units. */
  private static final List<Symbol> SYMBOLS =
      Stream.of(
              symbols("min", "", SECOND, "60"),
              symbols("lbf/100ft2", "", PASCAL, "0.4788026"),
              symbols("Pa", "GMkhdmu", PASCAL, "1"),
              symbols("bar", "m", PASCAL, "1e5"),
              symbols("atm", "", PASCAL, "101325"),
              symbols("psi", "", PASCAL, "6894.757"),
              symbols("dyn", "", PASCAL + 2 * METRE, "1e-5"),
              symbols("St", "c", 2 * METRE - SECOND, "1e-4"),
              symbols("Hz", "k", -SECOND, "1"),
              symbols("s", "munpf", SECOND, "1"),
              symbols("g", "kmunp", KILOGRAM, "1e-3"),
              symbols("L", "mu", 3 * METRE, "1e-3"),
              symbols("P", "c", PASCAL + SECOND, "0.1"),
              symbols("N", "m", PASCAL + 2 * METRE, "1"),
              symbols("m", "kcmun", METRE, "1"),
              symbols("Å", "", METRE, "1e-10"),
              symbols("K", "", KELVIN, "1"))
          .flatMap(List::stream)
          .toList();

  private record Symbol(String text, Unit unit) {}

  /** The first reading that is of a known kind. */
  static Optional<Unit> of(String text, IntPredicate known) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    // Most units are plain symbols, which need not wait for the rules of spelling to load.
    Optional<Unit> plain = text.contains("-") ? Optional.empty() : first(text, false, known);
    return plain.or(() -> respelled(UnitSpelling.ofUnit(text), known));
  }

  /** Whether only the case of its first letter could tell milli from mega, and does not. */
  static boolean isMilliOrMega(String text) {
    return text.matches("(?i:mpa)|M[ms]\\b.*") && !text.endsWith("Pa");
  }

  private static Optional<Unit> respelled(String symbols, IntPredicate known) {
    if (isMilliOrMega(symbols)) {
      return Optional.empty();
    }
    List<String> forms =
        Stream.of(symbols.replace('_', ' '), symbols.replace('_', '/'), symbols.replace(" ", ""))
            .distinct()
            .toList();
    return Stream.of(false, true)
        .flatMap(anyCase -> forms.stream().flatMap(form -> first(form, anyCase, known).stream()))
        .findFirst();
  }

  private static Optional<Unit> first(String text, boolean anyCase, IntPredicate known) {
    String rest = text.startsWith("1/") || text.startsWith("1 /") ? text.substring(1) : text;
    return ONE.times(rest, 1, 0, anyCase, known);
  }

  /**
   * This unit times the rest of a text.
   *
   * @param side −1 after a slash
   * @param last the kind of the symbol before, which never comes twice: mm is not m·m
   */
  private Optional<Unit> times(
      String rest, int side, int last, boolean anyCase, IntPredicate known) {
    if (rest.isEmpty()) {
      return Optional.of(this).filter(unit -> last != 0 && known.test(kind));
    }
    if (rest.startsWith(" ") || rest.startsWith("/")) {
      return rest.equals("/")
          ? Optional.empty()
          : times(rest.substring(1), rest.startsWith("/") ? -1 : side, last, anyCase, known);
    }
    for (Symbol symbol : SYMBOLS) {
      if (symbol.unit.kind != last
          && rest.regionMatches(anyCase, 0, symbol.text, 0, symbol.text.length())
          && !(anyCase && symbol.text.startsWith("M"))) {
        String after = rest.substring(symbol.text.length());
        String written =
            Stream.of("-1", "-2", "-3", "2", "3").filter(after::startsWith).findFirst().orElse("");
        int power = side * (written.isEmpty() ? 1 : Integer.parseInt(written));
        Optional<Unit> whole =
            new Unit(
                    kind + power * symbol.unit.kind,
                    size.multiply(symbol.unit.size.pow(power, MathContext.DECIMAL128)))
                .times(after.substring(written.length()), side, symbol.unit.kind, anyCase, known);
        if (whole.isPresent()) {
          return whole;
        }
      }
    }
    return Optional.empty();
  }

  private static List<Symbol> symbols(String symbol, String prefixes, int kind, String size) {
    List<Symbol> all = new ArrayList<>();
    for (int k = 0; k < prefixes.length(); k++) {
      char prefix = prefixes.charAt(k);
      all.add(
          new Symbol(
              String.valueOf(prefix).concat(symbol),
              new Unit(
                  kind, new BigDecimal(size).scaleByPowerOfTen(POWERS[PREFIXES.indexOf(prefix)]))));
    }
    all.add(new Symbol(symbol, new Unit(kind, new BigDecimal(size))));
    return all;
  }
}
