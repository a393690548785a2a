package org.visco.engines.lammps.deck;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Keywords;

/** The words that LAMMPS's commands take. Older releases' names count too. */
final class Syntax {
  /** The number of words after the name, as a pattern. */
  private static final Map<String, String> SIZES =
      Map.ofEntries(
          Map.entry("units", "1"),
          Map.entry("dimension", "1"),
          Map.entry("boundary", "3"),
          Map.entry("newton", "[12]"),
          Map.entry("mass", "2"),
          Map.entry("timestep", "1"),
          Map.entry("neighbor", "2"),
          Map.entry("thermo", "1"),
          Map.entry("unfix", "1"),
          Map.entry("reset_timestep", "[13]"));

  /** The word that must be a whole number. */
  private static final Map<String, Integer> WHOLE =
      Map.of(
          "run",
          1,
          "thermo",
          1,
          "create_box",
          1,
          "dimension",
          1,
          "dump",
          4,
          "create_atoms random",
          3,
          "velocity create",
          4);

  /** Where the keywords start: by the command, or by that and its style. */
  private static final Map<String, Integer> STARTS =
      Map.ofEntries(
          Map.entry("set", 3),
          Map.entry("neigh_modify", 1),
          Map.entry("comm_modify", 1),
          Map.entry("velocity create", 5),
          Map.entry("velocity set", 6),
          Map.entry("velocity scale", 4),
          Map.entry("velocity ramp", 9),
          Map.entry("velocity zero", 4),
          Map.entry("create_atoms box", 3),
          Map.entry("create_atoms region", 4),
          Map.entry("create_atoms single", 6),
          Map.entry("create_atoms random", 6),
          Map.entry("region block", 9),
          Map.entry("region sphere", 7),
          Map.entry("region cylinder", 9),
          Map.entry("region cone", 10),
          Map.entry("region plane", 9),
          Map.entry("region prism", 12),
          Map.entry("displace_atoms move", 6),
          Map.entry("displace_atoms random", 7));

  private static final Map<String, Keywords> KEYWORDS =
      Map.of(
          "set",
              new Keywords(
                  "",
                  "type|mol|v?[xyz]|charge|mass|length|tri|theta(/random)?|quat/random|diameter|density(/disc)?|temperature|volume|bond|angle|dihedral|improper|epsilon|radius/\\w+|spin/electron|(rheo|sph|meso|edpd|smd|dpd)[/_][\\w/]+|[id]2?_.*",
                  "(dipole|spin(/atom)?)/random|cc",
                  "type/(fraction|ratio|subset)|shape|dipole|angmom|omega|image",
                  "quat|spin(/atom)?"),
          "neigh_modify",
              new Keywords(
                  "exclude|none",
                  "every|delay|check|once|page|one|binsize|cluster|include|molecule(/int(er|ra))?",
                  "type|group"),
          "comm_modify",
              new Keywords("reduce/multi", "mode|group|cutoff|vel", "cutoff/multi(/old)?"),
          "velocity", new Keywords("", "dist|sum|mom|rot|temp|bias|loop|rigid|units"),
          "create_atoms",
              new Keywords(
                  "", "remap|units|var|overlap|maxtry", "basis|mol|set|ratio|subset", "", "rotate"),
          "region", new Keywords("", "side|units|open", "", "move", "", "", "", "rotate"),
          "displace_atoms", new Keywords("", "units"));

  private Syntax() {}

  /** Why LAMMPS would refuse a command by its words alone. */
  static Optional<String> fault(Command command) {
    String name = command.name();
    if (!String.valueOf(command.size() - 1).matches(SIZES.getOrDefault(name, ".*"))) {
      return Optional.of(name + " has the wrong number of arguments");
    }
    if (name.equals("boundary") && !command.toString().matches("boundary( (p|[fsm]{1,2})){3}")) {
      return Optional.of("each side must be p, or one or two of f, s and m");
    }
    String styled =
        command.size() > 2 && KEYWORDS.containsKey(name) ? name + " " + command.word(2) : name;
    Integer whole = WHOLE.getOrDefault(name, WHOLE.get(styled));
    if (whole != null && !command.word(whole).matches("[+-]?\\d+|v_\\w+")) {
      return Optional.of(
          name
              + " needs a whole number without a point or an exponent, where it has "
              + Text.quote(command.word(whole)));
    }
    Integer start = STARTS.getOrDefault(name, STARTS.get(styled));
    if (start == null || command.toString().contains(" collection/")) {
      return Optional.empty();
    }
    return command.size() < start
        ? Optional.of(styled + " lacks an argument")
        : Objects.requireNonNull(KEYWORDS.get(name))
            .stranger(command, start)
            .map(
                word ->
                    name + " has no keyword " + Text.quote(word) + ", or its values are missing");
  }
}
