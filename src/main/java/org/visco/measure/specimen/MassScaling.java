package org.visco.measure.specimen;

import java.util.Map;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.physics.Fluid;

/**
 * Makes a creeping flow affordable. Where inertia plays no part, heavier particles with the same
 * dynamic viscosity and stiffness move in the same way, and allow far longer time steps.
 */
public final class MassScaling {
  /** Up to this U0/(ν k), a flow creeps. */
  public static final double CREEPING = 0.5;

  /** A smaller gain than this is not worth changing the fluid for. */
  private static final double WORTH = 2;

  private MassScaling() {}

  /** The largest factor that keeps the flow creeping and its Mach number low. */
  public static double factor(Fluid fluid, double nu, double speed, double side) {
    return within(fluid, creepingSpeed(nu, side) / speed, speed);
  }

  /**
   * The same between plates, where the mean flow has no inertia at any speed. Momentum must still
   * cross the gap, in d²/(π² ν), within one unit of strain. And viscosity must still keep
   * neighbours from ringing, which it does while ν is above c0 h/2: past that, the sheared
   * viscosity rises by some percent.
   */
  public static double betweenPlates(Fluid fluid, double nu, double speed, double gap) {
    double damped = Math.pow(2 * nu / (fluid.c0() * fluid.spacing()), 2);
    return within(fluid, Math.min(damped, Math.PI * Math.PI * nu / (speed * gap)), speed);
  }

  /** The factor that is wanted, as far as the flow's Mach number and the fluid allow it. */
  public static double within(Fluid fluid, double creeping, double speed) {
    double factor =
        Text.roundDown(Math.min(creeping, Math.pow(Limits.MACH * fluid.c0() / speed, 2)), 2);
    return factor >= WORTH && isAllowed(fluid) ? factor : 1;
  }

  /** The fastest flow that still creeps in a box. */
  public static double creepingSpeed(double nu, double side) {
    return CREEPING * nu * 2 * Math.PI / side;
  }

  public static boolean isAllowed(Fluid fluid) {
    return fluid.parts().stream().allMatch(part -> part.allowsMassScaling(fluid));
  }

  public static Settings heavier(Fluid fluid, double factor) {
    Settings settings = fluid.settings();
    Map<Parameter, Double> powers =
        Map.of(
            Parameter.RHO,
            1.0,
            Parameter.MASS,
            1.0,
            Parameter.C0,
            -0.5,
            Parameter.Q1,
            -0.5,
            Parameter.Q2,
            -1.0,
            Parameter.ARTIFICIAL_VISC,
            -0.5,
            Parameter.DELTA,
            -0.5,
            Parameter.RHO_DAMP,
            -1.0);
    for (Map.Entry<Parameter, Double> power : powers.entrySet()) {
      if (fluid.uses(power.getKey()) && settings.has(power.getKey())) {
        settings =
            settings.with(
                power.getKey(), fluid.get(power.getKey()) * Math.pow(factor, power.getValue()));
      }
    }
    return settings;
  }
}
