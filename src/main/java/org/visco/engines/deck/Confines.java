package org.visco.engines.deck;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a deck's fluid meets.
 *
 * @param walls the kinds that Visco has a model of
 * @param unmodelled the lines of the other kinds
 * @param gap the narrowest, in metres, if it is known. A layer with a free surface counts twice
 * @param surface the gravity under which it has a free surface
 */
public record Confines(
    List<DeckWalls> walls, List<Place> unmodelled, OptionalDouble gap, Optional<Gravity> surface) {
  /**
   * The pull on a fluid.
   *
   * @param strength in m/s²; not a number if it is not known
   */
  public record Gravity(Place place, double strength) {}

  public static final Confines NONE =
      new Confines(List.of(), List.of(), OptionalDouble.empty(), Optional.empty());
}
