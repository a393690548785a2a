package org.visco.measure.flow;

import java.util.List;
import java.util.Optional;
import org.visco.base.Warning;
import org.visco.input.Settings;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.specimen.Beads;
import org.visco.physics.Fluid;
import org.visco.physics.Part;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.Wall;

/** A square box of some fluid, in which the flows are run. */
public interface FlowCell {
  /** Every input, defaults included, as it is used. */
  Settings inputs();

  /** The fluid that was asked for. */
  Fluid fluid();

  double side();

  /** The peak speed to keep. */
  double speed();

  /** A first guess of the fluid's viscosity, which only sets the first force. */
  double predictedViscosity();

  /**
   * How many times heavier the particles in it are than the fluid's. Viscosities are scaled back.
   */
  default double massScale() {
    return 1;
  }

  /** The particle-steps that a second of flow takes. */
  double costOfASecond(Flow flow);

  /** The shape that a flow has here. */
  default FlowPattern pattern(Flow flow) {
    return new WavePattern(flow, side());
  }

  /** Whether the lattice is stirred away before a flow starts. */
  default boolean stirs(Flow flow) {
    return pattern(flow).isStirred();
  }

  /** The particles at rest, with a part that will drive them. */
  Simulation fill(Flow flow, Part drive, Execution execution);

  /** The rigid beads that a flow has. */
  default Optional<Beads> beads(Flow flow) {
    return Optional.empty();
  }

  /** Goes on from a simulation that is stirred, with the beads put in if it lacks them. */
  default Simulation withBeads(Flow flow, Simulation stirred, Execution execution) {
    return stirred;
  }

  /** What the inputs alone give reason to say. */
  List<Warning> warnings(List<Flow> flows);

  /** The wall of its channel, if that has one. */
  default Optional<Wall> wall() {
    return Optional.empty();
  }

  /** Its inputs with a smaller box, where that gives the same answer and is not small already. */
  default Optional<Remedy> smaller(Remedy same) {
    return Optional.empty();
  }
}
