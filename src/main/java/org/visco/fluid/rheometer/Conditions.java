package org.visco.fluid.rheometer;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.table.Heading;
import org.visco.base.table.TableRow;
import org.visco.base.units.Dimension;
import org.visco.fluid.rheology.CurveColumns;
import org.visco.fluid.rheology.CurveColumns.Holds;

/**
 * The columns that tell the circumstances of a reading. One that is lacking has the index −1.
 *
 * @param second the size of the time's unit
 * @param degrees the temperature's unit, as written
 */
record Conditions(int time, double second, int temperature, String degrees) {
  private static final Pattern TIME =
      Pattern.compile(
          "((step|interval|test|elapsed|action|segment|sample|total) )?time("
              + " \\p{Punct}?\\p{L}+\\p{Punct}?)?|t|t"
              + " seg|\\p{L}*zeit|temps|tiempo|tempo|время|時間|时间");
  private static final Pattern TEMPERATURE =
      Pattern.compile("(?<!\\p{L})temp(erat\\p{L}*)?(?!\\p{L})|температура|温度|온도");
  private static final Pattern DEGREES = Pattern.compile("[°º] ?[CF]|℃|deg ?[CF]|[CK]");

  /** From the headings, each with the unit that stands below it. */
  static Conditions of(TableRow names, Optional<TableRow> units, CurveColumns chosen) {
    List<Heading> headings =
        IntStream.range(0, names.size())
            .mapToObj(
                k -> {
                  Heading own = Heading.of(names.cell(k));
                  return own.unit().isEmpty()
                      ? new Heading(
                          own.text(),
                          own.name(),
                          units.map(row -> row.cell(k).replaceAll("[\\[\\]()]", "")).orElse(""))
                      : own;
                })
            .toList();
    int time =
        find(
            chosen.indexOf(Holds.TIME, names.cells()),
            headings,
            each ->
                TIME.matcher(Quantity.plain(each.name())).matches()
                    && (each.unit().isEmpty()
                        ? each.name().length() > 1
                        : Dimension.TIME.has(each.unit())));
    int temperature =
        find(
            chosen.indexOf(Holds.TEMPERATURE, names.cells()),
            headings,
            each ->
                TEMPERATURE.matcher(Quantity.plain(each.name())).find()
                    || DEGREES.matcher(each.unit()).matches()
                    || each.text().matches("T(?:[ _]+(?:in )?" + DEGREES + ")?"));
    return new Conditions(
        time,
        Dimension.TIME.factor(unit(time, headings)),
        temperature,
        unit(temperature, headings));
  }

  private static int find(int chosen, List<Heading> headings, Predicate<Heading> suits) {
    return chosen >= 0
        ? chosen
        : IntStream.range(0, headings.size())
            .filter(k -> suits.test(headings.get(k)))
            .findFirst()
            .orElse(-1);
  }

  private static String unit(int column, List<Heading> headings) {
    return column >= 0 && column < headings.size() ? headings.get(column).unit() : "";
  }
}
