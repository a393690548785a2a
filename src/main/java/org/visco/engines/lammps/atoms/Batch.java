package org.visco.engines.lammps.atoms;

import java.util.Optional;
import org.visco.engines.deck.Place;

/**
 * The atoms that one command made.
 *
 * @param layout empty where it must be found from their positions
 * @param weight how many atoms each stands for, where only a sample is kept; not a number if that
 *     is unknown
 */
public record Batch(Place place, Optional<Layout> layout, double weight) {

  /** Whether its atoms merely stand for their types, and have no positions. */
  boolean isStandIn() {
    return Double.isNaN(weight);
  }

  Batch lying(Layout other) {
    return new Batch(place, Optional.of(other), weight);
  }
}
