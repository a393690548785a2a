package org.visco.cli;

import org.visco.plot.Choice;
import org.visco.plot.job.FigureReport;
import org.visco.plot.job.PlotJob;
import org.visco.result.job.Saved;
import picocli.CommandLine.Command;

@Command(
    name = "plot",
    description = "Draw saved results again, as a journal wants them. Nothing is computed.",
    footer =
        "%nA KEY is a parameter or a result, such as q1 or nu, or the heading of a table's column."
            + " Without --x and --y, the report's plots are drawn.")
final class PlotCommand extends FigureCommand {
  @Override
  Choice.Use use() {
    return Choice.Use.PLOT;
  }

  @Override
  Saved<FigureReport> make(PlotJob job) {
    return job.plot(destination(), this);
  }
}
