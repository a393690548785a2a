package org.visco.engines.lammps.deck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.UnitStyle;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.Assignment;
import org.visco.engines.lammps.atoms.AtomSystem;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Creation;
import org.visco.engines.lammps.atoms.DataFile;
import org.visco.engines.lammps.atoms.Deletion;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.DeckFiles;
import org.visco.engines.lammps.script.Remarks;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;
import org.visco.engines.lammps.script.Variables;

/** What a script has set up so far. {@code clear} starts another. */
final class Setup {
  private static final Map<String, BiConsumer<Setup, Command>> COMMANDS =
      Map.ofEntries(
          Map.entry("units", Setup::units),
          Map.entry("dimension", (setup, command) -> setup.matter.space().dimension(command)),
          Map.entry("boundary", (setup, command) -> setup.matter.space().boundary(command, 1)),
          Map.entry(
              "atom_style",
              (setup, command) ->
                  setup
                      .matter
                      .style()
                      .name(
                          IntStream.range(1, command.size())
                              .mapToObj(k -> Pairs.plain(command.word(k)))
                              .toList())),
          Map.entry(
              "lattice",
              (setup, command) ->
                  setup.matter.space().lattice(command, setup.units == UnitStyle.LJ)),
          Map.entry("region", (setup, command) -> setup.matter.regions().define(command)),
          Map.entry("create_box", (setup, command) -> setup.creation.box(command)),
          Map.entry("change_box", (setup, command) -> setup.creation.changeBox(command)),
          Map.entry("create_atoms", (setup, command) -> setup.creation.atoms(command)),
          Map.entry("delete_atoms", (setup, command) -> new Deletion(setup.matter).follow(command)),
          Map.entry("displace_atoms", (setup, command) -> setup.creation.displace(command)),
          Map.entry("replicate", (setup, command) -> setup.creation.replicate(command)),
          Map.entry("read_data", Setup::readData),
          Map.entry(
              "read_restart",
              (setup, command) -> setup.lose(command, "Visco does not read restart files")),
          Map.entry(
              "read_dump",
              (setup, command) ->
                  setup.creation.disturb(
                      command, i -> Answer.YES, "Visco does not take positions from a dump")),
          Map.entry("labelmap", (setup, command) -> setup.matter.types().label(command)),
          Map.entry("mass", (setup, command) -> setup.matter.types().mass(command)),
          Map.entry("group", (setup, command) -> setup.matter.groups().define(command)),
          Map.entry("set", Setup::set),
          Map.entry("velocity", Setup::velocity),
          Map.entry("pair_style", (setup, command) -> setup.pairs.style(command)),
          Map.entry(
              "pair_coeff",
              (setup, command) ->
                  setup
                      .matter
                      .atoms()
                      .spend(50L * setup.pairs.coefficients(command, setup.matter.types()))),
          Map.entry("pair_modify", (setup, command) -> setup.pairs.modify(command)),
          Map.entry("neighbor", (setup, command) -> setup.lists.skin(command)),
          Map.entry("neigh_modify", (setup, command) -> setup.lists.modify(command)),
          Map.entry("comm_modify", (setup, command) -> setup.lists.share(command, setup.remarks)),
          Map.entry("communicate", (setup, command) -> setup.lists.share(command, setup.remarks)),
          Map.entry("newton", (setup, command) -> setup.lists.newton = Optional.of(command)),
          Map.entry(
              "create_bonds", (setup, command) -> new Assignment(setup.matter).bonds(command)),
          Map.entry("reset_atoms", (setup, command) -> setup.matter.atoms().forgetIds()),
          Map.entry("reset_atom_ids", (setup, command) -> setup.matter.atoms().forgetIds()),
          Map.entry("reset_ids", (setup, command) -> setup.matter.atoms().forgetIds()),
          Map.entry("minimize", (setup, command) -> setup.minimized = Optional.of(command.place())),
          Map.entry("timestep", (setup, command) -> setup.timestep = Optional.of(command)),
          Map.entry("fix", Setup::fix),
          Map.entry("unfix", (setup, command) -> setup.fixes.remove(command.word(1))));

