package org.visco.numerics.particles;

import java.util.Arrays;
import org.visco.numerics.formula.Diagonals;

/** Collects ranges of diagonals, which may overlap, and writes out each diagonal once, in order. */
final class Candidates {
  /** So many entries are written for any range: a loop of fixed length is never mispredicted. */
  private static final int USUAL_LENGTH = 12;

  int[] entries = new int[4096];

  /** For each image its ranges in order, each as its start (high half) and its end. */
  private final long[][] ranges;

  private final int[] counts;
  private int firstImage = Integer.MAX_VALUE;
  private int lastImage = -1;
  private int total;

  Candidates(int images) {
    ranges = new long[images][16];
    counts = new int[images];
  }

  /** Adds the particles from {@code start} up to {@code end}. It is quickest if they come last. */
  void add(int image, int start, int end) {
    int at = counts[image]++;
    if (at == ranges[image].length) {
      ranges[image] = Arrays.copyOf(ranges[image], 2 * at);
    }
    long[] sorted = ranges[image];
    long range = (long) start << Integer.SIZE | end;
    for (; at > 0 && sorted[at - 1] > range; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = range;
    firstImage = Math.min(firstImage, image);
    lastImage = Math.max(lastImage, image);
    total += end - start;
  }

  /** Moves all but one entry into {@link #entries}, and says how many they are. */
  int writeOut(int homeImage, int own) {
    if (total + USUAL_LENGTH > entries.length) {
      entries = new int[2 * total + USUAL_LENGTH];
    }
    int count = 0;
    for (int image = firstImage; image <= lastImage; image++) {
      int next = 0;
      for (int k = 0; k < counts[image]; k++) {
        int start = Math.max(next, (int) (ranges[image][k] >>> Integer.SIZE));
        next = Math.max(next, (int) ranges[image][k]);
        if (image == homeImage && start <= own && own < next) {
          count = write(count, Diagonals.entry(image, start), own - start);
          start = own + 1;
        }
        count = write(count, Diagonals.entry(image, start), next - start);
      }
      counts[image] = 0;
    }
    firstImage = Integer.MAX_VALUE;
    lastImage = -1;
    total = 0;
    return count;
  }

  private int write(int at, int first, int length) {
    int[] into = entries;
    for (int k = 0; k < USUAL_LENGTH; k++) {
      into[at + k] = first + k;
    }
    for (int k = USUAL_LENGTH; k < length; k++) {
      into[at + k] = first + k;
    }
    return at + length;
  }
}
