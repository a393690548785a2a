package org.visco.checks;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.visco.base.Text;

/** The arithmetic that the parts of the benchmark share. */
final class Timing {
  /** A machine's speed drifts, so what is compared is timed in turn, this many times. */
  static final int ROUNDS = 3;

  private Timing() {}

  /** The seconds since a reading of {@link System#nanoTime}. */
  static double since(long started) {
    return (System.nanoTime() - started) * 1e-9;
  }

  /** In million particle-steps a second. */
  static double rate(long steps, int particles, double seconds) {
    return 1e-6 * steps * particles / seconds;
  }

  static double median(double[] values) {
    return new Median().evaluate(values);
  }

  static double median(int repeats, DoubleSupplier value) {
    return median(DoubleStream.generate(value).limit(repeats).toArray());
  }

  static String figure(double value) {
    return Text.number(value, 3);
  }
}
