package org.visco.engines.lammps.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.engines.deck.Confines;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Clearance;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.script.Unknown;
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
    double metre = material.toSi(Dimension.LENGTH);
    Optional<Clearance> room = room(material.cohorts(), felt);
    double gap =
        room.filter(any -> !felt.isEmpty()).map(Clearance::narrowestGap).orElse(Double.NaN);
    // One fluid rests on another as on a wall.
    List<Cohort> others = new ArrayList<>(felt);
    material.free().stream()
        .filter(cohort -> !material.cohorts().contains(cohort))
        .forEach(others::add);
    Drives drives = new Drives(setup, material, room(material.cohorts(), others), gap);
    drives.read();
    return new Confines(
        walls,
        unmodelled,
        DoubleStream.of(gap)
            .filter(each -> !walls.isEmpty() && each > 0)
            .map(each -> Text.round(each * metre, 6))
            .findFirst(),
        room.flatMap(known -> material.fix("gravity").flatMap(fix -> surface(fix, drives, known))));
  }

  private Optional<Clearance> room(List<Cohort> fluid, List<Cohort> others) {
    try {
      return Optional.of(
          new Clearance(
              fluid,
              others,
              setup.matter,
              material.fluid().settings().number(Parameter.H) / material.toSi(Dimension.LENGTH)));
    } catch (Unknown whereTheAtomsAre) {
      return Optional.empty();
    }
  }

  /** Where the pull is not known, down is taken to be along the last axis. */
  private Optional<Confines.Gravity> surface(Fix fix, Drives drives, Clearance room) {
    try {
      double[] pull = drives.gravity(fix.command());
      return Optional.of(
              new Confines.Gravity(
                  fix.place(),
                  MathArrays.safeNorm(pull)
                      * material.toSi(Dimension.LENGTH)
                      / Math.pow(material.toSi(Dimension.TIME), 2)))
          .filter(
              any ->
                  IntStream.range(0, material.dim())
                      .anyMatch(
                          axis ->
                              Math.abs(pull[axis]) > 0
                                  && room.hasRoom(axis, -Math.signum(pull[axis]))));
    } catch (Unknown e) {
      return Optional.of(new Confines.Gravity(fix.place(), Double.NaN))
          .filter(any -> room.hasRoom(material.dim() - 1, 1));
    }
  }

  private Optional<DeckWalls> walls(int type, Term term) {
    try {
      return style.walls(material, type, term);
    } catch (Unknown | BadInputException noModel) {
      return Optional.empty();
    }
  }
}
