package org.visco.measure.specimen;

import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Variable;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;

/**
 * Makes a glass: scrambled particles spread out under a summed density and a background pressure,
 * against drag. A fluid's own scheme could not do it, since an integrated density has no memory of
 * how its particles began.
 */
public final class Glass {
  /** The particles start this far from their lattice, in spacings. */
  public static final double SCRAMBLE = 0.5;

  private static final int RELAXING_STEPS = 600;

  private Glass() {}

  /** The fluid in which it is made, at the spacing of another. */
  public static Settings fluid(Settings other) {
    return other
        .only(each -> each == Parameter.H || each == Parameter.DIM)
        .with(Parameter.SCHEME, "monaghan")
        .with(Parameter.KERNEL, "wendland")
        .with(Parameter.SUPPORT, 2.2)
        .with(Parameter.GAMMA, 1)
        .with(Parameter.Q1, 0.1);
  }

  /** Lets scrambled particles of that fluid spread out, and gives their places to others by id. */
  public static void relax(
      Particles scrambled, Fluid fluid, Box box, Particles into, Execution execution) {
    for (int i = 0; i < scrambled.count(); i++) {
      scrambled.set(Field.REST_DENSITY, i, 0.7 * fluid.rho());
    }
    try (Simulation simulation =
        new Simulation(Model.withoutWalls(fluid, box), scrambled, execution)) {
      double crossing = fluid.spacing() / fluid.c0();
      simulation.set(Variable.DRAG, 0.5 / crossing);
      simulation.advanceTo(RELAXING_STEPS * 0.2 * crossing);
    }
    for (int i : scrambled.fluid().toArray()) {
      for (int axis = 0; axis < box.dim(); axis++) {
        Field x = Field.X.along(axis);
        into.set(x, (int) scrambled.get(Field.ID, i), scrambled.get(x, i));
      }
    }
  }
}
