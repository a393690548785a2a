package org.visco.numerics.series;

import java.util.ArrayList;
import java.util.List;

/**
 * The cosine transform of a correlation, in bands that widen with the frequency. Its value at zero
 * is the correlation's integral and, unlike the lags, its bands have independent errors.
 *
 * @param lags the last lag. Frequencies are counted in half turns over that time
 */
record Spectrum(int lags, List<Band> bands) {
  private static final double WIDENING = 0.3;
  private static final double LEAST_COUNT = 4;

  /** Under this share of the highest band before it, a band is mostly what leaks from that one. */
  private static final double FAINT = 0.01;

  /** A band of this count is not faint by chance. */
  private static final double SURE_COUNT = 30;

  /**
   * A band of a lower count counts as at least this share of the next: the lags' end can take it to
   * zero.
   */
  private static final double DEEPEST_DIP = 0.2;

  /**
   * The mean over some frequencies.
   *
   * @param count of independent values in it, which is one over its relative variance
   */
  record Band(double from, double to, double value, double count) {}

  static Spectrum of(double[] correlation, double samples) {
    int lags = correlation.length - 1;
    double countOfOne = samples / (2 * lags);
    List<Band> bands = new ArrayList<>();
    double from = 0;
    double below = 0;
    double highest = 0;
    while (from < lags - 0.5) {
      double width = Math.max(WIDENING * from, LEAST_COUNT / countOfOne);
      double to = Math.min(lags, Math.ceil(from + width + 0.5)) - 0.5;
      double sum = sumUpTo(to, correlation);
      double value = (sum - below) / (to - from);
      double count = countOfOne * (to - from);
      highest = Math.max(highest, Math.abs(value));
      if (value < FAINT * highest && count > SURE_COUNT && !bands.isEmpty()) {
        break;
      }
      bands.add(new Band(from, to, Math.max(value, FAINT * highest), count));
      from = to;
      below = sum;
    }
    for (int k = bands.size() - 2; k >= 0; k--) {
      Band band = bands.get(k);
      double least = band.count > SURE_COUNT ? 0 : DEEPEST_DIP * bands.get(k + 1).value;
      bands.set(k, new Band(band.from, band.to, Math.max(band.value, least), band.count));
    }
    return new Spectrum(lags, bands);
  }

  /** The sum over all whole frequencies below an edge, of which zero counts half. */
  private static double sumUpTo(double edge, double[] correlation) {
    int lags = correlation.length - 1;
    double sum = correlation[0] / 2 * edge;
    for (int lag = 1; lag <= lags; lag++) {
      double angle = Math.PI * lag / lags;
      sum +=
          (lag == lags ? 0.5 : 1)
              * correlation[lag]
              * Math.sin(edge * angle)
              / (2 * Math.sin(angle / 2));
    }
    return sum;
  }

  /** The relaxation time whose spectrum has fallen to half at a frequency. */
  double timeOf(double frequency) {
    return 1 / (2 * Math.sin(Math.PI * frequency / (2 * lags)));
  }

  /** The bands of an exponential correlation with the integral 1, cut off where this one is. */
  double[] ofRelaxation(double time) {
    double cut = Math.exp(-lags / time);
    return bands.stream()
        .mapToDouble(
            band -> {
              double sum = 0;
              for (int k = (int) Math.ceil(band.from); k < band.to; k++) {
                double x = time / timeOf(k);
                sum += (k == 0 ? 0.5 : 1) * (k % 2 == 0 ? 1 - cut : 1 + cut) / (1 + x * x);
              }
              return sum / (band.to - band.from);
            })
        .toArray();
  }

  /** The mean over the frequencies at which a relaxation of this time shows. */
  double levelFor(double time) {
    List<Band> low = bands.stream().filter(band -> timeOf(band.from) > time).toList();
    return low.stream().mapToDouble(band -> band.value * band.count).sum()
        / low.stream().mapToDouble(Band::count).sum();
  }
}
