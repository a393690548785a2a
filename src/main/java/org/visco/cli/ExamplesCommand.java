package org.visco.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.visco.result.job.Destination;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "examples",
    description = "List the shipped studies and scenes, or write them out to edit.")
final class ExamplesCommand extends ViscoCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description =
          "Where to write them. Files that are there already are kept, unless --overwrite.")
  @Nullable Path directory;

  @Override
  boolean drawsPlots() {
    return false;
  }

  @Override
  int run() {
    Path target = directory != null ? directory : out;
    if (directory != null) {
      idle("--out", "the examples go to " + directory);
    }
    if (target == null) {
      idle("--overwrite", "without a folder, the examples are only listed");
      return print(new ExamplesReport(List.of()), List.of(), Optional.empty());
    }
    return print(ExamplesJob.run(new Destination(Optional.of(target), overwrite), this));
  }
}
