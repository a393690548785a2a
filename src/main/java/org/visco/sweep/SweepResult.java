package org.visco.sweep;

import java.util.List;
import java.util.stream.Collectors;
import org.knowm.xchart.XYChart;
import org.visco.input.Settings;
import org.visco.plot.Choices;
import org.visco.plot.ColumnPlots;
import org.visco.plot.Dataset;
import org.visco.plot.chart.Charts;
import tech.tablesaw.api.Table;

/** The outcomes of a study, in the order of its conditions. */
public record SweepResult(Study study, List<Outcome> outcomes, int reused, double seconds) {
  public int computed() {
    return outcomes.size() - reused - (int) pending();
  }

  public long failed() {
    return outcomes.stream().filter(outcome -> !outcome.isOk()).count() - pending();
  }

  public long pending() {
    return outcomes.stream().filter(outcome -> outcome.status().equals(Outcome.PENDING)).count();
  }

  /**
   * A row a condition, under the headings of {@code results.csv}. Each call gives a table of its
   * own.
   */
  public Table table() {
    return ResultsTable.of(this).table();
  }

  /** The unit of one of the table's columns, such as {@code m²/s}; empty where it has none. */
  public String unit(String column) {
    return ResultsTable.of(this).column(column).unit();
  }

  /**
   * The viscosity against a parameter, with a series for each value of whatever else varies.
   *
   * @param parameter the heading of its column in the table
   */
  public XYChart chart(String parameter) {
    Dataset table = ResultsTable.of(this);
    ColumnPlots plots =
        new ColumnPlots(List.of(new ColumnPlots.Part(table, false)), Choices.none(), unused -> {});
    return Charts.of(
        plots.curves(
            "chart",
            table.column(parameter).key(),
            List.of(new Trends(this).key().key()),
            List.of(),
            true));
  }

  /** A condition in a few words: the values in which it differs from the reference. */
  public String label(Settings condition) {
    String label =
        study.varied().stream()
            .filter(
                each ->
                    condition.has(each)
                        && !(study.startsAtReference()
                            && condition.value(each).equals(study.reference().value(each))))
            .map(each -> each.key() + " = " + condition.text(each))
            .collect(Collectors.joining(", "));
    return label.isEmpty() ? "reference" : label;
  }
}
