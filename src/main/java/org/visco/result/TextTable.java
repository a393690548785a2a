package org.visco.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Settings;
import org.visco.physics.Schemes;

/** A table of text, for a terminal or a page. */
public record TextTable(List<String> header, List<List<String>> rows) implements Page.Block {
  /** What marks a failure, in a terminal and on a page. */
  public static final String CROSS = "✗";

  /** Whether a row has a cell with that mark. */
  public static boolean isFailed(List<String> row) {
    return row.stream().anyMatch(cell -> cell.startsWith(CROSS));
  }

  /** The numbers of a reading, each with its unit and its meaning. */
  public static TextTable of(Reading reading, Predicate<Key> shown, boolean si) {
    List<List<String>> rows = new ArrayList<>();
    reading
        .values()
        .forEach(
            (key, value) -> {
              if (shown.test(key)) {
                String text =
                    key.isCount()
                        ? Text.count(value)
                        : si || key == Key.SECONDS
                            ? key.dimension().format(value)
                            : Text.number(value);
                rows.add(List.of(key.key(), text, key.meaning()));
              }
            });
    return new TextTable(List.of("result", "value", "meaning"), rows);
  }

  public static TextTable of(Settings inputs) {
    boolean si = Schemes.areInSi(inputs);
    return new TextTable(
        List.of("input", "value", "meaning"),
        inputs.keys().stream()
            .map(
                each ->
                    List.of(
                        each.key(),
                        (inputs.text(each) + " " + (si ? each.dimension().symbol() : "")).strip(),
                        each.help().replaceAll("( \\(default: |; ).*", "")))
            .toList());
  }

  /** In aligned columns. */
  public String text() {
    List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] widths =
        IntStream.range(0, header.size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0))
            .toArray();
    return lines.stream()
        .map(
            line ->
                IntStream.range(0, widths.length)
                        .mapToObj(
                            column ->
                                Text.oneLine(line.get(column))
                                    + " ".repeat(widths[column] - line.get(column).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }
}
