package org.visco.fluid.curve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.Target;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.fluid.rheology.VirtualRheometer;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.flow.Flow;
import org.visco.physics.Fluid;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.RegularisedLaw;
import org.visco.physics.solver.Execution;

/**
 * Finds a particle fluid whose measured flow curve is the target's. One factor on the stress takes
 * out the scheme's own bias. What is left along the curve takes resolution.
 */
final class CurveGenerator {
  /** The spread that a card may have, which leaves validation room for other rates and seeds. */
  private static final double SPREAD = 0.04;

  /** A fluid that is this close needs no calibration, and keeps the target's own constants. */
  private static final double CLOSE = 0.02;

  private final Target target;
  private final CurveTarget curve;
  private final Execution execution;
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<Integer, MeasuredCurve> tried = new HashMap<>();
  private final CurveRun run;
  private int measurements;

  CurveGenerator(Target target, CurveTarget curve, Execution execution) {
    this.target = target;
    this.curve = curve;
    this.execution = execution;
    run = production(target.settings());
  }

  Card generate() {
    int rows = Math.max(run.fewestRows(), Math.min(run.rows(), CurveRun.BULK_ROWS));
    while (CurveRun.spread(ratios(rows)) > SPREAD) {
      if (CurveRun.finer(rows) > CurveRun.MOST_ROWS) {
        throw new NoAnswerException(
            "even with "
                + rows / 2
                + " particles across the gap, the flow curve is "
                + Text.percent(CurveRun.spread(ratios(rows)))
                + " off at one rate or another. Narrow --rates, or lower --cutoff-rate or --h");
      }
      rows = CurveRun.finer(rows);
    }
    if (rows > run.rows()) {
      throw tooCoarse(rows);
    }
    DoubleSummaryStatistics ratios = ratios(rows);
    if (ratios.getMin() >= 1 - CLOSE && ratios.getMax() <= 1 + CLOSE) {
      return card(run, at(rows));
    }
    FlowLaw scaled =
        at(rows).law().law().scaled(2 / (ratios.getMin() + ratios.getMax()), 1).rounded();
    CurveRun calibrated = new CurveRun(run.settings().overriddenBy(scaled.settings()), curve);
    MeasuredCurve measured = measure(calibrated, rows);
    if (Math.abs(measured.miss()) > CurveTarget.TOLERANCE) {
      throw new NoAnswerException(
          "the calibration does not settle: the flow curve is still "
              + Text.percent(Math.abs(measured.miss()))
              + " off. Lower --h, or narrow --rates");
    }
    return card(calibrated, measured);
  }

  /** Completes the settings. The top speed is that of a wave at the highest rate. */
  private CurveRun production(Settings given) {
    Fluid unknown = Fluid.of(given);
    double gap =
        given.numberOr(Parameter.D, Text.round(StandInCells.MOST_ROWS * unknown.spacing(), 12));
    Settings settings =
        given
            .withDefault(Parameter.D, gap)
            .withDefault(Parameter.U0, Text.roundUp(curve.rates().high() * gap / Math.PI, 3));
    // Without shifting, RHEO's readings scatter once long shear breaks the lattice.
    if (!given.has(Parameter.SHIFT) && unknown.scheme().name().equals(Target.CURVE_SCHEME)) {
      settings = settings.with(Parameter.SHIFT, true);
    }
    if (settings.flag(Parameter.SHIFT)) {
      warnings.add(
          new Warning(
                  "shifting_thins",
                  "the curve is measured in shear. Once it has been stirred or stretched, a fluid"
                      + " with shifting can be a tenth thinner. --shift false avoids that, but"
                      + " needs finer particles")
              .mendedBy("--shift", "false"));
    }
    CurveRun asked = new CurveRun(settings, curve);
    if (unknown.spacing() > asked.largestSpacing() * (1 + 1e-9)) {
      throw new NoAnswerException(
          "this flow curve is out of reach at a spacing of "
              + Text.number(unknown.spacing())
              + " m: between "
              + curve.rates().describe()
              + ", the rate times h² / nu reaches "
              + Text.number(VirtualRheometer.particleReynolds(unknown, curve), 3)
              + ", and above 1 particle disorder sets the stress. It takes h = "
              + Text.number(Text.roundDown(asked.largestSpacing(), 2))
              + " m or less, or lower --rates");
    }
    double c0 = Text.roundUp(asked.leastSound(), 3);
    if (settings.numberOr(Parameter.C0, c0) < asked.leastSound()) {
      warnings.add(
          new Warning(
                  "low_sound_speed",
                  settings.describe(Parameter.C0)
                      + " is below the "
                      + Text.number(c0)
                      + " m/s that this flow needs, so the fluid will not pass visco validate")
              .mendedBy("--c0", Text.exact(c0)));
    }
    warnings.addAll(IdleOptions.of(unknown));
    warnings.addAll(
        IdleOptions.among(
            given,
            Stream.of(
                    Parameter.WALL,
                    Parameter.LENGTH,
                    Parameter.DEPTH,
                    Parameter.PACKING,
                    Parameter.STRAIN,
                    Parameter.PRE_SHEAR,
                    Parameter.STIFFNESS,
                    Parameter.PRECISION)
                .collect(Collectors.toMap(each -> each, each -> "on the virtual rheometer"))));
    return new CurveRun(settings.withDefault(Parameter.C0, c0), curve);
  }

