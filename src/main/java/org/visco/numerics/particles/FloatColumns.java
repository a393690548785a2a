package org.visco.numerics.particles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Precision;
import org.visco.numerics.formula.SingleColumns;
import org.visco.numerics.formula.Table;

/** The columns of floats that a simulation's mixed loops share. They hold nothing between loops. */
final class FloatColumns implements SingleColumns {
  /**
   * The widest simulation, in units of length. A position is then rounded by at most 3e-5 of the
   * unit, and only as the forces see it: the particles keep theirs in double precision.
   */
  static final double WIDEST = 2048;

  /** Where the padding lies: beyond the particles, and near enough that r⁸ is still a float. */
  private static final float FAR = 16384;

  private final Particles particles;
  private final Table columns;
  private final double length;
  private final Map<Integer, Double> sizes = new HashMap<>();
  private final Map<Integer, Double> centres = new HashMap<>();
  private final Map<Object, Integer> numbers = new HashMap<>();

  /** It puts its arrays into {@code columns}, after those of the particles. */
  FloatColumns(Particles particles, Box box, Scales scales, Table columns) {
    this.particles = particles;
    this.columns = columns;
    length = scales.length();
    scales.sizes().forEach((field, size) -> sizes.put(field.column(), size));
    for (int axis = 0; axis < box.dim(); axis++) {
      double[] span = span(particles, box, axis);
      centres.put(Field.X.along(axis).column(), (span[0] + span[1]) / 2);
      sizes.put(Field.X.along(axis).column(), length);
    }
  }

  static boolean canHold(Particles particles, Box box, double length) {
    return IntStream.range(0, box.dim())
        .mapToObj(axis -> span(particles, box, axis))
        .allMatch(span -> span[1] - span[0] <= WIDEST * length);
  }

  private static double[] span(Particles particles, Box box, int axis) {
    if (box.isPeriodic(axis)) {
      return new double[] {0, box.period(axis)};
    }
    double[] span = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int i = 0; i < particles.count(); i++) {
      span[0] = Math.min(span[0], particles.get(Field.X.along(axis), i));
      span[1] = Math.max(span[1], particles.get(Field.X.along(axis), i));
    }
    return span;
  }

  @Override
  public double size(int column) {
    return sizes.getOrDefault(column, 1.0);
  }

  @Override
  public double length() {
    return length;
  }

  @Override
  public boolean isPosition(int column) {
    return centres.containsKey(column);
  }

  @Override
  public double centre(int column) {
    return centres.getOrDefault(column, 0.0);
  }

  @Override
  public int ofPosition(int column) {
    return column("position " + column, FAR);
  }

  @Override
  public int ofValue(Expr value) {
    return column(value, 1);
  }

  @Override
  public int ofSum(int number) {
    return column("sum " + number, 0);
  }

  private int column(Object key, float padding) {
    return numbers.computeIfAbsent(
        key,
        unused -> {
          int column = Precision.FIRST_SINGLE_COLUMN + numbers.size();
          float[] values = new float[particles.count() + 2 * Particles.PAD];
          Arrays.fill(values, padding);
          columns.singles[column] = values;
          return column;
        });
  }
}
