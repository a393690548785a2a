package org.visco.fluid;

import java.util.List;
import java.util.stream.Stream;
import org.visco.base.BadInputException;

/**
 * Where an exported fluid goes in the user's deck.
 *
 * @param type the type of its atoms
 * @param walls the types of the walls beside it
 * @param hybrid whether the deck has a hybrid pair style of its own, which the export leaves as it
 *     is
 */
public record Placement(int type, List<Integer> walls, boolean hybrid) {
  /** The only type of a deck. */
  public static final Placement ALONE = new Placement(1, List.of(), false);

  /** More than any deck has. */
  public static final int MOST_TYPES = 99;

  public Placement {
    walls = walls.stream().distinct().sorted().toList();
    if (Stream.concat(Stream.of(type), walls.stream())
            .anyMatch(each -> each < 1 || each > MOST_TYPES)
        || walls.contains(type)) {
      throw new BadInputException(
          "--atom-type and --wall-types must be different types, from 1 to " + MOST_TYPES);
    }
  }
}
