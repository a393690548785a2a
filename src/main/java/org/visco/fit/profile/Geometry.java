package org.visco.fit.profile;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.visco.fit.data.Fact;
import org.visco.fit.data.RunData;
import org.visco.fit.recording.ProfileAxes;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.ShearPattern;
import org.visco.fit.recording.WeightedProfile;

/** What the profiles run across, as far as the files show it. */
public enum Geometry {
  /** A gap, or a line of which nothing else is known. */
  LINE,
  /** The radius of a pipe, by a column's name, the log, or the counts of the bins. */
  RADIUS,
  /** Particles whose velocity varies along two axes. */
  SECTION,
  /** Flat bins that hold less and less towards both ends, as slices of a pipe do. */
  SLICES;

  /** Counts follow a shape if they are off it by less than this share of their mean. */
  private static final double FOLLOWS = 0.2;

  private static final int FEWEST_BINS = 5;

  static Geometry of(RunData data, Recording recording, ProfileAxes axes, WeightedProfile last) {
    if (ShearPattern.variesAcrossToo(recording, axes)) {
      return SECTION;
    }
    double[] y = last.profile().y();
    boolean counted = recording.kind() == Recording.Kind.BINS && y.length >= FEWEST_BINS;
    if (axes.isRadial()
        || data.evidence().mentions(Fact.RADIUS)
        || (recording.kind() == Recording.Kind.BINS && data.evidence().mentions(Fact.RINGS))
        || (counted && y[0] > 0 && follows(last, r -> r))) {
      return RADIUS;
    }
    double middle = (y[0] + y[y.length - 1]) / 2;
    double radius = last.profile().spacing() * y.length / 2;
    return counted
            && follows(
                last, at -> Math.sqrt(Math.max(0, radius * radius - Math.pow(at - middle, 2))))
        ? SLICES
        : LINE;
  }

  /**
   * Whether the counts are much nearer to this shape than to being even. The outer bins may be
   * partly empty.
   */
  private static boolean follows(WeightedProfile frame, DoubleUnaryOperator shape) {
    int size = frame.weights().length - 2;
    double[] counts = Arrays.copyOfRange(frame.weights(), 1, size + 1);
    double[] shares = Arrays.stream(frame.profile().y(), 1, size + 1).map(shape).toArray();
    double off =
        MathArrays.distance(
                counts, MathArrays.scale(StatUtils.sum(counts) / StatUtils.sum(shares), shares))
            / Math.sqrt(size);
    return off < FOLLOWS * StatUtils.mean(counts)
        && 2 * off < Math.sqrt(StatUtils.populationVariance(counts));
  }
}
