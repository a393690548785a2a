package org.visco.sweep.job;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.experiment.Measurement;
import org.visco.physics.lattice.Lattice;
import org.visco.result.DataColumn;
import org.visco.result.Methods;
import org.visco.sweep.Outcome;
import org.visco.sweep.Study;
import org.visco.sweep.SweepResult;
import org.visco.sweep.Trends;

/** What a sweep's report says of how its values were measured, and of where they hold. */
final class SweepMethods {
  private SweepMethods() {}

  static Methods of(SweepResult result) {
    Study study = result.study();
    Methods methods =
        new Methods()
            .say(
                "The viscosity was measured under "
                    + result.outcomes().size()
                    + (result.outcomes().size() == 1 ? " condition" : " conditions")
                    + " with "
                    + Methods.program()
                    + ", a virtual viscometer.");
    if (!study.varied().isEmpty()) {
      methods.say(
          "The study varied "
              + Methods.listed(
                  study.varied().stream().map(each -> DataColumn.of(each, true).title()).toList())
              + (study.varied().size() == 1
                  ? "."
                  : study.startsAtReference()
                      ? ", one at a time around the values below."
                      : ", in every combination."));
    }
    List<Outcome> measured = result.outcomes().stream().filter(Outcome::isOk).toList();
    if (measured.isEmpty()) {
      return methods;
    }
    List<Settings> inputs = measured.stream().map(each -> Outcome.inputs(each.measured())).toList();
    if (study.holdsViscosity()) {
      methods.say(
          "In each condition, the viscous coefficient was first calibrated in start-up Couette flow"
              + " to "
              + (study.varied().contains(Parameter.NU)
                  ? "that condition's target."
                  : "a viscosity of "
                      + Text.number(study.reference().number(Parameter.NU))
                      + " m²/s."));
    }
    // What follows from a varied parameter is no more a constant of the study than that is.
    List<Parameter> varied =
        Stream.of(Parameter.values())
            .filter(
                each ->
                    !study.startsAtReference()
                        && inputs.stream().map(one -> one.text(each)).distinct().count() > 1)
            .toList();
    List<Measurement> measurements =
        measured.stream()
            .map(
                each ->
                    new Measurement(Viscometer.setUp(each.measured()), each.reading(), List::of))
            .toList();
    Measurement.describe(measurements, varied, methods.fluid(inputs.get(0), varied));
    methods.say(
        measurements.stream().allMatch(SweepMethods::staysOnItsLattice)
            ? "All arithmetic was in double precision."
            : "Where the particles were in disorder, their pair forces were summed in single"
                + " precision, except below Mach 0.001 or in a box of over 2,048 spacings."
                + " Positions, velocities and densities were kept in double precision.");
    return methods.conditions(
        "The conditions were",
        inputs.get(0),
        varied,
        varied.contains(Parameter.FLOW) ? "gap" : measurements.get(0).experiment().size());
  }

  static boolean isStartUp(Trends.Point point) {
    return point.reading().get(Key.T_HALF).isPresent();
  }

  /**
   * That the values are those of the start-up, and how far flow moves them: as measured, if it was.
   */
  static Optional<String> startUp(Trends trends) {
    List<Trends.Point> points = trends.points().stream().filter(SweepMethods::isStartUp).toList();
    if (trends.key() != Key.NU || points.isEmpty()) {
      return Optional.empty();
    }
    String lead =
        points.size() == trends.points().size()
            ? "These are start-up values"
            : points.size() + " of these are start-up values";
    DoubleSummaryStatistics sheared =
        ratios(
            points,
            point -> point.reading().get(Key.NU_SHEARED).orElse(Double.NaN) / point.reading().nu());
    DoubleSummaryStatistics reynolds =
        ratios(
            points,
            point ->
                point.inputs().number(Parameter.U0)
                    * point.inputs().number(Parameter.H)
                    / point.reading().nu());
    String moved =
        sheared.getCount() > 0
            ? "Steady shear gave " + range(sheared, 3) + " times as much"
            : "In common cases flow moves such values by −75% to +25%, and doubles them or more"
                + " where U0 h / nu is above 15; here it is "
                + range(reynolds, 2);
    return Optional.of(
        lead
            + ", from before flow disorders the particles. "
            + moved
            + ". --flow all measures the values in flow.");
  }

  private static DoubleSummaryStatistics ratios(
      List<Trends.Point> points, ToDoubleFunction<Trends.Point> ratio) {
    return points.stream().mapToDouble(ratio).filter(Double::isFinite).summaryStatistics();
  }

  private static String range(DoubleSummaryStatistics values, int digits) {
    return Stream.of(values.getMin(), values.getMax())
        .map(value -> Text.number(value, digits))
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private static boolean staysOnItsLattice(Measurement measurement) {
    Reading reading = measurement.reading();
    return reading.get(Key.T_HALF).isPresent()
        && reading.get(Key.NU_APPARENT).isEmpty()
        && !measurement.inputs().text(Parameter.PACKING).equals(Lattice.RANDOM);
  }
}
