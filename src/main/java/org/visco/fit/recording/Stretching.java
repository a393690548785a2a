package org.visco.fit.recording;

import java.util.stream.IntStream;

/**
 * How each velocity changes along its own axis, over all frames. In every flow that is fitted, it
 * does not.
 */
public final class Stretching {
  public static final int BANDS = 6;

  /** For each axis and band: the particles, and their velocities, summed. */
  private final double[][] counts = new double[3][BANDS];

  private final double[][] sums = new double[3][BANDS];

  /**
   * Counts some particles.
   *
   * @param share how far along the axis the particles lie, from 0 to 1
   */
  public void add(int axis, double share, double count, double velocity) {
    int band = Math.max(0, Math.min(BANDS - 1, (int) (share * BANDS)));
    counts[axis][band] += count;
    sums[axis][band] += count * velocity;
  }

  /** The most by which two bands along one axis differ. */
  public double range() {
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                IntStream.range(0, BANDS)
                    .filter(band -> counts[axis][band] > 0)
                    .mapToDouble(band -> sums[axis][band] / counts[axis][band])
                    .summaryStatistics())
        .mapToDouble(means -> Math.max(0, means.getMax() - means.getMin()))
        .max()
        .orElseThrow();
  }
}