  /** A line that scatters atoms of some types among each other. */
  record Mixing(Place place, Set<Integer> types) {}

  final AtomSystem matter;
  final NeighbourLists lists;
  final Pairs pairs = new Pairs();
  final Map<String, Fix> fixes = new LinkedHashMap<>();
  final List<Mixing> mixings = new ArrayList<>();

  /** The fixes of earlier runs whose work outlasts them. */
  final Set<Fix> lasting = new LinkedHashSet<>();

  /** The {@code velocity} and {@code displace_atoms} commands that come again and again. */
  final List<Command> stirrings = new ArrayList<>();

  final Map<Place, Command> velocities = new HashMap<>();

  /** Of all its runs so far; not a number if one's length is not known. */
  double steps;

  UnitStyle units = UnitStyle.LJ;
  Optional<Place> unitsPlace = Optional.empty();
  Optional<Command> timestep = Optional.empty();
  Optional<Place> minimized = Optional.empty();

  /** Whether the file is a part of a deck, whose atoms are made up. */
  boolean isPart;

  /** The last speed that is prescribed, and is not known. */
  Optional<Value> unknownSpeed = Optional.empty();

  /** Why the deck's atoms, or some, could not be read. */
  Optional<Value> lost = Optional.empty();

  /**
   * Whether the dimension and the units have their defaults unless the deck says otherwise, as they
   * do before read_data.
   */
  boolean declaresItself;

  private final Creation creation;
  private final DeckFiles files;
  private final boolean inLog;
  private final Remarks remarks;
  private List<Cohort> cohorts = List.of();
  private long cohortsVersion;

  Setup(Variables variables, DeckFiles files, boolean inLog, Remarks remarks) {
    this.remarks = remarks;
    matter = AtomSystem.empty(variables);
    lists = new NeighbourLists(matter);
    creation = new Creation(matter);
    this.files = files;
    this.inLog = inLog;
  }

  static Set<String> commands() {
    return COMMANDS.keySet();
  }

  /** Whether all is known that LAMMPS would have, so that what is missing here is missing there. */
  boolean isWhole() {
    return !isPart && lost.isEmpty() && matter.types().count() > 0;
  }

  /** The fixes that surely act on some atoms, in the order of their definition. */
  List<Fix> fixesOf(Cohort cohort) {
    return fixes.values().stream().filter(fix -> cohort.isIn(fix.group()) == Answer.YES).toList();
  }

  void follow(Command command) {
    if (command.name().matches("mass|set|pair_coeff|group")
        || (lost.isPresent() && command.is(0, "create_atoms"))) {
      standIn(command);
    }
    try {
      Objects.requireNonNull(COMMANDS.get(command.name())).accept(this, command);
    } catch (BadInputException e) {
      throw lost.map(
              why ->
                  new BadInputException(
                      e.getMessage()
                          + ". The atoms of "
                          + why.place()
                          + " were not read: "
                          + why.doubt(),
                      e))
          .orElse(e);
    }
  }

  /** What a run does before its first step. */
  void start() {
    if (cohortsVersion != matter.atoms().version()) {
      creation.wrap(0);
    }
  }

  List<Cohort> cohorts() {
    if (cohortsVersion != matter.atoms().version()) {
      cohorts = Cohort.of(matter.atoms());
      cohortsVersion = matter.atoms().version();
    }
    return cohorts;
  }

