package org.visco.fit.read.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

/** The heading of a table's column, such as {@code y (mm)}, {@code time_s} or {@code u [mm/s]}. */
record Heading(String text, String name, String unit) {
  private static final Pattern NAME_AND_UNIT =
      Pattern.compile(
          "(.*?)\\s*(?:(?:/\\s*)?[(\\[]([^()\\[\\]]*)[)\\]]|(?:\\s+in\\s+|\\s*/\\s*|,\\s*|[_"
              + " ])((?:[a-z]{0,2}m|[mnpuf]?s|min)(?:[/_](?:[mnpuf]?s|min))?))",
          Pattern.CASE_INSENSITIVE);

  /** The names of each kind of column, the likeliest first. */
  private static final Map<Dimension, List<String>> NAMES =
      Map.of(
          Dimension.TIME, List.of("t", "time", "step", "timestep"),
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
                  "positiony"),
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

  static Heading of(String text) {
    String cell = text.substring(0, Math.min(200, text.length())).strip();
    Matcher match = NAME_AND_UNIT.matcher(UnitSpelling.plain(cell));
    String name = match.matches() ? match.group(1) : cell;
    String unit = match.matches() ? Objects.requireNonNullElse(match.group(2), match.group(3)) : "";
    return new Heading(
        cell, Text.lower(name).replaceAll("[\\s_-]", ""), unit.replace('_', '/').strip());
  }

  /** Whether it names this kind of quantity: by a known name, by its last word, or by its unit. */
  boolean is(Dimension dimension) {
    if (names(dimension).contains(name)) {
      return true;
    }
    boolean known = NAMES.values().stream().anyMatch(names -> names.contains(name));
    return !known && name.matches("[\\p{L}]+") && UnitSpelling.isUnit(unit, dimension);
  }

  /** Lower for a likelier name. */
  int rank(Dimension dimension) {
    return names(dimension).contains(name) ? names(dimension).indexOf(name) : Integer.MAX_VALUE;
  }

  boolean countsSteps() {
    return name.endsWith("step") && unit.isEmpty();
  }

  /** The size in SI of its unit, or else of the one that the title states. */
  double factor(Dimension dimension, TitleUnits title) {
    String stated = unit.isEmpty() && !countsSteps() ? title.of(dimension) : unit;
    try {
      return UnitSpelling.factor(stated, dimension);
    } catch (BadInputException e) {
      throw e.at("column " + Text.quote(text));
    }
  }

  private static List<String> names(Dimension dimension) {
    return Objects.requireNonNull(NAMES.get(dimension));
  }
}
