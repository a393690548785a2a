package org.visco.sweep;

import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.physics.Fluid;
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
      return new Outcome(
          settings,
          OK,
          settings.has(Parameter.NU)
              ? HeldViscosity.read(settings, execution)
              : Viscometer.read(settings, execution));
    } catch (BadInputException | NoAnswerException e) {
      return failed(settings, String.valueOf(e.getMessage()));
    }
  }

  /** The inputs with their defaults filled in, or as given where the condition is impossible. */
  public static Settings inputs(Settings settings) {
    try {
      return possibleInputs(settings);
    } catch (BadInputException impossible) {
      return settings;
    }
  }

  /** Where nu is held, that stands for the coefficient, which is known only once it is measured. */
  static Settings possibleInputs(Settings settings) {
    Settings inputs = Viscometer.inputs(HeldViscosity.foreseen(settings));
    return settings.has(Parameter.NU)
        ? inputs
            .without(Fluid.of(inputs).coefficient())
            .with(Parameter.NU, settings.number(Parameter.NU))
        : inputs;
  }

  /** The condition that was measured: with the calibrated coefficient, where it holds nu. */
  public Settings measured() {
    if (reading.get(Key.COEFFICIENT).isEmpty()) {
      return settings;
    }
    Settings foreseen = HeldViscosity.foreseen(settings);
    return foreseen.with(Fluid.of(foreseen).coefficient(), reading.require(Key.COEFFICIENT));
  }

  /** All that was given, and all that was used. */
  public Settings allInputs() {
    return settings.overriddenBy(inputs(measured()));
  }

  public boolean isOk() {
    return status.equals(OK);
  }
}
