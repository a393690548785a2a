package org.visco.physics;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/**
 * A named choice of parts.
 *
 * @param parts one kernel, equation of state, density update and pressure force; any viscous terms;
 *     and any extras
 * @param alternatives the parts that its engine has in place of those
 * @param defaults its own defaults of parameters
 * @param walls the names of the walls that its engine has, the usual one first
 */
public record Scheme(
    String name,
    List<Part> parts,
    List<Part> alternatives,
    Settings defaults,
    Set<Trait> traits,
    List<String> walls) {

  /** What sets a scheme apart, beside its parts. */
  public enum Trait {
    /** Its numbers are in units of its own, and not in SI. */
    REDUCED_UNITS,
    /** Its engine finds the pressure from a density that is half a step old. */
    OLD_DENSITY,
    /** Its engine can add an artificial and a laminar viscosity. */
    ADDS_VISCOSITIES,
    /** It stands for no engine, so any choice of parts is as good as its own. */
    TEXTBOOK
  }

  public static Scheme named(String name) {
    return new Scheme(
        name, List.of(), List.of(), Settings.reference(), Set.of(), List.of("frozen"));
  }

  public Scheme with(Part... more) {
    return new Scheme(
        name,
        Stream.concat(parts.stream(), Stream.of(more)).toList(),
        alternatives,
        defaults,
        traits,
        walls);
  }

  public Scheme offering(Part... others) {
    return new Scheme(name, parts, List.of(others), defaults, traits, walls);
  }

  public Scheme byDefault(Parameter parameter, Object value) {
    return new Scheme(name, parts, alternatives, defaults.with(parameter, value), traits, walls);
  }

  public Scheme having(Trait... all) {
    return new Scheme(name, parts, alternatives, defaults, Set.of(all), walls);
  }

  public Scheme between(String... names) {
    return new Scheme(name, parts, alternatives, defaults, traits, List.of(names));
  }

  public boolean hasWall(String wall) {
    return has(Trait.TEXTBOOK) || walls.contains(wall);
  }

  public String usualWall() {
    return walls.get(0);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Its parts and then its alternatives. */
  public Stream<Part> known() {
    return Stream.concat(parts.stream(), alternatives.stream());
  }
}
