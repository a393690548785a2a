package org.visco.engines.lammps.atoms;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;

/** What a deck's atoms carry, by its {@code atom_style}. */
public final class AtomStyle {
  /** The columns of an atom's line in a data file. */
  private static final Map<String, String> COLUMNS =
      Map.ofEntries(
          Map.entry("atomic", "id type x y z"),
          Map.entry("charge", "id type q x y z"),
          Map.entry("bond", "id mol type x y z"),
          Map.entry("angle", "id mol type x y z"),
          Map.entry("molecular", "id mol type x y z"),
          Map.entry("full", "id mol type q x y z"),
          Map.entry("sph", "id type rho e cv x y z"),
          Map.entry("meso", "id type rho e cv x y z"),
          Map.entry("smd", "id type mol volume mass radius contact x0 y0 z0 x y z"),
          Map.entry("rheo", "id type status rho x y z"),
          Map.entry("rheo/thermal", "id type status rho e x y z"),
          Map.entry("dpd", "id type theta x y z"),
          Map.entry("mdpd", "id type rho x y z"),
          Map.entry("edpd", "id type temperature cv x y z"),
          Map.entry("sphere", "id type diameter density x y z"),
          Map.entry("bpm/sphere", "id mol type diameter density x y z"));

  private List<String> words = List.of("atomic");
  private boolean addedMass;

  /**
   * Follows {@code atom_style}. A hybrid has the five columns that all share, and then each other
   * one once.
   */
  public void name(List<String> styles) {
    words =
        styles.stream()
            .filter(style -> !Command.isNumber(style))
            .map(style -> style.equals("hybrid") ? "atomic" : style)
            .toList();
  }

  /** Follows a {@code fix property/atom} with {@code rmass}. */
  public void addMass() {
    addedMass = true;
  }

  /** Whether its atoms surely have none of the columns that match a pattern. */
  public boolean lacks(String pattern) {
    return COLUMNS.keySet().containsAll(words)
        && columns().stream().noneMatch(column -> column.matches(pattern))
        && !(addedMass && "mass".matches(pattern));
  }

  /** Whether types have masses, as they do unless all atoms are spheres. */
  public boolean hasTypeMasses() {
    return !words.stream().allMatch(style -> style.endsWith("sphere"));
  }

  /** The mass of a new atom; empty if atoms have that of their type, or the style is unknown. */
  public OptionalDouble newMass() {
    return words.contains("smd")
        ? OptionalDouble.of(1)
        : words.stream().anyMatch(style -> style.endsWith("sphere"))
            ? OptionalDouble.of(Math.PI / 6)
            : addedMass ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  /** Whether atoms keep their IDs when others are deleted. */
  boolean isMolecular() {
    return words.stream().anyMatch(style -> style.matches("bond|angle|molecular|full|bpm/sphere"));
  }

  List<String> columns() {
    return words.stream()
        .flatMap(
            style -> {
              if (!COLUMNS.containsKey(style)) {
                throw new Unknown(
                    "Visco does not know the columns of atom_style " + Text.quote(style));
              }
              return Stream.of(COLUMNS.get(style).split(" ", -1));
            })
        .distinct()
        .toList();
  }
}
