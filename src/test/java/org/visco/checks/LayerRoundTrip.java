package org.visco.checks;

import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonObject;
import com.samskivert.mustache.Mustache;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Text;

/** Two fluids of one export, in layers in the real LAMMPS, against the exact flow. */
final class LayerRoundTrip {
  static final String PART = "lammps-layers";

  private static final double THIN = 5e-5;
  private static final double H = 1e-4;
  private static final int ROWS = 20;
  private static final double GAP = ROWS * H;
  private static final double SPEED = 0.03;
  private static final double TOLERANCE = 0.05;

  /** What a row's name must hold, from {@code -Dlayers=REGEX}, for a shorter check. */
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("layers", ""));

  /**
   * The ratio is that of the dynamic viscosities; under 10, they are matched in the flows. The
   * types are the thin fluid's, the thick one's and the walls'.
   */
  private record Layers(
      int dim, double ratio, double thinRho, double thickRho, int thin, int thick, int wall) {
    /**
     * Each layer's mean speed. The stress falls by ρ g with the height, and the speed is its
     * integral over mu.
     */
    double[] exact(double g, double lid) {
      double a = GAP / 2;
      double lower = THIN * thinRho;
      double upper = ratio * lower;
      double stress =
          (lid - g * a * a * (thinRho / lower - thickRho / upper) / 2) / (a / lower + a / upper);
      return new double[] {
        (stress * a / 2 + thinRho * g * a * a / 3) / lower,
        lid - (stress * a / 2 - thickRho * g * a * a / 3) / upper
      };
    }
  }

  private static final List<Layers> CASES =
      List.of(
          new Layers(2, 3, 1000, 1000, 1, 2, 3),
          new Layers(2, 10, 1000, 1000, 1, 2, 3),
          new Layers(2, 10, 910, 1420, 3, 2, 1),
          new Layers(2, 10, 1260, 800, 1, 3, 2),
          new Layers(3, 10, 910, 1260, 1, 2, 3));

  private LayerRoundTrip() {}

  static void run(Scorecard card, List<String> lammps) {
    card.table("two layers", "flow", "thin layer", "thick layer", "on the cards");
    for (String scheme : List.of("morris", "smd", "sdpd", "rheo", "taitwater")) {
      for (Layers layers : CASES) {
        String name =
            scheme
                + ", "
                + layers.dim
                + "D, ratio "
                + Text.number(layers.ratio)
                + ", "
                + Text.number(layers.thinRho)
                + " and "
                + Text.number(layers.thickRho)
                + " kg/m³";
        if (CHOSEN.matcher(name).find()) {
          trip(card, lammps, name, scheme, layers);
        }
      }
    }
  }

  private static void trip(
      Scorecard card, List<String> lammps, String name, String scheme, Layers layers) {
    Path folder = Engines.folder("layers-" + name.replaceAll("\\W+", "-"));
    JsonObject made =
        visco(
                "fluid",
                "--from",
                source(folder, "thin", THIN, layers.thinRho),
                "--from",
                source(
                    folder,
                    "thick",
                    layers.ratio * THIN * layers.thinRho / layers.thickRho,
                    layers.thickRho),
                "--scheme",
                "lammps-" + scheme,
                "--dim",
                layers.dim,
                "--match",
                layers.ratio < 10 && !scheme.equals("taitwater") ? "flows" : "startup",
                "--atom-type",
                layers.thin + "," + layers.thick,
                "--wall-types",
                layers.wall,
                "--export",
                "lammps",
                "--out",
                folder,
                "--threads",
                1,
                "--json")
            .json();
    double stated =
        made.getAsJsonArray("cross_terms")
            .get(0)
            .getAsJsonObject()
            .get("two_layer_error")
            .getAsDouble();
    String atoms = scheme.matches("smd|rheo") ? scheme : "sph";
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "dim",
                layers.dim,
                "is-3d",
                layers.dim == 3,
                "h",
                H,
                "rows",
                ROWS,
                "length",
                layers.dim == 3 ? 5 : 12,
                "atoms",
                atoms,
                "thin",
                layers.thin,
                "thick",
                layers.thick,
                "wall",
                layers.wall));
    Stream.of("smd", "sph").forEach(style -> values.put("is-" + style, atoms.equals(style)));
    values.put(
        "steps",
        200 * (long) Math.ceil(0.6 * GAP * GAP / THIN / made.get("dt").getAsDouble() / 200));
    for (double lid : List.of(0.0, SPEED)) {
      double g = lid > 0 ? 0 : SPEED / 2 / layers.exact(1, 0)[0];
      values.putAll(Map.of("g", g, "lid", lid));
      write(
          folder,
          "in.layers",
          Mustache.compiler().escapeHTML(false).compile(resource("in.layers")).execute(values));
      String printed = Engines.run(folder, lammps, "-in", "in.layers");
      double[] exact = layers.exact(g, lid);
      card.row(
          name,
          lid > 0 ? "Couette" : "channel",
          card.versus(Engines.find(printed, "(?m)^thin = (\\S+)"), exact[0], TOLERANCE),
          card.versus(Engines.find(printed, "(?m)^thick = (\\S+)"), exact[1], TOLERANCE),
          lid > 0 ? "" : Scorecard.difference(1 + stated, 1));
    }
  }

  /** A card is calibrated again from its target alone. */
  private static Path source(Path folder, String name, double nu, double rho) {
    return write(
        folder,
        name + ".toml",
        "[fluid]\nh = "
            + H
            + "\nc0 = "
            + 10 * SPEED
            + "\nrho = "
            + rho
            + "\n[target]\nmatch = 'flows'\nnu = "
            + nu
            + "\nU0 = "
            + SPEED
            + "\nd = "
            + GAP
            + "\n");
  }
}
