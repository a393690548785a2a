package org.visco.fluid.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.visco.base.Stages;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Check;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.fluid.Validation;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.StartUpPlots;
import org.visco.measure.couette.SteadyShear;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.PlainFluid;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowSection;
import org.visco.measure.flow.FlowSurvey;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.result.ReportFile;

/** Measures a fluid afresh, between walls and in the flows, and says whether it can be trusted. */
public final class Validator {
  public static final List<ReportFile> EXHIBITS =
      Stream.of(
              StartUpPlots.EXHIBITS,
              SteadyShear.EXHIBITS,
              FlowSection.files(Flow.PERIODIC),
              BoundaryChecks.files())
          .flatMap(List::stream)
          .toList();

  private Validator() {}

  public static Validation validate(FluidClaim claim, Execution execution) {
    Settings production = claim.production();
    PlainFluid.require(production, "validate");
    double ofFlows = FlowSurvey.effort(() -> FlowSurvey.secondOpinion(production), Flow.PERIODIC);
    Stages stages =
        new Stages(
            execution.progress(),
            PlateChecks.effort(claim) + ofFlows + BoundaryChecks.effort(claim));
    PlateTrial trial = new PlateTrial(claim, execution, stages);
    List<Warning> warnings =
        new ArrayList<>(CouetteCell.of(trial.cell().with(Parameter.SHEARED, true)).idleOptions());
    List<Check> checks = new ArrayList<>(new PlateChecks(trial, Set.of()).run());
    FlowSurvey survey = FlowSurvey.secondOpinion(production);
    Once<Measurement> measured =
        new Once<>(() -> survey.measure(execution.withProgress(stages.next(ofFlows))));
    Supplier<Reading> flows = () -> measured.get().reading();
    if (claim.match() == Target.Match.FLOWS) {
      checks.add(0, claim.check(() -> flows.get().nu(), FlowCheck.limit(claim.match())));
    }
    checks.add(FlowCheck.of(flows, () -> claim.nu().orElseGet(trial::viscosity), claim.match()));
    BoundaryChecks boundaries =
        new BoundaryChecks(claim, () -> claim.nu().orElseGet(trial::viscosity), execution, stages);
    checks.addAll(boundaries.run());
    warnings.addAll(boundaries.doubts());
    warnings.addAll(onWall(claim.walled()));
    checks.add(
        Check.atMost(
                "startup_vs_sheared",
                "change once shear has broken the lattice",
                () -> flows.get().require(Key.NU_IN_SHEAR) / trial.value(Key.NU) - 1,
                Advice.SHEAR_CHANGE,
                claim.match() == Target.Match.STARTUP
                    ? "Shear changes the viscosity. For a run that flows far, calibrate with"
                        + " --match flows."
                    : "The card matches a fluid that has flowed, so the first strain units will"
                        + " read differently.")
            .asAdvisory());
    warnings.addAll(
        measured.ifAnswered().map(each -> each.reading().doubts()).orElse(survey.remarks()));
    List<Measurement> measurements =
        Stream.of(
                trial.startUp().stream(),
                measured.ifAnswered().stream(),
                boundaries.measurements().stream())
            .flatMap(some -> some)
            .toList();
    return new Validation(
        production,
        List.copyOf(checks),
        measurements,
        List.copyOf(warnings),
        BoundaryChecks.coverage(claim));
  }

  private static List<Warning> onWall(Settings walled) {
    Scheme scheme = Schemes.of(walled);
    return scheme.hasWall(walled.text(Parameter.WALL))
        ? List.of()
        : List.of(
            Remedy.of(walled)
                .set(Parameter.WALL, scheme.usualWall())
                .warning(
                    "foreign_wall",
                    "the engine of "
                        + scheme.name()
                        + " has no "
                        + walled.text(Parameter.WALL)
                        + " walls, so this verdict is not that of a run in it"));
  }
}
