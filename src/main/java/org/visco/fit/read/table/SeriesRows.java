package org.visco.fit.read.table;

import java.util.Arrays;
import java.util.Map;
import org.visco.fit.data.Role;
import org.visco.fit.data.SeriesBuilder;
import org.visco.fit.read.Intake;

/** Rows of stresses against time, as {@code fix ave/time} writes them. */
final class SeriesRows implements RowSink {
  private final String file;
  private final Intake intake;
  private final SeriesBuilder series;
  private final boolean[] wanted;
  private final int[] used;
  private final double[] factors;
  private final int clock;
  private final boolean countsSteps;
  private final boolean statesUnits;
  private long rows;

  /**
   * @param statesUnits whether the stress has a unit, so that all is in SI
   */
  SeriesRows(Intake intake, Map<Role, Integer> found, double[] factors, boolean statesUnits) {
    this.intake = intake;
    this.factors = factors;
    this.statesUnits = statesUnits;
    file = intake.name();
    series = new SeriesBuilder(found, intake.seriesBudget());
    clock = found.getOrDefault(Role.TIME, found.getOrDefault(Role.STEP, -1));
    countsSteps = !found.containsKey(Role.TIME);
    used =
        found.entrySet().stream()
            .filter(each -> Role.OF_SERIES.contains(each.getKey()) || each.getValue() == clock)
            .mapToInt(Map.Entry::getValue)
            .toArray();
    wanted = new boolean[factors.length];
    Arrays.stream(used).forEach(column -> wanted[column] = true);
  }

  @Override
  public boolean[] wanted() {
    return wanted;
  }

  @Override
  public void add(double[] row) {
    double sum = 0;
    for (int column : used) {
      row[column] *= factors[column];
      sum += row[column];
    }
    if (!Double.isNaN(sum)) {
      series.add(clock < 0 ? (double) rows : row[clock], row);
    }
    rows++;
  }

  @Override
  public boolean finish(boolean complete) {
    if (statesUnits) {
      intake.data().stateUnits("si", file);
    }
    if (clock < 0) {
      intake
          .data()
          .hints()
          .add(file + " has no time, so --dt is the time from one row to the next");
    }
    if (series.size() > 0) {
      intake.data().series().add(series.build(file, false, countsSteps));
    }
    return true;
  }
}
