package org.visco.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.table.Csv;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Schemes;
import org.visco.plot.Dataset;
import org.visco.result.DataColumn;
import org.visco.result.Doubts;
import org.visco.result.Json;

/** A sweep's table: a row a condition, with its inputs, its results and its status. */
public final class ResultsTable {
  private static final List<Parameter> ALWAYS =
      List.of(Parameter.U0, Parameter.D, Parameter.Q1, Parameter.C0, Parameter.H);

  private static final List<String> COUNTS =
      Stream.concat(
              Stream.of(Key.values())
                  .filter(each -> each.isCount() || each == Key.PARTICLE_STEPS)
                  .map(Key::key),
              Stream.of(Parameter.values())
                  .filter(each -> each.kind() == Parameter.Kind.WHOLE)
                  .map(Parameter::key))
          .toList();

  private ResultsTable() {}

  public static Dataset of(SweepResult result) {
    List<Outcome> rows = result.outcomes();
    boolean si = Schemes.areInSi(result.study().reference());
    List<Settings> inputs = rows.stream().map(Outcome::allInputs).toList();
    Map<DataColumn, List<Object>> cells = new LinkedHashMap<>();
    Consumer<Parameter> input =
        parameter ->
            cells.putIfAbsent(
                DataColumn.of(parameter, si),
                inputs.stream().map(each -> input(each, parameter)).toList());
    // A scheme brings defaults of its own, so more may vary than the study names.
    List<Settings> measured =
        IntStream.range(0, rows.size())
            .filter(k -> rows.get(k).isOk())
            .mapToObj(inputs::get)
            .toList();
    Stream<Parameter> implied =
        Stream.of(Parameter.values())
            .filter(
                each ->
                    measured.stream().map(one -> one.value(each)).distinct().count() > 1
                        || (each == Parameter.NU && result.study().holdsViscosity()));
    Stream.of(ALWAYS.stream(), result.study().varied().stream(), implied)
        .flatMap(some -> some)
        .forEach(input);
    for (Key key : Key.values()) {
      if (Key.OF_MEASURE.contains(key)
          || rows.stream().anyMatch(row -> row.reading().get(key).isPresent())) {
        cells.put(
            DataColumn.of(key, si), cells(rows, row -> row.reading().get(key).orElse(Double.NaN)));
      }
    }
    cells.put(
        DataColumn.ofWords(DataColumn.WARNINGS),
        cells(rows, row -> String.join(Doubts.BETWEEN, row.reading().warnings())));
    cells.put(
        DataColumn.ofWords(DataColumn.STATUS), cells(rows, row -> Text.oneLine(row.status())));
    // These come last, so that a program which counts columns finds the others where they were.
    input.accept(Parameter.RHO);
    cells.putIfAbsent(
        DataColumn.of(Key.MU_UNCERTAINTY, si), cells(rows, row -> uncertaintyOfMu(row.reading())));
    return Dataset.of("the study", cells);
  }

  /** As {@code results.csv}. */
  public static String text(SweepResult result) {
    Dataset table = of(result);
    List<String> keys = table.columns().stream().map(DataColumn::key).toList();

    return Csv.text(
        keys,
        table.rows().stream()
            .map(
                row ->
                    keys.stream()
                        .map(
                            key ->
                                row.get(key) instanceof Double number
                                    ? new Csv.Digits(
                                        COUNTS.contains(key)
                                            ? Long.toString(number.longValue())
                                            : Text.exact(number))
                                    : row.get(key))
                        .toList()));
  }

  /** A record a condition, with the same columns. */
  public static Stream<Json> json(SweepResult result) {
    Dataset table = of(result);
    return table.rows().stream()
        .map(
            row -> {
              Json json = new Json();
              table.columns().stream()
                  .map(DataColumn::key)
                  .forEach(
                      key ->
                          json.with(
                              key,
                              !row.has(key)
                                  ? null
                                  : COUNTS.contains(key) && row.get(key) instanceof Double count
                                      ? (Object) count.longValue()
                                      : row.get(key)));
              return json;
            });
  }

  private static List<Object> cells(List<Outcome> rows, Function<Outcome, Object> cell) {
    return rows.stream().map(cell).toList();
  }

  /** An SPH parameter has no value for DPD, nor has a coefficient that was not calibrated. */
  private static Object input(Settings inputs, Parameter parameter) {
    Object value =
        !inputs.has(parameter)
                && (!Schemes.areInSi(inputs)
                    || (parameter == Parameter.Q1 && inputs.has(Parameter.NU)))
            ? ""
            : inputs.value(parameter).orElse("");
    return value instanceof Double ? value : value.toString();
  }

  /** It has the same share of its value as that of ν. */
  private static double uncertaintyOfMu(Reading reading) {
    return reading.get(Key.MU).orElse(Double.NaN)
        * reading.get(Key.NU_UNCERTAINTY).orElse(Double.NaN)
        / reading.get(Key.NU).orElse(Double.NaN);
  }
}
