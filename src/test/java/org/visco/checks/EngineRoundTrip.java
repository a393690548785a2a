package org.visco.checks;

import static org.visco.Fixtures.visco;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.visco.Fixtures;
import org.visco.base.Disk;
import org.visco.fit.FitOptions;

/** Fluids of RHEO, SDPD, DualSPHysics and PySPH's other terms, run unedited in the real engines. */
final class EngineRoundTrip {
  static final List<String> PARTS = List.of("rheo", "sdpd", "dualsphysics", "pysph-terms");

  private static final double NU = 1e-4;
  private static final String CELL = "--h 1e-4 --d 2e-3 --U0 0.005";

  /** A force on approaching pairs only depends on the walls, and the check's are not the card's. */
  private static final double EVERY_PAIR = 0.01;

  private static final double ONE_SIDED = 0.03;

  private EngineRoundTrip() {}

  static void run(Scorecard card, List<String> parts) {
    if (parts.stream().anyMatch(PARTS::contains)) {
      card.table("fluid", "card", "in the engine", "error");
    }
    Engines.named("LMP")
        .ifPresent(
            lammps -> {
              ToDoubleFunction<Path> engine = folder -> Engines.checked(folder, lammps);
              if (parts.contains("rheo")) {
                Stream.of(
                        "",
                        "--dim 3 --kernel wendland-c4 --eos tait",
                        "--packing hexagonal --shift true --artificial-visc 1 --rho-damp 1e-5")
                    .forEach(options -> trip(card, "lammps-rheo " + options, "lammps", engine));
              }
              if (parts.contains("sdpd")) {
                Stream.of("", "--dim 3", "--temperature 1e9")
                    .forEach(options -> trip(card, "lammps-sdpd " + options, "lammps", engine));
              }
            });
    if (parts.contains("dualsphysics") && Engines.named("GENCASE").isPresent()) {
      Engines.named("DUALSPHYSICS")
          .ifPresent(
              solver ->
                  Stream.of(
                          "",
                          "--viscosity laminar --coefh 1.2",
                          "--kernel cubic --density-diffusion fourtakas",
                          "--viscosity laminar --dim 3 --coefh 0.75")
                      .forEach(
                          options ->
                              trip(
                                  card,
                                  "dualsphysics " + options,
                                  "dualsphysics",
                                  folder -> dualSphysics(folder, solver))));
    }
    Engines.named("PYSPH")
        .filter(found -> parts.contains("pysph-terms"))
        .ifPresent(
            python ->
                Stream.of(
                        "pysph --kernel quintic --support 3",
                        "pysph --kernel quintic --support 3 --viscosity laminar",
                        "pysph-wcsph",
                        "pysph-wcsph --kernel wendland --viscosity laminar+artificial --q1 1")
                    .forEach(
                        fluid ->
                            trip(card, fluid, "pysph", folder -> Engines.checked(folder, python))));
  }

  private static double dualSphysics(Path folder, List<String> solver) {
    Engines.run(folder, Engines.named("GENCASE").orElseThrow(), "Couette_Def", "out/Couette");
    Engines.run(folder, solver, "out/Couette", "out", "-sv:csv");
    return Fixtures.fitted(Disk.list(folder.resolve("out/data"), "PartCsv_.*"), FitOptions.NONE)
        .reading()
        .nu();
  }

  /**
   * @param engine runs the check in a folder, and gives its viscosity
   */
  private static void trip(
      Scorecard card, String fluid, String export, ToDoubleFunction<Path> engine) {
    Path folder = Engines.folder(fluid.replaceAll("[ +]", ""));
    String command =
        "fluid --json --nu " + NU + " " + CELL + " --export " + export + " --scheme " + fluid;
    JsonObject made =
        visco(
                Stream.concat(Stream.of(command.strip().split(" ")), Stream.of("--out", folder))
                    .toArray())
            .json();
    double found = engine.applyAsDouble(folder);
    double nu = made.get("nu").getAsDouble();
    card.row(
        fluid.strip(),
        nu,
        found,
        card.versus(found, nu, made.get("q1").isJsonNull() ? EVERY_PAIR : ONE_SIDED));
  }
}
