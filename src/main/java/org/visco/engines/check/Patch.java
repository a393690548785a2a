package org.visco.engines.check;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.base.text.Lines;
import org.visco.engines.deck.Edit;

/**
 * The edits of one file. Its lines are kept as their bytes, in Latin-1, since a diff must repeat
 * those.
 */
final class Patch {
  /** The lines that stand on each side of a change. */
  private static final int CONTEXT = 2;

  private static final String MARK = "\u00ef\u00bb\u00bf";

  private final List<String> old;

  /** What takes the place of a line, by its index. */
  private final NavigableMap<Integer, List<String>> changed = new TreeMap<>();

  /**
   * Reads the file as it is now.
   *
   * @throws NoAnswerException if patch could not edit it
   */
  Patch(Path file, List<Edit> edits) {
    String bytes = new String(Disk.read(file), StandardCharsets.ISO_8859_1);
    if (Pattern.compile("\\x00|\\r(?!\\n)|\\A\\x1f").matcher(bytes).find()) {
      throw new NoAnswerException(
          file + " is compressed, in UTF-16, or has the line ends of old Macs");
    }
    old = List.of(bytes.split("(?<=\n)", -1)).stream().filter(line -> !line.isEmpty()).toList();
    String end = bytes.contains("\r\n") ? "\r\n" : "\n";
    edits.stream()
        .distinct()
        .collect(Collectors.groupingBy(edit -> edit.place().line() - 1))
        .forEach(
            (index, here) -> {
              List<String> lines = edited(old.get(index), here, end);
              if (!lines.equals(List.of(old.get(index)))) {
                changed.put(index, lines);
              }
            });
  }

  /** The file as the edits leave it. */
  byte[] applied() {
    return IntStream.range(0, old.size())
        .mapToObj(k -> String.join("", changed.getOrDefault(k, List.of(old.get(k)))))
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /**
   * The number, before the edits, of a line of the edited file. An added one has that of the line
   * above.
   */
  int lineBefore(int line) {
    int added = 0;
    for (Map.Entry<Integer, List<String>> change : changed.entrySet()) {
      added +=
          Math.max(0, Math.min(change.getValue().size() - 1, line - added - change.getKey() - 1));
    }
    return line - added;
  }

  /** The unified diff, a line at a time, for the file under this name. */
  List<byte[]> diff(String name) {
    List<String> lines = new ArrayList<>();
    int added = 0;
    for (Integer first = changed.ceilingKey(0); first != null; ) {
      int last = first;
      while (!changed.subMap(last, false, last + 2 * CONTEXT + 1, true).isEmpty()) {
        last = changed.higherKey(last);
      }
      int from = Math.max(0, first - CONTEXT);
      int count = Math.min(old.size() - 1, last + CONTEXT) - from + 1;
      int more =
          changed.subMap(first, true, last, true).values().stream()
              .mapToInt(each -> each.size() - 1)
              .sum();
      lines.add(
          "@@ -"
              + (from + 1)
              + ","
              + count
              + " +"
              + (from + 1 + added)
              + ","
              + (count + more)
              + " @@\n");
      for (int k = from; k < from + count; k++) {
        List<String> now = changed.getOrDefault(k, List.of(old.get(k)));
        boolean stays = now.get(0).equals(old.get(k));
        lines.add((stays ? " " : "-") + old.get(k));
        now.stream().skip(stays ? 1 : 0).forEach(line -> lines.add("+" + line));
      }
      added += more;
      first = changed.higherKey(last);
    }
    return Stream.concat(
            Stream.of("--- ", "+++ ")
                .filter(any -> !changed.isEmpty())
                .map(sign -> (sign + heading(name) + "\n").getBytes(StandardCharsets.UTF_8)),
            lines.stream()
                .map(
                    line ->
                        (line.endsWith("\n") ? line : line + "\n\\ No newline at end of file\n")
                            .getBytes(StandardCharsets.ISO_8859_1)))
        .toList();
  }

  /** A tab ends a name with spaces. Any stranger one is quoted as in C. */
  private static String heading(String name) {
    if (!name.matches("(?s).*[\\t\\r\\n\"\\\\].*| .*|.* ")) {
      return name.contains(" ") ? name + "\t" : name;
    }
    return '"'
        + name.replaceAll("[\"\\\\]", "\\\\$0")
            .replace("\t", "\\t")
            .replace("\r", "\\r")
            .replace("\n", "\\n")
        + '"';
  }

  private static List<String> edited(String line, List<Edit> edits, String end) {
    String mark = line.startsWith(MARK) ? MARK : "";
    String body = line.substring(mark.length()).replaceFirst("\r?\n\\z", "");
    String ending = line.substring(mark.length() + body.length());
    byte[] bytes = body.getBytes(StandardCharsets.ISO_8859_1);
    String was = Lines.text(bytes, 0, bytes.length);
    Charset charset =
        Arrays.equals(was.getBytes(StandardCharsets.UTF_8), bytes)
            ? StandardCharsets.UTF_8
            : Charset.forName("windows-1252");
    String now =
        edits.stream()
            .filter(edit -> !edit.adds())
            .map(Edit::text)
            .reduce((first, later) -> merged(was, first, later))
            .orElse(was);
    List<String> texts =
        Stream.concat(Stream.of(now), edits.stream().filter(Edit::adds).map(Edit::text)).toList();
    return IntStream.range(0, texts.size())
        .mapToObj(
            k ->
                (k == 0 ? mark : "")
                    + new String(texts.get(k).getBytes(charset), StandardCharsets.ISO_8859_1)
                    + (k == texts.size() - 1 ? ending : end))
        .toList();
  }

  /** Two edits of one line join where they change different words. Else the first stands. */
  private static String merged(String was, String first, String later) {
    List<String[]> words =
        Stream.of(was, first, later)
            .map(text -> text.split("(?<=[\\s\"])|(?=[\\s\"])", -1))
            .toList();
    return words.stream().anyMatch(each -> each.length != words.get(0).length)
        ? first
        : IntStream.range(0, words.get(0).length)
            .mapToObj(k -> words.get(words.get(1)[k].equals(words.get(0)[k]) ? 2 : 1)[k])
            .collect(Collectors.joining());
  }
}
