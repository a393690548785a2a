package org.visco.fluid.rheology;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.visco.base.Text;

/**
 * Stress against shear rate, in SI and in the order measured.
 *
 * @param sample what was measured: the file, and the test where it holds several
 * @param step which part of the sample's record this is; may be empty
 */
public record FlowCurve(String sample, String step, Direction direction, List<Point> points) {
  /**
   * One reading.
   *
   * @param time in s; NaN where the file has none
   * @param line of the file; 0 if it is from none
   */
  public record Point(double rate, double stress, double time, long line) {
    public Point(double rate, double stress) {
      this(rate, stress, Double.NaN, 0);
    }

    public double viscosity() {
      return stress / rate;
    }
  }

  /** Which way the rate went. */
  public enum Direction {
    UP,
    DOWN,
    UNORDERED
  }

  /** What the curve is within its sample. */
  public String part() {
    String way =
        direction == Direction.UNORDERED || Text.lower(step).contains(Text.word(direction))
            ? ""
            : Text.word(direction);
    return step.isEmpty() || way.isEmpty() ? step + way : step + ", " + way;
  }

  public String label() {
    return part().isEmpty() ? sample : sample + ", " + part();
  }

  /** The name that all samples of its file begin with. */
  String file() {
    return sample.replaceFirst(", .*", "");
  }

  public RateRange rates() {
    DoubleSummaryStatistics all = points.stream().mapToDouble(Point::rate).summaryStatistics();
    return new RateRange(all.getMin(), all.getMax());
  }

  public FlowCurve within(RateRange rates) {
    return new FlowCurve(
        sample, step, direction, points.stream().filter(each -> rates.holds(each.rate())).toList());
  }

  /** The stress at a rate within the curve's, along straight lines on logarithmic axes. */
  double stressAt(double rate) {
    Comparator<Point> byRate = Comparator.comparingDouble(Point::rate);
    Point first = Collections.min(points, byRate);
    Point below = points.stream().filter(each -> each.rate() <= rate).max(byRate).orElse(first);
    Point above = points.stream().filter(each -> each.rate() > rate).min(byRate).orElse(below);
    double span = Math.log(above.rate() / below.rate());
    double share = span > 0 ? Math.log(rate / below.rate()) / span : 0;
    return below.stress() * Math.pow(above.stress() / below.stress(), share);
  }
}
