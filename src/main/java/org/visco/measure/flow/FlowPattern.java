package org.visco.measure.flow;

import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Particle;

/**
 * The shape of a flow. A force g of that shape gives a Newtonian fluid the velocity A times {@link
 * #velocity}, where dM/dt = g − ν k² A for the momentum M. That balance holds before the flow has
 * settled too, so every stretch of time gives a viscosity.
 */
public interface FlowPattern {
  /**
   * The peak speed A and the momentum M of the particles.
   *
   * @param mean between walls, the mean speed of them all; else NaN
   */
  record Sample(double amplitude, double momentum, double mean) {}

  /** The force of unit strength. */
  Vec force(Particle particle);

  /** A component of the velocity at unit peak speed. */
  double velocity(double x, double y, int axis);

  /** k². */
  double curvature();

  /** The largest rate of strain at unit peak speed. */
  double gradient();

  Sample sample(Particles particles);

  /** Whether the lattice is stirred away before the flow starts. */
  default boolean isStirred() {
    return true;
  }

  /** Takes out the motion that the pattern could otherwise feed without limit. */
  default void steady(Particles particles) {}
}
