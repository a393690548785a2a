package org.visco.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.plot.Choice;
import org.visco.plot.Choices;
import org.visco.plot.job.FigureReport;
import org.visco.plot.job.PlotJob;
import org.visco.result.job.Saved;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What {@code plot} and {@code table} share: their sources, their style, and an option a choice.
 */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class FigureCommand extends ViscoCommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "FOLDER",
      description = "The folders of results, and any tables of your own (CSV, text or xlsx).")
  List<Path> paths;

  @Option(
      names = "--style",
      paramLabel = "FILE",
      description = "A journal's settings: these options, as the keys of a TOML file.")
  @Nullable Path style;

  private final Map<Choice, OptionSpec> choices = new EnumMap<>(Choice.class);

  abstract Choice.Use use();

  abstract Saved<FigureReport> make(PlotJob job);

  @Override
  final void addOptions(CommandSpec command) {
    for (Choice choice : Choice.values()) {
      if (choice.serves(use())) {
        OptionSpec.Builder option =
            OptionSpec.builder("--" + choice.key())
                .paramLabel(choice.form())
                .description(choice.help());
        if (choice.isRepeated()) {
          option.type(List.class).auxiliaryTypes(String.class);
        } else if (choice.form().equals(Choice.FLAG)) {
          option.type(Boolean.class).arity("0..1");
        } else {
          option.type(String.class);
        }
        choices.put(choice, option.build());
      }
    }
    choices.values().forEach(command::addOption);
  }

  @Override
  final int run() {
    List<Choices.Given> given = new ArrayList<>();
    choices.forEach(
        (choice, option) -> {
          Object value = option.getValue();
          List<?> values =
              value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
          values.stream()
              .map(Object::toString)
              .flatMap(
                  text -> choice == Choice.UNIT ? Stream.of(text.split(",", -1)) : Stream.of(text))
              .forEach(text -> given.add(new Choices.Given(choice, text, option.longestName())));
        });
    return print(make(new PlotJob(paths, Optional.ofNullable(style), given)));
  }
}
