package org.visco.fit.data;

import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Columns of numbers against time: one stage of a log, or one table.
 *
 * @param firstRows the beginnings of the times and the columns as they were written, since a long
 *     series is averaged down
 */
public record TimeSeries(
    String file,
    boolean isLog,
    boolean countsSteps,
    double[] times,
    Map<Role, double[]> columns,
    Map<Role, double[]> firstRows) {
  public boolean has(Role role) {
    return columns.containsKey(role);
  }

  public double[] get(Role role) {
    return Objects.requireNonNull(columns.get(role));
  }

  public double end() {
    return times[times.length - 1];
  }

  public int size() {
    return times.length;
  }

  public boolean hasShearStress() {
    return Role.SHEAR_STRESSES.stream().anyMatch(this::has);
  }

  public double laterMean(Role role) {
    return StatUtils.mean(get(role), size() / 2, size() - size() / 2);
  }
}
