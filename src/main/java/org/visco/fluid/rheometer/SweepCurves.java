package org.visco.fluid.rheometer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.base.table.Notation;
import org.visco.base.table.TableRow;
import org.visco.base.table.TableSource;
import org.visco.estimate.Key;
import org.visco.fluid.rheology.FlowCurve.Point;
import org.visco.fluid.rheology.Interval;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** The flow curves in the {@code results.csv} of Visco's own sweeps in steady shear. */
final class SweepCurves {
  private static final List<String> NEEDED =
      List.of("U0", "d", Key.NU.key(), Key.MU.key(), Key.NU_APPARENT.key());

  private SweepCurves() {}

  static boolean suits(List<TableRow> rows) {
    return !rows.isEmpty() && rows.get(0).cells().containsAll(NEEDED);
  }

  /** The wall's stress against U0 / d, with a curve for each set of the other inputs. */
  static List<Interval> read(String source, TableSource.Sheet sheet, Consumer<Warning> warnings) {
    List<String> header = sheet.rows().get(0).cells();
    List<TableRow> data = sheet.rows().subList(1, sheet.rows().size());
    Notation notation = new Notation(sheet.delimiter());
    data.forEach(notation::see);
    ToDoubleBiFunction<TableRow, String> value =
        (row, key) -> notation.number(row, header.indexOf(key));
    List<Integer> varied =
        IntStream.range(0, header.indexOf(Key.NU.key()))
            .filter(k -> !header.get(k).equals("U0"))
            .filter(k -> data.stream().map(row -> row.cell(k)).distinct().count() > 1)
            .boxed()
            .toList();
    Map<String, List<Point>> curves = new LinkedHashMap<>();
    boolean shownBetweenPlates = data.stream().anyMatch(row -> showsPlates(row, header));
    for (TableRow row : data) {
      int flow = header.indexOf(Parameter.FLOW.key());
      boolean betweenPlates = flow < 0 ? shownBetweenPlates : row.cell(flow).equals("couette");
      String name =
          Stream.concat(
                  Stream.of(source),
                  varied.stream()
                      .filter(k -> !row.cell(k).isEmpty())
                      .map(k -> header.get(k) + " = " + row.cell(k)))
              .collect(Collectors.joining(", "));
      double rate = value.applyAsDouble(row, "U0") / value.applyAsDouble(row, "d");
      double stress =
          rate
              * value.applyAsDouble(row, Key.NU_APPARENT.key())
              * density(row, data, value, warnings);
      if (Double.isNaN(stress) || !betweenPlates) {
        warnings.accept(
            new Warning(
                "missing_values",
                name
                    + ": U0 = "
                    + row.cell(header.indexOf("U0"))
                    + " has no result in steady shear between plates, and is left out"));
      } else {
        curves
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(new Point(rate, stress, Double.NaN, row.line()));
      }
    }
    if (curves.isEmpty()) {
      throw new BadInputException(
          "this sweep has no results in steady shear between plates, and no other flow has one"
              + " shear rate: run it with flow = \"couette\" and sheared = true, over several U0");
    }
    return curves.entrySet().stream()
        .map(each -> new Interval(each.getKey(), "", each.getValue()))
        .toList();
  }

  /** The table has the density only if that varies. Otherwise any row's mu over its nu gives it. */
  private static double density(
      TableRow row,
      List<TableRow> data,
      ToDoubleBiFunction<TableRow, String> value,
      Consumer<Warning> warnings) {
    double own = value.applyAsDouble(row, Parameter.RHO.key());
    return !Double.isNaN(own)
        ? own
        : data.stream()
            .mapToDouble(
                each ->
                    value.applyAsDouble(each, Key.MU.key())
                        / value.applyAsDouble(each, Key.NU.key()))
            .filter(Double::isFinite)
            .findFirst()
            .orElseGet(
                () -> {
                  warnings.accept(
                      new Warning(
                          "density_assumed",
                          "no row has both mu and nu, so the density is taken to be the default,"
                              + " 1000 kg/m³"));
                  return Settings.reference().number(Parameter.RHO);
                });
  }

  /**
   * A table names the flow only if that varies. Plates alone give nu_sheared, or warn that it is
   * lacking.
   */
  private static boolean showsPlates(TableRow row, List<String> header) {
    String key = Key.NU_SHEARED.key();
    return !header.contains(key)
        || !row.cell(header.indexOf(key)).isEmpty()
        || row.cell(header.indexOf("warnings")).contains(key);
  }
}
