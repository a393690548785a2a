package org.visco.engines.lammps.script;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keywords that may end a command. */
public final class Keywords {
  private final List<Pattern> byValues;

  /**
   * The first pattern matches those that take no value, the second those that take one, and so on.
   */
  public Keywords(String... byValues) {
    this.byValues = Stream.of(byValues).map(Pattern::compile).toList();
  }

  /** The first word from an index on that should be a keyword with its values, and is not. */
  public Optional<String> stranger(Command command, int from) {
    for (int at = from; at < command.size(); at++) {
      String word = command.raw(at);
      int values =
          IntStream.range(0, byValues.size())
              .filter(k -> byValues.get(k).matcher(word).matches())
              .findFirst()
              .orElse(command.size());
      at += values;
      if (at >= command.size()) {
        return Optional.of(word).filter(any -> !Unknown.isIn(word));
      }
    }
    return Optional.empty();
  }
}
