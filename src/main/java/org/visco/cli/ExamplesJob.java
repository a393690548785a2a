package org.visco.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.visco.input.Examples;
import org.visco.input.SourceText;
import org.visco.plot.page.Saving;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;

/**
 * Writes out the shipped studies and scenes. They are there to be edited, so none is in the way.
 */
final class ExamplesJob {
  private ExamplesJob() {}

  static Saved<ExamplesReport> run(Destination destination, Caller caller) {
    Path target = destination.folder("examples");
    List<SourceText> missing = new ArrayList<>();
    List<Path> kept = new ArrayList<>();
    for (String path : Examples.PATHS) {
      SourceText example = Examples.at(path);
      Path file = target.resolve(example.name());
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !destination.overwrite()) {
        kept.add(file);
      } else {
        missing.add(example);
      }
    }
    List<String> names = missing.stream().map(SourceText::name).toList();
    return new Saving("examples", new OutputFolder.Plan("examples", names, kept))
        .run(
            destination,
            caller,
            folder -> {
              missing.forEach(example -> folder.write(example.name(), example.text()));
              return new ExamplesReport(kept);
            });
  }
}
