package org.visco.engines.lammps.deck;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.atoms.Types;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Remarks;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;

/**
 * Finds where LAMMPS itself would stop. Where a deck's atoms are not known, only the words of a
 * command are judged.
 */
final class Refusals {
  private static final Pattern BEFORE_THE_BOX =
      Pattern.compile("units|dimension|boundary|atom_style|processors|package|create_box");

  private static final Pattern AFTER_THE_BOX =
      Pattern.compile(
          "pair_coeff|mass|create_atoms|delete_atoms|displace_atoms|set|group|velocity|replicate|change_box|labelmap|run|fix");

  /**
   * The column of a data file that an atom must have, by the keyword of {@code set} or the style of
   * a fix.
   */
  private static final Map<String, String> NEEDS =
      Map.of(
          "mass|density(/disc)?",
          "mass|density",
          "diameter",
          "radius|diameter",
          "volume|smd/(mass/density|contact/radius|integrate_[ut]lsph)",
          "volume",
          "(sph|meso)[/_]rho|rheo/rho",
          "rho",
          "(sph|meso)([/_]cv|/stationary)?",
          "cv",
          "rheo(/status)?",
          "status",
          "mol",
          "mol",
          "charge",
          "q");

  private final Setup setup;
  private final Remarks remarks;

  /** The computes and the dumps that there are, each after its command's name. */
  private final Set<String> outputs = new HashSet<>();

  private Optional<Command> early = Optional.empty();
  private boolean boxed;

  Refusals(Setup setup, Remarks remarks) {
    this.setup = setup;
    this.remarks = remarks;
  }

  /** Judges a command before it is followed. */
  void vet(Command command) {
    String name = command.name();
    boolean boxes = name.matches("create_box|read_data|read_restart");
    if (boxes && !boxed && early.isPresent()) {
      throw early
          .get()
          .error(
              "LAMMPS refuses "
                  + early.get().name()
                  + " before the box exists, which is at "
                  + command.place());
    }
    if (!boxed && AFTER_THE_BOX.matcher(name).matches() && !command.is(3, "property/atom")) {
      early = early.or(() -> Optional.of(command));
    }
    try {
      Syntax.fault(command)
          .or(() -> order(command))
          .or(() -> setup.isWhole() ? names(command).or(() -> meaning(command)) : Optional.empty())
          .ifPresent(why -> remarks.stops(command.place(), why));
    } catch (Unknown cannotBeJudged) {
      // What needs the value says so.
    }
    boxed |= boxes;
    if (setup.isWhole()
        && (name.matches("run|minimize")
            || (name.equals("delete_atoms") && command.is(1, "overlap")))) {
      start(command);
    }
  }

  private Optional<String> order(Command command) {
    String name = command.name();
    boolean late =
        BEFORE_THE_BOX.matcher(name).matches()
            || (name.equals("read_data") && command.indexOf("add", 2) < 0)
            || (name.equals("atom_modify") && command.indexOf("map", 1) > 0)
            || (name.equals("newton")
                && isBondNewton(command)
                    != setup.lists.newton.map(Refusals::isBondNewton).orElse(true));
    return when(boxed && late, name + " must come before the box exists")
        .or(
            () ->
                when(
                    name.equals("pair_modify")
                        && setup.pairs.style().isEmpty()
                        && setup.lost.isEmpty()
                        && !setup.isPart,
                    "pair_modify comes before any pair_style"));
  }

  private static boolean isBondNewton(Command newton) {
    return !NeighbourLists.isNo(newton, newton.size() - 1);
  }

  /** A name that stands for nothing, or is taken. */
  private Optional<String> names(Command command) {
    Function<Integer, Optional<String>> group =
        at ->
            when(
                !setup.matter.groups().names().contains(command.word(at)),
                "there is no group " + Text.quote(command.word(at)));
    Function<Integer, Optional<String>> region =
        at ->
            when(
                !command.is(at, "NULL") && !setup.matter.regions().has(command.word(at)),
                "there is no region " + Text.quote(command.word(at)));
    String name = command.name();
    return switch (name) {
      case "compute", "dump" ->
          when(
                  !outputs.add(name + " " + command.word(1)),
                  "there is a " + name + " of this name already")
              .or(() -> group.apply(2))
              .or(() -> computes(command));
      case "uncompute", "undump" ->
          when(
              !outputs.remove(name.substring(2) + " " + command.word(1))
                  && !isImplied(command.word(1)),
              "there is no such " + name.substring(2));
      case "thermo_style" -> computes(command);
      case "unfix" ->
          when(
              !setup.fixes.containsKey(command.word(1)),
              "there is no fix " + Text.quote(command.word(1)));
      case "region" ->
          command.is(2, "delete")
              ? region.apply(1)
              : when(
                      setup.matter.regions().has(command.word(1)),
                      "there is a region of this name already")
                  .or(
                      () ->
                          command.matches(2, "union|intersect")
                              ? first(4, 4 + command.whole(3), region)
                              : Optional.empty());
      case "group" ->
          command.is(2, "region")
              ? region.apply(3)
              : command.matches(2, "union|intersect|subtract")
                  ? first(3, command.size(), group)
                  : Optional.empty();
      case "set", "delete_atoms" -> command.is(1, "region") ? region.apply(2) : Optional.empty();
      case "create_atoms" ->
          command.is(2, "region")
              ? region.apply(3)
              : command.is(2, "random") ? region.apply(5) : Optional.empty();
      default -> Optional.empty();
    };
  }

  private Optional<String> computes(Command command) {
    return first(
        1,
        command.size(),
        at -> {
          String id = command.word(at).replaceAll("^c_|\\[.*", "");
          return when(
              command.matches(at, "c_.*")
                  && at > 1 + (command.is(0, "thermo_style") ? 0 : 2)
                  && !outputs.contains("compute " + id)
                  && !isImplied(id),
              "there is no compute " + Text.quote(id));
        });
  }

