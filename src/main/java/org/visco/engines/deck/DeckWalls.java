package org.visco.engines.deck;

import java.util.List;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/**
 * One kind of wall that a deck's fluid meets.
 *
 * @param place the line that says how it holds the fluid
 * @param settings its {@code wall}, and that wall's constants
 */
public record DeckWalls(Place place, Settings settings, Mender mender) {
  /** Says how a deck would have to change. */
  @FunctionalInterface
  public interface Mender {
    Mender NONE = (thicker, factor) -> List.of();

    /**
     * The edits that give the walls a factor, once the fluid's coefficient is so many times what it
     * is.
     */
    List<Edit> edits(double thicker, double factor);
  }

  /** These and others of the same kind, which are mended together or not at all. */
  public DeckWalls and(DeckWalls alike) {
    return new DeckWalls(
        place,
        settings,
        (thicker, factor) -> {
          List<Edit> own = mender.edits(thicker, factor);
          List<Edit> theirs = alike.mender.edits(thicker, factor);
          return own.isEmpty() || theirs.isEmpty()
              ? List.of()
              : Stream.concat(own.stream(), theirs.stream()).toList();
        });
  }

  /** Walls of a kind that drags by viscosity. The factor is a quotient of two written numbers. */
  public static DeckWalls of(Place place, String wall, double factor, Mender mender) {
    if (!Double.isFinite(factor)) {
      throw new BadInputException(place + ": the factor of these walls is not known");
    }
    return new DeckWalls(
        place,
        Settings.reference()
            .with(Parameter.WALL, wall)
            .with(Parameter.WALL_FACTOR, Text.round(factor, 4)),
        mender);
  }
}
