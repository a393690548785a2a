package org.visco.fluid;

import java.util.List;
import java.util.Optional;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Schemes;

/**
 * What a production run's fluid meets.
 *
 * @param walls their kind and their factor, as far as they are known
 * @param surface whether it has a free surface
 * @param flow one that it is to be tried in beside the usual ones, such as {@code squeeze}
 * @param scene the name of the scene that the run is
 */
public record Boundaries(
    Settings walls, boolean surface, Optional<String> flow, Optional<String> scene) {
  /** The usual walls of the fluid's engine, and nothing else. */
  public static final Boundaries USUAL =
      new Boundaries(Settings.reference(), false, Optional.empty());

  public static final String SQUEEZE = "squeeze";

  private static final List<String> FLOWS = List.of("channel", "film", "pipe", "wave", SQUEEZE);

  /** Of a run that is no scene. */
  public Boundaries(Settings walls, boolean surface, Optional<String> flow) {
    this(walls, surface, flow, Optional.empty());
  }

  /** Those that a card's target, or options, name. */
  public static Boundaries of(Settings given, boolean surface) {
    Optional<String> flow =
        Optional.of(given)
            .filter(all -> all.has(Parameter.FLOW))
            .map(all -> all.choice(Parameter.FLOW, FLOWS, word -> word));
    return new Boundaries(
        given.only(each -> each == Parameter.WALL || each == Parameter.WALL_FACTOR),
        surface || flow.equals(Optional.of("wave")),
        flow.filter(word -> !word.equals("wave")));
  }

  /** A factor belongs to its wall, so another wall starts without one. */
  public Boundaries overriddenBy(Boundaries options) {
    boolean same =
        !options.walls.has(Parameter.WALL)
            || !walls.has(Parameter.WALL)
            || options.walls.text(Parameter.WALL).equals(walls.text(Parameter.WALL));
    return new Boundaries(
        same ? walls.overriddenBy(options.walls) : options.walls,
        surface || options.surface,
        options.flow.or(() -> flow),
        options.scene.or(() -> scene));
  }

  public Boundaries with(Parameter parameter, Object value) {
    return new Boundaries(walls.with(parameter, value), surface, flow, scene);
  }

  public Boundaries inScene(Optional<String> name) {
    return new Boundaries(walls, surface, flow, name);
  }

  /** The same for another engine, whose walls are its own. */
  public Boundaries withoutWalls() {
    return new Boundaries(Settings.reference(), surface, flow);
  }

  /**
   * A fluid between these walls; where they have no name, between its own, or its engine's usual
   * ones.
   */
  public Settings around(Settings fluid) {
    return fluid.withDefault(Parameter.WALL, Schemes.of(fluid).usualWall()).overriddenBy(walls);
  }

  public boolean squeezes() {
    return flow.equals(Optional.of(SQUEEZE));
  }
}
