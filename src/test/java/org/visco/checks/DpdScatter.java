package org.visco.checks;

import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;

/** Whether the DPD error bars are honest: ten seeds of the standard fluid. */
final class DpdScatter {
  private DpdScatter() {}

  public static void main(String[] args) {
    List<Settings> seeds =
        IntStream.rangeClosed(1, 10).mapToObj(seed -> settings("scheme=dpd seed=" + seed)).toList();
    List<Reading> readings =
        SideBySide.run(seeds, Viscometer::cost, Execution.standard(), Viscometer::read);
    Scorecard card = new Scorecard();
    card.table("ten seeds", "mean", "against LAMMPS's 0.275", "scatter", "stated error");
    for (List<Key> keys :
        List.of(
            List.of(Key.NU, Key.NU_UNCERTAINTY),
            List.of(Key.NU_GREEN_KUBO, Key.NU_GREEN_KUBO_UNCERTAINTY))) {
      SummaryStatistics values = statistics(readings, keys.get(0));
      double stated = statistics(readings, keys.get(1)).getMean();
      // The 95% range of a standard deviation from ten values.
      double ratio = values.getStandardDeviation() / stated;
      card.row(
          keys.get(0).key(),
          values.getMean(),
          card.versus(values.getMean(), 0.275, 0.05),
          card.judge(ratio > 0.55 && ratio < 1.45, Text.number(values.getStandardDeviation(), 2)),
          Text.number(stated, 2));
    }
    for (Key key : List.of(Key.TEMPERATURE, Key.DIFFUSIVITY, Key.SCHMIDT)) {
      card.row(
          key.key(),
          statistics(readings, key).getMean(),
          "",
          Text.number(statistics(readings, key).getStandardDeviation(), 2),
          "");
    }
    long agreeing =
        readings.stream()
            .filter(
                each ->
                    Math.abs(each.nu() - each.require(Key.NU_GREEN_KUBO))
                        <= each.require(Key.NU_UNCERTAINTY)
                            + each.require(Key.NU_GREEN_KUBO_UNCERTAINTY))
            .count();
    System.out.println("\nThe two error bars overlap for " + agreeing + " seeds of 10.");
    card.exit();
  }

  private static SummaryStatistics statistics(List<Reading> readings, Key key) {
    SummaryStatistics statistics = new SummaryStatistics();
    readings.forEach(each -> statistics.addValue(each.require(key)));
    return statistics;
  }
}
