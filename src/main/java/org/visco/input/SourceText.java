package org.visco.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Lines;

/** The text of a file that a user wrote, or of a shipped one, and its name for messages. */
public record SourceText(String name, String text) {
  /** The most characters of a study, card or scene. */
  public static final int LARGEST = 256 * 1024;

  /** Reads a file; where there is none of that name, the shipped study or scene of that name. */
  public static SourceText of(Path file) {
    if (!Files.isRegularFile(file)) {
      Optional<SourceText> shipped = Examples.named(file.toString());
      if (shipped.isPresent()) {
        return shipped.get();
      }
    }
    try (Lines lines = Lines.open(file)) {
      StringBuilder text = new StringBuilder();
      while (lines.next()) {
        if (text.append(lines.text()).append('\n').length() > LARGEST) {
          throw new BadInputException(
              file + " is larger than the limit of " + Text.count(LARGEST) + " characters");
        }
      }
      if (lines.isStreamCut()) {
        throw new BadInputException(file + ": the gzip stream is cut short");
      }
      return new SourceText(file.toString(), text.toString());
    }
  }

  /** The file's name without its folder and extension. */
  public String stem() {
    return name.replaceAll(".*[/\\\\]", "").replaceAll("\\.[^.]*$", "");
  }
}
