package org.visco.plot.data;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.visco.base.Warning;
import org.visco.base.table.Heading;
import org.visco.base.table.PlainTable;
import org.visco.base.units.Dimension;
import org.visco.plot.Dataset;
import org.visco.plot.PlotChooser;
import org.visco.plot.Row;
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
    Map<String, DataColumn> columns = new LinkedHashMap<>();
    for (Heading heading : table.headings()) {
      DataColumn column = column(heading, bare);
      String key =
          columns.containsKey(column.key())
              ? column.key() + " " + (columns.size() + 1)
              : column.key();
      columns.put(
          key,
          new DataColumn(
              key, column.name(), column.symbol(), column.unit(), column.role(), column.written()));
    }
    List<DataColumn> all = List.copyOf(columns.values());
    List<BigDecimal> sizes =
        all.stream()
            .map(
                column ->
                    BigDecimal.valueOf(
                        column.written().isEmpty()
                            ? 1
                            : ShownUnit.of(column.written(), column.unit()).size()))
            .toList();
    List<Row> rows = new ArrayList<>();
    for (List<Object> line : table.rows()) {
      Map<String, Object> cells = new HashMap<>();
      for (int k = 0; k < all.size(); k++) {
        Object cell = line.get(k);
        cells.put(
            all.get(k).key(),
            cell instanceof Double number && !all.get(k).written().isEmpty()
                ? BigDecimal.valueOf(number).multiply(sizes.get(k)).doubleValue()
                : cell);
      }
      rows.add(new Row(cells));
    }
    return new Dataset(
        PlotChooser.stem(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")),
        all,
        rows);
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
