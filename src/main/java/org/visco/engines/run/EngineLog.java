package org.visco.engines.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.visco.base.Disk;
import org.visco.base.Text;

/** What an engine printed, as far as its start and its end tell. */
record EngineLog(String text) {
  /** So many bytes of each end are read. */
  private static final int END = 1 << 16;

  private static final int LAST_LINES = 8;
  private static final int LONGEST = 800;

  /** LAMMPS's, with the command that it names; and the last line of a Python traceback. */
  private static final Pattern ERROR =
      Pattern.compile("(?m)^(ERROR\\b.*(\\RLast command.*)?|[\\w.]*(Error|Exception): .*)");

  static EngineLog of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(END), StandardCharsets.UTF_8);
      in.skipNBytes(Math.max(0, Files.size(file) - 2L * END));
      return new EngineLog(start + new String(in.readNBytes(END), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw Disk.failure("cannot read", file, e);
    }
  }

  /** Such as "LAMMPS (29 Aug 2024)", once for each copy of the program that started. */
  List<String> banners(String program) {
    return Pattern.compile("(?m)^" + Pattern.quote(program) + " \\([^()\\p{Cc}]{1,60}\\)")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** Its own words on why it stopped: its error, or else its last lines. */
  String complaint() {
    List<String> lines =
        text.lines().filter(line -> line.chars().anyMatch(Character::isLetter)).toList();
    String said =
        ERROR
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .findFirst()
            .orElse(
                String.join(
                    " ", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size())));
    String plain = Text.oneLine(said).strip().replaceAll(" +", " ");
    return plain.isEmpty()
        ? "it printed nothing"
        : "it said \"" + plain.substring(0, Math.min(LONGEST, plain.length())) + "\"";
  }
}
