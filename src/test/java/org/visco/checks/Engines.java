package org.visco.checks;

import static org.visco.Fixtures.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.visco.base.Disk;
import org.visco.base.Progress;
import org.visco.engines.run.Build;
import org.visco.engines.run.ForcedFlow;
import org.visco.engines.run.Program;
import org.visco.fluid.Card;
import org.visco.fluid.CardFile;
import org.visco.fluid.job.ValidateJob;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.result.job.Caller;

/** Runs LAMMPS, PySPH and other programs for the long checks. */
final class Engines {
  private Engines() {}

  /** The command that an environment variable names, as words. */
  static Optional<List<String>> named(String variable) {
    return Optional.ofNullable(System.getenv(variable)).map(command -> Program.of(command).words());
  }

  /** Runs a program in a folder, and gives all that it printed. */
  static String run(Path folder, List<String> program, String... arguments) {
    Path log = folder("logs").resolve(Thread.currentThread().getName() + ".log");
    int status = new Program(program).run(folder, List.of(arguments), log);
    String output = read(log);
    if (status != 0) {
      throw new IllegalStateException(
          program + " failed: " + output.substring(Math.max(0, output.length() - 1500)));
    }
    return output;
  }

  /** The card that {@code visco fluid} left in a folder. */
  static Card card(Path folder) {
    return ValidateJob.card(
        CardFile.claim(SourceText.of(folder.resolve("fluid.toml")), Settings.reference()),
        Caller.SILENT);
  }

  /** The viscosity of the check that was exported to a folder. */
  static double checked(Path folder, List<String> program) {
    return Build.of(new Program(program), card(folder).settings()).check(folder).nu();
  }

  /** The viscosity of a card's export in a flow. */
  static double driven(Path folder, List<String> program, Card card, ForcedFlow flow) {
    return Build.of(new Program(program), card.settings())
        .drive(card, flow, folder, Progress.NONE)
        .reading()
        .nu();
  }

  /** The number in the first group of the pattern's last match. */
  static double find(String text, String pattern) {
    return Double.parseDouble(
        Pattern.compile(pattern)
            .matcher(text)
            .results()
            .reduce((a, b) -> b)
            .orElseThrow()
            .group(1));
  }

  static Path folder(String name) {
    return Disk.folder(Path.of("target", "checks", name).toAbsolutePath());
  }
}
