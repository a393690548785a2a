package org.visco.fit.recording;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The flow in the planes of two axes, cell by cell, where a vortex shows that profiles would miss.
 */
public final class PlaneFrames {
  /**
   * The numbers of a cell: its particles, their two coordinates, their two velocities, and that
   * through the plane.
   */
  public static final int WIDTH = 6;

  /** Past this, later frames are thinned out. */
  private static final int MOST_FRAMES = 200;

  /** Pieces of one frame, as from several processors, are gathered up to so many numbers. */
  private static final int MOST_NUMBERS = 30_000;

  /** Two axes, by their names. Any plane may be the cross-section of a pipe. */
  public record Plane(String first, String second, boolean mayHoldVortex) {}

  private final NavigableMap<Double, Map<Plane, float[]>> frames = new TreeMap<>();
  private long arrived;
  private long stride = 1;

  public void add(double time, Map<Plane, float[]> cells) {
    if (cells.isEmpty() || (!frames.containsKey(time) && arrived++ % stride != 0)) {
      return;
    }
    Map<Plane, float[]> frame = frames.computeIfAbsent(time, key -> new LinkedHashMap<>());
    cells.forEach((plane, more) -> frame.merge(plane, more, PlaneFrames::joined));
    if (frames.size() > MOST_FRAMES) {
      List<Double> times = List.copyOf(frames.keySet());
      IntStream.range(times.size() / 4, times.size())
          .filter(k -> k % 2 == 1)
          .forEach(k -> frames.remove(times.get(k)));
      stride *= 2;
    }
  }

  public List<Plane> planes() {
    return frames.values().stream().flatMap(frame -> frame.keySet().stream()).distinct().toList();
  }

  /** The cells of each frame, by its time. */
  public NavigableMap<Double, float[]> in(Plane plane) {
    NavigableMap<Double, float[]> found = new TreeMap<>();
    frames.forEach(
        (time, frame) ->
            Optional.ofNullable(frame.get(plane)).ifPresent(cells -> found.put(time, cells)));
    return found;
  }

  private static float[] joined(float[] first, float[] second) {
    if (first.length + second.length > MOST_NUMBERS) {
      return first;
    }
    float[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  void retime(DoubleUnaryOperator timeAt) {
    Map<Double, Map<Plane, float[]>> before = new TreeMap<>(frames);
    frames.clear();
    before.forEach((step, frame) -> frames.put(timeAt.applyAsDouble(step), frame));
  }
}
