package org.visco.checks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Disk;

/** Runs LAMMPS, PySPH and other programs for the long checks. */
final class Engines {
  private Engines() {}

  /** The command that an environment variable names, as words. */
  static Optional<List<String>> named(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .map(command -> List.of(command.strip().split("\\s+")));
  }

  /** Runs a program in a folder, and gives all that it printed. */
  static String run(Path folder, List<String> program, String... arguments) {
    List<String> command = Stream.concat(program.stream(), Stream.of(arguments)).toList();
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
      named("PIZZA3")
          .ifPresent(path -> builder.environment().put("PYTHONPATH", String.join(" ", path)));
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(
            command + " failed: " + output.substring(Math.max(0, output.length() - 1500)));
      }
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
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
