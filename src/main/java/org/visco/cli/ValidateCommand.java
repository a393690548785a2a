package org.visco.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.visco.base.units.Dimension;
import org.visco.engines.run.BuildTrial;
import org.visco.engines.run.Program;
import org.visco.fluid.job.ValidateJob;
import org.visco.fluid.validate.EngineTrial;
import org.visco.input.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Pass or fail a fluid, with reasons, before a production run.",
    footer =
        "%n--U0 and --d are the top speed and the narrowest gap of your run. --flow adds a film,"
            + " pipe, wave or squeeze. Exit status 0 is a pass, and 1 a fail.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ValidateCommand extends ViscoCommand {
  @Parameters(paramLabel = "FLUID.toml", description = "A fluid card, or a study.")
  Path file;

  @Option(
      names = "--nu",
      paramLabel = "X",
      description = "The viscosity that it should have (default: the card's target).")
  @Nullable String nu;

  @Option(names = "--surface", description = "Your run has a free surface, so try a wave too.")
  boolean surface;

  @Option(
      names = "--engine",
      paramLabel = "COMMAND",
      description =
          "Run the export in your own LAMMPS or PySPH too, as by \"mpirun -np 4 lmp\" or python3.")
  @Nullable String engine;

  @Override
  boolean takes(Parameter parameter) {
    return parameter != Parameter.SHEARED;
  }

  @Override
  String meaning(Parameter parameter) {
    return parameter == Parameter.MU
        ? "the same as a dynamic viscosity; it replaces a laminar scheme's own mu"
        : parameter.help();
  }

  @Override
  int run() {
    OptionalDouble target = positive("--nu", nu, Dimension.KINEMATIC_VISCOSITY);
    Optional<EngineTrial> trial = Optional.ofNullable(engine).map(Program::of).map(BuildTrial::new);
    return print(
        new ValidateJob(file, overrides(), target, surface, trial).run(destination(), this));
  }
}
