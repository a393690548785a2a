package org.visco.sweep;

import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.table.Csv;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Schemes;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvWriteOptions;

/**
 * A sweep's {@code results.csv}: a row a condition, with its inputs, its results and its status.
 */
public final class ResultsTable {
  private static final List<Parameter> ALWAYS =
      List.of(Parameter.U0, Parameter.D, Parameter.Q1, Parameter.C0, Parameter.H);

  private ResultsTable() {}

  public static String text(SweepResult result) {
    List<Outcome> rows = result.outcomes();
    List<Settings> inputs =
        rows.stream()
            .map(row -> row.settings().overriddenBy(Outcome.inputs(row.settings())))
            .toList();
    Table table = Table.create();
    // A scheme brings defaults of its own, so more may vary than the study names.
    List<Settings> measured =
        IntStream.range(0, rows.size())
            .filter(k -> rows.get(k).isOk())
            .mapToObj(inputs::get)
            .toList();
    Stream<Parameter> implied =
        Stream.of(Parameter.values())
            .filter(each -> measured.stream().map(one -> one.text(each)).distinct().count() > 1);
    Stream.of(ALWAYS.stream(), result.study().varied().stream(), implied)
        .flatMap(some -> some)
        .distinct()
        .forEach(
            parameter ->
                table.addColumns(
                    StringColumn.create(
                        heading(parameter), inputs.stream().map(each -> input(each, parameter)))));
    for (Key key : Key.values()) {
      if (Key.OF_MEASURE.contains(key)
          || rows.stream().anyMatch(row -> row.reading().get(key).isPresent())) {
        table.addColumns(
            StringColumn.create(key.key(), rows.stream().map(row -> cell(row.reading(), key))));
      }
    }
    table.addColumns(
        StringColumn.create(
            "warnings",
            rows.stream().map(row -> Csv.inert(String.join(" | ", row.reading().warnings())))),
        StringColumn.create(
            "status", rows.stream().map(row -> Csv.inert(Text.oneLine(row.status())))));
    StringWriter text = new StringWriter();
    table.write().csv(CsvWriteOptions.builder(text).lineEnd("\n").build());
    return text.toString();
  }

  /** {@code mu} and {@code dt} are results too, so as inputs they get another heading. */
  private static String heading(Parameter parameter) {
    return parameter == Parameter.MU || parameter == Parameter.DT
        ? parameter.key() + "_input"
        : parameter.key();
  }

  /** An SPH parameter has no value for DPD. */
  private static String input(Settings inputs, Parameter parameter) {
    return !inputs.has(parameter) && !Schemes.areInSi(inputs) ? "" : inputs.text(parameter);
  }

  private static String cell(Reading reading, Key key) {
    return reading.get(key).stream()
        .mapToObj(value -> key.isCount() ? Long.toString((long) value) : Text.exact(value))
        .findFirst()
        .orElse("");
  }
}
