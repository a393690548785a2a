package org.visco.plot;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.base.Numerals;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.result.Axis;
import org.visco.result.DataColumn;
import org.visco.result.ShownUnit;

/** The values of columns in words, for legends, panels and listing axes. */
record Captions(Dataset all, Choices choices) {
  /** More would each be too small to read. */
  private static final int MOST_PANELS = 24;

  /** One unit for all the values of a column. */
  ShownUnit unit(String key) {
    DataColumn column = all.column(key);
    return choices
        .unit(column)
        .orElseGet(
            () ->
                ShownUnit.suiting(
                    column.unit(),
                    all.rows().stream()
                        .mapToDouble(row -> Math.abs(row.number(key)))
                        .filter(size -> size > 0)
                        .min()
                        .orElse(1)));
  }

  String title(String key) {
    DataColumn column = all.column(key);
    return choices.heading(column).orElse(column.title());
  }

  String brief(String key) {
    DataColumn column = all.column(key);
    return choices.heading(column).orElse(column.brief());
  }

  /** What says of a row which group it is in, such as {@code h = 10 µm, pysph}. */
  Function<Row, String> naming(List<String> keys) {
    List<ShownUnit> units = keys.stream().map(this::unit).toList();
    List<DataColumn.Role> roles = keys.stream().map(key -> all.column(key).role()).toList();
    List<String> names = keys.stream().map(this::brief).toList();
    return row ->
        IntStream.range(0, keys.size())
            .filter(k -> row.has(keys.get(k)))
            .mapToObj(
                k -> {
                  Object value = row.get(keys.get(k));
                  boolean speaks =
                      !(value instanceof Double)
                          && (List.of(DataColumn.RESULT, Parameter.SCHEME.key())
                                  .contains(keys.get(k))
                              || roles.get(k) == DataColumn.Role.OTHER);
                  return speaks
                      ? value.toString()
                      : names.get(k)
                          + " = "
                          + (value instanceof Double number
                              ? units
                                  .get(k)
                                  .format(number, roles.get(k) == DataColumn.Role.INPUT ? 6 : 4)
                              : value);
                })
            .collect(Collectors.joining(", "));
  }

  /** An axis that lists a column's values. */
  Axis listing(String key) {
    ShownUnit unit = unit(key);
    List<Object> values = all.values(key);
    DoubleFunction<String> numeral =
        Numerals.alike(
            values.stream()
                .filter(Double.class::isInstance)
                .mapToDouble(value -> unit.from((Double) value)),
            4);
    return Axis.listing(
            title(key),
            values.stream()
                .map(
                    value ->
                        value instanceof Double number
                            ? numeral.apply(unit.from(number))
                            : value.toString())
                .toList())
        .in(unit.symbol());
  }

  /** The sentence under a plot. */
  String of(String y, String against) {
    return "The " + title(y) + " against the " + against + ".";
  }

  /** The headings of the panels for these keys; without any, one that is empty. */
  List<String> panels(List<String> keys, Consumer<Warning> warnings) {
    Function<Row, String> naming = naming(keys);
    List<String> panels =
        all.sorted(keys).stream()
            .map(group -> naming.apply(group.get(0)))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (panels.size() > MOST_PANELS) {
      warnings.accept(
          new Warning(
              "too_many_panels",
              "only "
                  + MOST_PANELS
                  + " of the "
                  + panels.size()
                  + " panels for "
                  + String.join(" and ", keys)
                  + " are drawn. visco plot --where KEY=VALUE chooses among them"));
    }
    return panels.isEmpty() ? List.of("") : panels.subList(0, Math.min(panels.size(), MOST_PANELS));
  }
}
