package org.visco.fit.read.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.base.units.UnitSpelling;

/**
 * The units that the text above a table states for its columns, as in "time in ms" or "units: ms,
 * mm, mm/s". A unit beside a number, as in "gap 0.3 mm", belongs to that number.
 */
final class TitleUnits {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?<![\\p{L}'’])([kcmun]?m/(?:[mnpuf]?s|min)|[kcmun]?m|[mnpuf]?s|min)(?![\\p{L}\\d^]|/\\p{L}{1,3}(?![\\p{L}]|"
              + " ?/))");
  private static final Pattern AFTER_NUMBER =
      Pattern.compile("(?s).*(?<![\\p{L}\\d_])[\\d.]+(?:[eE][-+]?\\d+)? ?[(\\[]?");
  private static final Pattern BEFORE_NUMBER =
      Pattern.compile("(?s)[)\\]]? ?[:=][ ,;\t]*[-+]?[\\d.].*|[)\\]][ ,;\t]+[-+]?[\\d.].*");
  private static final Pattern INTRODUCED =
      Pattern.compile(
          "(?is).*(?:\\b(?:in|and|are|is|of|units?|t|y|u|time|height|position|length)["
              + " -]+|[(\\[:=,;/_|\t\n"
              + "#][ \"]*)");
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?i)(?:\\bin |[(\\[])(inch(?:es)?|feet|ft|hours?|days?|[aå]ngstr[oö]ms?|Å)(?!\\p{L})");
  private static final Map<Dimension, Pattern> NAMED =
      Map.of(
          Dimension.TIME, naming("t|times?"),
          Dimension.LENGTH, naming("[xyz]|heights?|positions?|lengths?|distances?|coordinates?"),
          Dimension.SPEED, naming("[uvw][xyz]?|(?<!wall )(?:speeds?|velocity|velocities)"));

  /** A unit is read with so many characters before and after it. */
  private static final int CONTEXT = 40;

  private record Mention(String unit, String before, boolean stated) {}

  private final String text;
  private final List<Mention> mentions = new ArrayList<>();
  private final Set<Warning> doubts = new LinkedHashSet<>();

  TitleUnits(String title) {
    text = UnitSpelling.inProse(title);
    Matcher unit = UNIT.matcher(text);
    while (unit.find()) {
      String before = text.substring(Math.max(0, unit.start() - CONTEXT), unit.start());
      String after = text.substring(unit.end(), Math.min(text.length(), unit.end() + CONTEXT));
      boolean ofNumber =
          AFTER_NUMBER.matcher(before).matches() || BEFORE_NUMBER.matcher(after).matches();
      mentions.add(
          new Mention(
              unit.group(),
              before,
              !ofNumber
                  && (before.isBlank()
                      || unit.group().contains("/")
                      || INTRODUCED.matcher(before).matches())));
    }
  }

  /** The unit of a column that has none of its own; empty for SI. */
  String of(Dimension dimension) {
    List<Mention> all = mentions.stream().filter(each -> dimension.has(each.unit)).toList();
    List<Mention> stated = all.stream().filter(Mention::stated).toList();
    List<Mention> named =
        stated.stream()
            .filter(
                each -> Objects.requireNonNull(NAMED.get(dimension)).matcher(each.before).matches())
            .toList();
    List<String> units =
        (named.isEmpty() ? stated : named)
            .stream().map(each -> Text.lower(each.unit)).distinct().toList();
    Matcher unknown = UNKNOWN.matcher(text);
    if (units.size() > 1 || (units.isEmpty() && unknown.find())) {
      throw new BadInputException(
          "the title gives "
              + (units.isEmpty()
                  ? "a unit that is not known, " + Text.quote(unknown.group(1))
                  : "several units of " + Text.word(dimension) + ", " + String.join(" and ", units))
              + ". Put each column's unit in its heading, as in t (ms), y (mm), u (mm/s)");
    }
    if (units.isEmpty()
        && (mentions.stream().anyMatch(Mention::stated)
            || all.stream().anyMatch(each -> dimension.factor(each.unit) != 1))) {
      doubts.add(
          new Warning(
              "unit_assumed",
              "the title has units, but states none for the "
                  + Text.word(dimension)
                  + ", which was taken to be in "
                  + dimension.symbol()
                  + ". Put that column's unit in its heading"));
    }
    return units.isEmpty() ? "" : units.get(0);
  }

  /** Warnings about the columns that were asked for and got no unit. */
  Set<Warning> doubts() {
    return doubts;
  }

  private static Pattern naming(String names) {
    return Pattern.compile(
        "(?is).*\\b(?:" + names + ")(?: (?:is|are|given|measured|in|units?))*[ (\\[:=/_]*");
  }
}
