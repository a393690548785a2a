package org.visco.fluid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.input.Settings;

/** Input for an engine. Only numbers and fixed words go into it, never a user's text. */
public interface Export {
  /** The word after {@code --export}. */
  String name();

  /** The names of its files: the fluid's, and then its check's. */
  List<String> names();

  /** The same, where the check depends on the fluid. */
  default List<String> names(Settings settings) {
    return names();
  }

  /** Refuses, by name, whatever the engine would not run as Visco does. */
  void requireFits(Settings settings);

  /** Whether the engine has a viscosity that depends on the shear rate. */
  default boolean takesLaws() {
    return false;
  }

  /** The wall that it writes where none is named, if that is not its engine's usual one. */
  default Optional<String> ownWall(Settings settings) {
    return Optional.empty();
  }

  /** The files, by name. A check holds the fluid's file whole, so that it runs by itself. */
  Map<String, String> files(Card card);

  /** The same export for another place in a deck than {@link Placement#ALONE}. */
  default Export at(Placement placement) {
    throw new BadInputException(
        "--atom-type, --wall-types and --hybrid do not fit --export " + name() + " of this scheme");
  }

  /** What the user should know of its files. */
  default List<Warning> warnings(Card card) {
    return List.of();
  }

  /** The time step that its files set. */
  default double step(Card card) {
    return card.walledDt();
  }

  /** The same engine's input for several fluids like this one. */
  default MixtureExport together(Settings settings) {
    throw new BadInputException(
        "several fluids do not fit --export "
            + name()
            + ": its file has the equations of one fluid. Only the LAMMPS schemes have cross terms,"
            + " so try --scheme lammps-morris --export lammps");
  }
}
