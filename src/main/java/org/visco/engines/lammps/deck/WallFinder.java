package org.visco.engines.lammps.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.engines.deck.Confines;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Clearance;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Variables;
import org.visco.input.Parameter;

/**
 * Finds the walls and the free surface of one fluid.
 *
 * @param solid the atoms that are of no fluid
 */
record WallFinder(Setup setup, Material material, FluidStyle style, List<Cohort> solid) {
  Confines read() {
    List<DeckWalls> walls = new ArrayList<>();
    List<Place> unmodelled =
        new ArrayList<>(
            material.fixes().stream()
                .filter(fix -> fix.style().matches("wall/.*|indent"))
                .map(Fix::place)
                .toList());
    unmodelled.addAll(
        setup.fixes.values().stream()
            .filter(fix -> fix.style().equals("smd/wall_surface"))
            .map(Fix::place)
            .toList());
    List<Cohort> felt = new ArrayList<>();
    for (int type : solid.stream().map(Cohort::type).distinct().toList()) {
      List<Term> terms = setup.pairs.between(material.type(), type);
      List<DeckWalls> known =
          terms.stream().flatMap(term -> walls(type, term).stream()).limit(1).toList();
      walls.addAll(known);
      if (known.isEmpty()) {
        terms.stream().limit(1).map(Term::place).forEach(unmodelled::add);
      }
      if (!terms.isEmpty()) {
        solid.stream().filter(cohort -> cohort.type() == type).forEach(felt::add);
      }
    }
    try {
      double metre = material.toSi(Dimension.LENGTH);
      Clearance room =
          new Clearance(
              material.cohorts(),
              felt,
              setup.matter,
              material.fluid().settings().number(Parameter.H) / metre);
      return new Confines(
          walls,
          unmodelled,
          walls.isEmpty()
              ? OptionalDouble.empty()
              : OptionalDouble.of(Text.round(room.narrowestGap() * metre, 6)),
          material
              .fix("gravity")
              .filter(fix -> hasRoomUnder(fix.command(), room))
              .map(
                  fix ->
                      new Confines.Gravity(
                          fix.place(),
                          Math.abs(fix.command().value(Fix.ARGUMENTS).number())
                              * metre
                              / Math.pow(material.toSi(Dimension.TIME), 2))));
    } catch (Unknown whereTheAtomsAre) {
      return new Confines(walls, unmodelled, OptionalDouble.empty(), Optional.empty());
    }
  }

  private Optional<DeckWalls> walls(int type, Term term) {
    try {
      return style.walls(material, type, term);
    } catch (Unknown | BadInputException noModel) {
      return Optional.empty();
    }
  }

  /** Under {@code chute} and {@code spherical}, down is taken to be along the last axis. */
  private boolean hasRoomUnder(Command gravity, Clearance room) {
    if (!gravity.is(Fix.ARGUMENTS + 1, "vector")) {
      return room.hasRoom(material.dim() - 1, 1);
    }
    Variables variables = setup.matter.variables();
    IntToDoubleFunction pull =
        axis ->
            variables.number(gravity, Fix.ARGUMENTS + 2 + axis)
                * (gravity.value(Fix.ARGUMENTS).number() < 0 ? -1 : 1);
    return IntStream.range(0, material.dim())
        .anyMatch(
            axis ->
                pull.applyAsDouble(axis) != 0
                    && room.hasRoom(axis, -Math.signum(pull.applyAsDouble(axis))));
  }
}
