package org.visco.numerics.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A part that a correlation may have, with the integral 1: exp(−t / time), or the long-time tail (1
 * + t / time)^(−3/2).
 *
 * @param bands its spectrum
 * @param slopes how that changes from one time of the grid to the next
 * @param beyond the share of its integral that lies past the last lag
 * @param level the size of the measured spectrum where it would show
 */
record Relaxation(
    double time, boolean isTail, double[] bands, double[] slopes, double beyond, double level) {
  /** The grid of times is even in the logarithm, with this step. */
  static final double STEP = Math.log(2) / 2;

  private static final double SHORTEST = 0.125;

  /** In units of the last lag: the slowest part that is tried, and the slowest that a tail sums. */
  private static final double LONGEST = 2;

  private static final double LONGEST_IN_TAIL = 64;

  /** Both kinds, at each time of the grid. */
  static List<Relaxation> all(Spectrum spectrum) {
    int count = (int) (Math.log(LONGEST_IN_TAIL * spectrum.lags() / SHORTEST) / STEP);
    List<double[]> plain =
        IntStream.range(0, count).mapToObj(k -> spectrum.ofRelaxation(time(k))).toList();
    List<double[]> tails = IntStream.range(0, count).mapToObj(k -> tail(plain, k)).toList();
    List<Relaxation> all = new ArrayList<>();
    for (int k = 1; time(k) <= LONGEST * spectrum.lags(); k++) {
      double reach = spectrum.lags() / time(k);
      double level = spectrum.levelFor(time(k));
      all.add(
          new Relaxation(time(k), false, plain.get(k), slopes(plain, k), Math.exp(-reach), level));
      all.add(
          new Relaxation(
              time(k), true, tails.get(k), slopes(tails, k), 1 / Math.sqrt(1 + reach), level));
    }
    return all;
  }

  private static double time(int k) {
    return SHORTEST * Math.exp(STEP * k);
  }

  /** A tail is a sum of exponentials, whose rates have a gamma distribution. */
  private static double[] tail(List<double[]> plain, int at) {
    double[] sum = new double[plain.get(0).length];
    for (int k = 0; k < plain.size(); k++) {
      double rate = time(at) / time(k);
      double share = STEP * Math.sqrt(rate / Math.PI) * Math.exp(-rate);
      double[] part = plain.get(k);
      Arrays.setAll(sum, band -> sum[band] + share * part[band]);
    }
    return sum;
  }

  private static double[] slopes(List<double[]> spectra, int at) {
    return MathArrays.scale(0.5, MathArrays.ebeSubtract(spectra.get(at + 1), spectra.get(at - 1)));
  }
}
