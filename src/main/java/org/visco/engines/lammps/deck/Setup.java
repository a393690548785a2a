package org.visco.engines.lammps.deck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.UnitStyle;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.Assignment;
import org.visco.engines.lammps.atoms.AtomSystem;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Creation;
import org.visco.engines.lammps.atoms.DataFile;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.DeckFiles;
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
                  setup.atomStyle =
                      IntStream.range(1, command.size())
                          .mapToObj(k -> Pairs.plain(command.word(k)))
                          .toList()),
          Map.entry(
              "lattice",
              (setup, command) ->
                  setup.matter.space().lattice(command, setup.units == UnitStyle.LJ)),
          Map.entry("region", (setup, command) -> setup.matter.regions().define(command)),
          Map.entry("create_box", (setup, command) -> setup.creation.box(command)),
          Map.entry("change_box", (setup, command) -> setup.creation.changeBox(command)),
          Map.entry("create_atoms", (setup, command) -> setup.creation.atoms(command)),
          Map.entry("delete_atoms", (setup, command) -> setup.creation.delete(command)),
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
          Map.entry("set", (setup, command) -> new Assignment(setup.matter).set(command)),
          Map.entry(
              "velocity",
              (setup, command) -> setup.doubtSpeed(new Assignment(setup.matter).velocity(command))),
          Map.entry("pair_style", (setup, command) -> setup.pairs.style(command)),
          Map.entry(
              "pair_coeff",
              (setup, command) ->
                  setup
                      .matter
                      .atoms()
                      .spend(50L * setup.pairs.coefficients(command, setup.matter.types()))),
          Map.entry("neigh_modify", Setup::exclude),
          Map.entry("create_bonds", (setup, command) -> setup.bonds = Optional.of(command.place())),
          Map.entry("timestep", (setup, command) -> setup.timestep = Optional.of(command)),
          Map.entry("fix", Setup::fix),
          Map.entry("unfix", (setup, command) -> setup.fixes.remove(command.word(1))));

  final AtomSystem matter;
  final Pairs pairs = new Pairs();
  final Map<String, Fix> fixes = new LinkedHashMap<>();
  final List<Command> exclusions = new ArrayList<>();
  UnitStyle units = UnitStyle.LJ;
  Optional<Place> unitsPlace = Optional.empty();
  Optional<Command> timestep = Optional.empty();
  Optional<Place> bonds = Optional.empty();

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
  private List<String> atomStyle = List.of("atomic");
  private List<Cohort> cohorts = List.of();
  private long cohortsVersion;

  Setup(Variables variables, DeckFiles files, boolean inLog) {
    matter = AtomSystem.empty(variables);
    creation = new Creation(matter);
    this.files = files;
    this.inLog = inLog;
  }

  static boolean heeds(String name) {
    return COMMANDS.containsKey(name);
  }

  void follow(Command command) {
    if (command.name().matches("mass|set|pair_coeff|group")) {
      standIn(command);
    }
    Objects.requireNonNull(COMMANDS.get(command.name())).accept(this, command);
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
    List<Command> implied;
    try {
      implied = DataFile.read(matter, command, files.find(command.word(1)), atomStyle);
    } catch (Unknown e) {
      lose(command, e.reason());
      return;
    }
    for (Command each : implied) {
      if (each.is(0, "bonds")) {
        bonds = Optional.of(each.place());
      } else {
        follow(each);
      }
    }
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
          command.name().matches("mass|pair_coeff")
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

  private void exclude(Command command) {
    int at = command.indexOf("exclude", 1);
    if (at > 0 && command.is(at + 1, "none")) {
      exclusions.clear();
    } else if (at > 0) {
      exclusions.add(command);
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
    String style = Pairs.plain(command.word(3));
    Assignment assignment = new Assignment(matter);
    Value speed =
        Value.from(
            command.place(),
            () ->
                style.equals("smd/setvel")
                    ? assignment.speed(command, Fix.ARGUMENTS, new double[] {1, 1, 1})
                    : style.matches("(meso/)?move") && command.is(Fix.ARGUMENTS, "linear")
                        ? assignment.speed(
                            command,
                            Fix.ARGUMENTS + 1,
                            matter.space().scale(command, Fix.ARGUMENTS))
                        : 0);
    doubtSpeed(speed);
    fixes.put(
        command.word(1),
        new Fix(
            style,
            matter.groups().bit(command.word(2)),
            command,
            speed.isKnown() ? speed.number() : 0));
  }

  private void doubtSpeed(Value speed) {
    if (!speed.isKnown()) {
      unknownSpeed = Optional.of(speed);
    }
  }
}
