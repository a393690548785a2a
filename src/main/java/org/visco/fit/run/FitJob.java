package org.visco.fit.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.fit.Fit;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowKind;
import org.visco.plot.page.Saving;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;

/**
 * Finds the viscosity in a recorded run.
 *
 * @param typed the options as the user gave them, a name and a value each, for the report
 */
public record FitJob(List<Path> files, FitOptions options, List<List<String>> typed) {
  /** The report names this many files, and counts more. */
  private static final int MOST_NAMED = 3;

  public FitJob {
    if (files.isEmpty()) {
      throw new BadInputException("give at least one file to fit");
    }
  }

  /** The fit alone, which is not saved. */
  public Fit fit(Caller caller) {
    options.text(FitOption.FLOW).ifPresent(FlowKind::named);
    return Fitter.fit(
        Recordings.read(files, options, caller.progress(new Activity("reading"))), options);
  }

  public Saved<FitReport> run(Destination destination, Caller caller) {
    List<String> names = new ArrayList<>(FitReport.names());
    Path profiles =
        destination
            .folder("fit", new OutputFolder.Plan("fit", List.of(), files))
            .resolve(FitReport.PROFILES);
    if (files.stream().anyMatch(file -> Disk.isSame(file, profiles))) {
      names.remove(FitReport.PROFILES);
    }
    return new Saving("fit", new OutputFolder.Plan("fit", names, files))
        .run(destination, caller, folder -> new FitReport(fit(caller), inputs()));
  }

  private List<List<String>> inputs() {
    List<List<String>> inputs = new ArrayList<>();
    inputs.add(
        List.of(
            "files",
            files.size() <= MOST_NAMED
                ? files.stream().map(Path::toString).collect(Collectors.joining(", "))
                : files.get(0) + " and " + (files.size() - 1) + " more"));
    inputs.addAll(typed);
    return inputs;
  }
}
