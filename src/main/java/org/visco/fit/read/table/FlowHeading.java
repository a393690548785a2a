package org.visco.fit.read.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.table.Heading;
import org.visco.base.units.Dimension;
import org.visco.fit.recording.ProfileAxes;

/**
 * A heading as that of a time, a position or a velocity. Its name is in lower case, and one word.
 */
record FlowHeading(String text, String name, String unit) {
  /** Where only these quantities are sought, a last letter s or m is a unit. */
  private static final Pattern SI_LETTER = Pattern.compile("(?i)(.+?)[_ /]([sm])");

  /** The names of each kind of column, the likeliest first. */
  private static final Map<Dimension, List<String>> NAMES =
      Map.of(
          Dimension.TIME,
          List.of("t", "time", "step", "timestep"),
          Dimension.LENGTH,
          List.of(
              "y",
              "z",
              "x",
              "position",
              "pos",
              "height",
              "distance",
              "coord",
              "coordinate",
              "yposition",
              "positiony",
              "r",
              "radius"),
          Dimension.SPEED,
          List.of(
              "u",
              "vx",
              "ux",
              "v",
              "vy",
              "uy",
              "w",
              "vz",
              "uz",
              "velocity",
              "vel",
              "speed",
              "xvelocity",
              "velocityx"));

  static List<FlowHeading> all(List<String> cells) {
    return Heading.all(cells).stream().map(FlowHeading::of).toList();
  }

  static FlowHeading of(Heading heading) {
    String whole = word(Heading.inBrackets(heading.text()).name());
    if (ProfileAxes.isReduced(whole)) {
      return new FlowHeading(heading.text(), whole, "");
    }
    Matcher letter = SI_LETTER.matcher(heading.name());
    boolean lettered = heading.unit().isEmpty() && letter.matches();
    return new FlowHeading(
        heading.text(),
        word(lettered ? letter.group(1) : heading.name()),
        lettered ? letter.group(2) : heading.unit());
  }

  /** Whether it names this kind of quantity: by a known name, or by its unit. */
  boolean is(Dimension dimension) {
    if (names(dimension).contains(name) || (dimension == Dimension.LENGTH && isReduced())) {
      return true;
    }
    boolean known = NAMES.values().stream().anyMatch(names -> names.contains(name));
    return !known && name.matches("[\\p{L}]+") && dimension.has(unit);
  }

  /** Lower for a likelier name. */
  int rank(Dimension dimension) {
    return names(dimension).contains(name) ? names(dimension).indexOf(name) : Integer.MAX_VALUE;
  }

  boolean isReduced() {
    return ProfileAxes.isReduced(name);
  }

  /** Its name as a position, if that tells of the geometry; or else another. */
  String tellingOr(String other) {
    return isReduced() || ProfileAxes.isInAPipe(name) ? name : other;
  }

  boolean countsSteps() {
    return name.endsWith("step") && unit.isEmpty();
  }

  /** The size in SI of its unit, or else of the one that the title states. */
  double factor(Dimension dimension, TitleUnits title) {
    String stated = unit.isEmpty() && !countsSteps() && !isReduced() ? title.of(dimension) : unit;
    try {
      return dimension.factor(stated);
    } catch (BadInputException e) {
      throw e.at("column " + Text.quote(text));
    }
  }

  private static List<String> names(Dimension dimension) {
    return Objects.requireNonNull(NAMES.get(dimension));
  }

  private static String word(String name) {
    return Text.lower(name).replaceAll("[\\s_-]", "");
  }
}
