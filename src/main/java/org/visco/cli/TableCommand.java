package org.visco.cli;

import org.visco.plot.Choice;
import org.visco.plot.job.FigureReport;
import org.visco.plot.job.PlotJob;
import org.visco.result.job.Saved;
import picocli.CommandLine.Command;

@Command(
    name = "table",
    description =
        "Tabulate saved results as Markdown, LaTeX and CSV, rounded to their uncertainty.",
    footer =
        "%nA KEY is a parameter or a result, such as q1 or nu. The first --format is also printed.")
final class TableCommand extends FigureCommand {
  @Override
  Choice.Use use() {
    return Choice.Use.TABLE;
  }

  @Override
  Saved<FigureReport> make(PlotJob job) {
    return job.table(destination(), this);
  }
}
