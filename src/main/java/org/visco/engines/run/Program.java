package org.visco.engines.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/** A command that the user named. No shell runs it, so each word reaches it as it is. */
public record Program(List<String> words) {
  /** White space; single quotes; double quotes; an escape; or plain letters. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(?s)(\\s+)|'([^']*)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\(.)|([^\\s'\"\\\\]+)");

  /**
   * Splits a command as a POSIX shell does, and expands only a leading {@code ~/}. It will run in
   * another folder, so a word that names a file from this one becomes that file's whole path.
   */
  public static Program of(String command) {
    List<String> words = split(command);
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new BadInputException(
          "--engine needs a command, such as lmp, \"mpirun -np 4 lmp\" or python3");
    }
    return new Program(
        IntStream.range(0, words.size()).mapToObj(k -> located(words.get(k), k == 0)).toList());
  }

  static List<String> split(String command) {
    List<StringBuilder> words = new ArrayList<>();
    Matcher piece = PIECE.matcher(command);
    boolean between = true;
    for (int at = 0; at < command.length(); at = piece.end()) {
      if (!piece.region(at, command.length()).lookingAt()) {
        throw new BadInputException(
            "--engine " + Text.quote(command) + " ends within quotes, or after a backslash");
      }
      if (piece.group(1) != null) {
        between = true;
      } else if (!"\n".equals(piece.group(4))) {
        if (between) {
          words.add(new StringBuilder());
        }
        words.get(words.size() - 1).append(text(piece, between));
        between = false;
      }
    }
    return words.stream().map(String::valueOf).toList();
  }

  private static String text(Matcher piece, boolean first) {
    if (piece.group(3) != null) {
      return piece.group(3).replaceAll("\\\\(?:([$`\"\\\\])|\n)", "$1");
    }
    if (first && piece.group().startsWith("~/")) {
      return System.getenv().getOrDefault("HOME", System.getProperty("user.home"))
          + piece.group().substring(1);
    }
    return Stream.of(2, 4, 5).map(piece::group).filter(Objects::nonNull).findFirst().orElseThrow();
  }

  /** A program without a slash is looked for on the PATH alone. */
  private static String located(String word, boolean isProgram) {
    File file = new File(word);
    return (word.contains("/") ? isProgram || file.exists() : !isProgram && file.isFile())
        ? file.getAbsolutePath()
        : word;
  }

  /**
   * Runs it to its end in a folder, and gives its exit status. Nothing that it started outlives the
   * call.
   *
   * @param log takes all that it prints
   */
  public int run(Path folder, List<String> arguments, Path log) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(words.stream(), arguments.stream()).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    try (ProcessTree tree = new ProcessTree()) {
      return tree.run(builder);
    } catch (IOException e) {
      String reason =
          String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())
              .replaceFirst("error[=:] ?\\d+,? ", "");
      throw new BadInputException(
          "--engine cannot run "
              + Text.oneLine(words.get(0))
              + ": "
              + reason
              + (words.get(0).matches("\\w+=.*")
                  ? ". No shell runs it, so put env before a variable"
                  : ""),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(words.get(0) + " was interrupted");
    }
  }
}
