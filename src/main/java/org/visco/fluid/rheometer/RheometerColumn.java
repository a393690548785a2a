package org.visco.fluid.rheometer;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.table.Heading;

/**
 * A column that holds a {@link Quantity}.
 *
 * @param unit as written; empty if there is none
 */
record RheometerColumn(
    int index, String heading, Quantity quantity, String unit, Evidence evidence) {
  /** What shows the quantity, the surest first. */
  enum Evidence {
    CALLED_MEASURED,
    NAME,
    PART_OF_NAME,
    UNIT
  }

  /** Longer cells are prose. */
  private static final int LONGEST = 100;

  /** After "in", even a word that is not known is meant as a unit. */
  private static final Pattern IN = Pattern.compile("(.+?)\\s+in\\s+(\\S+)");

  /** Other things that share a name or a unit with what is sought. */
  private static final Pattern OTHER =
      Pattern.compile(
          "normal|complex|komplex|oscillat|\\bosc\\b|modul|yield|kinemat|sinus|amplitude|cmd|target|press|druck|\\b(n1|n2|std|sd|stdev|err|error|dev|deviation|law|log|log10|ln|step|constant|heating|flow"
              + " rate)\\b|弾性率|法線|法向|模量|複素|复数|[*'′]");

  /** What an instrument's program worked out from the readings, or from a law. */
  private static final Pattern COMPUTED =
      Pattern.compile(
          "(?<!\\p{L})(cal|calc\\p{L}*|comput\\p{L}*|pred|predict\\p{L}*|theor\\p{L}*|regr\\p{L}*|sim|simulat\\p{L}*|smooth\\p{L}*|(inter|extra)pol\\p{L}*|fit|fitted|fitting|model+(ed|o|e)?|berechnet|ajust\\p{L}*|hb|herschel|bingham|casson|carreau|ostwald)(?!\\p{L})|計算|计算|拟合");

  private static final Pattern MEASURED =
      Pattern.compile(
          "(?<!\\p{L})(obs|observed|meas|measured|exp|experimental|gemessen|mesuree?)(?!\\p{L})");

  /** Whether a heading, or a title above it, says that its column is computed. */
  static boolean isComputed(String heading) {
    return COMPUTED.matcher(Quantity.plain(heading)).find();
  }

  /**
   * The column of a heading, if it holds a known quantity.
   *
   * @param parts the heading with any unit that stands below it
   */
  static Optional<RheometerColumn> of(int index, String heading, Heading parts) {
    if (heading.isEmpty()
        || heading.length() > LONGEST
        || (Quantity.ofUnit(heading).isPresent() && !heading.equalsIgnoreCase("p"))) {
      return Optional.empty();
    }
    Matcher in = IN.matcher(parts.text());
    boolean unknown = parts.unit().isEmpty() && in.matches();
    String name = Quantity.plain(unknown ? in.group(1) : parts.name());
    String unit = unknown ? in.group(2) : parts.unit();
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
    Evidence evidence =
        MEASURED.matcher(Quantity.plain(heading)).find() && !name.contains("time")
            ? Evidence.CALLED_MEASURED
            : mentioned.isPresent() ? Evidence.PART_OF_NAME : Evidence.UNIT;
    return mentioned
        .or(() -> byUnit)
        .map(each -> new RheometerColumn(index, heading, each, unit, evidence));
  }

  /** The size of its unit in SI. */
  double factor() {
    try {
      return quantity.dimension.factor(unit);
    } catch (BadInputException e) {
      throw e.at("column " + Text.quote(heading));
    }
  }
}
