package org.visco.fluid.rheology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.visco.base.Warning;
import org.visco.fluid.rheology.FlowCurve.Direction;
import org.visco.fluid.rheology.FlowCurve.Point;

/** Finds the flow curves in the intervals of a record, and keeps up and down ramps apart. */
public final class Ramps {
  /** The fewest points of a flow curve. */
  public static final int FEWEST = 3;

  /** A step whose rate changes by less than this factor holds one rate. */
  private static final double LEAST_SPAN = 1.5;

  /** Readings within this share of each other have one set value. */
  private static final double SAME = 0.005;

  /** So many readings in a row at one rate are a hold, and not repeats of a point. */
  private static final int HOLD = 5;

  /** A ramp has turned once it has gone back by this share, which is more than its noise. */
  private static final double TURN = 0.05;

  /** Where ramps hold less than this share of the points, the points are in no order. */
  private static final double ORDERED = 0.8;

  /** At rest the rate is noise about zero, so at least this share of it is not positive. */
  private static final double AT_REST = 0.4;

  private static final Pattern HELD =
      Pattern.compile("(?i).*\\b(peak hold|pre[- ]?shear|creep|stress growth)\\b.*");
  private static final Pattern RESTING = Pattern.compile("(?i).*\\b(stress relaxation)\\b.*");

  private final Consumer<Warning> warnings;
  private final List<FlowCurve> curves = new ArrayList<>();
  private final List<Interval> holds = new ArrayList<>();

  private Ramps(Consumer<Warning> warnings) {
    this.warnings = warnings;
  }

  /** The ramps; or, where there are none, the curve that steps at held rates make together. */
  public static List<FlowCurve> of(List<Interval> intervals, Consumer<Warning> warnings) {
    Ramps ramps = new Ramps(warnings);
    intervals.forEach(ramps::take);
    if (ramps.curves.isEmpty()) {
      ramps.joinHolds();
    } else {
      ramps.holds.forEach(ramps::leaveOut);
    }
    return ramps.curves;
  }

  private void take(Interval interval) {
    List<Point> all = interval.points();
    boolean backwards = all.stream().allMatch(each -> each.rate() < 0 && each.stress() < 0);
    List<Point> positive = all.stream().filter(Ramps::isPositive).toList();
    String name = interval.label();
    boolean resting =
        RESTING.matcher(interval.step()).matches()
            || all.stream().filter(each -> each.rate() <= 0).count() > AT_REST * all.size();
    if (resting || positive.isEmpty()) {
      warnings.accept(
          LeftOut.warning(
              interval.step().isEmpty() || backwards ? "nonpositive_readings" : "steps_left_out",
              name + " is left out: it is at rest, or its readings are negative or zero",
              all.stream()));
      return;
    }
    if (HELD.matcher(interval.step()).matches() || isHeld(positive)) {
      holds.add(new Interval(interval.sample(), interval.step(), positive));
      return;
    }
    if (positive.size() < all.size()) {
      warnings.accept(
          LeftOut.warning(
              "nonpositive_readings",
              name
                  + ": "
                  + (all.size() - positive.size())
                  + " of "
                  + all.size()
                  + " points are left out, since their reading is negative or zero",
              all.stream().filter(each -> !isPositive(each))));
    }
    List<Point> points = settled(positive);
    if (points.size() < positive.size()) {
      warnings.accept(
          new Warning(
              "held_rates",
              name + ": where a rate was held, the mean of the hold's last half is one point"));
    }
    split(interval, points, name);
  }

  private static boolean isPositive(Point point) {
    return point.rate() > 0 && point.stress() > 0;
  }

  private void leaveOut(Interval interval) {
    warnings.accept(
        LeftOut.warning(
            "steps_left_out",
            interval.label()
                + " is left out: it holds one rate or stress, or has too few rates for a curve",
            interval.points().stream()));
  }

  private void joinHolds() {
    Map<String, List<Point>> bySample = new LinkedHashMap<>();
    holds.forEach(
        hold ->
            bySample
                .computeIfAbsent(hold.sample(), key -> new ArrayList<>())
                .add(end(hold.points())));
    bySample.forEach(
        (sample, points) -> {
          if (isCurve(points)) {
            warnings.accept(
                new Warning(
                    "held_rates",
                    sample
                        + ": each step at a held rate gives one point, the mean of its last half"));
            split(new Interval(sample, "", points), points, sample);
          } else {
            holds.stream().filter(hold -> hold.sample().equals(sample)).forEach(this::leaveOut);
          }
        });
  }