  /** A run has wide parts beside its narrowest, so a coarse gap must agree with the bulk too. */
  private DoubleSummaryStatistics ratios(int rows) {
    return CurveRun.ratios(at(rows), at(Math.max(rows, CurveRun.BULK_ROWS)));
  }

  private MeasuredCurve at(int rows) {
    return tried.computeIfAbsent(rows, key -> measure(run, rows));
  }

  private MeasuredCurve measure(CurveRun which, int rows) {
    Execution share =
        execution.part(1 - Math.pow(0.5, measurements), 1 - Math.pow(0.5, measurements + 1.0));
    measurements++;
    return VirtualRheometer.measure(
        which.settings(), curve, rows, VirtualRheometer.rates(curve.rates(), 0), share);
  }

  private NoAnswerException tooCoarse(int rows) {
    double gap = run.settings().number(Parameter.D);
    String missed =
        Optional.ofNullable(tried.get(run.rows()))
            .map(
                own ->
                    ", where the fluid is "
                        + Text.percent(Math.abs(own.miss()))
                        + (own.miss() > 0 ? " stiffer" : " softer")
                        + " than its law")
            .orElse("");
    return new NoAnswerException(
        "the gap of "
            + Text.number(gap)
            + " m holds "
            + Text.number(run.rows() / 2.0)
            + " particles"
            + missed
            + ". A flow curve within "
            + Text.percent(CurveTarget.TOLERANCE)
            + " takes "
            + Text.number(rows / 2.0)
            + " across it: use h = "
            + Text.number(Text.roundDown(2 * gap / rows, 2))
            + " m or less");
  }

  private Card card(CurveRun calibrated, MeasuredCurve measured) {
    Fluid fluid = calibrated.fluid();
    RegularisedLaw law = measured.law();

    if (law.law().law() != curve.law().law()) {
      warnings.add(
          new Warning(
              "law_replaced",
              "the engine has no "
                  + curve.law().law().word()
                  + " law, so the nearest "
                  + law.law().law().word()
                  + " law stands in for it. That holds from "
                  + curve.rates().describe()
                  + " only"));
    }
    double side = Text.round(measured.rows() * fluid.spacing(), 12);
    Settings settings =
        fluid
            .settings()
            .without(Parameter.MU)
            .with(Parameter.FLOW, Text.word(Flow.SHEAR))
            .with(Parameter.D, side)
            .with(Parameter.U0, Text.round(measured.middleRate() * side / (2 * Math.PI), 6))
            .overriddenBy(calibrated.settings().only(each -> each == Parameter.SEED));
    Target asked =
        new Target(
            Text.round(curve.viscosityOfWave(measured.middleRate()) / fluid.rho(), 6),
            target.match(),
            calibrated.settings().only(each -> each == Parameter.U0 || each == Parameter.D),
            target.kelvin(),
            target.source(),
            target.curve(),
            target
                .boundaries()
                .with(Parameter.WALL, target.boundaries().around(settings).text(Parameter.WALL)));
    double nu = measured.middleViscosity() / fluid.rho();
    return new Card(
        settings,
        asked,
        nu,
        Reading.EMPTY.with(Key.NU, nu).warning(warnings),
        calibrated.derived(execution),
        Optional.empty(),
        Optional.of(measured));
  }
}
