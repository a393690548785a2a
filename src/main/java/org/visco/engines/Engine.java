package org.visco.engines;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.deck.DeckReader;
import org.visco.fluid.Export;
import org.visco.fluid.Placement;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;

/**
 * A simulation program that users run. Adding one is a package, and a line in META-INF/services.
 */
public interface Engine extends Schemes.Source {
  /** Writes a card's fluid as its input. */
  Export export();

  /** Reads the input that users write for it, where Visco can. */
  default Optional<DeckReader> reader() {
    return Optional.empty();
  }

  /** Runs the export of one of its fluids in a user's build, where Visco can. */
  default Optional<Runner> runner(Fluid fluid) {
    return Optional.empty();
  }

  static List<Engine> all() {
    return Schemes.sources().stream()
        .filter(Engine.class::isInstance)
        .map(Engine.class::cast)
        .toList();
  }

  /** The export of this name. Where several engines share it, the fluid's scheme chooses. */
  static Export exportNamed(String word) {
    List<Engine> named =
        all().stream()
            .filter(engine -> engine.export().name().equalsIgnoreCase(word.strip()))
            .toList();
    if (named.isEmpty()) {
      throw new BadInputException(
          "there is no --export "
              + Text.quote(word)
              + ": choose from "
              + all().stream()
                  .map(engine -> engine.export().name())
                  .distinct()
                  .collect(Collectors.joining(", ")));
    }
    return named.size() == 1 ? named.get(0).export() : new SharedExport(named, Placement.ALONE);
  }

  /** The export of the engine that has a fluid's scheme. */
  static Export exportOf(Settings settings) {
    return all().stream()
        .filter(engine -> engine.schemes().contains(Schemes.of(settings)))
        .findFirst()
        .orElseThrow(
            () ->
                settings.refuse(
                    Parameter.SCHEME, "is that of no engine: choose another with --scheme"))
        .export();
  }
}
