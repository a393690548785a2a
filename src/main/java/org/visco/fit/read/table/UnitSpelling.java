package org.visco.fit.read.table;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

/** Units of time, length and speed as tables spell them: mm s-1, µm/ms, millimetres per second. */
final class UnitSpelling {
  private static final Map<String, String> PREFIXES =
      Map.of(
          "kilo", "k", "centi", "c", "milli", "m", "micro", "u", "nano", "n", "pico", "p", "femto",
          "f");
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:(kilo|centi|milli|micro|nano|pico|femto)[-"
              + " ]?)?(met(?:er|re)s?|sec(?:ond)?s?)(?!\\p{L})");

  private UnitSpelling() {}

  /** The text with each unit in it as a plain symbol, such as {@code um/s}. */
  static String plain(String text) {
    String ascii =
        Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[μΜ]", "u").replace('−', '-');
    return WORD.matcher(ascii)
        .replaceAll(
            word ->
                PREFIXES.getOrDefault(Text.lower(Objects.requireNonNullElse(word.group(1), "")), "")
                    + Text.lower(word.group(2)).charAt(0))
        .replaceAll("(?i)\\b([mnpu])secs?\\b", "$1s")
        .replaceAll("(?i)\\bmicrons?\\b", "um")
        .replaceAll("(?i)\\bminutes?\\b", "min")
        .replaceAll("(?i)(?<!\\p{L})([kcmun]?m)(?: per | ?/ ?)([mnpuf]?s|min)(?!\\p{L})", "$1/$2")
        .replaceAll(
            "(?i)(?<!\\p{L})([kcmun]?m)[ .*·⋅]?((?<=[ .*·⋅])[mnpuf]s|s|min)"
                + " ?(?:\\^|\\*\\*)?(?:-1|\\{-1}|\\(-1\\))",
            "$1/$2");
  }

  /** The size of a unit in SI. A speed may be any length over any time. */
  static double factor(String unit, Dimension dimension) {
    String symbol = plain(unit).strip();
    int slash = symbol.indexOf('/');
    return dimension == Dimension.SPEED && slash > 0 && slash < symbol.length() - 1
        ? Dimension.LENGTH.factor(symbol.substring(0, slash))
            / Dimension.TIME.factor(symbol.substring(slash + 1))
        : dimension.factor(symbol);
  }

  static boolean isUnit(String unit, Dimension dimension) {
    try {
      return !unit.isBlank() && factor(unit, dimension) > 0;
    } catch (BadInputException other) {
      return false;
    }
  }
}
