package org.visco.engines.check;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.base.text.Lines;
import org.visco.engines.deck.Edit;

/** Edits as a unified diff, which {@code patch -p0} applies. */
final class Diff {
  /** The lines that stand on each side of a change. */
  private static final int CONTEXT = 2;

  private Diff() {}

  /** Where two edits change one line, the first stands. */
  static String of(List<Edit> edits) {
    Map<Path, NavigableMap<Integer, List<Edit>>> files = new LinkedHashMap<>();
    edits.stream()
        .distinct()
        .forEach(
            edit ->
                files
                    .computeIfAbsent(edit.place().file(), file -> new TreeMap<>())
                    .computeIfAbsent(edit.place().line(), line -> new ArrayList<>())
                    .add(edit));
    StringBuilder diff = new StringBuilder();
    files.forEach((file, changes) -> diff.append(of(file, changes)));
    return diff.toString();
  }

  private static String of(Path file, NavigableMap<Integer, List<Edit>> changes) {
    List<String> old = new ArrayList<>();
    try (Lines lines = Lines.open(file)) {
      while (lines.next()) {
        old.add(lines.text());
      }
    }
    String bytes = new String(Disk.read(file), StandardCharsets.ISO_8859_1);
    String end = bytes.contains("\r\n") ? "\r\n" : "\n";
    IntFunction<String> ending =
        line ->
            line == old.size() && !bytes.endsWith("\n") ? "\n\\ No newline at end of file\n" : end;
    StringBuilder diff = new StringBuilder("--- " + file + "\n+++ " + file + "\n");
    int added = 0;
    for (Integer first = changes.firstKey(); first != null; ) {
      int last = first;
      while (!changes.subMap(last, false, last + 2 * CONTEXT + 1, true).isEmpty()) {
        last = changes.higherKey(last);
      }
      int from = Math.max(1, first - CONTEXT);
      int to = Math.min(old.size(), last + CONTEXT);
      StringBuilder hunk = new StringBuilder();
      int before = added;
      for (int line = from; line <= to; line++) {
        String was = old.get(line - 1);
        List<Edit> here = changes.getOrDefault(line, List.of());
        List<String> more = here.stream().filter(Edit::adds).map(Edit::text).toList();
        String now =
            here.stream().filter(edit -> !edit.adds()).map(Edit::text).findFirst().orElse(was);
        // A last line without an end changes when another follows it.
        boolean stays = now.equals(was) && (more.isEmpty() || ending.apply(line).equals(end));
        List<String> plus =
            Stream.concat(Stream.of(now).filter(any -> !stays), more.stream())
                .map(text -> "+" + text)
                .toList();
        hunk.append((stays ? " " : "-") + was + ending.apply(line));
        hunk.append(plus.isEmpty() ? "" : String.join(end, plus) + ending.apply(line));
        added += more.size();
      }
      int count = to - from + 1;
      diff.append(
              "@@ -"
                  + from
                  + ","
                  + count
                  + " +"
                  + (from + before)
                  + ","
                  + (count + added - before)
                  + " @@\n")
          .append(hunk);
      first = changes.higherKey(last);
    }
    return diff.toString();
  }
}