  /** A thermo keyword or a function of the setup. */
  double keyword(String word) {
    String[] parts = word.split("[(,)]", -1);
    double value =
        switch (parts[0] + "/" + parts.length) {
          case "dt/1" ->
              fixes.values().stream().anyMatch(TimeStep::adapts)
                  ? Double.NaN
                  : timestep.map(command -> command.number(1)).orElse(units.defaultStep());
          case "atoms/1" -> exactCount("all");
          case "count/3" -> exactCount(parts[1]);
          case "extract_setting/3" ->
              parts[1].equals("dimension")
                  ? matter.space().dim()
                  : parts[1].equals("ntypes") && lost.isEmpty()
                      ? matter.types().count()
                      : Double.NaN;
          case "is_defined/4" ->
              switch (parts[1]) {
                case "fix" -> fixes.containsKey(parts[2]) ? 1 : 0;
                case "group" -> matter.groups().names().contains(parts[2]) ? 1 : 0;
                case "region" -> matter.regions().has(parts[2]) ? 1 : 0;
                default -> Double.NaN;
              };
          default -> matter.space().keyword(word).orElse(Double.NaN);
        };
    if (Double.isNaN(value)) {
      throw new Unknown(Text.quote(word) + " has a value only while LAMMPS runs");
    }
    return value;
  }

  private double exactCount(String group) {
    return matter.atoms().count(matter.groups().selection(group));
  }

  private void units(Command command) {
    units =
        UnitStyle.find(command.word(1))
            .filter(each -> Text.word(each).equals(command.word(1)))
            .orElseThrow(() -> command.error("LAMMPS has no units " + Text.quote(command.word(1))));
    unitsPlace = Optional.of(command.place());
    timestep = Optional.empty();
  }

  private void readData(Command command) {
    declaresItself = true;
    List<Command> implied = List.of();
    try {
      implied = DataFile.read(matter, command, files.find(command.word(1)));
    } catch (Unknown e) {
      lose(command, e.reason());
    }
    implied.forEach(this::follow);
  }

  private void velocity(Command command) {
    velocities.put(command.place(), command);
    doubtSpeed(new Assignment(matter).velocity(command));
  }

  private void set(Command command) {
    Assignment assignment = new Assignment(matter);
    IntStream.range(3, command.size())
        .filter(at -> command.matches(at, "type/(fraction|ratio|subset)"))
        .forEach(
            at -> {
              Set<Integer> types = assignment.types(command);
              types.add(matter.types().number(command.word(at + 1)));
              mixings.add(new Mixing(command.place(), types));
            });
    doubtSpeed(assignment.set(command));
  }

  private void lose(Command command, String why) {
    lost = Optional.of(Value.unknown(command.place(), why));
    IntStream.rangeClosed(1, matter.types().count())
        .forEach(type -> creation.unread(type, command.place(), why));
    creation.standIns(command, 1, command.place(), why);
  }

  /**
   * Where the atoms are not known, each type that a command names gets an atom that stands for it.
   */
  private void standIn(Command command) {
    if (matter.types().count() == 0 && lost.isEmpty()) {
      lose(command, "the file makes no atoms before this line");
    }
    if (lost.isPresent()) {
      int from =
          command.name().matches("mass|pair_coeff|create_atoms")
              ? 1
              : command.is(1, "type") ? 2 : command.is(2, "type") ? 3 : command.size();
      int to =
          command.is(0, "group")
              ? command.size()
              : Math.min(command.size(), from + (command.is(0, "pair_coeff") ? 2 : 1));
      IntStream.range(from, to)
          .mapToObj(command::word)
          .flatMap(word -> Stream.of(word.split("[*:]", -1)))
          .filter(word -> word.matches("[1-9]\\d{0,2}"))
          .forEach(
              type ->
                  creation.standIns(
                      command, Integer.parseInt(type), lost.get().place(), lost.get().doubt()));
    }
  }

  private void fix(Command command) {
    if (!matter.groups().names().contains(command.word(2))) {
      // Some fixes write a line to the log that starts with the word fix.
      if (inLog && lost.isEmpty()) {
        return;
      }
      if (lost.isPresent()) {
        matter
            .groups()
            .define(
                Command.of(
                    command.place(), "group '" + command.word(2).replace("'", "") + "' variable"));
      }
    }
    if (command.is(3, "property/atom") && command.indexOf("rmass", Fix.ARGUMENTS) > 0) {
      matter.style().addMass();
    }
    fixes.put(command.word(1), Fix.of(command, matter, this::doubtSpeed));
  }

  private void doubtSpeed(Value speed) {
    if (!speed.isKnown()) {
      unknownSpeed = Optional.of(speed);
    }
  }
}
