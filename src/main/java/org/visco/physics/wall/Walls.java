package org.visco.physics.wall;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** Every wall that users can name. */
public final class Walls {
  public static final Wall NO_SLIP = new NoSlipWall(1);
  public static final Wall FROZEN = new FrozenWall(1);

  private Walls() {}

  /** Each kind, with the constants that the settings give it. */
  public static List<Wall> all(Settings settings) {
    double factor = settings.number(Parameter.WALL_FACTOR);
    return List.of(
        new NoSlipWall(factor),
        new FrozenWall(factor),
        new GhostNodeWall(factor),
        new ReconstructedWall(factor),
        HertzWall.of(settings),
        MonaghanKajtarWall.of(settings));
  }

  public static Wall of(Settings settings) {
    return among(settings, wall -> true);
  }

  /** The wall of the settings, which is refused unless it passes a test. */
  public static Wall among(Settings settings, Predicate<Wall> allowed) {
    return settings.choice(
        Parameter.WALL, all(settings).stream().filter(allowed).toList(), Wall::name);
  }

  /** Whether a parameter names the wall, or is a constant of any. */
  public static boolean isOfWalls(Parameter parameter) {
    return parameter == Parameter.WALL || idleBeside(List.of()).containsKey(parameter);
  }

  /** The parameters that are not among these, each with the wall that it would need. */
  public static Map<Parameter, String> idleBeside(List<Parameter> used) {
    Map<Parameter, String> idle = new EnumMap<>(Parameter.class);
    for (Wall wall : all(Settings.reference())) {
      wall.parameters().stream()
          .filter(each -> !used.contains(each))
          .forEach(
              each ->
                  idle.put(
                      each,
                      each == Parameter.WALL_FACTOR
                          ? "without walls that drag by viscosity"
                          : "without " + wall.name() + " walls"));
    }
    return idle;
  }
}
