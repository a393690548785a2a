package org.visco.engines.check;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.engines.deck.DeckFluid;

/**
 * What a check is to do.
 *
 * @param target the viscosity that the fluids should have, which makes the check a gate
 * @param named the same for single fluids, by their names
 * @param onFlows whether the gate is on the flows, and not on the start-up, if the user says so
 * @param quick whether the flows are left out where the answer does not need them, and so the walls
 *     and the surface
 * @param surface whether the fluids have a free surface, if the user says so and not the deck
 */
public record CheckGoal(
    OptionalDouble target,
    Map<String, Double> named,
    Optional<Boolean> onFlows,
    boolean quick,
    Optional<Boolean> surface) {
  public boolean isGate() {
    return target.isPresent() || !named.isEmpty();
  }

  OptionalDouble targetOf(DeckFluid fluid) {
    Double own = named.get(fluid.name());
    return own == null ? target : OptionalDouble.of(own);
  }

  CheckGoal quickly() {
    return new CheckGoal(target, named, onFlows, true, surface);
  }
}
