package org.visco.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.couette.CouetteExperiment;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.specimen.Draws;
import org.visco.numerics.formula.Backend;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.plot.chart.PlotFiles;
import org.visco.plot.page.Saving;
import org.visco.result.ConditionFile;
import org.visco.result.Json;
import org.visco.result.Page;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;
import org.visco.result.job.Shortcut;

/**
 * Measures one fluid.
 *
 * @param file a study or a card
 * @param reverse whether the reversal test runs even where it takes long
 */
public record MeasureJob(Optional<Path> file, Settings overrides, boolean reverse) {
  /**
   * A 2D run of fewer particle-steps ends before the JIT has compiled the vector loops. Their
   * scalar twin gives the same bits sooner, and leaves a core free to load the plotting libraries.
   */
  private static final double BRIEF = 2.5e6;

  /** The numbers alone, which are not saved. */
  public static Reading read(Settings settings, Caller caller) {
    return Viscometer.read(settings, caller.execution(new Activity("measuring")));
  }

  public Saved<MeasurementReport> run(Destination destination, Caller caller) {
    Optional<ConditionFile> read = file.map(SourceText::of).map(ConditionFile::read);
    Settings condition = read.map(this::condition).orElse(overrides);
    String name = read.map(ConditionFile::name).orElse("Viscosity measurement");
    Experiment experiment = Viscometer.experiment(condition);
    OutputFolder.Plan plan =
        new OutputFolder.Plan(
            "measure", Page.names(experiment.files(), Json.RESULT), file.stream().toList());
    return new Saving(file.isEmpty() ? "measure" : name + "-measure", plan)
        .run(
            destination,
            caller,
            folder ->
                new MeasurementReport(name, measure(condition, experiment, destination, caller)));
  }

  /** A card's cell is where its start-up was measured, so its flows get the box that suits them. */
  private Settings condition(ConditionFile read) {
    Settings settings = read.settings().overriddenBy(overrides);
    if (!read.isCard()
        || settings.text(Parameter.FLOW).equals("couette")
        || !Schemes.areInSi(settings)) {
      return settings;
    }
    Settings production = read.production().overriddenBy(overrides);
    // A factor belongs to its wall.
    Settings walls = overrides.has(Parameter.WALL) ? Settings.reference() : read.walls();
    Settings cell = Viscometer.standIn(production.overriddenBy(walls));
    return settings
        .only(each -> each.ofFluid() || each == Parameter.FLOW)
        .overriddenBy(cell.only(each -> !each.ofFluid()))
        .overriddenBy(overrides);
  }

  private List<Shortcut> shortcuts(Settings condition) {
    List<Shortcut> shortcuts = new ArrayList<>(Shortcuts.of(List.of(condition), List.of()));
    if (reverse
        && !condition.flag(Parameter.SHEARED)
        && Viscometer.experiment(condition) instanceof CouetteExperiment) {
      // The way back is as long as the start-up.
      shortcuts.add(
          0, new Shortcut("Leaving out --reverse", 0.5, "there is then no reversal test"));
    }
    return shortcuts;
  }

  private Measurement measure(
      Settings condition, Experiment experiment, Destination destination, Caller caller) {
    double cost = experiment.cost();
    Execution execution = caller.execution(new Activity("measuring", () -> shortcuts(condition)));
    if (cost * (experiment.inputs().number(Parameter.DIM) == 3 ? 4 : 1) < BRIEF) {
      execution = execution.withBackend(Backend.SCALAR);
      PlotFiles.warmUp(destination.order().formats());
    }
    Detail detail = reverse ? Detail.REVERSAL : Detail.DIAGNOSTICS;
    Measurement measured =
        Draws.of(
            condition,
            execution,
            (drawn, on) ->
                drawn.equals(condition)
                    ? experiment.run(detail, on)
                    : Viscometer.measure(drawn, on));
    return reverse && measured.reading().get(Key.REVERSAL_ERROR).isEmpty()
        ? measured.warning(List.of(Warning.idle("--reverse", "there is no start-up to reverse")))
        : measured;
  }
}
