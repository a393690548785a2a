package org.visco.plot.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.result.Json;
import org.visco.result.Result;

/**
 * The result of {@code visco plot} or {@code visco table}.
 *
 * @param table the table in the first of its formats; empty for plots
 */
public record FigureReport(List<String> files, String table, List<Warning> warnings)
    implements Result {
  @Override
  public String text() {
    return table.isEmpty() ? Text.lines(files) : table;
  }

  @Override
  public Json json() {
    return new Json().with("files", files);
  }

  @Override
  public Optional<String> whereabouts(Path folder) {
    return table.isEmpty() || files.isEmpty()
        ? Optional.empty()
        : Optional.of("written: " + String.join(", ", files));
  }
}
