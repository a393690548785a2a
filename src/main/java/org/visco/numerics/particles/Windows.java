package org.visco.numerics.particles;

/**
 * For each lane of a stretch of a block, the cells along a strip in which its neighbours can lie.
 * They are the same on all strips that are equally far away, and are found once for them all.
 */
final class Windows {
  /** Windows are wider by this share of a cell, so that rounding loses no neighbour. */
  private static final double ROUNDING = 1e-6;

  /** Lane, first cell and end, in threes: those of one periodic image follow each other. */
  private final int[] cells;

  /** For each image along the strips in which some lane has a window, its periods and its end. */
  private final int[] periods;

  private final int[] ends;
  private int parts;

  /** The most periods that an image along the strips is away. */
  private final int most;

  Windows(int lanes, int most) {
    this.most = most;
    periods = new int[2 * most + 1];
    ends = new int[periods.length];
    cells = new int[3 * lanes * periods.length];
  }

  /**
   * @param place each lane's position along the strip; this and the reach are in cells
   * @param length of a strip, in cells
   */
  void find(double[] place, int firstLane, int endLane, double reach, int length) {
    parts = 0;
    int used = 0;
    for (int period = -most; period <= most; period++) {
      double below = -reach - ROUNDING - (double) period * length;
      double above = reach + ROUNDING + 1 - (double) period * length;
      // A stretch is sorted only to within a cell.
      if (place[endLane - 1] + above < 0 || place[firstLane] + below > length + 1) {
        continue;
      }
      int before = used;
      for (int lane = firstLane; lane < endLane; lane++) {
        int low = Math.max(0, (int) (place[lane] + below));
        int high = Math.min(length, (int) (place[lane] + above));
        cells[used] = lane;
        cells[used + 1] = low;
        cells[used + 2] = high;
        used += low < high ? 3 : 0;
      }
      if (used > before) {
        periods[parts] = period;
        ends[parts++] = used;
      }
    }
  }

  /** Adds the diagonals that run through some lane's window on the strip that starts at a cell. */
  void search(int[] cellStart, int base, int image, int imageStride, Candidates found) {
    int k = 0;
    for (int part = 0; part < parts; part++) {
      int start = Integer.MAX_VALUE;
      int end = Integer.MIN_VALUE;
      for (; k < ends[part]; k += 3) {
        start = Math.min(start, cellStart[base + cells[k + 1]] - cells[k]);
        end = Math.max(end, cellStart[base + cells[k + 2]] - cells[k]);
      }
      if (start < end) {
        found.add(image + periods[part] * imageStride, Particles.PAD + start, Particles.PAD + end);
      }
    }
  }
}
