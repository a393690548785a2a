package org.visco.measure;

import java.util.List;
import org.visco.base.Warning;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Measurement;
import org.visco.plot.page.Page;
import org.visco.result.Methods;
import org.visco.result.TextTable;
import org.visco.result.folder.OutputFolder;

/** The files of {@code visco measure}: data, plots and the page. */
public final class MeasurementReport {
  private MeasurementReport() {}

  /** The files that {@link #write} may write for an experiment. */
  public static List<String> names(Experiment experiment) {
    return Page.names(experiment.files());
  }

  /** Writes everything but {@code result.json}, and gives what went wrong with the plots. */
  public static List<Warning> write(String name, Measurement measurement, OutputFolder folder) {
    Page page = new Page(name, measurement.headline(), measurement.reading().warnings());
    measurement.sections().get().forEach(page::section);
    page.methods(
        new Methods()
            .say("The viscosity was measured with " + Methods.program() + ", a virtual viscometer.")
            .fluid(measurement.inputs(), List.of())
            .with(methods -> Measurement.describe(List.of(measurement), List.of(), methods))
            .conditions(
                "The conditions were",
                measurement.inputs(),
                List.of(),
                measurement.experiment().size()));
    return page.heading("Results")
        .table(TextTable.of(measurement.reading(), key -> true, measurement.isInSi()))
        .heading("Inputs")
        .table(TextTable.of(measurement.inputs()))
        .save(folder);
  }
}
