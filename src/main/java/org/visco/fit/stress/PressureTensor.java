package org.visco.fit.stress;

import org.visco.base.NoAnswerException;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;

/** Whether the pressure tensor that an engine wrote is the fluid's stress. */
public final class PressureTensor {
  private PressureTensor() {}

  /** Refuses one that is known to lack a part. */
  public static void requireWhole(FitInputs inputs) {
    inputs
        .data()
        .evidence()
        .dispute(Fact.WHOLE_STRESS)
        .ifPresent(
            why -> {
              throw new NoAnswerException(
                  "the pressure tensor does not give this fluid's viscosity. "
                      + why
                      + ". Record the velocities of a start-up or of a forced flow, or the force on"
                      + " a wall with the profile");
            });
  }
}
