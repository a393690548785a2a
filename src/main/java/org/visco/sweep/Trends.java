package org.visco.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.plates.Advice;
import org.visco.physics.Schemes;

/** What the outcomes of a study say together: exponents, the law ν = K q1 c0 h, flow curves. */
public final class Trends {
  /** The parameters that the law is to hold across. */
  private static final Set<Parameter> OF_THE_LAW =
      Set.of(Parameter.U0, Parameter.D, Parameter.Q1, Parameter.C0, Parameter.H, Parameter.SEED);

  /** A difference counts from this many standard errors, which chance seldom reaches. */
  private static final double SIGNIFICANT = 3;

  /** A measured condition, with all its inputs. */
  public record Point(Settings inputs, Reading reading) {
    public double product() {
      return inputs.number(Parameter.Q1) * inputs.number(Parameter.C0) * inputs.number(Parameter.H);
    }

    public double shearRate() {
      return inputs.number(Parameter.U0) / reading.require(Key.GAP);
    }
  }

  /** Conditions that share the values named in the label. */
  public record Group(String label, List<Point> points) {}

  /**
   * ν = K q1 c0 h.
   *
   * @param worst the largest relative distance of a point from the law
   */
  public record Law(Group group, double factor, double worst) {}

  /**
   * Stress against shear rate.
   *
   * @param index n in stress ∝ rate^n
   * @param spread the range of the apparent viscosity over its mean
   * @param noise its largest standard error, over its mean
   */
  public record FlowCurve(
      Group group, double index, double spread, double noise, Verdict verdict) {}

  /** Whether the viscosity is the same at every shear rate. */
  public enum Verdict {
    NEWTONIAN,
    NOT_NEWTONIAN,
    /** The error bars could hide a change, or account for the one that is seen. */
    UNDECIDED
  }

  private final Study study;
  private final List<Point> points;
  private final Key key;

  public Trends(SweepResult result) {
    study = result.study();
    boolean onlyApparent =
        result.outcomes().stream().allMatch(each -> each.reading().get(Key.NU).isEmpty())
            && result.outcomes().stream()
                .anyMatch(each -> each.reading().get(Key.NU_APPARENT).isPresent());
    key = isSheared(study) || onlyApparent ? Key.NU_APPARENT : Key.NU;
    points =
        result.outcomes().stream()
            .filter(outcome -> outcome.reading().get(key).orElse(0) > 0)
            .map(outcome -> new Point(outcome.allInputs(), outcome.reading()))
            .toList();
  }

  /** The viscosity that the trends are about: the apparent one if every condition is sheared. */
  public Key key() {
    return key;
  }

  /** The conditions that have that viscosity. */
  public List<Point> points() {
    return points;
  }

  boolean varies(Parameter parameter) {
    return study.varied().contains(parameter);
  }

  /** The groups of two or more conditions that differ in this parameter alone. */
  public List<Group> along(Parameter parameter) {
    List<Group> groups =
        groupedBy(points, each -> each != parameter).stream()
            .filter(group -> group.points.size() > 1)
            .toList();
    if (parameter.kind() == Parameter.Kind.WORD || parameter.kind() == Parameter.Kind.FLAG) {
      return groups;
    }
    Comparator<Point> ascending =
        Comparator.comparingDouble(point -> point.inputs.number(parameter));
    return groups.stream()
        .map(group -> new Group(group.label, group.points.stream().sorted(ascending).toList()))
        .toList();
  }

  /** The exponent p in ν ∝ parameter^p, with the other parameters held. */
  public OptionalDouble exponent(Parameter parameter) {
    List<Group> groups = along(parameter);
    if (parameter.kind() != Parameter.Kind.QUANTITY
        || groups.isEmpty()
        || points.stream().anyMatch(point -> point.inputs.numberOr(parameter, 0) <= 0)) {
      return OptionalDouble.empty();
    }
    double products = 0;
    double squares = 0;
    for (Group group : groups) {
      SimpleRegression line = logLine(group, point -> point.inputs.number(parameter));
      products += line.getSumOfCrossProducts();
      squares += line.getXSumSquares();
    }
    return OptionalDouble.of(products / squares);
  }

