package org.visco.fluid.rheometer;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.table.TableRow;
import org.visco.base.text.Figure;
import org.visco.fluid.rheology.FlowCurve.Point;
import org.visco.fluid.rheology.Ramps;
import org.visco.fluid.rheology.RateRange;

/**
 * Finds a column of any heading that tells samples apart, such as a concentration: for each of its
 * few values, the same rates are run in the same direction.
 */
final class SampleColumn {
  /** Values of the column within this share of each other are one. */
  private static final double SAME = 0.03;

  /**
   * At least this share of the samples are curves, and of their decades are the first one's too.
   */
  private static final double SHARED = 0.6;

  private SampleColumn() {}

  /** The points of each sample, by what to add to its name. */
  static Map<String, List<Point>> apart(
      List<Point> points, Function<Point, TableRow> rowOf, Header header) {
    for (int column = 0; column < header.names().size(); column++) {
      int at = column;
      Map<String, List<Point>> groups =
          header.isKnown(at)
              ? Map.of()
              : points.stream()
                  .collect(
                      Collectors.groupingBy(
                          point -> rowOf.apply(point).cell(at),
                          LinkedHashMap::new,
                          Collectors.toList()));
      if (groups.size() > 1 && areAlike(List.copyOf(groups.values())) && differ(groups.keySet())) {
        Map<String, List<Point>> named = new LinkedHashMap<>();
        groups.forEach(
            (cell, own) ->
                apart(own, rowOf, header)
                    .forEach(
                        (more, part) ->
                            named.put(
                                ", "
                                    + (Figure.isOne(cell) ? header.names().cell(at) + " " : "")
                                    + cell
                                    + more,
                                part)));
        return named;
      }
    }
    return points.isEmpty() ? Map.of() : Map.of("", points);
  }

  private static boolean areAlike(List<List<Point>> groups) {
    List<List<Point>> curves =
        groups.stream()
            .filter(group -> group.stream().map(Point::rate).distinct().count() >= Ramps.FEWEST)
            .toList();
    // A name that is misspelt once must not hide the others.
    if (curves.size() < Math.max(2, SHARED * groups.size())) {
      return false;
    }
    RateRange first = range(curves.get(0));
    // Samples repeat their rates, or follow each other; a status flag comes and goes within one
    // ramp.
    long rates = rates(curves.stream().flatMap(List::stream));
    boolean repeated =
        curves.stream()
            .allMatch(curve -> rates(curve.stream()) >= SHARED * Math.max(rates, curve.size()));
    return (repeated || curves.stream().allMatch(SampleColumn::isUnbroken))
        && curves.stream()
            .allMatch(
                curve ->
                    rises(curve) == rises(curves.get(0)) && overlap(first, range(curve)) >= SHARED);
  }

  private static long rates(Stream<Point> points) {
    return points.map(point -> Text.round(point.rate(), 3)).distinct().count();
  }

  private static boolean isUnbroken(List<Point> points) {
    return points.get(points.size() - 1).line() - points.get(0).line() < points.size();
  }

  private static RateRange range(List<Point> points) {
    DoubleSummaryStatistics rates =
        points.stream().mapToDouble(Point::rate).filter(rate -> rate > 0).summaryStatistics();
    return new RateRange(rates.getMin(), rates.getMax());
  }

  /** The decades that both have, over those of the narrower. */
  private static double overlap(RateRange a, RateRange b) {
    return new RateRange(Math.max(a.low(), b.low()), Math.min(a.high(), b.high())).decades()
        / Math.min(a.decades(), b.decades());
  }

  private static boolean rises(List<Point> points) {
    return points.get(points.size() - 1).rate() > points.get(0).rate();
  }

  /** A gap that jitters in its last digit is no sample. */
  private static boolean differ(Set<String> cells) {
    DoubleSummaryStatistics values =
        cells.stream()
            .flatMap(cell -> Figure.of(cell).stream())
            .mapToDouble(Figure::value)
            .summaryStatistics();
    return values.getCount() < cells.size()
        || values.getMax() - values.getMin() > SAME * Math.abs(values.getAverage());
  }
}
