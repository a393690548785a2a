package org.visco.engines.lammps.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Command;
import org.visco.fluid.Placement;

/**
 * A fluid that Visco exported makes no atoms, and says in its first lines which it is meant for.
 */
final class ExportHeader {
  private static final Pattern ON_A_LATTICE =
      Pattern.compile("by Visco .*It holds in ([23])D, in SI units.*?\"(lattice \\w+ [\\d.e-]+)\"");
  private static final Pattern AT_A_DENSITY =
      Pattern.compile("by Visco .*It holds in ([23])D at ([\\d.]+) beads a unit volume");
  private static final Pattern TYPE = Pattern.compile("pair_coeff (\\d{1,2}) ");
  private static final Pattern LISTED = Pattern.compile("#   type (\\d{1,2}): nu ");
  private static final Pattern ADJUSTING =
      Pattern.compile("\"fix (smd/integrate_ulsph adjust_radius [\\d. ]+)\"");
  private static final Pattern SUB_STYLE = Pattern.compile("must have \"([^\"]+)\"");

  private ExportHeader() {}

  /** The commands that would come before the file; none if it is no export. */
  static List<Command> commands(Path file, List<String> lines) {
    String text = String.join(" ", lines);
    Matcher lattice = ON_A_LATTICE.matcher(text);
    Matcher density = AT_A_DENSITY.matcher(text);
    boolean onLattice = lattice.find();
    if (text.contains("create_box") || !(onLattice || density.find())) {
      return List.of();
    }
    String dim = (onLattice ? lattice : density).group(1);
    List<String> commands =
        new ArrayList<>(
            List.of(
                "units " + (onLattice ? "si" : "lj"),
                "dimension " + dim,
                onLattice
                    ? lattice.group(2)
                    : "lattice " + (dim.equals("2") ? "sq " : "sc ") + density.group(2),
                "region cell block 0 4 0 4 -2 2",
                "create_box " + Placement.MOST_TYPES + " cell"));
    List<String> listed = LISTED.matcher(text).results().map(type -> type.group(1)).toList();
    String only = TYPE.matcher(text).results().map(type -> type.group(1)).findFirst().orElse("1");
    (listed.isEmpty() ? List.of(only) : listed)
        .forEach(type -> commands.add("create_atoms " + type + " box"));
    ADJUSTING
        .matcher(text)
        .results()
        .limit(1)
        .forEach(rule -> commands.add("fix move all " + rule.group(1)));
    SUB_STYLE
        .matcher(text)
        .results()
        .limit(1)
        .forEach(style -> commands.add("pair_style hybrid/overlay " + style.group(1)));
    return commands.stream().map(command -> Command.of(new Place(file, 2), command)).toList();
  }
}
