package org.visco.engines.lammps.deck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.UnitStyle;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.AtomSystem;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Remarks;
import org.visco.engines.lammps.script.Value;

/** How a deck finds and shares the neighbours of its atoms. */
final class NeighbourLists {
  /** A pair this share of the reach inside it still has hardly any force. */
  private static final double FRINGE = 0.1;

  /** Two sets of atoms that are kept from each other's lists. */
  private record Exclusion(Place place, BiPredicate<Cohort, Cohort> between) {}

  private final AtomSystem matter;
  private final List<Exclusion> exclusions = new ArrayList<>();

  /** The last value of each keyword of {@code neigh_modify}, and of {@code neighbor} the skin. */
  private final Map<String, Value> settings = new HashMap<>();

  Optional<Command> newton = Optional.empty();
  boolean ghostVelocities;
  boolean inBins = true;

  NeighbourLists(AtomSystem matter) {
    this.matter = matter;
  }

  /** Whether a pair's force is found once, and not on each side of a boundary. */
  boolean isNewton() {
    return newton.filter(command -> isNo(command, 1)).isEmpty();
  }

  void skin(Command command) {
    settings.put("skin", command.value(1));
    inBins = !command.is(2, "nsq");
  }

  double skin(UnitStyle units) {
    return Optional.ofNullable(settings.get("skin"))
        .map(Value::number)
        .orElse(
            switch (units) {
              case LJ -> 0.3;
              case SI -> 0.001;
              case CGS, MICRO, NANO -> 0.1;
              case REAL, METAL, ELECTRON -> 2.0;
            });
  }

  /** The most neighbours that one atom's list may have. */
  double longest() {
    return Optional.ofNullable(settings.get("one")).map(Value::number).orElse(2000.0);
  }

  /** Follows {@code comm_modify}. */
  void share(Command command, Remarks remarks) {
    int at = command.indexOf("vel", 1);
    ghostVelocities = at < 0 ? ghostVelocities : !isNo(command, at + 1);
    if (command.option("group", 1).filter(group -> !group.equals("all")).isPresent()) {
      remarks.unknown(
          command.place(),
          "only one group's atoms are felt across the sides of the box and of processors");
    }
  }

  /** Follows {@code neigh_modify}. */
  void modify(Command command) {
    for (int at = 1; at < command.size(); at++) {
      if (command.matches(at, "every|delay|one")) {
        settings.put(command.word(at), command.value(at + 1));
      } else if (command.is(at, "once")) {
        settings.put(
            "once",
            Value.of(isNo(command, at + 1) ? 0 : Double.POSITIVE_INFINITY, command.place()));
      } else if (command.is(at, "include")) {
        Predicate<Cohort> listed = group(command.word(at + 1));
        exclusions.add(
            new Exclusion(
                command.place(), (one, other) -> !listed.test(one) || !listed.test(other)));
      } else if (command.is(at, "exclude") && command.is(at + 1, "none")) {
        exclusions.clear();
      } else if (command.is(at, "exclude")) {
        exclusions.add(new Exclusion(command.place(), excluded(command, at + 1)));
      }
    }
  }

  /** The line that keeps any of some atoms from feeling any of the others. */
  Optional<Place> exclusion(List<Cohort> some, List<Cohort> others) {
    return exclusions.stream()
        .filter(
            each ->
                some.stream()
                    .anyMatch(
                        one ->
                            others.stream()
                                .anyMatch(
                                    other ->
                                        each.between.test(one, other)
                                            || each.between.test(other, one))))
        .map(Exclusion::place)
        .findFirst();
  }

  /**
   * The trap of lists that are renewed too seldom. Lengths are the deck's.
   *
   * @param stride how far an atom goes in a step
   */
  Optional<Finding> staleness(double stride, double reach, UnitStyle units) {
    double skin = skin(units);
    return Stream.of("once", "every", "delay")
        .flatMap(key -> Stream.ofNullable(settings.get(key)))
        .max(Comparator.comparingDouble(Value::number))
        .filter(steps -> (steps.number() - 1) * stride > skin + FRINGE * reach)
        .map(
            steps ->
                Finding.trap(
                    steps.place(),
                    "the neighbour lists are "
                        + (Double.isInfinite(steps.number())
                            ? "never renewed"
                            : "kept for "
                                + Text.count(steps.number())
                                + " steps, in which an atom goes "
                                + Text.number(steps.number() * stride, 2)
                                + ", past their skin of "
                                + Text.number(skin))
                        + ". Pairs are missed, and atoms can be lost. Use neigh_modify every 1"
                        + " delay 0 check yes once no",
                    List.of()));
  }

  private BiPredicate<Cohort, Cohort> excluded(Command command, int at) {
    if (command.is(at, "type")) {
      int[] types = {
        matter.types().number(command.word(at + 1)), matter.types().number(command.word(at + 2))
      };
      return (one, other) -> one.type() == types[0] && other.type() == types[1];
    }
    Predicate<Cohort> first = group(command.word(at + 1));
    if (command.is(at, "group")) {
      Predicate<Cohort> second = group(command.word(at + 2));
      return (one, other) -> first.test(one) && second.test(other);
    }
    boolean within = !command.is(at, "molecule/inter");
    return (one, other) ->
        first.test(one) && first.test(other) && molecule(one).equals(molecule(other)) == within;
  }

  private static Optional<Double> molecule(Cohort cohort) {
    return cohort.largest(Property.MOLECULE).map(Value::number);
  }

  private Predicate<Cohort> group(String name) {
    int bit = matter.groups().bit(name);
    return cohort -> cohort.isIn(bit) == Answer.YES;
  }

  static boolean isNo(Command command, int index) {
    return command.matches(index, "no|off|false|0");
  }
}
