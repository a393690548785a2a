package org.visco.base.units;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.visco.base.Text;

/** Brings the many ways to write a unit down to symbols: mm s-1, µm/ms, millimetres per second. */
public final class UnitSpelling {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "kilo", "k", "centi", "c", "milli", "m", "micro", "u", "nano", "n", "pico", "p", "femto",
          "f", "pascal", "Pa", "poise", "P", "stokes", "St");

  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:(kilo|centi|milli|micro|nano|pico|femto)[- ]?|([mnpu](?=sec)))?"
              + "(?:(met(?:er|re)s?|sec(?:ond)?s?)|(pascal|poise|stokes)s?)(?!\\p{L})");

  private record Rule(Pattern from, String to) {
    Rule(String from, String to) {
      this(Pattern.compile(from, Pattern.CASE_INSENSITIVE), to);
    }
  }

  private static final List<Rule> IN_PROSE =
      List.of(
          new Rule("\\bmicrons?\\b", "um"),
          new Rule("\\bminutes?\\b", "min"),
          new Rule("(?<!\\p{L})([kcmun]?m)(?: per | ?/ ?)([mnpuf]?s|min)(?!\\p{L})", "$1/$2"),
          new Rule(
              "(?<!\\p{L})([kcmun]?m)[ .*·⋅]?((?<=[ .*·⋅])[mnpuf]s|s|min)"
                  + " ?(?:\\^|\\*\\*)?(?:-1|\\{-1}|\\(-1\\))",
              "$1/$2"));

  private static final List<Rule> IN_A_UNIT =
      List.of(
          new Rule("\\*\\*|[\\^{}()$]|\\[(?!\\d+])|(?<!\\[\\d)]", ""),
          new Rule("(?<=pa)(?:[-\\uFFFD]|(?=sec))s(?:ec)?", " s"),
          new Rule("(?<![a-z])per[\\s_]*|(?<=^1)_", "/"),
          new Rule("^cps$", "cP"),
          new Rule("^(?:d|dynes?)(?=\\W*(?:s\\W*)?/\\W*cm)", "dyn"),
          new Rule("^lbf?\\s*/\\s*100\\s*ft2$", "lbf/100ft2"),
          new Rule("^A(?=3$)", "Å"),
          new Rule("[\\s.*·⋅∙・•]+", " "));

  private UnitSpelling() {}

  /**
   * A text with each unit of length, time or speed in it as a plain symbol, such as {@code um/s}.
   */
  public static String inProse(String text) {
    String ascii =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace('μ', 'u')
            .replace('Μ', 'u')
            .replace('−', '-')
            .replace('–', '-');
    return rewritten(
        WORD.matcher(ascii)
            .replaceAll(
                word ->
                    symbol(word.group(1))
                        + symbol(word.group(2))
                        + symbol(word.group(3))
                        + symbol(word.group(4))),
        IN_PROSE);
  }

  /** A unit as symbols with their powers, between blanks, slashes and underscores. */
  static String ofUnit(String unit) {
    return rewritten(
            inProse(unit).replace("Па", "Pa").replace('м', 'm').replace('с', 's').strip(),
            IN_A_UNIT)
        .strip();
  }

  private static String symbol(@Nullable String word) {
    return word == null
        ? ""
        : SYMBOLS.getOrDefault(Text.lower(word), Text.lower(word).substring(0, 1));
  }

  private static String rewritten(String text, List<Rule> rules) {
    String result = text;
    for (Rule rule : rules) {
      result = rule.from.matcher(result).replaceAll(rule.to);
    }
    return result;
  }
}
