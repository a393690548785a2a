package org.visco.engines.lammps.deck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Groups;
import org.visco.engines.lammps.atoms.Space;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.physics.Schemes;

/**
 * Finds the fluids of a setup: atoms with a fluid's pair style that are integrated, and not held.
 *
 * @param runs whether the deck takes steps with this setup
 */
record FluidFinder(Setup setup, List<FluidStyle> styles, DeckRequest request, boolean runs) {
  /** Fewer atoms than this are no body of fluid, if they are also a trace of another. */
  private static final int FEWEST = 30;

  /** Why some well-known styles hold no fluid for Visco. */
  private static final Map<String, String> REASONS =
      Map.of(
          "smd/tlsph", "is a solid, which has no viscosity",
          "sph/heatconduction", "only conducts heat",
          "sph/idealgas",
              "is a gas whose speed of sound follows its energy, and Visco has no model of that",
          "sph/lj", "has the Lennard-Jones equation of state, and Visco has no model of that",
          "dpd/tstat", "is only a thermostat, and Visco has no model of the force beside it",
          "dpd/ext/tstat", "is only a thermostat, and Visco has no model of the force beside it",
          "dpd/ext",
              "has friction across the line between two beads, and Visco has no model of that",
          "dpd/coul/slater/long", "has charges, and Visco has no model of them");

  /** Atoms that the same fixes move. */
  private record Kind(int type, List<Fix> integrators) {}

  /**
   * The fluids.
   *
   * @param taken the names of other fluids
   */
  List<DeckFluid> fluids(Set<String> taken) {
    Map<Kind, List<Cohort>> kinds = freeKinds();
    List<Cohort> solid = new ArrayList<>(setup.cohorts());
    kinds.forEach((kind, cohorts) -> term(kind.type).ifPresent(term -> solid.removeAll(cohorts)));
    List<Cohort> traces = takeTraces(kinds, Cohort.count(setup.cohorts()) - Cohort.count(solid));
    List<DeckFluid> fluids = new ArrayList<>();
    Set<String> names = new HashSet<>(taken);
    kinds.forEach(
        (kind, cohorts) ->
            term(kind.type)
                .ifPresent(
                    term -> {
                      String name = name(cohorts);
                      String unique =
                          Stream.iterate(1, k -> k + 1)
                              .map(k -> k == 1 ? name : name + "-" + k)
                              .filter(names::add)
                              .findFirst()
                              .orElseThrow();
                      DeckFluid fluid = read(unique, term, cohorts, kind.integrators, solid);
                      fluids.stream()
                          .filter(
                              other -> other.place().equals(fluid.place()) && isSame(other, fluid))
                          .findFirst()
                          .ifPresentOrElse(
                              other -> {
                                other.note(
                                    term.place(),
                                    fluid.name() + " is the same fluid as " + other.name());
                                fluid.findings().stream()
                                    .filter(each -> each.kind() == Finding.Kind.TRAP)
                                    .forEach(other::add);
                              },
                              () -> fluids.add(fluid));
                    }));
    traces.forEach(
        cohort ->
            fluids.stream()
                .limit(1)
                .forEach(
                    fluid ->
                        fluid.note(
                            cohort.place(),
                            "some atoms of type "
                                + cohort.type()
                                + " are too few to be a fluid, and are not measured")));
    return fluids;
  }

  private Map<Kind, List<Cohort>> freeKinds() {
    int dim = setup.matter.space().dim();
    boolean integrated = setup.fixes.values().stream().anyMatch(fix -> fix.integrates(dim));
    Map<Kind, List<Cohort>> kinds = new LinkedHashMap<>();
    setup.matter.atoms().spend(20L * setup.cohorts().size() * setup.fixes.size());
    for (Cohort cohort : setup.cohorts()) {
      List<Fix> integrators =
          setup.fixes.values().stream()
              .filter(fix -> fix.integrates(dim) && cohort.isIn(fix.group()) != Answer.NO)
              .toList();
      List<Fix> fixes = setup.fixesOf(cohort);
      boolean held =
          cohort.isSolid()
              || Fix.hold(fixes, dim)
              || (integrators.isEmpty()
                  && fixes.stream().anyMatch(fix -> fix.is(Fix.Role.STATIONARY)));
      if (!held && (!integrated || !integrators.isEmpty())) {
        kinds
            .computeIfAbsent(new Kind(cohort.type(), integrators), key -> new ArrayList<>())
            .add(cohort);
      }
    }
    return kinds;
  }

  /** Takes out the kinds that are a trace among so many free atoms, unless all are. */
  private List<Cohort> takeTraces(Map<Kind, List<Cohort>> kinds, double free) {
    Map<Kind, List<Cohort>> traces = new LinkedHashMap<>(kinds);
    traces
        .entrySet()
        .removeIf(
            kind ->
                term(kind.getKey().type)
                    .flatMap(this::style)
                    .filter(
                        style ->
                            Cohort.count(kind.getValue())
                                <= Math.min(
                                    Material.TRACE * free, style.fillsItsBox() ? free : FEWEST))
                    .isEmpty());
    if (traces.size() == kinds.size()) {
      return List.of();
    }
    kinds.keySet().removeAll(traces.keySet());
    return traces.values().stream().flatMap(List::stream).toList();
  }