  /** One law for each scheme, support and so on that the study has. */
  public List<Law> laws() {
    List<Point> withQ1 =
        points.stream().filter(point -> point.reading.get(Key.NU_TEXTBOOK).isPresent()).toList();
    return groupedBy(withQ1, each -> !OF_THE_LAW.contains(each)).stream()
        .map(
            group -> {
              double[] factors =
                  group.points.stream()
                      .mapToDouble(point -> point.reading.require(key) / point.product())
                      .toArray();
              double factor =
                  Math.exp(Arrays.stream(factors).map(Math::log).average().orElseThrow());
              return new Law(
                  group,
                  factor,
                  Arrays.stream(factors)
                      .map(each -> Math.abs(each / factor - 1))
                      .max()
                      .orElseThrow());
            })
        .toList();
  }

  /** Whether the study varies U0 in steady shear. */
  public static boolean hasFlowCurves(Study study) {
    return isSheared(study) && study.varied().contains(Parameter.U0);
  }

  public List<FlowCurve> flowCurves() {
    return hasFlowCurves(study)
        ? along(Parameter.U0).stream().map(this::flowCurve).toList()
        : List.of();
  }

  /** Whether every flow curve is Newtonian; empty if there is none, or that is undecided. */
  public Optional<Boolean> newtonian() {
    List<Verdict> verdicts = flowCurves().stream().map(FlowCurve::verdict).toList();
    if (verdicts.contains(Verdict.NOT_NEWTONIAN)) {
      return Optional.of(false);
    }
    return verdicts.isEmpty() || verdicts.contains(Verdict.UNDECIDED)
        ? Optional.empty()
        : Optional.of(true);
  }

  private static boolean isSheared(Study study) {
    return study.conditions().stream()
        .allMatch(
            each ->
                each.flag(Parameter.SHEARED)
                    && each.text(Parameter.FLOW).equals("couette")
                    && Schemes.areInSi(each));
  }

  private FlowCurve flowCurve(Group group) {
    SummaryStatistics nu = new SummaryStatistics();
    group.points.forEach(point -> nu.addValue(point.reading.require(key)));
    double spread = (nu.getMax() - nu.getMin()) / nu.getMean();
    double noise = group.points.stream().mapToDouble(Trends::error).max().orElse(0) / nu.getMean();
    double allowed = Advice.SHEAR_CHANGE * nu.getMean();
    Verdict verdict = Verdict.UNDECIDED;
    if (group.points.stream()
        .anyMatch(a -> group.points.stream().anyMatch(b -> differ(a, b, allowed)))) {
      verdict = Verdict.NOT_NEWTONIAN;
    } else if (Math.max(spread, SIGNIFICANT * noise) <= Advice.SHEAR_CHANGE) {
      verdict = Verdict.NEWTONIAN;
    }
    return new FlowCurve(
        group, 1 + logLine(group, Point::shearRate).getSlope(), spread, noise, verdict);
  }

  private boolean differ(Point a, Point b, double allowed) {
    return a.reading.require(key) - b.reading.require(key)
        > Math.max(allowed, SIGNIFICANT * Math.hypot(error(a), error(b)));
  }

  private static double error(Point point) {
    return point.reading.get(Key.NU_APPARENT_UNCERTAINTY).orElse(0);
  }

  private SimpleRegression logLine(Group group, ToDoubleFunction<Point> x) {
    SimpleRegression line = new SimpleRegression();
    group.points.forEach(
        point ->
            line.addData(Math.log(x.applyAsDouble(point)), Math.log(point.reading.require(key))));
    return line;
  }

  private List<Group> groupedBy(List<Point> some, Predicate<Parameter> held) {
    Map<String, List<Point>> groups = new LinkedHashMap<>();
    for (Point point : some) {
      String label =
          study.varied().stream()
              .filter(held)
              .map(
                  each ->
                      each == Parameter.SCHEME
                          ? point.inputs.text(each)
                          : each.key() + " " + point.inputs.text(each))
              .collect(Collectors.joining(", "));
      groups.computeIfAbsent(label, unused -> new ArrayList<>()).add(point);
    }
    return groups.entrySet().stream()
        .map(entry -> new Group(entry.getKey(), entry.getValue()))
        .toList();
  }
}
