package org.visco.cli;

import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;

/**
 * Foresees the time that work has left from how fast it goes, here and now. Its time counts from
 * the first report, since setting up says nothing of the pace.
 */
final class Pace {
  /** A time on the wall, and in the process's processor time, which counts on a busy machine. */
  private record Age(double seconds, double cpuSeconds) {}

  /** Until then the pace may be that of loops that are not yet compiled, however even it is. */
  private static final Age COLD = new Age(3, 9);

  /** After this the loops are compiled on any machine, and a window outlasts a stall. */
  private static final Age WARM = new Age(12, 20);

  /** Work that mostly waits, as for a disk or a cluster, is warm after this. */
  private static final double PATIENT_SECONDS = 30;

  /** The pace is taken over this share of the time so far, and over a second at least. */
  private static final double WINDOW = 0.25;

  /** A pace that is this many times that of the window before is still rising. */
  private static final double RISING = 1.25;

  private static final double SECONDS_BETWEEN_SAMPLES = 0.1;

  /** The share that was done at each time of the last two windows. */
  private final NavigableMap<Double, Double> done = new TreeMap<>();

  private final DoubleSupplier cpuSeconds;
  private double firstSeconds;
  private double firstFraction;
  private double now;
  private boolean cold = true;
  private boolean warm;

  Pace(DoubleSupplier cpuSeconds) {
    this.cpuSeconds = cpuSeconds;
  }

  void add(double seconds, double fraction) {
    if (done.isEmpty()) {
      firstSeconds = seconds;
      firstFraction = fraction;
    } else if (seconds - firstSeconds < now + SECONDS_BETWEEN_SAMPLES) {
      return;
    }
    now = seconds - firstSeconds;
    done.put(now, fraction);
    done.headMap(windowStart(windowStart(now))).clear();
    cold = cold && !isPast(COLD);
    warm = warm || isPast(WARM);
  }

  boolean isWarm() {
    return warm;
  }

  /**
   * Empty while the work stands still or is speeding up. A loop is up to a hundred times slower
   * until it is compiled, and each new cell has new loops, so the best pace counts.
   */
  OptionalDouble secondsLeft() {
    double middle = windowStart(now);
    double recent = between(middle, now);
    double earlier = between(windowStart(middle), middle);
    if (cold || (!warm && recent > RISING * earlier)) {
      return OptionalDouble.empty();
    }
    double fraction = done.lastEntry().getValue();
    double mean = warm ? 0 : (fraction - firstFraction) / now;
    double best = Math.max(mean, Math.max(recent, earlier));
    return best > 0 ? OptionalDouble.of((1 - fraction) / best) : OptionalDouble.empty();
  }

  private boolean isPast(Age age) {
    return now >= PATIENT_SECONDS
        || (now >= age.seconds && cpuSeconds.getAsDouble() >= age.cpuSeconds);
  }

  private double windowStart(double end) {
    Double start = done.floorKey(end - Math.max(1, WINDOW * end));
    return start == null ? done.firstKey() : start;
  }

  private double between(double from, double to) {
    return to > from
        ? (done.getOrDefault(to, 0.0) - done.getOrDefault(from, 0.0)) / (to - from)
        : 0;
  }
}
