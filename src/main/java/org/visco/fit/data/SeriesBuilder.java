package org.visco.fit.data;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.numerics.series.Correlation;

/**
 * Collects a series in bounded memory. Past its budget it averages rows, which keeps means and
 * integrals.
 */
public final class SeriesBuilder {
  /** So many rows are also kept as they are. */
  private static final int FIRST_ROWS = 2048;

  private final List<Role> roles;
  private final int[] from;
  private final int mostRows;

  /** The time, and then a column for each role. */
  private final double[][] columns;

  private final double[] pending;
  private double[][] first = {};
  private int pendingRows;
  private int merged = 1;
  private int size;

  /**
   * Keeps the roles that a series has.
   *
   * @param found which value of a row each role has
   * @param budget how many numbers may be kept
   */
  public SeriesBuilder(Map<Role, Integer> found, int budget) {
    roles = Role.OF_SERIES.stream().filter(found::containsKey).toList();
    from = roles.stream().mapToInt(role -> Objects.requireNonNull(found.get(role))).toArray();
    columns = new double[1 + roles.size()][2];
    pending = new double[columns.length];
    mostRows = Integer.highestOneBit(Math.max(FIRST_ROWS, budget / columns.length));
  }

  public void add(double time, double[] row) {
    pending[0] += time;
    for (int k = 0; k < from.length; k++) {
      pending[k + 1] += row[from[k]];
    }
    if (++pendingRows < merged) {
      return;
    }
    for (int k = 0; k < columns.length; k++) {
      columns[k] = size < columns[k].length ? columns[k] : Arrays.copyOf(columns[k], 2 * size);
      columns[k][size] = pending[k] / merged;
      pending[k] = 0;
    }
    pendingRows = 0;
    if (++size == mostRows) {
      first = merged == 1 ? cut(FIRST_ROWS) : first;
      Arrays.setAll(columns, k -> Correlation.coarsened(columns[k], 2));
      size /= 2;
      merged *= 2;
    }
  }

  public int size() {
    return size;
  }

  public TimeSeries build(String file, boolean isLog, boolean countsSteps) {
    double[][] all = cut(size);
    double[][] written = merged == 1 ? cut(Math.min(size, FIRST_ROWS)) : first;
    Map<Role, double[]> firstRows = byRole(written);
    firstRows.put(Role.TIME, written[0]);
    return new TimeSeries(file, isLog, countsSteps, all[0], byRole(all), firstRows);
  }

  private double[][] cut(int rows) {
    return Stream.of(columns).map(column -> Arrays.copyOf(column, rows)).toArray(double[][]::new);
  }

  private Map<Role, double[]> byRole(double[][] values) {
    Map<Role, double[]> named = new EnumMap<>(Role.class);
    IntStream.range(0, roles.size()).forEach(k -> named.put(roles.get(k), values[k + 1]));
    return named;
  }
}
