package org.visco.measure.couette;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.Progress;
import org.visco.base.Refusal;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Profile;
import org.visco.estimate.Reading;
import org.visco.estimate.startup.Estimate;
import org.visco.estimate.startup.Estimator;
import org.visco.estimate.startup.StartUpFlow;
import org.visco.estimate.startup.StartUpLimits;
import org.visco.input.Parameter;
import org.visco.measure.experiment.Detail;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.measure.plates.StepForecast;
import org.visco.numerics.particles.Field;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;
import org.visco.physics.solver.StableStep;

/** Starts the wall, and records profiles until the centre line is well past its half-time. */
public final class StartUpRun {
  /** The length of a run, in half-times. */
  private static final double LENGTH = CouetteCell.START_UP_LENGTH;

  /** Under so many particle-steps, the reversal test takes a few seconds at most. */
  private static final double CHEAP_TO_REVERSE = 3e7;

  /** Frames in a run of the predicted length. */
  static final int FRAMES = 330;

  /** At least so many super-steps make a half-time, which keeps their error under 0.05%. */
  static final int SUPER_STEPS = 2000;

  private static final int FEWEST_FRAMES = 200;

  /** The run is given up after this many predicted half-times. */
  private static final double PATIENCE = 10;

  private final CouetteCell cell;
  private final CouetteSimulation plates;
  private List<Profile> profiles = List.of();

  /** When the run is over, once the centre line has shown that. */
  private double end = Double.POSITIVE_INFINITY;

  private double densityVariation;

  private StartUpRun(CouetteSimulation plates) {
    this.plates = plates;
    cell = plates.cell();
  }

  /** The work in particle-steps. */
  public static double cost(CouetteCell cell) {
    double halfTime = cell.predictedHalfTime();
    return cell.particles()
        * Math.max(
            FRAMES,
            StepForecast.steps(cell, LENGTH * halfTime, halfTime / SUPER_STEPS, overSound(cell)));
  }

  /** Sound is known to be damped only on the plain lattice. */
  private static double overSound(CouetteCell cell) {
    boolean plain =
        cell.isPlainLattice()
            && StepForecast.takesSuperSteps(cell, LENGTH * cell.predictedHalfTime());
    return plain ? StableStep.ofDampedSound(cell.fluid()) : 0;
  }

  public static StartUp run(CouetteCell cell, Detail detail, Execution execution) {
    double halfTime = cell.predictedHalfTime();
    boolean reverse =
        detail == Detail.REVERSAL
            || (detail == Detail.DIAGNOSTICS && cost(cell) < CHEAP_TO_REVERSE);
    for (int attempt = 0; ; attempt++) {
      try (CouetteSimulation plates = new CouetteSimulation(cell, 0, execution)) {
        StartUpRun run = new StartUpRun(plates);
        double prepared = StepForecast.preparingShare(cell, cost(cell));
        plates.prepare(execution.progress().part(0, prepared));
        Progress progress = execution.progress().part(prepared, 1);
        Optional<DiagnosticsRecorder> observer =
            detail == Detail.NUMBERS
                ? Optional.empty()
                : Optional.of(new DiagnosticsRecorder(plates));
        double share = reverse ? 1 / (1 + DiagnosticsRecorder.REVERSAL_COST) : 1;
        double expected = halfTime;
        Reading effort =
            progress
                .part(0, share)
                .openEnded()
                .following(
                    () -> plates.simulation().time() / (LENGTH * expected),
                    () -> run.record(expected, observer));
        // A fluid far thicker than predicted leaves too few frames, so it is run again, finer.
        if (run.profiles.size() > FEWEST_FRAMES
            || attempt == 2
            || cell.settings().has(Parameter.DT)) {
          return run.finish(effort, observer, reverse, progress.part(share, 1));
        }
        halfTime = plates.simulation().time() / LENGTH;
      }
    }
  }

  private Reading record(double expectedHalfTime, Optional<DiagnosticsRecorder> observer) {
    Simulation simulation = plates.simulation();
    double wanted = LENGTH * expectedHalfTime / FRAMES;
    double stable = simulation.stableStep();
    double fixed = cell.settings().numberOr(Parameter.DT, 0);
    double interval = fixed > 0 ? fixed * Math.max(1, Math.floor(wanted / fixed)) : wanted;
    if (StepForecast.takesSuperSteps(cell, LENGTH * expectedHalfTime)) {
      simulation.allowSuperSteps(expectedHalfTime / SUPER_STEPS);
      simulation.outrunSound(overSound(cell));
    }
    double secondsBefore = simulation.seconds();
    double restingDensity =
        Arrays.stream(plates.profile(Field.DENSITY).u()).average().orElseThrow();
    plates.moveWall(cell.speed());
    profiles =
        plates
            .loop()
            .watch(
                frame -> frame * interval,
                () -> {
                  watchDensity(restingDensity);
                  Profile profile = frame(expectedHalfTime);
                  observer.ifPresent(DiagnosticsRecorder::look);
                  return profile;
                },
                frames -> simulation.time() >= end && frames.size() >= 8);
    return plates.effort(stable).with(Key.SECONDS, simulation.seconds() - secondsBefore);
  }

  private Profile frame(double expectedHalfTime) {
    Profile profile = plates.profile(Field.VX);
    if (profile.time() > 0
        && Double.isInfinite(end)
        && profile.at(cell.gap() / 2) >= cell.speed() / 4) {
      end = LENGTH * profile.time();
    }
    if (Double.isInfinite(end) && profile.time() > PATIENCE * expectedHalfTime) {
      throw neverCame(profile);
    }
    return profile;
  }

  private StartUp finish(
      Reading effort, Optional<DiagnosticsRecorder> observer, boolean reverse, Progress progress) {
    StartUpFlow flow =
        new StartUpFlow(List.copyOf(profiles), cell.channel(), OptionalDouble.of(0), 0);
    Estimate estimate = Estimator.estimate(flow);
    Optional<Diagnostics> diagnostics =
        observer.map(each -> each.finish(estimate, reverse, progress));
    Reading reading =
        estimate
            .reading()
            .plus(effort)
            .with(Key.SLIP, StartUpLimits.slip(flow, estimate))
            .with(Key.DENSITY_VARIATION, densityVariation)
            .with(
                Key.REVERSAL_ERROR,
                diagnostics.map(Diagnostics::reversalError).orElse(OptionalDouble.empty()))
            .warning(Advice.onProfiles(cell, estimate, StartUpLimits.slip(flow, estimate)));
    return new StartUp(cell, flow, estimate, reading, diagnostics);
  }

  private void watchDensity(double resting) {
    for (double density : plates.profile(Field.DENSITY).u()) {
      densityVariation = Math.max(densityVariation, Math.abs(density / resting - 1));
    }
  }

  private Refusal neverCame(Profile profile) {
    double slip = 1 - profile.u()[profile.size() - 1] / cell.speed();
    return Advice.calmer(cell)
        .refusal(
            "the flow never reached its half-time: after "
                + Text.number(PATIENCE)
                + " times the predicted wait, the centre line has "
                + Text.percent(Math.rint(1000 * profile.at(cell.gap() / 2) / cell.speed()) / 1000)
                + " of U0 and needs 25%. "
                + (slip > StartUpLimits.SLIP
                    ? "The fluid slips: its first layer lags the wall by "
                        + Text.percent(slip)
                        + " of U0"
                    : "The fluid has come apart into layers that do not drag each other"));
  }
}
