package org.visco.fit.driven;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.fit.Comparison;
import org.visco.fit.FitOption;
import org.visco.fit.FlowFit;
import org.visco.fit.FlowKind;
import org.visco.fit.data.FitInputs;
import org.visco.numerics.series.Correlation;

/** The force and the clock of a driven or decaying flow, as the user and the files give them. */
final class Forcing {
  private static final String REMEDY =
      "A longer run, more particles or a faster flow would narrow that";

  /**
   * A running mean looks much like a weaker force. So another force than the user's is the better
   * explanation only if it leaves this many times less to explain.
   */
  private static final double OTHER_FORCE = 3;

  private final FitInputs inputs;
  private final FlowKind flow;
  private final double acceleration;
  private final double force;
  private final double tick;
  private final boolean hasClock;

  /**
   * Asks for all that is missing.
   *
   * @param share the part of the acceleration that acts on the pattern
   */
  Forcing(FitInputs inputs, FlowKind flow, boolean countsSteps, double share) {
    this.inputs = inputs;
    this.flow = flow;
    boolean decays = flow == FlowKind.SHEAR_WAVE || flow == FlowKind.TAYLOR_GREEN;
    acceleration =
        decays ? 0 : inputs.need(FitOption.ACCELERATION, "X, the body force per unit mass");
    if (acceleration == 0 && !decays) {
      throw new BadInputException(
          "--acceleration 0 drives no flow. For a flow that dies away, leave it out");
    }
    force = share * Math.abs(acceleration) / inputs.consistentStyle().speedInOwnUnits();
    hasClock = decays || !countsSteps || inputs.get(FitOption.DT).isPresent();
    tick = hasClock ? inputs.tick(countsSteps) : 1;
    inputs.requireNeeded(flow);
  }

  double[] times(DoubleStream stamps) {
    return stamps.map(stamp -> stamp * tick).toArray();
  }

  double[] times(List<Profile> frames) {
    return times(frames.stream().mapToDouble(Profile::time));
  }

  /** For telling running means. Without a clock there is no balance, and only the steps count. */
  double surprise(PatternHistory history) {
    if (!hasClock) {
      return Correlation.surprise(history.momentum());
    }
    double asGiven = BalanceFit.surprise(history, force);
    return FreeForce.against(history, force)
        .map(other -> Math.min(asGiven, OTHER_FORCE * BalanceFit.surprise(history, other)))
        .orElse(asGiven);
  }

  BalanceFit fit(PatternHistory history, double frameNoise) {
    if (history.size() == 1 && force != 0) {
      inputs
          .notes()
          .warn(
              "one_profile",
              "there is one profile, which was taken to be steady. If the flow is still speeding"
                  + " up, nu reads high");
    }
    if (hasClock) {
      requireThisForce(history);
      return BalanceFit.of(history, force, frameNoise);
    }
    return steady(history, frameNoise)
        .orElseThrow(
            () ->
                new BadInputException(
                    "this is "
                        + flow.description()
                        + ", and is not steady. Give --dt X, the time step, since the files have"
                        + " step numbers and no times"));
  }

  /**
   * @param doubt the share of ν that the shape leaves open
   */
  FlowFit result(BalanceFit fit, double doubt, Comparison... profile) {
    PatternHistory used = fit.used();
    double[] times = used.times();
    double settled = force / (fit.nu() * used.curvature());
    double rate = fit.nu() * used.slowest();
    // The start is the mean of what each frame implies, so that no one frame's noise sets it.
    double[] decay =
        Arrays.stream(times).map(time -> Math.exp(-rate * (time - times[0]))).toArray();
    double excess =
        !hasClock
            ? 0
            : IntStream.range(0, times.length)
                    .mapToDouble(k -> decay[k] * (used.amplitude()[k] - settled))
                    .sum()
                / StatUtils.sumSq(decay);
    Comparison history =
        new Comparison(
            Comparison.Subject.AMPLITUDE,
            "The flow's amplitude, and how a fluid of this viscosity settles.",
            new Curve("measured", times, used.amplitude()),
            Curve.of(
                "slowest mode",
                times[0],
                times[times.length - 1],
                time -> settled + excess * Math.exp(-rate * (time - times[0]))));
    return FlowFit.ofNu(
        fit.nu(),
        Math.hypot(fit.error(), doubt * fit.nu()),
        REMEDY,
        Stream.concat(
                Stream.of(profile),
                Stream.of(history.inSteps(!hasClock)).filter(shown -> times.length > 1))
            .toList());
  }

  Optional<BalanceFit> steady(PatternHistory history, double frameNoise) {
    return BalanceFit.steady(history, force, frameNoise);
  }

  /** Whether a forced flow has stopped changing. */
  boolean isSettled(PatternHistory history) {
    return !isDecay() && steady(history, 0).isPresent();
  }

  boolean isDecay() {
    return force == 0;
  }

  private void requireThisForce(PatternHistory history) {
    Optional<Double> shown = FreeForce.against(history, force);
    if (shown.isPresent()) {
      throw new BadInputException(
          "--acceleration "
              + Text.number(acceleration)
              + " does not fit the start-up, which speeds up as under about "
              + Text.number(Math.abs(acceleration) * shown.get() / force, 2)
              + ". Give the force over the mass, in the files' units. If it is right, check --dt"
              + " and --averaged-over, and that the walls are flat");
    }
  }
}
