package org.visco.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help of each command: an example, then the options that most people need, then the rest. */
final class Usage {
  /** The keys of the common options, and examples. */
  record Guide(String common, List<String> examples) {
    Guide(String common, String... examples) {
      this(common, List.of(examples));
    }
  }

  static final Map<String, Guide> GUIDES =
      Map.of(
          "measure",
              new Guide(
                  "flow scheme q1 c0 h U0 d",
                  "--flow all --q1 10 --c0 0.5 --h 0.1mm --U0 0.05",
                  "reports/fluid/fluid.toml"),
          "sweep", new Guide("scheme flow h slurm", "parameters", "my-study.toml --scheme pysph"),
          "fit", new Guide("dt units flow walls", "couette.dump --dt 1e-7 --units si"),
          "rheology",
              new Guide(
                  "law rates curve",
                  "sauce.csv",
                  "sauce.xlsx --law herschel-bulkley --rates 1,100"),
          "fluid",
              new Guide(
                  "nu mu preset h U0 d match scheme wall surface export wall-types",
                  "--nu 50cSt --h 0.1mm --U0 0.05 --match flows --wall frozen --export lammps"
                      + " --wall-types 2"),
          "validate",
              new Guide("U0 d nu dt surface flow", "reports/fluid/fluid.toml --U0 0.05 --d 10mm"),
          "check",
              new Guide("nu match U0 var quick", "in.sauce", "in.sauce --nu 50cSt --match flows"),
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

  static void arrange(CommandSpec command) {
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
                  + "\nMore options:\n"
                  + help.optionListExcludingGroups(rest);
            });
  }
}
