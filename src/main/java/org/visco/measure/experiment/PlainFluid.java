package org.visco.measure.experiment;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** Guards the jobs that describe one liquid between flat walls, as cards and decks do. */
public final class PlainFluid {
  private static final List<Parameter> ONLY_MEASURED =
      List.of(
          Parameter.SOLID_FRACTION,
          Parameter.BEAD_SIZE,
          Parameter.SALT_FRACTION,
          Parameter.SALT_SIZE,
          Parameter.WALL_PACKING,
          Parameter.WALL_ROUGHNESS);

  private PlainFluid() {}

  /** Refuses beads, salt and shaped walls by name. */
  public static void require(Settings settings, String command) {
    require(settings, "visco " + command, "visco measure and visco sweep take it, with a card too");
  }

  /** The same for anything else that is about the liquid alone. */
  public static void require(Settings settings, String what, String instead) {
    for (Parameter parameter : ONLY_MEASURED) {
      if (settings.has(parameter)) {
        throw settings.refuse(
            parameter, "is not for " + what + ", which is about the liquid alone. " + instead);
      }
    }
  }
}
