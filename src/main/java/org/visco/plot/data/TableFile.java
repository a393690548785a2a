package org.visco.plot.data;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.visco.base.Warning;
import org.visco.base.table.Heading;
import org.visco.base.table.PlainTable;
import org.visco.base.units.Dimension;
import org.visco.plot.Dataset;
import org.visco.plot.PlotChooser;
import org.visco.result.DataColumn;
import org.visco.result.ShownUnit;

/** A table in a file, whose headings may end in units: {@code h (µm)}, {@code nu [cSt]}. */
final class TableFile {

  /** The units of the columns that Visco's own tables leave without one. */
  private static final Map<String, String> UNITS =
      Map.of(
          "t",
          "s",
          "[xyz]|.*_[xyz]|front|displacement",
          "m",
          "u|speed_.*",
          "m/s",
          "rho",
          "kg/m³",
          "water_(poured|free|taken_up)",
          "kg",
          ".*_angle",
          "°");

  private TableFile() {}

  /**
   * A user's own. A column without a unit has none, but is known by a parameter's or a result's
   * key.
   */
  static Dataset ofUser(Path file, Consumer<Warning> warnings) {
    return read(
        file,
        PlainTable.read(file, warnings),
        key ->
            DataColumn.known(key, false)
                .orElseGet(() -> new DataColumn(key, "", key, "", DataColumn.Role.OTHER, "")));
  }

  /** One of the tables beside a report. */
  static Dataset ofReport(Path file, boolean si) {
    return read(
        file,
        PlainTable.ofCsv(file),
        key ->
            DataColumn.of(
                key,
                UNITS.entrySet().stream()
                    .filter(
                        each ->
                            si
                                && key.matches(each.getKey())
                                && !key.matches(".*(force|torque|velocity).*"))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(""),
                DataColumn.Role.OTHER));
  }

  /** A sweep's. */
  static Dataset ofConditions(Path file, boolean si) {
    return read(
        file,
        PlainTable.ofCsv(file),
        key ->
            DataColumn.known(key, si)
                .orElseGet(() -> DataColumn.of(key, "", DataColumn.Role.OTHER)));
  }

  private static Dataset read(Path file, PlainTable table, Function<String, DataColumn> bare) {
    Set<String> keys = new HashSet<>();
    Map<DataColumn, List<Object>> cells = new LinkedHashMap<>();
    for (Heading heading : table.headings()) {
      int place = cells.size();
      DataColumn column = column(heading, bare);
      String key = column.key();
      while (!keys.add(key)) {
        key += " " + (place + 1);
      }
      BigDecimal size =
          BigDecimal.valueOf(
              column.written().isEmpty()
                  ? 1
                  : ShownUnit.of(column.written(), column.unit()).size());
      cells.put(
          new DataColumn(
              key, column.name(), column.symbol(), column.unit(), column.role(), column.written()),
          table.rows().stream()
              .map(
                  row ->
                      row.get(place) instanceof Double number && !column.written().isEmpty()
                          ? BigDecimal.valueOf(number).multiply(size).doubleValue()
                          : row.get(place))
              .toList());
    }
    return Dataset.of(
        PlotChooser.stem(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")), cells);
  }

  private static DataColumn column(Heading heading, Function<String, DataColumn> bare) {
    DataColumn column = bare.apply(heading.name());
    if (heading.name().equals(heading.text())) {
      return column;
    }
    String unit = heading.unit();
    Optional<String> si = Dimension.ofUnit(unit).map(Dimension::symbol);
    return new DataColumn(
        column.key(),
        column.name(),
        column.symbol(),
        si.orElse(unit),
        column.role(),
        si.filter(own -> !own.equals(unit)).isPresent() ? unit : "");
  }
}
