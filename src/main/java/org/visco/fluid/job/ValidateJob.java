package org.visco.fluid.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.Disk;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.CardFile;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.TypedMu;
import org.visco.fluid.Validation;
import org.visco.fluid.validate.EngineTrial;
import org.visco.fluid.validate.EngineVerdict;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.Shortcuts;
import org.visco.physics.Fluid;
import org.visco.physics.law.FlowLaw;
import org.visco.plot.page.Saving;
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
 * @param surface whether its run has a free surface, whatever the card says
 * @param engine the user's build, in which its export is to be tried too
 */
public record ValidateJob(
    Path file,
    Settings overrides,
    OptionalDouble nu,
    boolean surface,
    Optional<EngineTrial> engine) {
  /** The verdict alone, which is not saved. */
  public static Validation validate(FluidClaim claim, Caller caller) {
    // A DPD fluid with a wider error bar than the usual one fails.
    double usual = Settings.reference().number(Parameter.PRECISION);
    Activity activity =
        new Activity("validating", () -> Shortcuts.ofPrecision(claim.production(), usual));
    return Procedures.of(claim.production()).validate(claim, caller.execution(activity));
  }

  /** The card whose export a claim's user gets. */
  public static Card card(FluidClaim claim, Caller caller) {
    return Procedures.of(claim.production())
        .card(claim, caller.execution(new Activity("exporting")));
  }

  public Saved<ValidationReport> run(Destination destination, Caller caller) {
    SourceText source = SourceText.of(file);
    Boundaries asked = Boundaries.of(overrides, surface);
    FluidClaim read =
        CardFile.claim(source, overrides.without(Parameter.FLOW, Parameter.WALL_FACTOR))
            .within(asked);
    if (overrides.has(Parameter.MU) && nu.isEmpty()) {
      Fluid fluid = Fluid.of(read.production());
      if (!TypedMu.isCoefficient(fluid)) {
        OptionalDouble target =
            OptionalDouble.of(TypedMu.target(overrides.number(Parameter.MU), fluid));
        return new ValidateJob(file, overrides.without(Parameter.MU), target, surface, engine)
            .run(destination, caller);
      }
      caller.warn(TypedMu.IS_COEFFICIENT);
    }
    Procedures.requireFits(read.production(), asked);
    if (nu.isPresent() && FlowLaw.of(read.production()).isPresent()) {
      throw read.production()
          .refuse(Parameter.LAW, "has no one viscosity to check: leave out --nu");
    }
    FluidClaim claim = nu.isPresent() ? read.against(nu.getAsDouble()) : read;
    String name = ConditionFile.read(source).name();
    List<String> names =
        new ArrayList<>(ValidationReport.names(Procedures.of(claim.production()).exhibits()));
    engine.ifPresent(
        trial -> {
          names.addAll(trial.names(claim.production()));
          names.addAll(EngineReport.HISTORY.files());
        });
    return new Saving(name + "-validate", new OutputFolder.Plan("validate", names, List.of(file)))
        .run(
            destination,
            caller,
            folder -> {
              Optional<EngineVerdict> tried =
                  engine.map(trial -> trial.run(claim, card(claim, caller), folder, caller));
              Validation own = validate(claim, caller);
              ValidationReport report =
                  new ValidationReport(
                      name, tried.map(verdict -> verdict.addedTo(own)).orElse(own), tried);
              // Release 1.0.0 saved no JSON, so a user's file of that name is not in the way.
              folder.offer(Json.RESULT, Disk.text(report.savedJson()));
              return report;
            });
  }
}
