package org.visco.checks;

import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.write;

import com.samskivert.mustache.Mustache;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.Fixtures;
import org.visco.base.Text;
import org.visco.engines.Engine;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.Placement;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Schemes;

/**
 * Every combination of scheme, walls, placement and density runs in LAMMPS, and a lid drags the
 * fluid.
 */
final class ExportMatrix {
  static final String PART = "lammps-exports";

  private static final String SI = " h=1e-4 d=2e-3 c0=0.5 ";
  private static final List<String> FLUIDS =
      List.of(
          "lammps-smd q1=4 wall=frozen",
          "lammps-smd q1=4 wall=hertz",
          "lammps-taitwater q1=8 wall=frozen",
          "lammps-morris mu=0.05 wall=frozen",
          "lammps-sdpd mu=0.05 wall=frozen",
          "lammps-rheo mu=0.05 wall=frozen",
          "lammps-rheo mu=0.05 eos=tait wall=reconstructed");

  private ExportMatrix() {}

  static void run(Scorecard card, List<String> lammps) {
    card.table("export", "fluid's type and walls'", "hybrid", "mean speed over the lid's");
    Stream<String> fluids =
        FLUIDS.stream()
            .flatMap(
                fluid ->
                    Stream.of("", " rho=1420", " density=summation")
                        .filter(more -> !(fluid + more).matches(".*(hertz|sdpd).*summation"))
                        .map(more -> "scheme=" + fluid + more + SI));
    for (String fluid :
        Stream.concat(fluids, Stream.of("scheme=dpd dim=2 number-density=4")).toList()) {
      for (boolean hybrid : List.of(false, true)) {
        for (Placement placement :
            List.of(
                new Placement(1, List.of(2), hybrid), new Placement(2, List.of(1, 3), hybrid))) {
          card.row(
              fluid.replace(SI, ""),
              placement.type() + ", " + placement.walls(),
              hybrid,
              dragged(card, lammps, settings(fluid), placement));
        }
      }
    }
  }

  private static String dragged(
      Scorecard card, List<String> lammps, Settings given, Placement placement) {
    boolean dpd = !Schemes.areInSi(given);
    String wall = given.text(Parameter.WALL);
    Card plain = Fixtures.card(given.without(Parameter.WALL), dpd ? 0.01 : 5e-6);
    Boundaries walls =
        Boundaries.of(
            settings("wall=" + wall + (wall.equals("frozen") ? " wall-factor=2" : "")), false);
    Card fluid =
        dpd
            ? plain
            : new Card(
                plain.settings(),
                plain.target().within(walls),
                plain.nu(),
                plain.measured(),
                plain.derived(),
                Optional.empty());
    String fragment = Engine.exportNamed("lammps").at(placement).files(fluid).get("in.fluid");
    String style = dpd ? "atomic" : fragment.replaceFirst("(?s).*\"atom_style (\\w+).*", "$1");
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "is-dpd",
                dpd,
                "style",
                style,
                "newton",
                style.matches("smd|rheo") ? "off" : "on",
                "lattice",
                dpd ? 4 : 1e-4,
                "speed",
                dpd ? 1 : 0.02,
                "type",
                placement.type(),
                "types",
                placement.walls().size() + 1,
                "floor",
                placement.walls().get(0),
                "lid",
                placement.walls().get(placement.walls().size() - 1)));
    values.put(
        "hybrid",
        placement.hybrid()
            ? "pair_style hybrid/overlay "
                + fragment.replaceFirst("(?s).*hybrid pair style must have \"([^\"]*).*", "$1")
            : "");
    values.put(
        "fixes",
        "fix hold solid setforce 0 0 0\n"
            + Map.of(
                    "smd",
                    "fix move all smd/integrate_ulsph",
                    "sph",
                    "fix move all sph",
                    "atomic",
                    "fix move all nve",
                    "rheo",
                    "")
                .get(style));
    Path folder = Engines.folder("exports");
    write(folder, "in.fluid", fragment);
    write(
        folder,
        "in.lid",
        Mustache.compiler().escapeHTML(false).compile(resource("in.lid")).execute(values));
    try {
      String printed = Engines.run(folder, lammps, "-in", "in.lid", "-log", "none");
      double share = Engines.find(printed, "(?m)^dragged = (\\S+)");
      // Beads at the rest density drag nothing, as their export says.
      return card.judge(
          Engines.find(printed, "(?m)^leaked = (\\S+)") == 0
              && share < 0.6
              && share > (wall.equals("hertz") ? -0.01 : 0.02),
          Text.number(share, 2));
    } catch (IllegalStateException | NumberFormatException stopped) {
      return card.judge(false, Text.oneLine(stopped.getMessage().replaceFirst("(?s).*ERROR", "")));
    }
  }
}
