package org.visco.engines.lammps.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.visco.base.BadInputException;
import org.visco.base.text.Lines;
import org.visco.engines.deck.Place;

/**
 * The text of one command, with its continuation lines joined.
 *
 * @param written the lines of the file that it takes up; none where it cannot be edited there
 */
record Statement(Place place, String text, List<String> written) {
  /** Far beyond any real command. It stops a variable that doubles in a loop. */
  static final int LONGEST = 100_000;

  /** The characters of a script. A log may be longer, since only its commands are kept. */
  private static final int LARGEST_FILE = 20_000_000;

  /**
   * Reads a file.
   *
   * @param wanted tells a log's commands from the rest of it; none for a script
   */
  static List<Statement> read(Path file, Optional<Predicate<String>> wanted) {
    List<Statement> statements = new ArrayList<>();
    List<String> written = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int number = 0;
    int triples = 0;
    long size = 0;
    try (Lines lines = Lines.open(file)) {
      while (lines.next()) {
        number++;
        String line = lines.text();
        if (written.isEmpty()
            && (line.isBlank() || !wanted.map(test -> test.test(line)).orElse(true))) {
          continue;
        }
        written.add(line);
        size += line.length();
        triples +=
            wanted.isPresent() ? 0 : (line.length() - line.replace("\"\"\"", "").length()) / 3;
        Place place = new Place(file, number - written.size() + 1);
        String end = line.stripTrailing();
        boolean continued = end.endsWith("&");
        text.append(continued ? end.substring(0, end.length() - 1) : end + "\n");
        if (text.length() > LONGEST || size > LARGEST_FILE) {
          throw new BadInputException(place + ": this is too long for an input script");
        }
        if (!continued && triples % 2 == 0) {
          statements.add(
              new Statement(
                  place, text.toString(), wanted.isPresent() ? List.of() : List.copyOf(written)));
          written.clear();
          text.setLength(0);
        }
      }
      if (lines.isStreamCut()) {
        throw new BadInputException(file + ": the gzip stream is cut short");
      }
    }
    if (!written.isEmpty()) {
      statements.add(
          new Statement(new Place(file, number - written.size() + 1), text.toString(), written));
    }
    return statements;
  }

  /** A command that another holds as an argument. */
  Statement inner(String command) {
    return new Statement(place, command, List.of());
  }
}
