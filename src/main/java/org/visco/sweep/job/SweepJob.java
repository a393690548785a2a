package org.visco.sweep.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.Shortcuts;
import org.visco.plot.page.Saving;
import org.visco.result.ConditionFile;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;
import org.visco.sweep.ConditionFolder;
import org.visco.sweep.HeldViscosity;
import org.visco.sweep.LocalRunner;
import org.visco.sweep.Outcome;
import org.visco.sweep.ResultsTable;
import org.visco.sweep.SavedOutcome;
import org.visco.sweep.Study;
import org.visco.sweep.StudyFile;
import org.visco.sweep.Sweep;
import org.visco.sweep.SweepResult;
import org.visco.sweep.slurm.CommandRunner;
import org.visco.sweep.slurm.SlurmOptions;
import org.visco.sweep.slurm.SlurmRunner;

/**
 * Measures the conditions of a study that its folder lacks, and reports on them all.
 *
 * @param slurm empty for a sweep on this machine
 */
public record SweepJob(Path file, Settings overrides, Optional<SlurmOptions> slurm) {
  /** What a Slurm task does: measures the one condition of a file into a sweep's folder. */
  public static void runTask(Path file, Destination destination, Caller caller) {
    ConditionFile condition = ConditionFile.read(SourceText.of(file));
    ConditionFolder store = ConditionFolder.under(destination.folder(condition.name()));
    Disk.folder(store.folder());
    store.save(Outcome.measure(condition.settings(), caller.execution(new Activity("measuring"))));
  }

  public Saved<SweepReport> run(Destination destination, Caller caller) {
    SourceText source = SourceText.of(file);
    Study study = StudyFile.read(source, overrides);
    OutputFolder.Plan plan =
        new OutputFolder.Plan("sweep", SweepReport.names(study), List.of(file));
    return new Saving(study.name(), plan)
        .run(
            destination,
            caller,
            folder -> sweep(source, study, folder, destination.overwrite(), caller));
  }

  private SweepReport sweep(
      SourceText source, Study study, OutputFolder folder, boolean overwrite, Caller caller) {
    ConditionFolder store = ConditionFolder.under(folder.path());
    if (!overwrite) {
      store.requireUnedited(study.conditions());
    }
    Disk.folder(store.folder());
    List<Warning> warnings = overriddenAxes(source, study);
    warnings.addAll(fromOtherBuilds(study, store));
    SweepResult result = Sweep.run(study, store, runner(study, folder.path(), caller));
    folder.writeData(SweepReport.TABLE, Disk.text(ResultsTable.text(result)));
    return new SweepReport(result, warnings);
  }

  private Sweep.Runner runner(Study study, Path folder, Caller caller) {
    String name = study.conditions().size() + " conditions";
    if (slurm.isPresent()) {
      return new SlurmRunner(
          CommandRunner::system, folder, slurm.get(), caller.progress(new Activity(name)), caller);
    }
    return (missing, store) -> {
      Activity activity =
          new Activity(
              name,
              () ->
                  Shortcuts.of(
                      missing.stream().map(HeldViscosity::foreseen).toList(), study.varied()));
      return new LocalRunner(caller.execution(activity)).run(missing, store);
    };
  }

  /** An option for a parameter that the study varies may not do what its user thinks. */
  private List<Warning> overriddenAxes(SourceText source, Study study) {
    List<Warning> warnings = new ArrayList<>();
    List<Parameter> ofTheFile = axes(source);
    for (Parameter parameter : overrides.keys()) {
      String option = "--" + parameter.key() + " " + overrides.text(parameter);
      if (study.varied().contains(parameter)) {
        warnings.add(
            new Warning(
                "axis_scaled",
                option + " does not pin it: the study's factors multiply that value"));
      } else if (ofTheFile.contains(parameter)) {
        warnings.add(
            new Warning(
                "axis_pinned", option + " pins it: the study's own values of it are not swept"));
      }
    }
    return warnings;
  }

  private static List<Parameter> axes(SourceText source) {
    try {
      return StudyFile.read(source, Settings.reference()).varied();
    } catch (BadInputException needsTheOptions) {
      return List.of();
    }
  }

  /** Says what becomes of the conditions that another version of the physics saved. */
  private static List<Warning> fromOtherBuilds(Study study, ConditionFolder store) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Settings condition : study.conditions()) {
      store
          .read(condition)
          .filter(saved -> !saved.isOfThisBuild())
          .ifPresent(saved -> counts.merge(fate(saved), 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .map(
            fate ->
                new Warning(
                    "other_release",
                    fate.getValue()
                        + (fate.getValue() == 1 ? " condition" : " conditions")
                        + fate.getKey()))
        .toList();
  }

  private static String fate(SavedOutcome saved) {
    return " from Visco "
        + saved.version()
        + " (physics revision "
        + saved.revision()
        + ") "
        + saved
            .whyOutdated()
            .map(reason -> "not reused: " + reason)
            .orElse("reused: no correction known to this version changes them");
  }
}
