package org.visco.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.visco.input.Examples;
import org.visco.input.SourceText;
import org.visco.result.Json;
import org.visco.result.Result;
import org.visco.result.TextTable;

/**
 * The result of {@code visco examples}: the list of them.
 *
 * @param kept the files that were there already
 */
record ExamplesReport(List<Path> kept) implements Result {
  private record Entry(String name, String command, String summary) {
    static Entry at(String path) {
      SourceText example = Examples.at(path);
      return new Entry(
          example.stem(), path.startsWith("scenes/") ? "run" : "sweep", Examples.summary(example));
    }

    List<String> row() {
      return List.of("visco " + command + " " + name, summary);
    }

    Json json() {
      return new Json().with("name", name).with("command", command).with("summary", summary);
    }
  }

  @Override
  public String text() {
    return new TextTable(
            List.of("command", "what it shows"),
            Examples.PATHS.stream().map(Entry::at).map(Entry::row).toList())
        .text();
  }

  @Override
  public Json json() {
    return new Json().with("examples", Examples.PATHS.stream().map(Entry::at).map(Entry::json));
  }

  @Override
  public List<String> notes() {
    return kept.stream().map(file -> "kept " + file + ", which was there already").toList();
  }

  @Override
  public Optional<String> whereabouts(Path folder) {
    return Optional.of("written to " + folder);
  }
}
