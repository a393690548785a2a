package org.visco.fit.profile;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.estimate.Profile;
import org.visco.numerics.series.SeriesMean;

/**
 * The sum of some shapes that is closest to a profile. Each point counts by the width that it
 * covers.
 */
public record ShapeFit(List<DoubleUnaryOperator> shapes, double[] sizes, Profile residual) {
  /** Noise is judged from the cosines with so many half waves across the profile. */
  private static final int FIRST_MODE = 3;

  private static final int LAST_MODE = 14;

  /** Noise is taken as white only if that is e to this power likelier than thermal. */
  private static final double CLEARLY_WHITE = 3;

  /** A constant is always among the shapes, and comes first. */
  public static ShapeFit of(Profile profile, DoubleUnaryOperator... others) {
    return weighted(profile, widths(profile), others);
  }

  /** The same, where each point counts by its own weight. */
  public static ShapeFit weighted(
      Profile profile, double[] weights, DoubleUnaryOperator... others) {
    List<DoubleUnaryOperator> shapes =
        Stream.concat(Stream.<DoubleUnaryOperator>of(y -> 1), Stream.of(others)).toList();
    LeastSquares squares = new LeastSquares(shapes.size());
    double[][] values = new double[profile.size()][shapes.size()];
    for (int i = 0; i < profile.size(); i++) {
      double y = profile.y()[i];
      Arrays.setAll(values[i], k -> shapes.get(k).applyAsDouble(y));
      squares.add(values[i], profile.u()[i], weights[i]);
    }
    double[] sizes = squares.solve();
    double[] left =
        IntStream.range(0, profile.size())
            .mapToDouble(i -> profile.u()[i] - LeastSquares.dot(sizes, values[i]))
            .toArray();
    return new ShapeFit(shapes, sizes, new Profile(profile.time(), profile.y(), left));
  }

  /** The width that each point covers. */
  public static double[] widths(Profile profile) {
    double[] y = profile.y();
    int last = y.length - 1;
    return IntStream.rangeClosed(0, last)
        .mapToDouble(
            i ->
                last == 0
                    ? 1
                    : i == 0
                        ? y[1] - y[0]
                        : i == last ? y[last] - y[last - 1] : (y[i + 1] - y[i - 1]) / 2)
        .toArray();
  }

  public double at(double y) {
    return IntStream.range(0, sizes.length)
        .mapToDouble(k -> sizes[k] * shapes.get(k).applyAsDouble(y))
        .sum();
  }

  public double rms() {
    return Math.sqrt(StatUtils.sumSq(residual.u()) / residual.size());
  }

  /**
   * The standard error of the amplitude of a cosine with so many half waves, from the shorter ones
   * in the residual. In a mean over time, thermal noise grows as the wavelength does.
   */
  public double noiseAt(double halfWaves) {
    int size = residual.size();
    int[] modes =
        IntStream.rangeClosed(Math.min(FIRST_MODE, size - 1), Math.min(LAST_MODE, size - 1))
            .toArray();
    double[] squares =
        Arrays.stream(modes)
            .mapToDouble(
                n ->
                    IntStream.range(0, size)
                        .mapToDouble(
                            i ->
                                2
                                    * residual.u()[i]
                                    * Math.cos(n * Math.PI * (i + 0.5) / size)
                                    / size)
                        .sum())
            .map(each -> each * each)
            .toArray();
    double white = StatUtils.mean(squares);
    double thermal =
        IntStream.range(0, modes.length)
            .mapToDouble(k -> squares[k] * modes[k] * modes[k])
            .average()
            .orElseThrow();
    double advantage =
        Arrays.stream(modes).mapToDouble(n -> Math.log(thermal / (white * n * n)) / 2).sum();
    return Math.sqrt(advantage > CLEARLY_WHITE ? white : thermal / (halfWaves * halfWaves))
        * SeriesMean.widening(modes.length);
  }
}
