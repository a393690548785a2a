package org.visco.fluid.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Check;
import org.visco.fluid.FluidClaim;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.duct.Duct;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.squeeze.SqueezeExperiment;
import org.visco.measure.wave.WaveExperiment;
import org.visco.physics.solver.Execution;
import org.visco.result.ReportFile;

/** The checks of a fluid where it meets its run's walls and surface. */
public final class BoundaryChecks {
  public static final String BETWEEN_WALLS = "between_walls";

  private final FluidClaim claim;
  private final DoubleSupplier nu;
  private final Execution execution;
  private final Stages stages;
  private final List<Measurement> measurements = new ArrayList<>();
  private final List<Warning> doubts = new ArrayList<>();

  /**
   * @param nu the target, or else the fluid's own viscosity
   */
  public BoundaryChecks(FluidClaim claim, DoubleSupplier nu, Execution execution, Stages stages) {
    this.claim = claim;
    this.nu = nu;
    this.execution = execution;
    this.stages = stages;
  }

  /** All that their measurements may show. */
  static List<ReportFile> files() {
    return Stream.of(
            Stream.of(Duct.values()).flatMap(duct -> duct.files().stream()),
            WaveExperiment.FILES.stream(),
            SqueezeExperiment.FILES.stream())
        .flatMap(some -> some)
        .toList();
  }

  /** The work of checks that all pass, in pairs. */
  public static double effort(FluidClaim claim) {
    Boundaries run = claim.boundaries();
    return WallTrial.inChannel(claim.walled()).effort()
        + (run.surface() ? new SurfaceTrial(claim.walled()).effort() : 0)
        + (run.squeezes()
            ? Viscometer.effort(squeeze(claim))
            : duct(claim).map(WallTrial::effort).orElse(0.0));
  }

  /** What a verdict on the claim covers and leaves out, in one line. */
  static String coverage(FluidClaim claim) {
    Boundaries run = claim.boundaries();
    return Coverage.NONE
        .with(true, "the bulk at start-up and in flow")
        .with(true, WallTrial.inChannel(claim.walled()).describe())
        .with(run.surface(), "a free surface" + (run.surface() ? "" : " (--surface)"))
        .with(run.squeezes(), "a squeeze" + (run.squeezes() ? "" : " (--flow squeeze)"))
        .with(true, duct(claim).map(trial -> "a " + Text.word(trial.duct())).orElse(""))
        .with(false, "other walls")
        .line();
  }

  public List<Check> run() {
    List<Check> checks =
        new ArrayList<>(List.of(flowRate(BETWEEN_WALLS, WallTrial.inChannel(claim.walled()))));
    if (claim.boundaries().surface()) {
      checks.add(wave());
    }
    duct(claim).ifPresent(trial -> checks.add(flowRate("in_" + Text.word(trial.duct()), trial)));
    if (claim.boundaries().squeezes()) {
      checks.add(squeeze());
    }
    return checks;
  }

  List<Measurement> measurements() {
    return measurements;
  }

  private Check flowRate(String name, WallTrial trial) {
    Check check =
        Check.atMost(
            name,
            "viscosity that the flow rate shows, against the target",
            () -> miss(trial.apparent(kept(trial.afresh().measure(next(trial.effort()))))),
            WallTrial.LIMIT,
            "The flow rate is not the target's.");
    return check.passed() ? check : check.advising(advice(trial, check));
  }

  private Warning advice(WallTrial trial, Check failed) {
    String complaint =
        failed.value().isEmpty()
            ? failed.advice()
            : "Between "
                + trial.describe()
                + ", it flows as if it had "
                + Text.number(Math.max(0, 1 + failed.value().getAsDouble()), 2)
                + " times the viscosity";
    return trial
        .provenRemedy(nu.getAsDouble(), this::next)
        .map(remedy -> remedy.warning(failed.name(), complaint))
        .orElseGet(() -> new Warning(failed.name(), complaint + ", and no wall-factor mends that"));
  }

  private Check wave() {
    SurfaceTrial trial = new SurfaceTrial(claim.walled());
    Check check =
        Check.atMost(
            SurfaceTrial.NAME,
            "viscosity that damps a wave, against the target",
            () -> miss(kept(trial.measure(next(trial.effort()))).nu()),
            SurfaceTrial.LIMIT,
            "A wave is not damped as the target's is.");
    return check.passed() || check.value().isEmpty()
        ? check
        : check.advising(
            trial.complaint("A wave on its surface", check.value().getAsDouble(), execution));
  }

  private Check squeeze() {
    Settings cell = squeeze(claim);
    Once<Reading> reading =
        new Once<>(() -> kept(Viscometer.measure(cell, next(Viscometer.effort(cell)))));
    Check check =
        Check.atMost(
            "in_squeeze",
            "force of a squeeze, against the target's in theory",
            () -> miss(reading.get().require(Key.NU_APPARENT)),
            WallTrial.LIMIT,
            "");
    // A mean that is right may hide a force that is not.
    doubts.addAll(check.passed() ? reading.get().doubts() : List.of());
    return check.value().isEmpty()
        ? check
        : check.advising(
            new Warning(
                check.name(),
                "The mean force is "
                    + Text.number(1 + check.value().getAsDouble(), 2)
                    + " of that in theory"
                    + reading.get().warnings().stream()
                        .map(each -> "; " + each)
                        .collect(Collectors.joining())));
  }

  private static Settings squeeze(FluidClaim claim) {
    return Viscometer.standIn(claim.walled().with(Parameter.FLOW, Boundaries.SQUEEZE));
  }

  /** The film or the pipe, if one was asked for. */
  private static Optional<WallTrial> duct(FluidClaim claim) {
    return Stream.of(Duct.FILM, Duct.PIPE)
        .filter(duct -> claim.boundaries().flow().equals(Optional.of(Text.word(duct))))
        .map(duct -> new WallTrial(claim.walled(), duct))
        .findFirst();
  }

  private double miss(double measured) {
    return measured / nu.getAsDouble() - 1;
  }

  private Reading kept(Measurement measurement) {
    measurements.add(measurement);
    return measurement.reading();
  }

  private Execution next(double effort) {
    return execution.withProgress(stages.next(effort));
  }

  /** What there is to know of the checks that passed. */
  List<Warning> doubts() {
    return doubts;
  }
}
