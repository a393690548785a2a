package org.visco.measure.experiment;

import java.util.Arrays;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.numerics.series.SeriesMean;

/**
 * The viscosity that a flow rate between walls shows, block after block. A fluid that starts in
 * rows keeps them for a few gaps of travel, and is then some percent thicker. So there are two
 * values.
 *
 * @param block the strain at the wall that each value covers
 * @param relaxing the strain in which the flow forgets how it started
 */
public record FlowRateRecord(double[] values, double block, double relaxing) {
  /** The first value is over this strain at least, from two fifths of it on. */
  private static final double EARLY = 10;

  /** A change by more than this, as the rows break, is worth a word. */
  private static final double CHANGE = 0.03;

  /** The strain that the first value needs. */
  public static double shortest(double relaxing) {
    return Math.max(EARLY, 5 * relaxing);
  }

  /**
   * The values, and a warning where they differ.
   *
   * @param chosen whether the run's length was asked for, which makes its later half the answer
   */
  public Reading reading(boolean chosen) {
    SeriesMean late = SeriesMean.ofLaterHalf(values);
    int end = (int) Math.rint(shortest(relaxing) / block);
    if (chosen || 2 * end > values.length) {
      return of(late);
    }
    SeriesMean part = SeriesMean.ofIndependent(Arrays.copyOfRange(values, 2 * end / 5, end));
    double change = late.mean() / part.mean() - 1;
    Reading reading =
        of(part.widenedBy(part.drift() / 2)).with(Key.NU_APPARENT_SETTLED, late.mean());
    return Math.abs(change) > CHANGE + late.error() / part.mean()
        ? reading.warning(
            new Warning(
                "flow_changes_viscosity",
                "nu_apparent is that of the first gaps of travel. Once the rows have broken, it is "
                    + Text.percent(Math.abs(change))
                    + (change > 0 ? " higher" : " lower")
                    + ": see nu_apparent_settled"))
        : reading;
  }

  private static Reading of(SeriesMean nu) {
    return Reading.EMPTY
        .with(Key.NU_APPARENT, nu.mean())
        .with(Key.NU_APPARENT_UNCERTAINTY, nu.error());
  }
}
