package org.visco.fit.stress;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.base.units.UnitStyle;
import org.visco.fit.Comparison;
import org.visco.fit.FitOption;
import org.visco.fit.FlowKind;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;
import org.visco.fit.data.Role;
import org.visco.fit.data.TimeSeries;
import org.visco.fit.profile.ProfileRun;
import org.visco.numerics.series.SeriesMean;

/**
 * The mean shear stress of a steady flow, in the files' unit of pressure.
 *
 * @param ofWholeBox whether it is a log's, which is a mean over the box, walls included
 */
record SteadyStress(double value, double error, boolean ofWholeBox, List<Comparison> history) {
  /** With fewer values within the profiles' steady time, all of a series is used. */
  private static final int FEWEST_VALUES = 8;

  /** A stress that changes by more than this share over the later half is not steady. */
  private static final double SETTLED = 0.02;

  private static final Curve NOTHING = new Curve("", new double[0], new double[0]);

  /** When the profiles are steady, on their own clock. */
  record Span(double from, double to, boolean countsSteps) {
    static final Span ALWAYS = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);
  }

  static boolean isInFiles(FitInputs inputs, FlowKind flow) {
    return !StressSeries.with(inputs, holding(flow)).isEmpty()
        || (flow == FlowKind.STEADY_COUETTE && ShearedFlow.hasWallForce(inputs));
  }

  /**
   * The force along the flow on the walls, over their area. It holds all of the stress, whatever
   * the pair style.
   */
  static Optional<SteadyStress> onWalls(FitInputs inputs, ProfileRun run, Span span) {
    Role force = Role.FORCES.get(Math.max(0, run.flowAxis()));
    List<TimeSeries> all = StressSeries.with(inputs, series -> series.has(force));
    if (all.isEmpty() || inputs.options().has(FitOption.STRESS)) {
      return Optional.empty();
    }
    double area =
        run.area()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "a wall's force gives the stress only with the wall's area. Give the run's"
                            + " log too, or --stress X, the force over the area"));
    UnitStyle style = inputs.consistentStyle();
    double factor =
        style.force()
            * style.coherent(Dimension.PRESSURE, 3)
            / style.size(Dimension.PRESSURE)
            / area
            * (all.get(0).isLog() ? divisor(inputs) : 1);
    inputs
        .notes()
        .infer("the stress is the force on the walls over their area, " + Text.number(area));
    SteadyStress mean =
        averaged(
            inputs,
            within(
                span,
                all,
                series ->
                    new Curve(
                            "",
                            series.times(),
                            StressSeries.outputs(inputs, series, series.get(force)))
                        .scaled(1, factor)),
            all.get(0));
    return Optional.of(new SteadyStress(mean.value, mean.error, false, mean.history));
  }

  /** In lj units, thermo output divides a force by the number of atoms unless it is told not to. */
  private static double divisor(FitInputs inputs) {
    Evidence evidence = inputs.data().evidence();
    evidence
        .dispute(Fact.FORCE_DIVISOR)
        .ifPresent(
            why ->
                inputs
                    .notes()
                    .warn(
                        "force_per_atom",
                        why
                            + ", so its forces were taken as totals, as after thermo_modify norm"
                            + " no. Without that command, mu is greater by the number of atoms"));
    Optional<Evidence.Claim> atoms = evidence.agreed(Fact.FORCE_DIVISOR);
    atoms.ifPresent(
        claim ->
            inputs
                .notes()
                .infer(
                    "the forces in "
                        + claim.file()
                        + " are per atom, and were multiplied by "
                        + Text.count(claim.value())));
    return atoms.map(Evidence.Claim::value).orElse(1.0);
  }

  /** Notes what is missing, so that it is asked for with the rest. */
  static void require(FitInputs inputs, FlowKind flow) {
    if (inputs.options().has(FitOption.STRESS)) {
      return;
    }
    boolean swaps = flow == FlowKind.MULLER_PLATHE;
    boolean given = swaps && inputs.options().has(FitOption.MOMENTUM);
    if (!given && !isInFiles(inputs, flow)) {
      inputs.lack(
          swaps
              ? "the momentum exchanged: the run's log as a further file, or --momentum X per unit"
                  + " time, or --stress X, which is that over twice the box's cross-section"
              : "the shear stress: --stress X, or the run's log or stress series as a further file."
                  + " For a force on a wall, give the log and --columns fx=NAME");
    } else if (swaps) {
      inputs.need(FitOption.VOLUME, "X, the box's volume (in 2D, its area)");
      inputs.tick(!given && StressSeries.with(inputs, holding(flow)).get(0).countsSteps());
    }
  }

  /**
   * @param side the box's length across the flow
   */
  static SteadyStress of(FitInputs inputs, FlowKind flow, Span span, double side) {
    if (inputs.options().has(FitOption.STRESS)) {
      return new SteadyStress(
          Math.abs(inputs.get(FitOption.STRESS).orElseThrow()), 0, false, List.of());
    }
    List<TimeSeries> all = StressSeries.with(inputs, holding(flow));
    if (flow != FlowKind.MULLER_PLATHE) {
      PressureTensor.requireWhole(inputs);
      if (all.isEmpty()) {
        throw new BadInputException(
            "the files have no force on a wall along the flow. Record that, or give --stress X");
      }
      Curve strongest =
          Role.SHEAR_STRESSES.stream()
              .map(
                  role ->
                      within(
                          span,
                          all,
                          series ->
                              series.has(role)
                                  ? new Curve(
                                      "",
                                      series.times(),
                                      StressSeries.outputs(inputs, series, series.get(role)))
                                  : NOTHING))
              .filter(curve -> curve.size() > 0)
              .max(Comparator.comparingDouble(curve -> Math.abs(StatUtils.mean(curve.y()))))
              .orElseThrow();
      return averaged(inputs, strongest, all.get(0));
    }
    // The momentum flows back through both halves of the box.
    UnitStyle style = inputs.consistentStyle();
    double unit =
        style.mass()
            * style.size(Dimension.SPEED)
            / (style.size(Dimension.TIME)
                * Math.pow(style.size(Dimension.LENGTH), 2)
                * style.size(Dimension.PRESSURE));
    double flux = unit * side / (2 * inputs.get(FitOption.VOLUME).orElseThrow());
    if (inputs.options().has(FitOption.MOMENTUM)) {
      return new SteadyStress(
          flux * Math.abs(inputs.get(FitOption.MOMENTUM).orElseThrow()), 0, false, List.of());
    }
    return averaged(
        inputs,
        within(span, all, series -> rates(series, flux / inputs.tick(series.countsSteps()))),
        all.get(0));
  }

  private static Predicate<TimeSeries> holding(FlowKind flow) {
    return series ->
        flow == FlowKind.MULLER_PLATHE
            ? series.has(Role.MOMENTUM) && series.size() > 1
            : series.hasShearStress();
  }

  private static Curve rates(TimeSeries series, double factor) {
    double[] times = series.times();
    double[] sum = series.get(Role.MOMENTUM);
    return Curve.of(
        "",
        IntStream.range(1, times.length).boxed().toList(),
        k -> times[k],
        k -> factor * (sum[k] - sum[k - 1]) / (times[k] - times[k - 1]));
  }

  /** The values of all the series within a span; if too few are, those of the longest. */
  private static Curve within(Span span, List<TimeSeries> all, Function<TimeSeries, Curve> values) {
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder found = DoubleStream.builder();
    Curve longest = NOTHING;
    for (TimeSeries series : all) {
      Curve curve = values.apply(series);
      longest = curve.size() >= longest.size() ? curve : longest;
      for (int k = 0; k < curve.size(); k++) {
        if (span.equals(Span.ALWAYS)
            || (series.countsSteps() == span.countsSteps
                && curve.x()[k] > span.from
                && curve.x()[k] <= span.to)) {
          times.add(curve.x()[k]);
          found.add(curve.y()[k]);
        }
      }
    }
    Curve inside = new Curve("", times.build().toArray(), found.build().toArray());
    return inside.size() < FEWEST_VALUES ? longest : inside;
  }

  private static SteadyStress averaged(FitInputs inputs, Curve curve, TimeSeries source) {
    SeriesMean mean = SeriesMean.afterTransient(curve.y());
    if (curve.size() == 1) {
      inputs
          .notes()
          .warn(
              "one_stress_value",
              source.file()
                  + " has one value of the stress, whose error is not known and not in the error"
                  + " bar");
    } else if (!(Math.abs(mean.mean()) > 2 * mean.error())) {
      throw new NoAnswerException(
          "the mean stress in "
              + source.file()
              + ", "
              + Text.number(mean.mean(), 2)
              + " ± "
              + Text.number(mean.error(), 2)
              + ", is lost in its noise. Average it over time with fix ave/time, or run for"
              + " longer");
    }
    double drift = drift(inputs, "stress", curve.y());
    inputs
        .notes()
        .infer(
            "the stress is "
                + Text.number(Math.abs(mean.mean()))
                + ", from "
                + Text.count(curve.size() - mean.from())
                + " values in "
                + source.file());
    Comparison history =
        new Comparison(
            Comparison.Subject.STRESS,
            "The shear stress, and its mean where it is steady.",
            curve.named("measured"),
            Curve.of(
                "mean", curve.x()[mean.from()], curve.x()[curve.size() - 1], time -> mean.mean()));
    return new SteadyStress(
        Math.abs(mean.mean()),
        curve.size() == 1 ? 0 : Math.hypot(mean.error(), drift),
        source.isLog(),
        List.of(history.inSteps(source.countsSteps())));
  }

  /** How much a record still changes over its later half, with a warning; 0 if it has settled. */
  static double drift(FitInputs inputs, String what, double[] values) {
    if (values.length < 2 * FEWEST_VALUES) {
      return 0;
    }
    SeriesMean later = SeriesMean.ofLaterHalf(values);
    // Five batches give a rough error, which chance often passes twice over, and seldom four times.
    if (!later.drifts(SETTLED, 4)) {
      return 0;
    }
    inputs
        .notes()
        .warn(
            "not_steady",
            "the "
                + what
                + " still changes by "
                + Text.percent(later.drift() / later.mean())
                + " over the later half of the run. Run until it is steady");
    return Math.abs(later.drift());
  }
}
