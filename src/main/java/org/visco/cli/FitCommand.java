package org.visco.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.run.FitJob;
import org.visco.input.Given;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Find the viscosity in somebody else's run.",
    footer =
        "%nThe flow, its walls and its axes are inferred where the files show them. Plain numbers"
            + " are in the files' own units.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class FitCommand extends ViscoCommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "LAMMPS dumps, logs and averages; XYZ; VTK; PySPH; tables and xlsx. gzip is fine.")
  List<Path> files;

  private final DeclaredOptions<FitOption> declared = new DeclaredOptions<>();

  @Override
  void addOptions(CommandSpec command) {
    EnumSet.complementOf(EnumSet.of(FitOption.RUNNING_FRAMES))
        .forEach(option -> declared.add(command, option, option.help()));
    super.addOptions(command);
  }

  @Override
  int run() {
    List<Path> all = new ArrayList<>(files);
    FitOptions options = FitOptions.NONE;
    for (Given<FitOption> given : declared.given()) {
      if (given.option() == FitOption.STRESS && new File(given.text()).isFile()) {
        all.add(Path.of(given.text()));
      } else {
        options = options.withTyped(given.option(), given.text());
      }
    }
    return print(new FitJob(all, options, typed()).run(destination(), this));
  }

  private List<List<String>> typed() {
    List<List<String>> inputs = new ArrayList<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (option.type() == String.class) {
        inputs.add(List.of(option.longestName(), String.join(" ", option.stringValues())));
      }
    }
    return inputs;
  }
}
