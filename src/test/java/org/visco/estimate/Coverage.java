package org.visco.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** What honest error bars do over many seeded trials. */
public final class Coverage {
  private Coverage() {}

  /**
   * One and two bars must cover 68.3% and 95.4% of the trials, within three binomial deviations.
   *
   * @param errors each trial's distance from the truth, in its own error bars
   */
  public static void assertCovers(double[] errors) {
    for (int bars = 1; bars <= 2; bars++) {
      double limit = bars;
      double due = Erf.erf(bars / Math.sqrt(2));
      double share =
          Arrays.stream(errors).filter(error -> Math.abs(error) < limit).count()
              / (double) errors.length;
      assertEquals(due, share, 3 * Math.sqrt(due * (1 - due) / errors.length), "within " + bars);
    }
  }
}
