package org.visco.measure.specimen;

import org.visco.measure.experiment.RunLoop;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Variable;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.FreeBody;

/** Brings a fluid to rest against a drag, over some distance such as its depth. */
public record Settling(Fluid fluid, double nu, double distance) {
  /** The rate of drag that damps the slowest sound wave across that distance critically. */
  public double drag() {
    return 2 * Math.PI * fluid.c0() / distance;
  }

  /** Three crossings of sound, or longer where viscosity makes the pressure creep. */
  public double time() {
    return Math.max(3 * distance / fluid.c0(), 30 * nu / (fluid.c0() * fluid.c0()));
  }

  /** Runs on under the drag, and then stops whatever still flows. */
  public void run(Simulation simulation, RunLoop loop) {
    simulation.set(Variable.DRAG, drag());
    loop.advanceTo(simulation.time() + time());
    simulation.set(Variable.DRAG, 0);
    for (int axis = 0; axis < fluid.dim(); axis++) {
      Field velocity = Field.VX.along(axis);
      FreeBody.flowing(simulation.particles())
          .forEach(i -> simulation.particles().set(velocity, i, 0));
    }
  }
}
