package org.visco.fluid.rheometer;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/**
 * A column that holds a {@link Quantity}.
 *
 * @param unit as written; empty if there is none
 */
record RheometerColumn(
    int index, String heading, Quantity quantity, String unit, Evidence evidence) {
  /** What shows the quantity, the surest first. */
  enum Evidence {
    NAME,
    PART_OF_NAME,
    UNIT
  }

  /** Longer cells are prose. */
  private static final int LONGEST = 100;

  /**
   * Where a unit may start: in brackets, or after "in", a slash, a comma, a space or an underscore.
   */
  private static final Pattern BEFORE_UNIT =
      Pattern.compile("(?=[(\\[])|\\s+in\\s+|\\s*[/,]\\s*|[\\s_]+");

  private static final Pattern BRACKETED =
      Pattern.compile("(.+?)\\s*[(\\[]([^()\\[\\]]+)[)\\]]|(.+?)\\s+in\\s+(\\S+)");

  /** Other things that share a name or a unit with what is sought. */
  private static final Pattern OTHER =
      Pattern.compile(
          "normal|complex|komplex|oscillat|\\bosc\\b|modul|yield|kinemat|sinus|amplitude|cmd|target|press|druck|\\b(n1|n2|std|sd|stdev|err|error|dev|deviation|fit|fitted|law|model|log|log10|ln|step|constant|heating|flow"
              + " rate)\\b|弾性率|法線|法向|模量|複素|复数|[*'′]");

  /** The column of a heading, with the unit that stands below it, if it holds a known quantity. */
  static Optional<RheometerColumn> of(int index, String heading, String below) {
    if (heading.isEmpty()
        || heading.length() > LONGEST
        || (Quantity.ofUnit(heading).isPresent() && !heading.equalsIgnoreCase("p"))) {
      return Optional.empty();
    }
    List<String> parts = nameAndUnit(Normalizer.normalize(heading, Normalizer.Form.NFKC));
    String name = Quantity.plain(parts.get(0));
    String unit = parts.get(1).isEmpty() ? below : parts.get(1);
    Optional<Quantity> byUnit = Quantity.ofUnit(unit);
    Optional<Quantity> named =
        Stream.of(Quantity.values())
            .filter(each -> each.isNamed(name) || each.isNamed(Quantity.plain(heading)))
            .findFirst();
    if (named.isPresent()
        && (named.get() == Quantity.OSCILLATION
            || !OTHER.matcher(Quantity.plain(unit)).find()
            || byUnit.isPresent())) {
      return Optional.of(new RheometerColumn(index, heading, named.get(), unit, Evidence.NAME));
    }
    if (OTHER.matcher(Quantity.plain(heading.replace(unit, ""))).find() || named.isPresent()) {
      return Optional.empty();
    }
    Optional<Quantity> mentioned =
        Stream.of(Quantity.VISCOSITY, Quantity.STRESS, Quantity.RATE)
            .filter(
                each ->
                    each.isMentioned(name) && (unit.isEmpty() || byUnit.equals(Optional.of(each))))
            .findFirst();
    return mentioned
        .or(() -> byUnit)
        .map(
            each ->
                new RheometerColumn(
                    index,
                    heading,
                    each,
                    unit,
                    mentioned.isPresent() ? Evidence.PART_OF_NAME : Evidence.UNIT));
  }

  private static List<String> nameAndUnit(String heading) {
    Matcher gap = BEFORE_UNIT.matcher(heading);
    while (gap.find()) {
      String rest = heading.substring(gap.end());
      if (gap.start() > 0 && Quantity.ofUnit(rest.replace("1_s", "1/s")).isPresent()) {
        return List.of(heading.substring(0, gap.start()), rest.replace("1_s", "1/s"));
      }
    }
    Matcher other = BRACKETED.matcher(heading);
    if (!other.matches()) {
      return List.of(heading, "");
    }
    return other.group(1) == null
        ? List.of(other.group(3), other.group(4))
        : List.of(other.group(1), other.group(2));
  }

  /** The size of its unit in SI. */
  double factor() {
    return unit.isEmpty()
        ? 1
        : quantity
            .size(unit)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "column "
                            + Text.quote(heading)
                            + " is in "
                            + Text.quote(unit)
                            + ", which is no unit of "
                            + Text.word(quantity)
                            + " that Visco knows. Use 1/s, Pa and Pa.s"));
  }
}
