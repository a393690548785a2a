package org.visco.measure.specimen;

import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.StableStep;
import org.visco.physics.wall.Wall;

/** A time step for planning, found without particles. */
public final class RoughStep {
  /** What a time step is, roughly, in units of h²/ν. */
  private static final double VISCOUS_STEP = 0.11;

  private RoughStep() {}

  /** For a fluid of this viscosity, at the speed of the settings; or the step that they fix. */
  public static double of(Fluid fluid, double nu, Wall wall, Settings settings) {
    double share = LatticeSum.isOneSided(fluid) ? VISCOUS_STEP / 2 : VISCOUS_STEP;
    double viscous = share * fluid.spacing() * fluid.spacing() / nu;
    return settings.numberOr(
        Parameter.DT,
        Math.min(
            Math.min(viscous, wall.longestStep(fluid)),
            ofSound(fluid, settings.number(Parameter.U0))));
  }

  public static double ofSound(Fluid fluid, double speed) {
    return Math.min(fluid.reach() / (8 * (fluid.c0() + speed)), StableStep.ofSound(fluid));
  }
}
