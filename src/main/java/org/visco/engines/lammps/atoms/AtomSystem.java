package org.visco.engines.lammps.atoms;

import org.visco.engines.lammps.script.Variables;

/** The atoms of a deck, and all that commands need in order to make and choose them. */
public record AtomSystem(
    Space space,
    Atoms atoms,
    Types types,
    Regions regions,
    Groups groups,
    AtomStyle style,
    Variables variables) {
  public static AtomSystem empty(Variables variables) {
    Space space = new Space();
    Atoms atoms = new Atoms();
    Types types = new Types();
    Regions regions = new Regions(space, variables);
    return new AtomSystem(
        space,
        atoms,
        types,
        regions,
        new Groups(atoms, regions, types, new AtomFormulas(atoms, types, variables)),
        new AtomStyle(),
        variables);
  }

  AtomFormulas formulas() {
    return new AtomFormulas(atoms, types, variables);
  }
}
