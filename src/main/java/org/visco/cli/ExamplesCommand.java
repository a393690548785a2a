package org.visco.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.visco.input.Examples;
import org.visco.input.SourceText;
import org.visco.result.TextTable;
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
      warnIfGiven("--out", "the examples go to " + directory);
    }
    if (target == null) {
      warnIfGiven("--overwrite", "without a folder, the examples are only listed");
    } else {
      ExamplesJob.run(new Destination(Optional.of(target), overwrite), this)
          .result()
          .forEach(file -> note("kept " + file + ", which was there already"));
    }
    JsonArray listed = new JsonArray();
    List<List<String>> rows = new ArrayList<>();
    for (String path : Examples.PATHS) {
      SourceText example = Examples.at(path);
      String command = path.startsWith("scenes/") ? "run" : "sweep";
      rows.add(List.of("visco " + command + " " + example.stem(), Examples.summary(example)));
      JsonObject entry = new JsonObject();
      entry.addProperty("name", example.stem());
      entry.addProperty("command", command);
      entry.addProperty("summary", Examples.summary(example));
      listed.add(entry);
    }
    JsonObject result = new JsonObject();
    result.add("examples", listed);
    print(result, new TextTable(List.of("command", "what it shows"), rows).text());
    if (target != null) {
      note("written to " + target);
    }
    return Main.DONE;
  }
}
