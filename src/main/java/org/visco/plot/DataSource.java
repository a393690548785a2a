package org.visco.plot;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.result.Plot;

/**
 * A folder of results, or a user's own table.
 *
 * @param tables the main one first, if there are any
 * @param plots those of its report; release 1.0.0 saved none
 * @param files what it was read from
 */
public record DataSource(
    String name, boolean usersOwn, List<Dataset> tables, List<Plot> plots, List<Path> files) {
  public DataSource named(String other) {
    return new DataSource(other, usersOwn, tables, plots, files);
  }

  public Dataset main() {
    if (tables.isEmpty()) {
      throw new BadInputException(Text.quote(name) + " holds no table of numbers");
    }
    return tables.get(0).named(name);
  }

  /** The first of its tables that has the most of these columns. */
  public Dataset nearest(List<String> words) {
    ToLongFunction<Dataset> lacks =
        table -> words.stream().filter(word -> table.find(word).isEmpty()).count();
    return tables.stream().min(Comparator.comparingLong(lacks)).orElseGet(this::main).named(name);
  }

  /** The first of its tables that has them all. */
  public Dataset having(List<String> words) {
    Dataset best = nearest(words);
    words.forEach(best::column);
    return best;
  }

  /** Whether its main table has a viscosity for each condition. */
  public boolean hasConditions() {
    return !tables.isEmpty()
        && !main().has("curve")
        && Stream.of(Key.NU, Key.NU_APPARENT, Key.MU).anyMatch(key -> main().has(key.key()));
  }
}
