package org.visco.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.input.Given;
import org.visco.input.Parameter;
import picocli.CommandLine.Model.CommandSpec;

/** Words that mean something else here than a newcomer expects, and the options that were meant. */
final class Confusions {
  /** For the options that take the name of a part, those that take its number. */
  private static final Map<Parameter, List<String>> NUMBERS =
      Map.of(
          Parameter.DENSITY,
          List.of("--rho"),
          Parameter.VISCOSITY,
          List.of("--nu", "--mu", "--q1"),
          Parameter.KERNEL,
          List.of("--support"),
          Parameter.PRESSURE,
          List.of("--c0"),
          Parameter.WALL,
          List.of("--wall-types", "--wall-factor"),
          Parameter.PACKING,
          List.of("--solid-fraction"),
          Parameter.FLOW,
          List.of("--U0"));

  /** Words for options, beyond those that engines have for parameters. */
  private static final Map<String, List<String>> WORDS =
      Map.of(
          "density",
          List.of("--rho"),
          "velocity",
          List.of("--U0"),
          "timestep",
          List.of("--dt"),
          "smoothing-length",
          List.of("--support"),
          "duration",
          List.of("--until"),
          "time",
          List.of("--until", "--duration"),
          "target",
          List.of("--nu", "--mu"),
          "engine",
          List.of("--scheme"),
          "force",
          List.of("--overwrite"),
          "jobs",
          List.of("--threads"));

  private Confusions() {}

  /** Refuses a number for an option that takes a name, such as {@code --density 1420}. */
  static void refuseNumber(Given<Parameter> given, CommandSpec command) {
    List<String> meant = NUMBERS.getOrDefault(given.option(), List.of());
    if (!meant.isEmpty() && given.text().matches("\\s*[.\\d].*")) {
      throw new BadInputException(
              given.place()
                  + " takes a name, and not "
                  + Text.quote(given.text())
                  + ": it is "
                  + given.option().help().replaceFirst(";.*", "")
                  + "."
                  + advice(meant, command))
          .coded(Failure.USAGE);
    }
  }

  /** A sentence about a word that is no option of a command; empty where nothing is known of it. */
  static String about(String word, CommandSpec command) {
    String key = Text.lower(word.replaceAll("^-+|=.*", ""));
    return advice(
        Parameter.alsoCalled(key)
            .map(each -> List.of(each.flag()))
            .orElse(WORDS.getOrDefault(key, List.of())),
        command);
  }

  private static String advice(List<String> options, CommandSpec command) {
    return options.stream()
        .map(command::findOption)
        .filter(Objects::nonNull)
        .map(
            option ->
                "\nDid you mean "
                    + option.longestName()
                    + "? "
                    + String.join(" ", option.description()))
        .collect(Collectors.joining());
  }
}
