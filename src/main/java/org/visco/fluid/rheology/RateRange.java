package org.visco.fluid.rheology;

import java.util.List;
import java.util.stream.IntStream;
import org.visco.base.Text;

/** A range of shear rates, in 1/s. */
public record RateRange(double low, double high) {
  /** An instrument misses the rate that it aims at by up to this share. */
  private static final double SLACK = 0.005;

  public boolean holds(double rate) {
    return rate >= low * (1 - SLACK) && rate <= high * (1 + SLACK);
  }

  public double decades() {
    return Math.log10(high / low);
  }

  /** So many rates from end to end, even on a logarithmic axis. */
  public List<Double> spread(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> low * Math.pow(high / low, k / (count - 1.0)))
        .toList();
  }

  public String describe() {
    return Text.number(low, 3) + " to " + Text.number(high, 3) + " 1/s";
  }
}
