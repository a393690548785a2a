package org.visco.measure;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.measure.experiment.Measurement;
import org.visco.result.Json;
import org.visco.result.Methods;
import org.visco.result.Page;
import org.visco.result.Result;
import org.visco.result.TextTable;

/** The result of {@code visco measure}. */
public record MeasurementReport(String name, Measurement measurement) implements Result {
  /** What the terminal leaves to the page and the JSON. */
  private static final Set<Key> LEFT_OUT =
      EnumSet.of(
          Key.WALL_OFFSET,
          Key.START_LAG,
          Key.SLIP,
          Key.DENSITY_VARIATION,
          Key.REVERSAL_ERROR,
          Key.GAP);

  @Override
  public String text() {
    return results(key -> !LEFT_OUT.contains(key)).text()
        + (measurement.isInSi() ? "" : "All values are in reduced units.\n")
        + "\n"
        + measurement.headline()
        + "\n";
  }

  @Override
  public Json json() {
    return Json.of(measurement.reading(), Key.OF_MEASURE)
        .with("flows", Json.flows(measurement.reading()))
        .with("units", measurement.isInSi() ? "SI" : "reduced")
        .with("inputs", measurement.inputs())
        .withVersion();
  }

  @Override
  public List<Warning> warnings() {
    return measurement.reading().doubts();
  }

  @Override
  public Optional<Page> page() {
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
    page.heading("Results").table(results(key -> true));
    return Optional.of(page.heading("Inputs").table(TextTable.of(measurement.inputs())));
  }

  private TextTable results(Predicate<Key> shown) {
    return TextTable.of(measurement.reading(), shown, measurement.isInSi());
  }
}
