package org.visco.scene;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.visco.scene.mesh.Point;

/**
 * How a body is driven.
 *
 * @param frequency of its strokes; zero for a body that is not driven
 * @param isRandom whether the seed matters
 */
public record Motion(Course course, double frequency, boolean isRandom) {
  public static final Motion STILL = new Motion((time, axis) -> 0, 0, false);

  /** So many strokes show all that a motion does. */
  private static final int STROKES = 8;

  private static final int SAMPLES = 64 * STROKES;

  /** How far a body has moved from where it started. */
  @FunctionalInterface
  public interface Course {
    double at(double time, int axis);
  }

  public double displacement(double time, int axis) {
    return course.at(time, axis);
  }

  /** From rest, out to twice the amplitude and back: A (1 − cos 2πft). */
  public static Motion oscillating(double[] amplitude, double frequency) {
    return new Motion(
        (time, axis) -> amplitude[axis] * (1 - Math.cos(2 * Math.PI * frequency * time)),
        frequency,
        false);
  }

  /** Round a circle, setting off along x and turning towards y in 2D, and towards z in 3D. */
  public static Motion circular(double radius, double frequency, int dim) {
    Course course =
        (time, axis) -> {
          double angle = 2 * Math.PI * frequency * time;
          return axis == 0
              ? radius * Math.sin(angle)
              : axis == dim - 1 ? radius * (1 - Math.cos(angle)) : 0;
        };
    return new Motion(course, frequency, false);
  }

  /**
   * Smooth stirring that never repeats and never goes further than the amplitude: along each axis,
   * the mean of three waves with seeded frequencies from half to one and a half times the given.
   */
  public static Motion random(double[] amplitude, double frequency, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] rates =
        random
            .doubles(9)
            .map(u -> (random.nextBoolean() ? 2 : -2) * Math.PI * frequency * (0.5 + u))
            .toArray();
    Course course =
        (time, axis) ->
            amplitude[axis]
                * (Math.sin(rates[3 * axis] * time)
                    + Math.sin(rates[3 * axis + 1] * time)
                    + Math.sin(rates[3 * axis + 2] * time))
                / 3;
    return new Motion(course, frequency, true);
  }

  Point shift(double time) {
    return new Point(displacement(time, 0), displacement(time, 1), displacement(time, 2));
  }

  /** Its shifts at even times, in a run that lasts so long. */
  List<Point> track(double until) {
    return IntStream.rangeClosed(0, frequency > 0 ? SAMPLES : 0)
        .mapToObj(k -> shift(k * interval(until)))
        .toList();
  }

  double topSpeed(double until) {
    List<Point> track = track(until);
    return IntStream.range(1, track.size())
        .mapToDouble(k -> track.get(k).minus(track.get(k - 1)).length() / interval(until))
        .max()
        .orElse(0);
  }

  private double interval(double until) {
    return Math.min(until, STROKES / frequency) / SAMPLES;
  }
}
