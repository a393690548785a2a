package org.visco.fluid.rheometer;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.rheology.FlowCurve.Point;
import org.visco.fluid.rheology.Interval;
import org.visco.fluid.rheology.Ramps;

/** Keeps the readings of a sample apart where they were taken at different temperatures. */
final class Temperatures {
  /** A thermostat holds to within so many degrees. */
  private static final double SAME = 1.5;

  /** Where groups hold less than this share of the readings, the temperature only drifts. */
  private static final double GROUPED = 0.8;

  /** A step, and the temperature of each of its points; NaN where there is none. */
  record Step(Interval interval, ToDoubleFunction<Point> temperature, String degrees) {
    DoubleSummaryStatistics range() {
      return interval.points().stream()
          .mapToDouble(temperature)
          .filter(Double::isFinite)
          .summaryStatistics();
    }
  }

  private Temperatures() {}

  /** The intervals, whose samples name their temperature if they have several. */
  static List<Interval> apart(List<Step> steps, Consumer<Warning> warnings) {
    List<Step> parts = steps.stream().flatMap(Temperatures::split).toList();
    Map<String, NavigableMap<Double, Double>> levels =
        parts.stream()
            .filter(each -> each.range().getCount() > 0)
            .collect(
                Collectors.groupingBy(
                    each -> each.interval.sample(),
                    Collectors.collectingAndThen(
                        Collectors.toList(),
                        own ->
                            levels(own.stream().mapToDouble(each -> each.range().getAverage())))));
    List<Interval> intervals = new ArrayList<>();
    for (Step part : parts) {
      DoubleSummaryStatistics range = part.range();
      Interval interval = part.interval;
      NavigableMap<Double, Double> own = levels.getOrDefault(interval.sample(), new TreeMap<>());
      if (range.getMax() - range.getMin() > SAME) {
        warnings.accept(
            new Warning(
                "temperature_varies",
                interval.label()
                    + ": the temperature runs from "
                    + Text.number(range.getMin(), 3)
                    + " to "
                    + named(range.getMax(), part)
                    + ", which changes the viscosity as the shear rate does"));
      }
      intervals.add(
          own.size() < 2 || range.getCount() == 0
              ? interval
              : new Interval(
                  interval.sample()
                      + ", "
                      + named(own.floorEntry(range.getAverage()).getValue(), part),
                  interval.step(),
                  interval.points()));
    }
    return intervals;
  }

  private static String named(double temperature, Step step) {
    return step.degrees.isEmpty()
        ? "temperature " + Text.exact(Math.rint(temperature))
        : Text.exact(Math.rint(temperature)) + " " + step.degrees;
  }

  /** A point without a temperature has that of the one before. */
  private static Stream<Step> split(Step step) {
    List<Point> points = step.interval.points();
    NavigableMap<Double, Double> levels =
        levels(points.stream().mapToDouble(step.temperature).filter(Double::isFinite));
    if (levels.size() < 2) {
      return Stream.of(step);
    }
    Map<Double, List<Point>> groups = new LinkedHashMap<>();
    double last =
        points.stream()
            .mapToDouble(step.temperature)
            .filter(Double::isFinite)
            .findFirst()
            .orElseThrow();
    for (Point point : points) {
      double own = step.temperature.applyAsDouble(point);
      last = Double.isNaN(own) ? last : own;
      groups.computeIfAbsent(levels.floorKey(last), key -> new ArrayList<>()).add(point);
    }
    int grouped =
        groups.values().stream().mapToInt(List::size).filter(size -> size >= Ramps.FEWEST).sum();
    return grouped < GROUPED * points.size()
        ? Stream.of(step)
        : groups.values().stream()
            .map(
                group ->
                    new Step(
                        new Interval(step.interval.sample(), step.interval.step(), group),
                        step.temperature,
                        step.degrees));
  }

  /** For each cluster of values, its lowest and its middle one. */
  private static NavigableMap<Double, Double> levels(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    NavigableMap<Double, Double> levels = new TreeMap<>();
    int start = 0;
    for (int k = 1; k <= sorted.length; k++) {
      if (k == sorted.length || sorted[k] - sorted[k - 1] > SAME) {
        levels.put(sorted[start], sorted[(start + k) / 2]);
        start = k;
      }
    }
    return levels;
  }
}