  /** Whether LAMMPS may have made a compute of this name by itself. */
  private boolean isImplied(String id) {
    return id.startsWith("thermo_")
        || setup.fixes.keySet().stream().anyMatch(fix -> id.startsWith(fix + "_"));
  }

  private Optional<String> meaning(Command command) {
    return switch (command.name()) {
      case "mass" ->
          when(!setup.matter.style().hasTypeMasses(), "this atom_style has no masses for types")
              .or(() -> when(command.number(2) <= 0, "a mass must be above 0"));
      case "set" ->
          first(3, command.size(), at -> lacking(command.word(at)))
              .or(() -> when(setup.matter.atoms().isEmpty(), "there are no atoms to set"));
      case "fix" -> {
        String style = Pairs.plain(command.word(3));
        Fix old = setup.fixes.get(command.word(1));
        yield lacking(style)
            .or(
                () ->
                    when(
                        old != null && !old.style().equals(style),
                        "a fix of another style has this name"))
            .or(
                () ->
                    when(
                        style.equals("enforce2d") && setup.matter.space().dim() == 3,
                        "enforce2d needs dimension 2"))
            .or(
                () ->
                    when(
                        style.equals("rheo") && !command.is(2, "all"),
                        "fix rheo needs the group all"))
            .or(
                () ->
                    when(
                        style.matches("sph|nve|sph/stationary") && command.size() > Fix.ARGUMENTS,
                        "fix " + style + " takes no arguments"))
            .or(
                () ->
                    first(
                        0,
                        3,
                        axis ->
                            when(
                                style.startsWith("wall/")
                                    && command.indexOf("pbc", 0) < 0
                                    && setup.matter.space().isPeriodic(axis)
                                    && Stream.of("lo", "hi")
                                        .anyMatch(
                                            side ->
                                                command.indexOf("xyz".charAt(axis) + side, 0) > 0),
                                "a periodic side cannot have a wall")));
      }
      case "pair_style" ->
          first(
              1,
              command.size(),
              at ->
                  when(
                          command.matches(at, "dpd(/fdt)?")
                              && !(command.word(at + 3).matches("0*[1-9]\\d*")
                                  && (command.size() == 5 || at > 1)),
                          "dpd needs a temperature, a cut-off and a whole seed above 0")
                      .or(
                          () ->
                              when(
                                  command.matches(at, "sph/taitwater(/morris)?")
                                      && command.matches(at + 1, "[\\d.].*")
                                      && !command.is(1, "hybrid/scaled"),
                                  command.word(at) + " takes no arguments")));
      default -> Optional.empty();
    };
  }

  private Optional<String> lacking(String word) {
    return when(
        NEEDS.entrySet().stream()
            .anyMatch(
                need -> word.matches(need.getKey()) && setup.matter.style().lacks(need.getValue())),
        "this atom_style has nothing for " + word);
  }

  /** What LAMMPS checks before it finds any force. */
  private void start(Command command) {
    Types types = setup.matter.types();
    Place place = command.place();
    if (setup.matter.style().lacks("mass|density")) {
      IntStream.rangeClosed(1, types.count())
          .filter(type -> types.mass(type).isEmpty())
          .limit(1)
          .forEach(type -> remarks.stops(place, "no mass command names type " + type));
    }
    if (setup.matter.space().dim() == 2 && !setup.matter.space().isPeriodic(2)) {
      remarks.stops(place, "a 2D box must be periodic in z");
    }
    for (int axis = 0; axis < setup.matter.space().dim(); axis++) {
      if (setup.lists.inBins
          && setup.matter.space().shrinks(axis)
          && Cohort.count(setup.cohorts()) > 0
          && Cohort.extent(setup.cohorts(), axis) == 0) {
        remarks.stops(
            place, "the box shrinks around one layer of atoms, which is too thin for bins");
      }
    }
    setup.matter.atoms().spend((long) types.count() * types.count());
    setup.pairs.fault(types.count()).ifPresent(why -> remarks.stops(place, why));
    if (command.is(0, "delete_atoms") && command.value(2).number() > listed()) {
      remarks.stops(
          place, "delete_atoms overlap needs a pair style whose neighbour lists reach as far");
    }
    setup
        .pairs
        .style()
        .filter(
            style ->
                !setup.lists.ghostVelocities
                    && IntStream.range(1, style.size())
                        .anyMatch(
                            at ->
                                style.matches(at, "dpd(/.*)?")
                                    || (style.is(at, "rheo") && command.is(0, "run"))))
        .ifPresent(style -> remarks.stops(place, "the pair style needs comm_modify vel yes"));
  }

  /** How far the neighbour lists reach; not a number if that is not known. */
  private double listed() {
    double widest =
        setup.cohorts().stream()
            .mapToDouble(cohort -> cohort.largest(Property.DIAMETER).map(Value::number).orElse(1.0))
            .max()
            .orElse(0);
    double reach =
        setup
            .pairs
            .all()
            .mapToDouble(term -> term.name().equals("smd/ulsph") ? widest : term.reach().number())
            .max()
            .orElse(0);
    return reach == 0 ? 0 : reach + setup.lists.skin(setup.units);
  }

  private static Optional<String> first(
      int from, int to, Function<Integer, Optional<String>> fault) {
    return IntStream.range(from, to).boxed().flatMap(at -> fault.apply(at).stream()).findFirst();
  }

  private static Optional<String> when(boolean faulty, String why) {
    return faulty ? Optional.of(why) : Optional.empty();
  }
}
