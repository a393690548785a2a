package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.visco;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.Viscometer;
import org.visco.result.ConditionFile;

/**
 * Exports calibrated fluids, runs the files unedited in the real engines, and fits their output.
 */
final class RoundTrip {
  private static final Scorecard CARD = new Scorecard();

  private RoundTrip() {}

  /**
   * Arguments choose among {@code lammps-flows}, {@code pysph-flows}, {@code lammps}, {@code dpd}
   * and {@code pysph}, and {@link EngineRoundTrip#PARTS} and {@link WallRoundTrip#PARTS}.
   */
  public static void main(String[] args) {
    List<String> parts = args.length == 0 ? allParts() : List.of(args);
    CARD.table("fluid", "target", "in the engine", "error", "error of q1 = 8ν/(c0 h)");
    Engines.named("LMP")
        .filter(found -> parts.contains("lammps"))
        .ifPresent(
            lammps -> {
              for (String scheme : List.of("lammps-smd", "lammps-taitwater", "lammps-morris")) {
                Stream.of(1e-6, 1e-4, 1e-2).forEach(nu -> trip(scheme, 2, nu, "lammps", lammps));
                trip(scheme, 3, 1e-4, "lammps", lammps);
                trip(scheme, 2, 1e-4, "lammps", lammps, "--packing=hexagonal");
                trip(scheme, 3, 1e-4, "lammps", lammps, "--packing=face-centred");
              }
            });
    Engines.named("PYSPH")
        .filter(found -> parts.contains("pysph"))
        .ifPresent(
            python -> {
              Stream.of(1e-6, 1e-4, 1e-2).forEach(nu -> trip("pysph", 2, nu, "pysph", python));
              trip("pysph", 2, 1e-4, "pysph", python, "--packing=hexagonal");
              Optional.ofNullable(System.getenv("PIZZA3"))
                  .ifPresent(
                      checkout ->
                          pizza3(
                              Stream.concat(
                                      Stream.of("env", "PYTHONPATH=" + checkout), python.stream())
                                  .toList()));
            });
    Engines.named("LMP")
        .filter(found -> parts.contains("dpd"))
        .ifPresent(lammps -> Stream.of(0.3, 0.5).forEach(nu -> dpd(nu, lammps)));
    Engines.named("LMP")
        .filter(found -> parts.contains("lammps-flows"))
        .ifPresent(
            lammps ->
                FlowRoundTrip.run(
                    CARD,
                    "lammps",
                    lammps,
                    List.of("--scheme=lammps-smd", "--scheme=lammps-morris")));
    Engines.named("PYSPH")
        .filter(found -> parts.contains("pysph-flows"))
        .ifPresent(
            python ->
                FlowRoundTrip.run(
                    CARD, "pysph", python, List.of("--scheme=pysph --viscosity=laminar")));
    EngineRoundTrip.run(CARD, parts);
    WallRoundTrip.run(CARD, parts);
    Engines.named("LMP")
        .filter(found -> parts.contains(ExportMatrix.PART))
        .ifPresent(lammps -> ExportMatrix.run(CARD, lammps));
    Engines.named("DUALSPHYSICS")
        .filter(found -> parts.contains(DualSphysicsMill.PART))
        .ifPresent(solver -> DualSphysicsMill.run(CARD));
    Engines.named("GENCASE")
        .filter(found -> parts.contains(GenCaseHeights.PART))
        .ifPresent(genCase -> GenCaseHeights.run(CARD, genCase));
    Engines.named("LMP")
        .filter(found -> parts.contains(LayerRoundTrip.PART))
        .ifPresent(lammps -> LayerRoundTrip.run(CARD, lammps));
    if (parts.contains(BuildTrials.PART)) {
      BuildTrials.run(CARD);
    }
    CARD.exit();
  }

  private static List<String> allParts() {
    return Stream.of(
            List.of(
                "lammps-flows",
                "pysph-flows",
                "lammps",
                "dpd",
                "pysph",
                ExportMatrix.PART,
                DualSphysicsMill.PART,
                GenCaseHeights.PART,
                LayerRoundTrip.PART,
                BuildTrials.PART),
            EngineRoundTrip.PARTS,
            WallRoundTrip.PARTS)
        .flatMap(List::stream)
        .toList();
  }

  private static void trip(
      String scheme, int dim, double nu, String export, List<String> engine, String... options) {
    Path folder = Engines.folder(scheme + "-" + dim + "-" + nu + String.join("", options));
    Stream<Object> command =
        Stream.of(
            "fluid",
            "--nu",
            nu,
            "--scheme",
            scheme,
            "--dim",
            dim,
            "--export",
            export,
            "--out",
            folder,
            "--json");
    JsonObject card = visco(Stream.concat(command, Stream.of(options)).toArray()).json();
    double found = Engines.checked(folder, engine);
    Settings calibrated =
        ConditionFile.read(SourceText.of(folder.resolve("fluid.toml"))).settings();
    Settings byRule =
        calibrated.with(
            "q1", 8 * nu / (card.get("c0").getAsDouble() * card.get("h").getAsDouble()));
    String rule =
        card.get("q1").isJsonNull()
            ? ""
            : Scorecard.difference(Viscometer.read(byRule, FAST).nu(), nu);
    CARD.row(
        scheme + ", " + dim + "D" + String.join("", options).replace("--packing=", ", "),
        nu,
        found,
        CARD.versus(found, nu, 0.01),
        rule);
  }

  private static void dpd(double nu, List<String> lammps) {
    Path folder = Engines.folder("dpd-" + nu);
    visco("fluid", "--nu", nu, "--scheme", "dpd", "--export", "lammps", "--out", folder, "--json")
        .json();
    double found =
        Engines.find(Engines.run(folder, lammps, "-in", "in.couette"), "(?m)^nu = (\\S+)");
    CARD.row("dpd, 3D", nu, found, CARD.versus(found, nu, 0.05), "");
  }

  private static void pizza3(List<String> python) {
    Path folder = Engines.folder("pizza3");
    JsonObject card =
        visco("fluid", "--preset", "oil", "--export", "pizza3", "--out", folder, "--json").json();
    String printed = Engines.run(folder, python, "fluid_pizza3.py");
    boolean same = true;
    List<String> keys = List.of("rho", "c0", "q1");
    for (int k = 0; k < keys.size(); k++) {
      same &=
          Engines.find(printed, "\\*COMMON" + " \\S+".repeat(k) + " (\\S+)")
              == card.get(keys.get(k)).getAsDouble();
    }
    CARD.row(
        "Pizza3",
        card.get("nu_target").getAsDouble(),
        CARD.judge(same, "prints the same rho, c0 and q1"),
        "",
        "");
  }
}
