package org.visco.fit.stress;

import org.visco.base.NoAnswerException;
import org.visco.fit.FitOption;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;

/** Whether the pressure tensor that an engine wrote is the fluid's stress. */
public final class PressureTensor {
  private PressureTensor() {}

  /** Refuses one that is known to lack a part, unless the user says that a column is the stress. */
  public static void requireWhole(FitInputs inputs) {
    inputs
        .data()
        .evidence()
        .dispute(Fact.WHOLE_STRESS)
        .ifPresent(
            why -> {
              if (inputs
                  .options()
                  .text(FitOption.COLUMNS)
                  .filter(columns -> columns.matches("(?is)(.*[,;])?\\s*stress\\s*=.*"))
                  .isPresent()) {
                inputs
                    .notes()
                    .warn(
                        "partial_stress",
                        why + ". The result is wrong if the column that was named is that");
                return;
              }
              throw new NoAnswerException(
                  "the pressure tensor does not give this fluid's viscosity. "
                      + why
                      + ". Record the velocities of a start-up or of a forced flow, or the force on"
                      + " a wall with the profile");
            });
  }
}
