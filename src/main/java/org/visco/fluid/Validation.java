package org.visco.fluid;

import java.util.List;
import org.visco.base.Warning;
import org.visco.input.Settings;
import org.visco.measure.experiment.Measurement;

/**
 * Whether a fluid is fit for a production run.
 *
 * @param measurements the main ones that gave an answer
 * @param warnings what else there is to know
 * @param coverage what the verdict covers and what it leaves out, in one line
 */
public record Validation(
    Settings settings,
    List<Check> checks,
    List<Measurement> measurements,
    List<Warning> warnings,
    String coverage) {
  /** Whether every check passed that is not advisory. */
  public boolean passed() {
    return checks.stream().noneMatch(Check::fails);
  }
}
