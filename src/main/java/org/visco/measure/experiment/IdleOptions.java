package org.visco.measure.experiment;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;

/** Warns of the parameters that were given and change nothing. */
public final class IdleOptions {
  private IdleOptions() {}

  public static List<String> of(Fluid fluid) {
    String scheme = fluid.scheme().name();
    Stream<String> foreign =
        fluid.foreignParts().stream()
            .filter(each -> !fluid.scheme().has(Scheme.Trait.TEXTBOOK))
            .map(
                each ->
                    fluid.settings().describe(each)
                        + " is no choice that "
                        + scheme
                        + " has, so this is not a fluid of that engine");
    return Stream.concat(
            fluid.ignored().stream()
                .map(
                    each ->
                        each.key()
                            + " has no effect "
                            + (fluid.uses(each)
                                ? "beside a flow law"
                                : "on the " + scheme + " scheme")),
            foreign)
        .toList();
  }

  /** The sizes of what is not mixed in, with the circumstance for {@link #among}. */
  public static Map<Parameter, String> ofMixtures(Settings given) {
    Map<Parameter, String> idle = new EnumMap<>(Parameter.class);
    if (!given.has(Parameter.SOLID_FRACTION)) {
      idle.put(Parameter.BEAD_SIZE, "without solid-fraction");
    }
    if (!given.has(Parameter.SALT_FRACTION)) {
      idle.put(Parameter.SALT_SIZE, "without salt-fraction");
    }
    return idle;
  }

  /**
   * The warnings for those that were set to other than their default.
   *
   * @param idle for each parameter, the circumstance in which it has no effect
   */
  public static List<String> among(Settings given, Map<Parameter, String> idle) {
    return given.keys().stream()
        .filter(each -> idle.containsKey(each) && !given.value(each).equals(each.fallback()))
        .map(each -> each.key() + " has no effect " + idle.get(each))
        .toList();
  }
}
