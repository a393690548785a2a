package org.visco.engines.run;

import java.util.stream.IntStream;
import org.visco.fluid.Card;
import org.visco.fluid.dpd.DpdChecks;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.dpd.DpdCell;

/** The wave of shear in which a DPD fluid is tried, in the box and at the speed of Visco's own. */
final class DpdWave {
  /**
   * It lasts for this time over the viscosity, at the usual precision, and for no less than the
   * next.
   */
  private static final double EXPOSURE = 300;

  private static final double SHORTEST = 50;

  private DpdWave() {}

  static DrivenTwin of(Twins twins) {
    Card card = twins.card();
    DpdCell cell = new DpdCell(card.settings());
    int[] size =
        IntStream.range(0, 3)
            .map(
                axis ->
                    (int) Math.max(1, Math.rint(cell.box().period(axis) / card.fluid().spacing())))
            .toArray();
    double coarser =
        card.settings().number(Parameter.PRECISION)
            / Settings.reference().number(Parameter.PRECISION);
    double duration = Math.max(SHORTEST, EXPOSURE / card.nu() / (coarser * coarser));
    DrivenTwin wave = twins.wave(Twins.SHEAR, size, cell.speed(), card.nu(), duration);
    return new DrivenTwin(
        card, wave.flow(), wave.pattern(), wave.speed(), DpdChecks.limit(card.settings()));
  }
}
