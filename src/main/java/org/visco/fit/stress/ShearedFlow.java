package org.visco.fit.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.fit.Comparison;
import org.visco.fit.FitOption;
import org.visco.fit.FlowFit;
import org.visco.fit.FlowKind;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.FitInputs;
import org.visco.fit.data.Role;
import org.visco.fit.profile.ProfileRun;
import org.visco.fit.profile.ShapeFit;
import org.visco.fit.profile.Wave;
import org.visco.fit.recording.Noise;
import org.visco.fit.recording.ShearPattern;
import org.visco.fit.search.RunningMean;
import org.visco.numerics.series.Correlation;
import org.visco.numerics.series.SeriesMean;

/** A steady shear, whose viscosity is its stress over its gradient in the bulk. */
public final class ShearedFlow {
  /**
   * The share of the gap beside each wall that is left out, since fluid slips or is layered there.
   */
  private static final double CLEARANCE = 0.12;

  /** The share of the period on each side of a slab in which momentum is swapped. */
  private static final double SLAB_CLEARANCE = 0.075;

  /** A profile that is off its line by this share of its rise, noise aside, is not straight. */
  private static final double CURVED = 0.03;

  /** With fewer frames, their scatter says too little, and the profile's own noise counts too. */
  private static final int FEWEST_FRAMES = 8;

  /** Files hold about six digits, so no result is better than this share. */
  private static final double DIGITS = 1e-5;

  private static final String REMEDY =
      "A longer run, or a stress that is averaged over time, would narrow that";

  /** The straight part of a profile: its shape, of slope 1, and how far that rises. */
  private record Line(DoubleUnaryOperator shape, DoublePredicate holds, double rise) {
    ShapeFit fit(Profile frame) {
      int[] kept = IntStream.range(0, frame.size()).filter(i -> holds.test(frame.y()[i])).toArray();
      if (kept.length < ShearPattern.FEWEST_POINTS) {
        throw new NoAnswerException(
            "fewer than "
                + ShearPattern.FEWEST_POINTS
                + " positions lie in the bulk of the flow. Use finer bins, and give --walls in the"
                + " file's coordinates");
      }
      return ShapeFit.of(
          new Profile(
              frame.time(),
              Arrays.stream(kept).mapToDouble(i -> frame.y()[i]).toArray(),
              Arrays.stream(kept).mapToDouble(i -> frame.u()[i]).toArray()),
          y -> shape.applyAsDouble(y) / rise);
    }

    /** The change of velocity over the rise, in each frame. */
    double[] changes(List<Profile> frames) {
      return frames.stream().mapToDouble(frame -> fit(frame).sizes()[1]).toArray();
    }
  }

  private ShearedFlow() {}

  /** Whether the options or the files give this flow's stress. */
  public static boolean hasStress(FitInputs inputs, FlowKind flow) {
    return inputs.options().has(FitOption.STRESS)
        || (flow == FlowKind.MULLER_PLATHE && inputs.options().has(FitOption.MOMENTUM))
        || SteadyStress.isInFiles(inputs, flow);
  }

  /** Without profiles, from the rate at which a log says that the box is sheared. */
  public static FlowFit ofDeformingBox(FitInputs inputs, Evidence.Claim rate) {
    SteadyStress.require(inputs, FlowKind.LEES_EDWARDS);
    inputs.requireNeeded(FlowKind.LEES_EDWARDS);
    inputs
        .notes()
        .infer(
            "the shear rate is "
                + Text.number(rate.value())
                + ", from "
                + rate.file()
                + "; the fluid was taken to follow the box");
    SteadyStress stress =
        SteadyStress.of(inputs, FlowKind.LEES_EDWARDS, SteadyStress.Span.ALWAYS, 1);
    return FlowFit.ofMu(
        stress.value() / Math.abs(rate.value()),
        stress.error() / Math.abs(rate.value()),
        REMEDY,
        stress.history());
  }

