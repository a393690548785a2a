package org.visco.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * The help of each command: an example, then the options that most people need, and the rest if
 * asked.
 */
final class Usage {
  /** The keys of the common options, and examples. */
  record Guide(String common, List<String> examples) {
    Guide(String common, String... examples) {
      this(common, List.of(examples));
    }
  }

  static final String ALL = "--help-all";

  /** A command with no more options than this always shows them all. */
  static final int MOST_SHOWN = 20;

  /** The commands of the front page, under the job that they serve. */
  private static final List<List<String>> JOBS =
      List.of(
          List.of("Tabulate viscosity", "measure", "sweep", "fit", "table"),
          List.of("Make and validate a fluid", "fluid", "validate", "check", "rheology"),
          List.of("Draw", "plot", "run"),
          List.of("Begin", "examples"));

  static final Map<String, Guide> GUIDES =
      Map.of(
          "measure",
              new Guide(
                  "flow scheme q1 mu c0 h rho dim U0 d wall plots",
                  "--flow all --q1 10 --c0 0.5 --h 0.1mm --U0 0.05",
                  "reports/fluid/fluid.toml"),
          "sweep",
              new Guide(
                  "scheme flow nu h slurm plots threads",
                  "parameters",
                  "my-study.toml --scheme pysph"),
          "fit",
              new Guide(
                  "dt units flow walls wall-speeds acceleration stress rho columns select",
                  "couette.dump --dt 1e-7 --units si"),
          "rheology",
              new Guide(
                  "law rates curve",
                  "sauce.csv",
                  "sauce.xlsx --law herschel-bulkley --rates 1,100"),
          "fluid",
              new Guide(
                  "nu mu preset from rheology rho h U0 d match scheme wall surface export"
                      + " wall-types",
                  "--nu 50cSt --h 0.1mm --U0 0.05 --match flows --wall frozen --export lammps"
                      + " --wall-types 2"),
          "validate",
              new Guide(
                  "U0 d nu mu dt surface flow engine",
                  "reports/fluid/fluid.toml --U0 0.05 --d 10mm"),
          "check",
              new Guide(
                  "nu mu match U0 var fluid ignore quick",
                  "in.sauce",
                  "in.sauce --nu 50cSt --match flows"),
          "run", new Guide("until fluid movie resume", "dam-break", "tahini-2d --until 2"),
          "plot",
              new Guide(
                  "x y by unit log width height font-size title style",
                  "reports/parameters --x h --unit nu=cSt --unit h=um --width 85",
                  "reports/parameters mine.csv --x q1 --style journal.toml",
                  "reports/measure --figure profiles --font-size 10"),
          "table",
              new Guide(
                  "columns unit format style",
                  "reports/parameters --columns h,nu,mu --unit h=um --unit nu=cSt --format tex"));

  private static final Guide OF_THE_REST = new Guide("", "my-examples");

  private Usage() {}

  static Guide guide(String command) {
    return GUIDES.getOrDefault(command, OF_THE_REST);
  }

  static void groupCommands(CommandSpec visco) {
    visco
        .usageMessage()
        .commandListHeading("")
        .width(100)
        .sectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
            help -> {
              StringBuilder text = new StringBuilder();
              for (List<String> job : JOBS) {
                text.append('\n').append(job.get(0)).append(":\n");
                job.stream()
                    .skip(1)
                    .map(visco.subcommands()::get)
                    .filter(Objects::nonNull)
                    .map(CommandLine::getCommandSpec)
                    .forEach(
                        command ->
                            text.append(
                                "  %-10s%s\n"
                                    .formatted(
                                        command.name(), command.usageMessage().description()[0])));
              }
              return text.toString();
            });
  }

  static void arrange(CommandSpec command, boolean all) {
    Guide guide = guide(command.name());
    UsageMessageSpec usage =
        command
            .usageMessage()
            .sortOptions(false)
            .abbreviateSynopsis(true)
            .longOptionsMaxWidth(24)
            .width(100);
    usage
        .sectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_PARAMETER_LIST_HEADING,
            help ->
                "\nExample"
                    + (guide.examples().size() > 1 ? "s" : "")
                    + ":\n"
                    + guide.examples().stream()
                        .map(words -> "  visco " + command.name() + " " + words + "\n")
                        .collect(Collectors.joining())
                    + "\n");
    usage
        .sectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_OPTION_LIST,
            help -> {
              List<OptionSpec> common =
                  Stream.of((guide.common() + " out json").split(" "))
                      .map(key -> command.findOption("--" + key))
                      .filter(Objects::nonNull)
                      .toList();
              List<OptionSpec> rest =
                  command.options().stream()
                      .filter(option -> !option.hidden() && !common.contains(option))
                      .toList();
              return (command.positionalParameters().isEmpty() ? "" : "\n")
                  + "Common options:\n"
                  + help.optionListExcludingGroups(common)
                  + (all || common.size() + rest.size() < MOST_SHOWN
                      ? "\nMore options:\n" + help.optionListExcludingGroups(rest)
                      : "\nvisco "
                          + command.name()
                          + " "
                          + ALL
                          + " lists "
                          + rest.size()
                          + " more.\n");
            });
  }
}
