package org.visco.measure;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.flow.Flow;
import org.visco.plot.page.Page;
import org.visco.result.Methods;
import org.visco.result.TextTable;
import org.visco.result.folder.OutputFolder;

/** The files of {@code visco measure}: data, plots and the page. */
public final class MeasurementReport {
  private MeasurementReport() {}

  /** The files that {@link #write} may write for an experiment. */
  public static List<String> names(Experiment experiment) {
    return Page.names(experiment.exhibits());
  }

  /** Writes everything but {@code result.json}, and gives what went wrong with the plots. */
  public static List<Warning> write(String name, Measurement measurement, OutputFolder folder) {
    Page page = new Page(name, headline(measurement), measurement.reading().warnings());
    measurement.sections().get().forEach(page::section);
    page.methods(
        new Methods()
            .say("The viscosity was measured with " + Methods.program() + ", a virtual viscometer.")
            .fluid(measurement.inputs(), List.of())
            .with(
                m ->
                    MeasureMethods.measurement(
                        m, measurement.inputs(), List.of(measurement.reading()), List.of()))
            .with(
                m ->
                    MeasureMethods.conditions(
                        m, "The conditions were", measurement.inputs(), List.of())));
    return page.heading("Results")
        .table(TextTable.of(measurement.reading(), key -> true, measurement.isInSi()))
        .heading("Inputs")
        .table(TextTable.of(measurement.inputs()))
        .save(folder);
  }

  /** The answer, in one sentence. */
  public static String headline(Measurement measurement) {
    Reading reading = measurement.reading();
    String unit = measurement.isInSi() ? "m²/s" : "in reduced units";
    Map<Flow, Double> flows = Flow.in(reading);
    String doubt =
        reading.warnings().isEmpty()
            ? "."
            : ", with "
                + (reading.warnings().size() == 1
                    ? "one warning."
                    : reading.warnings().size() + " warnings.");
    if (flows.size() > 1) {
      return "In flow, the viscosity is "
          + value(reading, unit)
          + ": from "
          + Text.number(Collections.min(flows.values()))
          + " to "
          + Text.number(Collections.max(flows.values()))
          + " in "
          + flows.size()
          + " flows"
          + doubt;
    }
    String where =
        !flows.isEmpty()
            ? "In the " + Text.word(flows.keySet().iterator().next()) + " flow, the"
            : reading.get(Key.T_HALF).isPresent() ? "At start-up, the" : "The";
    String sheared =
        reading.get(Key.T_HALF).isPresent() && reading.get(Key.NU_SHEARED).isPresent()
            ? ", and in steady shear " + Text.number(reading.require(Key.NU_SHEARED)) + " " + unit
            : "";
    String relative =
        reading.get(Key.RELATIVE_VISCOSITY).stream()
            .mapToObj(ratio -> ", which is " + Text.number(ratio, 3) + " times the liquid's")
            .findFirst()
            .orElse("");
    return where + " viscosity is " + value(reading, unit) + relative + sheared + doubt;
  }

  /** Such as {@code ν = 2.233e-5 m²/s ± 0.02%}. */
  public static String value(Reading reading, String unit) {
    boolean startUp = reading.get(Key.NU).isPresent();
    double value = reading.require(startUp ? Key.NU : Key.NU_APPARENT);
    double error = reading.require(startUp ? Key.NU_UNCERTAINTY : Key.NU_APPARENT_UNCERTAINTY);
    return (startUp ? "ν = " : "apparent ν = ")
        + Text.number(value)
        + " "
        + unit
        + " ± "
        + Text.percent(Math.abs(error / value));
  }
}
