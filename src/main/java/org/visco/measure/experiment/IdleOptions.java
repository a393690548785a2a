package org.visco.measure.experiment;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/** Warns of the parameters that were given and change nothing. */
public final class IdleOptions {
  private static final String CODE = "idle_option";

  private final Settings given;
  private final Map<Parameter, String> idle = new EnumMap<>(Parameter.class);

  public IdleOptions(Settings given) {
    this.given = given;
  }

  /** These have no effect in a circumstance, such as "in 2D". A later one replaces an earlier. */
  public IdleOptions add(String circumstance, Parameter... parameters) {
    Stream.of(parameters).forEach(each -> idle.put(each, circumstance));
    return this;
  }

  public IdleOptions addIf(boolean holds, String circumstance, Parameter... parameters) {
    return holds ? add(circumstance, parameters) : this;
  }

  /** All of the cell's but these have no effect in a circumstance. */
  public IdleOptions allBut(Collection<Parameter> used, String circumstance) {
    return add(
        circumstance,
        Stream.of(Parameter.values())
            .filter(each -> !each.ofFluid() && !used.contains(each))
            .toArray(Parameter[]::new));
  }

  /** Those of other walls than this one, and the sizes of what is not mixed in. */
  public IdleOptions beside(Optional<Wall> wall) {
    idle.putAll(Walls.idleBeside(wall.map(Wall::parameters).orElse(List.of())));
    return addIf(
            !given.has(Parameter.SOLID_FRACTION), "without solid-fraction", Parameter.BEAD_SIZE)
        .addIf(!given.has(Parameter.SALT_FRACTION), "without salt-fraction", Parameter.SALT_SIZE);
  }

  /** The fluid's own warnings, and then those of the cell. */
  public List<Warning> with(Fluid fluid) {
    addIf(fluid.dim() == 2, "in 2D", Parameter.DEPTH);
    return Stream.concat(of(fluid).stream(), among(given, idle).stream()).toList();
  }

  public static List<Warning> of(Fluid fluid) {
    String scheme = fluid.scheme().name();
    Stream<Warning> foreign =
        fluid.foreignParts().stream()
            .filter(each -> !fluid.scheme().has(Scheme.Trait.TEXTBOOK))
            .map(
                each ->
                    new Warning(
                        "foreign_part",
                        fluid.settings().describe(each)
                            + " is no choice that "
                            + scheme
                            + " has, so this is not a fluid of that engine"));
    return Stream.concat(
            fluid.ignored().stream()
                .map(
                    each ->
                        new Warning(
                            CODE,
                            each.key()
                                + " has no effect "
                                + (fluid.uses(each)
                                    ? "beside a flow law"
                                    : "on the " + scheme + " scheme"))),
            foreign)
        .toList();
  }

  /**
   * The warnings for those that were set to other than their default.
   *
   * @param idle for each parameter, the circumstance in which it has no effect
   */
  public static List<Warning> among(Settings given, Map<Parameter, String> idle) {
    return given.keys().stream()
        .filter(each -> idle.containsKey(each) && !given.value(each).equals(each.fallback()))
        .map(each -> new Warning(CODE, each.key() + " has no effect " + idle.get(each)))
        .toList();
  }
}
