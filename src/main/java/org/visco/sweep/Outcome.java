package org.visco.sweep;

import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Reading;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.physics.solver.Execution;

/**
 * How one condition ended.
 *
 * @param status {@code ok}, or the reason why there is no reading
 */
public record Outcome(Settings settings, String status, Reading reading) {
  public static final String OK = "ok";

  /** The status of a condition that a cluster has yet to finish. */
  public static final String PENDING = "pending";

  public static Outcome failed(Settings settings, String reason) {
    return new Outcome(settings, reason, Reading.EMPTY);
  }

  /** Measures a condition. If it is impossible or has no answer, that is its outcome. */
  public static Outcome measure(Settings settings, Execution execution) {
    try {
      return new Outcome(settings, OK, Viscometer.read(settings, execution));
    } catch (BadInputException | NoAnswerException e) {
      return failed(settings, String.valueOf(e.getMessage()));
    }
  }

  /** The inputs with their defaults filled in, or as given where the condition is impossible. */
  public static Settings inputs(Settings settings) {
    try {
      return Viscometer.inputs(settings);
    } catch (BadInputException impossible) {
      return settings;
    }
  }

  public boolean isOk() {
    return status.equals(OK);
  }
}
