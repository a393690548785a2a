package org.visco.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.input.Given;
import org.visco.plot.Choice;
import org.visco.plot.job.FigureReport;
import org.visco.plot.job.PlotJob;
import org.visco.result.job.Saved;
import picocli.CommandLine.Model.CommandSpec;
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

  private final DeclaredOptions<Choice> choices = new DeclaredOptions<>();

  abstract Choice.Use use();

  abstract Saved<FigureReport> make(PlotJob job);

  @Override
  final void addOptions(CommandSpec command) {
    Stream.of(Choice.values())
        .filter(choice -> choice.serves(use()))
        .forEach(choice -> choices.add(command, choice, choice.help()));
  }

  @Override
  final int run() {
    List<Given<Choice>> given = choices.given().stream().flatMap(FigureCommand::split).toList();
    return print(make(new PlotJob(paths, Optional.ofNullable(style), given)));
  }

  /** One {@code --unit} may hold several, with commas between. */
  private static Stream<Given<Choice>> split(Given<Choice> given) {
    return given.option() == Choice.UNIT
        ? Stream.of(given.text().split(",", -1)).map(given::as)
        : Stream.of(given);
  }
}
