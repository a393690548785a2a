package org.visco.engines.check;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a check is to do.
 *
 * @param target the viscosity that the fluids should have, which makes the check a gate
 * @param onFlows whether the gate is on the flows, and not on the start-up
 * @param quick whether the flows are left out where the gate does not need them, and so the walls
 *     and the surface
 * @param surface whether the fluids have a free surface, if the user says so and not the deck
 */
public record CheckGoal(
    OptionalDouble target, boolean onFlows, boolean quick, Optional<Boolean> surface) {
  public CheckGoal(OptionalDouble target, boolean onFlows, boolean quick) {
    this(target, onFlows, quick, Optional.empty());
  }
}
