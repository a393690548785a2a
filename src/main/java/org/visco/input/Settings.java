package org.visco.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/**
 * A fluid and a cell: values for any of the {@link Parameter}s, the rest being those of the
 * reference condition. Immutable. Each value remembers where it was given, for error messages.
 */
public final class Settings {
  private record Given(Object value, String place) {}

  private static final Settings REFERENCE = new Settings(new EnumMap<>(Parameter.class));

  /** Saved conditions and checkpoints are known by a hash of {@link #toString}, so this stays. */
  private static final List<String> FIRST_KEYS =
      List.of(
          ("scheme kernel support dim h rho c0 gamma q1 q2 mu xsph water number-density repulsion"
                  + " friction kT U0 d wall length depth packing sheared strain pre-shear gravity"
                  + " stiffness dt precision seed")
              .split(" "));

  private static final Comparator<Parameter> STORED_ORDER =
      Comparator.comparing((Parameter each) -> FIRST_KEYS.indexOf(each.key()))
          .thenComparing(Parameter::key);

  private final Map<Parameter, Given> given;

  private Settings(Map<Parameter, Given> given) {
    this.given = given;
  }

  /** The reference condition: nothing is set. */
  public static Settings reference() {
    return REFERENCE;
  }

  /**
   * Sets a parameter by its key.
   *
   * @param value a number in SI, a text such as {@code "10 um"} or {@code "frozen"}, or a boolean
   * @throws BadInputException if the key is unknown or the value is out of range
   */
  public Settings with(String key, Object value) {
    return with(Parameter.named(key), value);
  }

  public Settings with(Parameter parameter, Object value) {
    return with(parameter, value, "");
  }

  /** Sets a parameter that was given at a place, such as a line of a file. */
  public Settings with(Parameter parameter, Object value, String place) {
    try {
      return changed(copy -> copy.put(parameter, new Given(parameter.accept(value), place)));
    } catch (BadInputException e) {
      throw place.isEmpty() ? e : e.at(place);
    }
  }

  /** Sets a parameter unless it is set already. */
  public Settings withDefault(Parameter parameter, Object value) {
    return has(parameter) ? this : with(parameter, value);
  }

  public Settings without(Parameter... parameters) {
    return changed(copy -> copy.keySet().removeAll(List.of(parameters)));
  }

  /** Only the parameters that pass a test. */
  public Settings only(Predicate<Parameter> kept) {
    return changed(copy -> copy.keySet().removeIf(kept.negate()));
  }

  public Settings overriddenBy(Settings overrides) {
    return changed(
        copy -> {
          overrides.keys().stream()
              .filter(each -> !has(each) || !value(each).equals(overrides.value(each)))
              .forEach(each -> each.twin().ifPresent(copy::remove));
          copy.putAll(overrides.given);
        });
  }

  /** Whether the parameter was set, as opposed to taking its default. */
  public boolean has(Parameter parameter) {
    return given.containsKey(parameter);
  }

  /** The parameters that were set, in the order of their declaration. */
  public Set<Parameter> keys() {
    return Collections.unmodifiableSet(given.keySet());
  }

  /** The value or the default: a Double, String or Boolean. */
  public Optional<Object> value(Parameter parameter) {
    Given entry = given.get(parameter);
    return entry == null ? parameter.fallback() : Optional.of(entry.value);
  }

  /** The value in SI. */
  public double number(Parameter parameter) {
    return (Double) value(parameter).orElseThrow();
  }

  public double numberOr(Parameter parameter, double fallback) {
    return has(parameter) ? number(parameter) : fallback;
  }

  /** The value in SI, if it was set. */
  public OptionalDouble given(Parameter parameter) {
    return has(parameter) ? OptionalDouble.of(number(parameter)) : OptionalDouble.empty();
  }

  public boolean flag(Parameter parameter) {
    return (Boolean) value(parameter).orElseThrow();
  }

  /** The option that a word names; the first where there is no word. */
  public <T> T choice(Parameter parameter, List<T> options, Function<T, String> name) {
    Object word = value(parameter).orElse(name.apply(options.get(0)));
    return options.stream()
        .filter(option -> name.apply(option).equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                refuse(
                    parameter,
                    "is not possible here: choose from "
                        + options.stream().map(name).collect(Collectors.joining(", "))));
  }

  /** The value as it is written in a file or a table, with nothing lost. */
  public String text(Parameter parameter) {
    Object value = value(parameter).orElse("");
    return value instanceof Double number ? Text.exact(number) : value.toString();
  }

  /** Such as {@code h = 1e-5 m (study.toml line 4)}. */
  public String describe(Parameter parameter) {
    Object value = value(parameter).orElse("");
    String shown =
        value instanceof Double number
            ? parameter.dimension().format(number)
            : Text.quote(value.toString());
    Given entry = given.get(parameter);
    String place = entry == null || entry.place.isEmpty() ? "" : " (" + entry.place + ")";
    return parameter.key() + " = " + shown + place;
  }

  /** An error that names a parameter, its value and its place, and goes on with {@code why}. */
  public BadInputException refuse(Parameter parameter, String why) {
    return new BadInputException(describe(parameter) + " " + why);
  }

  private Settings changed(Consumer<Map<Parameter, Given>> change) {
    Map<Parameter, Given> copy = new EnumMap<>(given);
    change.accept(copy);
    return new Settings(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The values that were set, as {@code key=value} in a fixed order. */
  @Override
  public String toString() {
    return keys().stream()
        .sorted(STORED_ORDER)
        .map(each -> each.key() + "=" + text(each))
        .collect(Collectors.joining(" "));
  }
}
