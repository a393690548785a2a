package org.visco.fit.profile;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Profile;
import org.visco.fit.recording.PlaneFrames;
import org.visco.fit.recording.ProfileBuilder;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.WeightedProfile;

/** The particles of a pipe, gathered in rings about the axis that its flow shows. */
final class PipeSection {
  /**
   * A section is round if its flow has less than this of the shape of an ellipse, a triangle or a
   * square. A square duct has 0.35, and a lattice or thermal noise up to 0.2.
   */
  private static final double ROUND = 0.25;

  /** A ring that has less than this share of the peak speed is the wall's. */
  private static final double STILL = 0.01;

  private static final int MOST_RINGS = 20;

  /** The particles of a cell, their place, and their speed along the pipe. */
  private record Cell(double count, Complex place, double speed) {}

  private final NavigableMap<Double, float[]> frames;
  private final List<Cell> later;
  private final Complex axis;

  private PipeSection(NavigableMap<Double, float[]> frames) {
    this.frames = frames;
    later = frames.values().stream().skip(frames.size() / 2).flatMap(PipeSection::cells).toList();
    axis = meanInFlow(place -> place);
  }

  /** The profiles along the radius of the plane that a velocity goes through. */
  static List<WeightedProfile> rings(Recording recording, String velocity) {
    return recording.planes().planes().stream()
        .filter(plane -> !velocity.endsWith(plane.first()) && !velocity.endsWith(plane.second()))
        .findFirst()
        .map(plane -> new PipeSection(recording.planes().in(plane)))
        .filter(PipeSection::isRound)
        .orElseThrow(
            () ->
                new NoAnswerException(
                    "this flow fits no model: it varies along two axes, as in a duct, and does not"
                        + " show a round pipe. Visco fits flow between flat walls and in round"
                        + " pipes"))
        .rings();
  }

  private boolean isRound() {
    return IntStream.of(2, 3, 4)
        .allMatch(
            order ->
                meanInFlow(place -> power(place.subtract(axis), order)).abs()
                    < ROUND
                        * meanInFlow(
                                place -> new Complex(Math.pow(place.subtract(axis).abs(), order)))
                            .abs());
  }

  private List<WeightedProfile> rings() {
    // The mean square radius of a parabola's flow is a third of the pipe's.
    double radius =
        Math.sqrt(
            3
                * meanInFlow(place -> new Complex(Math.pow(place.subtract(axis).abs(), 2)))
                    .getReal());
    double width =
        radius
            / Math.min(
                MOST_RINGS,
                Math.sqrt(
                    cells(frames.lastEntry().getValue())
                            .filter(cell -> cell.place.subtract(axis).abs() < radius)
                            .count()
                        / Math.PI));
    Profile mean = profile(0, later.stream(), width, Double.POSITIVE_INFINITY).profile();
    double peak = StatUtils.mean(mean.u(), 0, Math.min(3, mean.size()));
    double wall =
        IntStream.range(0, mean.size())
            .filter(k -> mean.u()[k] / peak < STILL)
            .mapToDouble(k -> width * Math.floor(mean.y()[k] / width))
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return frames.entrySet().stream()
        .map(frame -> profile(frame.getKey(), cells(frame.getValue()), width, wall))
        .toList();
  }

  /** Each ring stands at the root of its mean square radius, where a parabola has its mean. */
  private WeightedProfile profile(double time, Stream<Cell> cells, double width, double wall) {
    Map<Long, double[]> sums = new TreeMap<>();
    cells.forEach(
        cell -> {
          double r = cell.place.subtract(axis).abs();
          if (r < wall) {
            double[] ring = sums.computeIfAbsent((long) (r / width), key -> new double[3]);
            ring[0] += cell.count;
            ring[1] += cell.count * r * r;
            ring[2] += cell.count * cell.speed;
          }
        });
    ProfileBuilder points = new ProfileBuilder();
    sums.values()
        .forEach(ring -> points.add(Math.sqrt(ring[1] / ring[0]), ring[2] / ring[0], ring[0]));
    return points.profile(time, 0);
  }

  /** A mean in which each cell counts by what flows through it, so that walls do not. */
  private Complex meanInFlow(UnaryOperator<Complex> of) {
    return later.stream()
        .map(cell -> of.apply(cell.place).multiply(cell.count * cell.speed))
        .reduce(Complex.ZERO, Complex::add)
        .divide(later.stream().mapToDouble(cell -> cell.count * cell.speed).sum());
  }

  private static Complex power(Complex base, int order) {
    return Collections.nCopies(order, base).stream().reduce(Complex.ONE, Complex::multiply);
  }

  private static Stream<Cell> cells(float[] all) {
    return IntStream.iterate(0, at -> at < all.length, at -> at + PlaneFrames.WIDTH)
        .mapToObj(at -> new Cell(all[at], new Complex(all[at + 1], all[at + 2]), all[at + 5]));
  }
}