  /** Of rate and stress, the one that the instrument set is the one that turns less often. */
  private void split(Interval interval, List<Point> points, String name) {
    List<List<Point>> byRate = pieces(points, Point::rate);
    List<List<Point>> byStress = pieces(points, Point::stress);
    boolean stressWasSet = byRate.size() > 2 * byStress.size();
    ToDoubleFunction<Point> set = stressWasSet ? Point::stress : Point::rate;
    List<List<Point>> pieces = stressWasSet ? byStress : byRate;
    List<List<Point>> ramps = pieces.stream().filter(Ramps::isCurve).toList();
    int inRamps = ramps.stream().mapToInt(List::size).sum();
    if (inRamps < ORDERED * points.size() || (ramps.size() > 2 && inRamps < HOLD * ramps.size())) {
      if (isCurve(points)) {
        curves.add(new FlowCurve(interval.sample(), interval.step(), Direction.UNORDERED, points));
      } else {
        leaveOut(interval);
      }
      return;
    }
    if (inRamps < points.size()) {
      warnings.accept(
          LeftOut.warning(
              "outside_ramps",
              name
                  + ": "
                  + (points.size() - inRamps)
                  + " of "
                  + points.size()
                  + " points belong to no ramp, and are left out",
              pieces.stream().filter(piece -> !isCurve(piece)).flatMap(List::stream)));
    }
    for (List<Point> ramp : ramps) {
      boolean up = set.applyAsDouble(ramp.get(ramp.size() - 1)) > set.applyAsDouble(ramp.get(0));
      curves.add(
          new FlowCurve(
              interval.sample(), interval.step(), up ? Direction.UP : Direction.DOWN, ramp));
    }
  }

  /** Cuts after each extreme at which the value turns. */
  private static List<List<Point>> pieces(List<Point> points, ToDoubleFunction<Point> value) {
    double[] logs = points.stream().mapToDouble(value).map(Math::log).toArray();
    List<List<Point>> pieces = new ArrayList<>();
    int start = 0;
    while (start < logs.length) {
      int end = endOfRamp(logs, start);
      pieces.add(points.subList(start, end));
      start = end;
    }
    return pieces;
  }

  private static int endOfRamp(double[] logs, int start) {
    double way = 0;
    int extreme = start;
    for (int k = start + 1; k < logs.length; k++) {
      double change = logs[k] - logs[extreme];
      if (way == 0 && Math.abs(change) > TURN) {
        way = Math.signum(change);
      }
      if (way * change < -TURN) {
        return extreme + 1;
      }
      extreme = way * change > SAME ? k : extreme;
    }
    return logs.length;
  }

  /** The points, with each run at one rate replaced by where it settled. */
  private static List<Point> settled(List<Point> points) {
    List<Point> kept = new ArrayList<>();
    int start = 0;
    while (start < points.size()) {
      int end = start + 1;
      int rises = 0;
      while (end < points.size()
          && Math.abs(points.get(end).rate() / points.get(start).rate() - 1) < SAME) {
        rises += (int) Math.signum(points.get(end).rate() - points.get(end - 1).rate());
        end++;
      }
      boolean slowRamp = Math.abs(rises) == end - start - 1;
      boolean held = end - start >= HOLD && !slowRamp;
      kept.add(held ? end(points.subList(start, end)) : points.get(start));
      start = held ? end : start + 1;
    }
    return kept;
  }

  private static Point end(List<Point> hold) {
    List<Point> late = hold.subList(hold.size() / 2, hold.size());
    return new Point(
        late.stream().mapToDouble(Point::rate).average().orElseThrow(),
        late.stream().mapToDouble(Point::stress).average().orElseThrow(),
        Double.NaN,
        late.get(0).line());
  }

  /** Whether rate or stress was held. A hold may start with a few readings on the way there. */
  private static boolean isHeld(List<Point> points) {
    boolean rampFollows =
        settled(points).size() >= 2 * HOLD && span(settled(points), Point::rate) > LEAST_SPAN;
    return (span(points, Point::rate) < LEAST_SPAN && !rampFollows)
        || (points.size() >= HOLD && span(points, Point::stress) < 1 + SAME);
  }

  private static boolean isCurve(List<Point> points) {
    return points.stream().mapToDouble(Point::rate).distinct().count() >= FEWEST
        && span(points, Point::rate) >= LEAST_SPAN;
  }

  /** From the first decile to the last, as a factor. */
  private static double span(List<Point> points, ToDoubleFunction<Point> value) {
    double[] values = points.stream().mapToDouble(value).toArray();
    return new Percentile().evaluate(values, 90) / new Percentile().evaluate(values, 10);
  }
}
