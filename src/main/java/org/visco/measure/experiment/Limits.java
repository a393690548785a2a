package org.visco.measure.experiment;

import java.util.List;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** The limits that hold in any experiment. */
public final class Limits {
  /** Above this Mach number the density varies by more than 1%. */
  public static final double MACH = 0.1;

  /** An error bar above this share of the value makes it doubtful. */
  public static final double UNCERTAINTY = 0.05;

  private Limits() {}

  public static List<Warning> onMach(Settings settings, double speed) {
    double mach = speed / settings.number(Parameter.C0);
    return mach > MACH * (1 + 1e-9)
        ? List.of(
            Remedy.of(settings)
                .sound(speed / MACH)
                .warning(
                    "mach",
                    "the Mach number U0/c0 is "
                        + Text.number(mach, 3)
                        + ", above "
                        + MACH
                        + ", so the fluid is compressible"))
        : List.of();
  }

  public static List<Warning> onStep(Settings settings, double stable) {
    return settings.numberOr(Parameter.DT, 0) > stable
        ? List.of(
            Remedy.of(settings)
                .set(Parameter.DT, Text.roundDown(stable, 2))
                .warning(
                    "long_step",
                    settings.describe(Parameter.DT)
                        + " is above the step that is sure to be stable, and past its limit a run"
                        + " can stay finite and give a wrong viscosity"))
        : List.of();
  }
}
