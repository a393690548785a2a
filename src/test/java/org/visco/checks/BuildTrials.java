package org.visco.checks;

import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.engines.run.BuildTrial;
import org.visco.engines.run.Program;
import org.visco.fluid.Boundaries;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.fluid.job.ValidateJob;
import org.visco.fluid.validate.EngineRun;
import org.visco.fluid.validate.EngineVerdict;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Caller;

/**
 * The runs of {@code validate --engine} in the real engines. A right engine must pass each, at
 * every seed.
 */
final class BuildTrials {
  static final String PART = "validate";

  private static final String USUAL = "h=1e-4 d=2e-3 U0=0.05 c0=1 ";
  private static final String HELD = " wall-factor=2";
  private static final String LAW =
      "scheme=lammps-rheo law=herschel-bulkley yield-stress=2 K=1 n=0.5 cutoff-rate=1 h=5e-4 d=0.01"
          + " U0=0.1 c0=2 shift=true";

  private static final List<String> FLUIDS =
      List.of(
          "scheme=lammps-smd q1=2.2" + HELD,
          "scheme=lammps-smd q1=2.2 packing=hexagonal wall=hertz",
          "scheme=lammps-smd q1=2.2 adjust-radius=1.01,22,40" + HELD,
          "scheme=lammps-taitwater q1=3" + HELD,
          "scheme=lammps-morris mu=0.05 packing=hexagonal" + HELD,
          "scheme=lammps-morris mu=0.05 density=summation",
          "scheme=lammps-morris mu=2e-3 c0=0.5",
          "scheme=lammps-morris mu=20 U0=1e-3",
          "scheme=lammps-morris mu=0.05 dim=3 d=1.2e-3 U0=0.1" + HELD,
          "scheme=lammps-sdpd mu=0.05" + HELD,
          "scheme=lammps-sdpd mu=0.05 temperature=1e9",
          "scheme=lammps-rheo mu=0.05" + HELD,
          "scheme=lammps-rheo mu=0.05 shift=true wall=reconstructed",
          LAW,
          "scheme=dpd dim=2 number-density=4 precision=0.02",
          "scheme=pysph viscosity=laminar mu=0.05" + HELD,
          "scheme=pysph-wcsph q1=8" + HELD);

  /** What a fluid must hold, from {@code -Dfluids=REGEX}, for a shorter check. */
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("fluids", ""));

  private static final int SEEDS = Integer.getInteger("seeds", 1);

  private BuildTrials() {}

  static void run(Scorecard card) {
    card.table("fluid", "seed", "the engine against Visco, and the limit", "left out");
    for (String fluid : FLUIDS.stream().filter(CHOSEN.asPredicate()).toList()) {
      Engines.named(fluid.contains("pysph") ? "PYSPH" : "LMP")
          .ifPresent(
              command ->
                  IntStream.rangeClosed(1, SEEDS)
                      .forEach(
                          seed -> {
                            EngineVerdict verdict =
                                tried(
                                    settings(
                                        (fluid.contains("=dpd") ? "" : USUAL)
                                            + fluid
                                            + " seed="
                                            + seed),
                                    command);
                            card.row(
                                fluid,
                                seed,
                                verdict.runs().stream()
                                    .map(run -> card.judge(run.passed(), describe(run)))
                                    .collect(Collectors.joining("; ")),
                                String.join("; ", verdict.leftOut()));
                          }));
    }
  }

  private static String describe(EngineRun run) {
    return run.flow()
        + " "
        + (run.difference().isPresent()
            ? Scorecard.difference(1 + run.difference().getAsDouble(), 1)
            : run.own().failure() + run.engine().failure())
        + " of "
        + Text.percent(run.limit());
  }

  private static EngineVerdict tried(Settings fluid, List<String> command) {
    FluidClaim claim =
        new FluidClaim(
                fluid.without(Parameter.WALL_FACTOR), OptionalDouble.empty(), Target.Match.FLOWS)
            .within(Boundaries.of(fluid, false));
    BuildTrial trial = new BuildTrial(new Program(command));
    try (OutputFolder folder =
        new OutputFolder(
            Engines.folder(PART),
            new OutputFolder.Plan(PART, trial.names(fluid), List.of()),
            true,
            note -> {})) {
      EngineVerdict verdict =
          trial.run(claim, ValidateJob.card(claim, Caller.SILENT), folder, Caller.SILENT);
      folder.commit();
      return verdict;
    }
  }
}
