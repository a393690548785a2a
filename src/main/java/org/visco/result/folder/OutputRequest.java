package org.visco.result.folder;

import java.util.List;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/**
 * What the user asked of a result's files.
 *
 * @param command the words that make the result again; empty where no command made it
 * @param formats those in which plots are saved, of png, svg and pdf
 */
public record OutputRequest(List<String> command, List<String> formats) {
  public static final OutputRequest USUAL =
      new OutputRequest(List.of(), List.of("png", "svg", "pdf"));

  /** The formats that a user's words name; {@code none} names none. */
  public static List<String> formats(List<String> words, List<String> known) {
    List<String> asked = words.stream().map(word -> Text.lower(word.strip())).toList();
    for (String word : asked) {
      if (!known.contains(word) && !asked.equals(List.of("none"))) {
        throw new BadInputException(
            Text.quote(word) + " is not a format here: choose from " + String.join(", ", known));
      }
    }
    return asked.stream().filter(known::contains).distinct().toList();
  }

  /** The command as a POSIX shell takes it, whatever its words contain. */
  public String commandLine() {
    return command.stream().map(Text::shellWord).collect(Collectors.joining(" "));
  }
}