  /** Whether two fluids would be measured alike. */
  static boolean isSame(DeckFluid one, DeckFluid other) {
    return one.isComplete() == other.isComplete()
        && one.integrations() == other.integrations()
        && one.viscosityUnit() == other.viscosityUnit()
        && one.settings()
            .without(Parameter.DT, Parameter.U0)
            .equals(other.settings().without(Parameter.DT, Parameter.U0));
  }

  /** The refusal of a setup that holds no fluid. */
  BadInputException nothing(Place end) {
    Optional<Command> style = setup.pairs.style();
    if (style.isEmpty()) {
      return new BadInputException(
          setup.lost.map(Value::place).orElse(end)
              + ": there is no pair_style, so there is no fluid. "
              + setup
                  .lost
                  .map(Value::doubt)
                  .orElse("Visco reads an input script, or a log that echoes its commands"));
    }
    List<Term> terms =
        IntStream.rangeClosed(1, setup.matter.types().count())
            .boxed()
            .flatMap(type -> setup.pairs.between(type, type).stream())
            .toList();
    Optional<Term> idle = terms.stream().filter(term -> style(term).isPresent()).findFirst();
    if (idle.isPresent()) {
      return idle.get()
          .coeff()
          .error(
              "there is no fluid: no atoms of this type exist that an integrator moves freely"
                  + setup.lost.map(why -> ", as far as is known: " + why.doubt()).orElse(""));
    }
    String known =
        ". Visco measures "
            + styles.stream().map(FluidStyle::name).collect(Collectors.joining(", "));
    return terms.stream()
        .max(Comparator.comparing(term -> REASONS.containsKey(term.name())))
        .map(
            term ->
                term.style()
                    .error(
                        "there is no fluid to measure: the pair style "
                            + Text.quote(term.name())
                            + " "
                            + REASONS.getOrDefault(term.name(), "is none that Visco has a model of")
                            + known))
        .orElseGet(
            () ->
                style
                    .get()
                    .error(
                        "there is no fluid: no pair_coeff gives a type a force on itself" + known));
  }

  /** Notes on the types that may look like fluids, and are not measured. */
  List<Finding> passedOver() {
    List<Finding> notes = new ArrayList<>();
    for (int type = 1; type <= setup.matter.types().count(); type++) {
      int own = type;
      boolean hasAtoms = setup.cohorts().stream().anyMatch(cohort -> cohort.type() == own);
      for (Term term : setup.pairs.between(type, type)) {
        if (hasAtoms
            && term(type).isEmpty()
            && term.name().matches("sph/(idealgas|lj)|[emst]?dpd.*|rheo")) {
          notes.add(
              Finding.note(
                  term.place(),
                  "type "
                      + type
                      + " is not measured: Visco has no model of "
                      + Text.quote(term.name())));
        } else if (!hasAtoms && style(term).isPresent()) {
          notes.add(
              Finding.note(
                  term.place(), "type " + type + " is not measured: it has no atoms at the start"));
        }
      }
    }
    return notes;
  }

  private DeckFluid read(
      String name, Term term, List<Cohort> cohorts, List<Fix> integrators, List<Cohort> solid) {
    setup.matter.atoms().spend(10_000);
    DeckFluid fluid = new DeckFluid(name, term.place(), request);
    Space space = setup.matter.space();
    if (space.dimPlace().isEmpty() && setup.lost.isPresent() && !setup.declaresItself) {
      fluid.lacks(
          Parameter.DIM,
          setup.lost.get().place(),
          "the dimension is not known: " + setup.lost.get().doubt());
    } else {
      fluid.set(Parameter.DIM, space.dim(), space.dimPlace().orElse(cohorts.get(0).place()));
    }
    if (setup.unitsPlace.isEmpty() && setup.lost.isPresent() && !setup.declaresItself) {
      fluid.note(setup.lost.get().place(), "the units are not known: " + setup.lost.get().doubt());
    }
    if (integrators.isEmpty()) {
      String idle = "no fix integrates " + name + ", so it is measured as if one did";
      fluid.add(
          runs && setup.isWhole()
              ? request.unknown(term.place(), idle)
              : Finding.note(term.place(), idle));
    }
    Material material = new Material(setup, cohorts, solid, term, fluid);
    FluidStyle style = style(term).orElseThrow();
    style.read(material);
    new Surroundings(setup, material, style).read(integrators);
    new Influences(setup, material, style).read();
    new Contacts(setup, material, style).read();
    if (fluid.isComplete() && Schemes.areInSi(fluid.settings())) {
      fluid.confines(new WallFinder(setup, material, style, solid).read());
    }
    return fluid;
  }

  private Optional<Term> term(int type) {
    return setup.pairs.between(type, type).stream()
        .filter(term -> style(term).isPresent())
        .findFirst();
  }

  private Optional<FluidStyle> style(Term term) {
    return styles.stream().filter(style -> style.name().equals(term.name())).findFirst();
  }

  /** The first group that holds just these atoms, or else their type. */
  private String name(List<Cohort> cohorts) {
    Groups groups = setup.matter.groups();
    return groups.names().stream()
        .skip(1)
        .filter(
            name ->
                setup.cohorts().stream()
                    .allMatch(
                        cohort ->
                            cohort.isIn(groups.bit(name))
                                == (cohorts.contains(cohort) ? Answer.YES : Answer.NO)))
        .findFirst()
        .orElse("type-" + cohorts.get(0).type());
  }
}
