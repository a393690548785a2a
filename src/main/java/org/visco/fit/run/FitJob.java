package org.visco.fit.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Resources;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.Fit;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowKind;
import org.visco.result.Json;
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

  public Saved<Fit> run(Destination destination, Caller caller) {
    List<String> names = new ArrayList<>(FitReport.names());
    names.add(Json.RESULT);
    Path profiles = destination.folder("fit").resolve(FitReport.PROFILES);
    if (files.stream().anyMatch(file -> Disk.isSame(file, profiles))) {
      names.remove(FitReport.PROFILES);
    }
    try (OutputFolder folder =
        destination.open("fit", new OutputFolder.Plan("fit", names, files), caller)) {
      Fit fit = fit(caller);
      folder.write(Json.RESULT, Json.text(json(fit)));
      List<Warning> problems = FitReport.write(fit, inputs(), folder);
      folder.commit();
      return new Saved<>(fit, folder.path(), problems);
    }
  }

  /** What {@code result.json} holds. */
  public static JsonObject json(Fit fit) {
    JsonObject result = Json.of(fit.reading(), Key.OF_FIT);
    fit.inSi()
        .ifPresent(
            si ->
                List.of(Key.MU, Key.MU_UNCERTAINTY)
                    .forEach(key -> result.add(key.key(), Json.number(si.get(key)))));
    result.addProperty("flow", Text.word(fit.flow()));
    result.addProperty("units", fit.units());
    result.add("si", fit.inSi().<JsonElement>map(FitJob::viscosities).orElse(JsonNull.INSTANCE));
    JsonObject own = viscosities(fit.found().reading());
    own.addProperty("style", fit.style().map(Text::word).orElse(null));
    result.add("file_units", own);
    result.add("inferred", Json.strings(fit.inferred()));
    result.addProperty("version", Resources.version());
    return result;
  }

  private static JsonObject viscosities(Reading reading) {
    JsonObject object = new JsonObject();
    FitReport.VISCOSITIES.forEach(key -> object.add(key.key(), Json.number(reading.get(key))));
    return object;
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
