package org.visco.checks;

import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.snapshot;
import static org.visco.Fixtures.visco;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.Fixtures;
import org.visco.base.Disk;
import org.visco.base.Resources;

/**
 * Runs the commands in {@code src/test/resources/outputs}, and compares all that they print and
 * save with what is on record there. Words choose the records, and {@code record} writes them anew.
 * The files stay in {@code target/outputs}, and each new record beside them, for a diff.
 */
final class Outputs {
  private static final String RESOURCES = "src/test/resources/";
  private static final Path SCRATCH = Path.of("target/outputs");
  private static final String PROMPT = "$ visco ";

  /** What differs from run to run: times on the wall, and the sums and widths that hold them. */
  private static final List<String> CHANCE =
      List.of(
          "(?m)^.*(: \\d+%(, about .* left)?|this will take about .*)\n",
          "(?<=\"seconds\": )[-\\d.eE]+",
          "(?m)(?<=^seconds ).*",
          "(?<=>seconds</td>)\\s*<td.*?</td>",
          "(?<=, in )\\d+ s",
          "(?<=\"checksum\": )\".*\"",
          "(?<= ) +",
          Pattern.quote(Resources.version()));

  /** A flow law's powers round differently once Java has compiled their loop. */
  private static final String LAST_DIGITS = "(?<=\\.\\d{8})\\d+";

  private Outputs() {}

  public static void main(String[] args) throws IOException {
    List<String> named = Stream.of(args).filter(word -> !word.equals("record")).toList();
    Scorecard card = new Scorecard();
    for (Path record : Disk.list(Path.of(RESOURCES, "outputs"), ".*\\.txt")) {
      String group = record.getFileName().toString().replace(".txt", "");
      if (named.isEmpty() || named.contains(group)) {
        List<String> before = List.of(read(record).split("(?m)^(?=\\$ visco )"));
        List<String> now = run(before, SCRATCH.resolve(group));
        boolean renew = List.of(args).contains("record");
        Disk.write(renew ? record : SCRATCH.resolve(group + ".txt"), String.join("", now));
        now.stream()
            .filter(each -> !card.judge(renew || before.contains(each), "").isEmpty())
            .forEach(each -> System.out.println(group + " differs: " + command(each)));
      }
    }
    card.exit();
  }

  private static String command(String transcript) {
    return transcript.lines().findFirst().orElseThrow().substring(PROMPT.length());
  }

  /** In a command, {@code @} is the folder that those of one record share. */
  private static List<String> run(List<String> transcripts, Path shared) throws IOException {
    Disk.folder(shared);
    try (Stream<Path> old = Files.walk(shared)) {
      old.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    List<String> now = new ArrayList<>();
    for (String transcript : transcripts) {
      String command = command(transcript);
      boolean hasFolder = command.contains("--out") || command.startsWith("examples");
      String[] words =
          (hasFolder ? command : command + " --out @/" + (now.size() + 1))
              .replace("@", shared.toString())
              .replace(" inputs/", " outputs/inputs/")
              .replaceAll(" (?=outputs/|recordings/|decks/)", " " + RESOURCES)
              .split(" ");
      Fixtures.Output output = visco((Object[]) words);
      String printed = output.out() + output.err().replaceAll("(?m)^(?=.)", "! ");
      String noise = command.matches(".* --(rheology|law) .*") ? LAST_DIGITS : "";
      now.add(
          (PROMPT + command + "\n")
              + masked(printed).replaceAll(noise, "")
              + files(Path.of(words[words.length - 1]), noise)
              + ("exit " + output.status() + "\n\n"));
    }
    return now;
  }

  private static String files(Path folder, String noise) {
    StringBuilder list = new StringBuilder();
    if (Files.isDirectory(folder)) {
      snapshot(folder)
          .forEach(
              (name, content) ->
                  list.append(
                      String.format(
                          "%08x %s\n",
                          masked(timeless(name, content)).replaceAll(noise, "").hashCode(), name)));
    }
    return list.toString();
  }

  private static String timeless(String name, String content) {
    if (!name.equals("results.csv")) {
      return name.equals("checkpoint.bin") ? "" : content;
    }
    List<Map<String, String>> rows = csv(content);
    rows.forEach(row -> row.remove("seconds"));
    return rows.toString();
  }

  private static String masked(String text) {
    return CHANCE.stream().reduce(text, (rest, pattern) -> rest.replaceAll(pattern, ""));
  }
}
