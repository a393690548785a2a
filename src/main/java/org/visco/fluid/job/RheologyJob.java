package org.visco.fluid.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.Rheology;
import org.visco.fluid.rheology.RheologyPlots;
import org.visco.fluid.rheometer.RheometerFile;
import org.visco.plot.page.Saving;
import org.visco.result.Json;
import org.visco.result.Page;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;

/** Finds the flow curves in a rheometer's files, and the laws that they follow. */
public record RheologyJob(List<Path> files, Rheology.Choices choices) {
  public RheologyJob {
    if (files.isEmpty()) {
      throw new BadInputException("give at least one file with a flow curve");
    }
    files = files.stream().map(RheometerFile::resolved).distinct().toList();
  }

  /** The flow curves of all files, whole. */
  List<FlowCurve> curves(Consumer<Warning> warnings) {
    boolean namesDiffer = files.stream().map(Path::getFileName).distinct().count() == files.size();
    return files.stream()
        .flatMap(
            file ->
                RheometerFile.read(
                    file,
                    String.valueOf(namesDiffer ? file.getFileName() : file),
                    choices.columns(),
                    warnings)
                    .stream())
        .toList();
  }

  /** The fits alone, which are not saved. */
  public Rheology fit() {
    List<Warning> warnings = new ArrayList<>();
    return Rheology.of(curves(warnings::add), choices, warnings);
  }

  public Saved<RheologyReport> run(Destination destination, Caller caller) {
    List<String> names = Page.names(RheologyPlots.EXHIBITS, Json.RESULT);
    return new Saving("rheology", new OutputFolder.Plan("rheology", names, files))
        .run(destination, caller, folder -> new RheologyReport(fit()));
  }
}
