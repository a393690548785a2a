package org.visco.fluid.job;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.visco.base.Disk;
import org.visco.base.Warning;
import org.visco.estimate.Reading;
import org.visco.fluid.CardFile;
import org.visco.fluid.Check;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Validation;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.Shortcuts;
import org.visco.measure.experiment.Measurement;
import org.visco.physics.law.FlowLaw;
import org.visco.result.ConditionFile;
import org.visco.result.Json;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;

/**
 * Passes or fails the fluid of a card or a study.
 *
 * @param nu the viscosity that it should have, in place of the card's target
 */
public record ValidateJob(Path file, Settings overrides, OptionalDouble nu) {
  /** The verdict alone, which is not saved. */
  public static Validation validate(FluidClaim claim, Caller caller) {
    // A DPD fluid with a wider error bar than the usual one fails.
    double usual = Settings.reference().number(Parameter.PRECISION);
    Activity activity =
        new Activity("validating", () -> Shortcuts.ofPrecision(claim.production(), usual));
    return Procedures.of(claim.production()).validate(claim, caller.execution(activity));
  }

  public Saved<Validation> run(Destination destination, Caller caller) {
    SourceText source = SourceText.of(file);
    FluidClaim read = CardFile.claim(source, overrides);
    if (nu.isPresent() && FlowLaw.of(read.production()).isPresent()) {
      throw read.production()
          .refuse(Parameter.LAW, "has no one viscosity to check: leave out --nu");
    }
    FluidClaim claim = nu.isPresent() ? new FluidClaim(read.production(), nu, read.match()) : read;
    String name = ConditionFile.read(source).name();
    try (OutputFolder folder =
        destination.open(
            name + "-validate",
            new OutputFolder.Plan(
                "validate",
                ValidationReport.names(Procedures.of(claim.production()).exhibits()),
                List.of(file)),
            caller)) {
      Validation validation = validate(claim, caller);
      List<Warning> problems = ValidationReport.write(name, validation, folder);
      folder.offer(Json.RESULT, Disk.text(Json.text(json(validation))));
      folder.commit();
      return new Saved<>(validation, folder.path(), problems);
    }
  }

  /** What {@code result.json} holds. */
  public static JsonObject json(Validation validation) {
    JsonArray checks = new JsonArray();
    for (Check check : validation.checks()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("name", check.name());
      entry.addProperty("passed", check.passed());
      entry.add("value", Json.number(check.value()));
      entry.addProperty("limit", check.limit());
      entry.addProperty("advisory", check.advisory());
      entry.addProperty("meaning", check.meaning());
      entry.addProperty("advice", check.advice());
      checks.add(entry);
    }
    JsonObject json = new JsonObject();
    json.addProperty("passed", validation.passed());
    json.add("checks", checks);
    json.add(
        "flows",
        Json.flows(
            validation.measurements().stream()
                .map(Measurement::reading)
                .reduce(Reading.EMPTY, Reading::plus)));
    Json.addWarnings(json, validation.warnings());
    return json;
  }
}
