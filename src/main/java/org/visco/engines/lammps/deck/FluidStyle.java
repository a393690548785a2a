package org.visco.engines.lammps.deck;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.engines.deck.DeckWalls;

/**
 * Reads the fluid of one pair style. A new style is one such class, in an engine's list of them.
 */
public interface FluidStyle {
  /** Its name after {@code pair_style}. */
  String name();

  /** The fixes that move its atoms as it needs. */
  List<String> integrators();

  /** The other pair styles between the fluid's atoms that {@link #read} takes care of. */
  default List<String> companions() {
    return List.of();
  }

  /**
   * The fixes under which a wall's motion is felt, the usual one first. None are needed where its
   * plain velocity is.
   */
  default List<String> wallMovers() {
    return List.of();
  }

  /** What is wrong with any wall that moves, in this deck. */
  default Optional<String> faultOfMovingWalls(Material material) {
    return Optional.empty();
  }

  /** Whether its atoms spread over all the room that they have, and so need no spacing. */
  default boolean fillsItsBox() {
    return false;
  }

  /** The viscous coefficient between the fluid and another type, where that can be nought. */
  default OptionalDouble viscous(Term between) {
    return OptionalDouble.empty();
  }

  /** Fills in the fluid, but for its dimension, its time step and its speed. */
  void read(Material material);

  /**
   * How the atoms of a type that is no fluid hold this one, through one term of their force. Empty
   * if Visco has no model of that.
   */
  default Optional<DeckWalls> walls(Material material, int type, Term between) {
    return Optional.empty();
  }
}
