package org.visco.engines;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.fluid.Card;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/**
 * The measurement that gave an exported fluid its viscosity. The export says it in a comment, so
 * that a check can repeat it.
 *
 * @param cell the speed and the gap
 */
public record Matching(Target.Match match, Settings cell) {
  private static final String NUMBER = "(\\d[\\d.]*(?:e-?\\d+)?)";
  private static final Pattern SENTENCE =
      Pattern.compile(
          "It was matched to its (startup|sheared|flows) viscosity, at U0 = "
              + NUMBER
              + " m/s and d = "
              + NUMBER
              + " m\\.");

  static String sentence(Card card) {
    Target.Match match = card.target().match();
    Settings cell =
        switch (match) {
          case STARTUP -> card.checkCell();
          case SHEARED -> card.settings();
          case FLOWS -> card.settings().overriddenBy(card.target().settings());
        };
    return "It was matched to its "
        + Text.word(match)
        + " viscosity, at U0 = "
        + Text.exact(cell.number(Parameter.U0))
        + " m/s and d = "
        + Text.exact(cell.number(Parameter.D))
        + " m.";
  }

  /** The last that a file states before a line. */
  public static Optional<Matching> before(Path file, int line) {
    Optional<Matching> found = Optional.empty();
    try (Lines lines = Lines.open(file)) {
      while (lines.number() < line && lines.next()) {
        Matcher stated = SENTENCE.matcher(lines.text());
        if (stated.find()) {
          found =
              Optional.of(
                  new Matching(
                      Target.Match.valueOf(stated.group(1).toUpperCase(Locale.ROOT)),
                      Settings.reference()
                          .with(Parameter.U0, stated.group(2))
                          .with(Parameter.D, stated.group(3))));
        }
      }
    }
    return found;
  }
}