  public static FlowFit fit(FitInputs inputs, ProfileRun run, FlowKind flow) {
    run.report();
    SteadyStress.require(inputs, flow);
    if (flow == FlowKind.LEES_EDWARDS && !hasStress(inputs, flow)) {
      inputs.lack(
          "for a start-up between walls at the box's edges, --walls and --wall-speeds instead");
    }
    boolean walled = flow == FlowKind.STEADY_COUETTE;
    double span = walled ? run.fluid()[1] - run.fluid()[0] : run.span();
    double scale = run.scale(span, walled ? "the gap" : "the side of the box");
    inputs.requireNeeded(flow);
    Line line = line(run, flow);
    List<Profile> frames = run.outputs(some -> Correlation.surprise(line.changes(some)));
    double[] changes = line.changes(frames);
    SeriesMean change = SeriesMean.afterTransient(changes);
    Profile mean = ProfileRun.meanOf(frames.subList(change.from(), frames.size()));
    ShapeFit straight = line.fit(mean);
    double size = Math.abs(change.mean());
    double error =
        Math.max(
            frames.size() == 1 ? 0 : change.error(),
            frames.size() < FEWEST_FRAMES ? 2 * straight.noiseAt(1) : 0);
    double bent = bend(inputs, straight, size);
    double perTime = inputs.consistentStyle().speedInOwnUnits() / (line.rise * scale);
    double rate = size * perTime;
    inputs
        .notes()
        .infer(
            "the shear rate is "
                + Text.number(rate)
                + ", from "
                + Text.count(frames.size() - change.from())
                + " frames");
    double first =
        frames.get(change.from()).time()
            - (frames.size() > 1 ? RunningMean.interval(frames) : Double.POSITIVE_INFINITY);
    SteadyStress.Span steady = new SteadyStress.Span(first, mean.time(), run.countsSteps());
    SteadyStress stress =
        (walled ? SteadyStress.onWalls(inputs, run, steady) : Optional.<SteadyStress>empty())
            .orElseGet(() -> SteadyStress.of(inputs, flow, steady, scale * span));
    double mu =
        stress.value()
            * (walled && stress.ofWholeBox() ? boxOverGap(inputs, run, scale * span) : 1)
            / rate;
    double share =
        Math.sqrt(
            StatUtils.sumSq(
                new double[] {
                  error / size,
                  SteadyStress.drift(inputs, "shear rate", changes) / size,
                  stress.error() / stress.value(),
                  2 * bent,
                  DIGITS
                }));
    List<Comparison> shown = new ArrayList<>(stress.history());
    shown.add(0, profileBeside(mean, straight, scale));
    if (frames.size() > 1) {
      Curve rates =
          new Curve("measured", frames.stream().mapToDouble(Profile::time).toArray(), changes);
      shown.add(
          ratesBeside(rates.scaled(1, Math.signum(change.mean()) * perTime), change.from(), rate)
              .inSteps(run.countsSteps()));
    }
    return FlowFit.ofMu(mu, share * mu, REMEDY, shown);
  }

  private static Comparison profileBeside(Profile mean, ShapeFit straight, double scale) {
    double[] y = straight.residual().y();
    return new Comparison(
        Comparison.Subject.PROFILE,
        "The mean steady profile, and the line that is read in its bulk.",
        mean.scaled(1, scale).curve("measured"),
        Curve.of("fitted", y[0], y[y.length - 1], straight::at).scaled(scale, 1));
  }

  private static Comparison ratesBeside(Curve rates, int from, double mean) {
    return new Comparison(
        Comparison.Subject.SHEAR_RATE,
        "The shear rate, and its mean where it is steady.",
        rates,
        Curve.of("mean", rates.x()[from], rates.x()[rates.size() - 1], time -> mean));
  }

  /** How far a profile is off its line, noise aside, over its change of velocity. */
  private static double bend(FitInputs inputs, ShapeFit straight, double size) {
    double noise = 2 * Noise.roughness(straight.residual());
    double bent = Math.sqrt(Math.max(0, Math.pow(straight.rms(), 2) - noise * noise)) / size;
    if (bent > CURVED) {
      inputs
          .notes()
          .warn(
              "bent_profile",
              "the mean profile is "
                  + Text.percent(bent)
                  + " off a straight line: the flow is not steady, or the viscosity differs across"
                  + " it");
    }
    return bent;
  }

  private static Line line(ProfileRun run, FlowKind flow) {
    if (flow == FlowKind.MULLER_PLATHE) {
      Wave wave = run.wave();
      return new Line(
          y -> wave.fromCrest(y) * wave.period(),
          y -> Math.abs(wave.fromCrest(y) - 0.25) < 0.25 - SLAB_CLEARANCE,
          wave.period() * (0.5 - 2 * SLAB_CLEARANCE));
    }
    // Particles that cross the box's edge between two outputs blur the outer bins of a sheared box.
    double[] bulk = run.bulk(flow == FlowKind.STEADY_COUETTE ? CLEARANCE : CLEARANCE / 3);
    return new Line(y -> y - bulk[0], y -> y > bulk[0] && y < bulk[1], bulk[1] - bulk[0]);
  }

  /** A log's pressure is the virial over the whole box, of which only the gap is sheared. */
  private static double boxOverGap(FitInputs inputs, ProfileRun run, double gap) {
    double ratio = run.side().map(side -> Math.max(1, side.value() / gap)).orElse(1.0);
    if (ratio > 1) {
      inputs
          .notes()
          .infer(
              "the log's stress is a mean over a box "
                  + Text.number(ratio, 3)
                  + " times as wide as the gap, and was multiplied by that");
    }
    return ratio;
  }

  public static boolean hasWallForce(FitInputs inputs) {
    return inputs.data().series().stream()
        .anyMatch(series -> Role.FORCES.stream().anyMatch(series::has));
  }
}
