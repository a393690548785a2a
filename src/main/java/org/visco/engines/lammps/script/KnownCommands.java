package org.visco.engines.lammps.script;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.visco.base.Text;

/**
 * The commands of LAMMPS that no reader follows. Any that is not known to be harmless is reported.
 */
final class KnownCommands {
  /**
   * They only watch, write or share out the work, or act through bonds, which are reported
   * themselves.
   */
  private static final List<String> HARMLESS =
      names(
          """
          angle_coeff angle_style angle_write atom_modify balance bond_coeff bond_style bond_write box
          comm_style compute compute_modify delete_bonds dielectric dihedral_coeff dihedral_style
          dihedral_write dump dump_modify echo fix_modify group2ndx improper_coeff improper_style info
          kspace_modify label log min_modify min_style molecule package pair_write print processors
          reset_timestep restart special_bonds suffix thermo thermo_modify thermo_style timer uncompute
          undump write_coeff write_data write_dump write_restart
          """);

  private static final List<String> UNMODELLED =
      names(
          """
          dynamical_matrix fitpod geturl hyper kim kspace_style mdi ndx2group neb plugin prd rerun
          run_style tad temper third_order
          """);

  /** A swap of two letters, or a wrong one, is two edits. */
  private static final int SLIP = 2;

  private KnownCommands() {}

  /**
   * Why a command cannot be passed over; empty if it can.
   *
   * @param heeded the names of those that are followed, and {@code control} of the language's own
   */
  static Optional<String> doubt(Command command, Set<String> heeded, Set<String> control) {
    String name = command.word(0);
    if (HARMLESS.contains(name)
        || command.toString().matches("kspace_style none|run_style verlet")) {
      return Optional.empty();
    }
    if (UNMODELLED.contains(name.replaceFirst("/.*", ""))) {
      return Optional.of("Visco has no model of what " + name + " does");
    }
    String nearest =
        Text.nearest(
            name,
            Stream.of(HARMLESS, heeded, control).flatMap(Collection::stream).sorted().toList());
    boolean slip =
        name.length() <= nearest.length() + SLIP && Text.edits(Text.lower(name), nearest) <= SLIP;
    return Optional.of(
        "Visco knows no LAMMPS command "
            + Text.quote(name)
            + (slip ? ". It looks like a slip for " + nearest : ""));
  }

  private static List<String> names(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
