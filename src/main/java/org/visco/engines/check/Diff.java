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
    Map<Path, NavigableMap<Integer, String>> files = new LinkedHashMap<>();
    edits.forEach(
        edit ->
            files
                .computeIfAbsent(edit.place().file(), file -> new TreeMap<>())
                .putIfAbsent(edit.place().line(), edit.text()));
    StringBuilder diff = new StringBuilder();
    files.forEach((file, changes) -> diff.append(of(file, changes)));
    return diff.toString();
  }

  private static String of(Path file, NavigableMap<Integer, String> changes) {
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
    for (Integer first = changes.firstKey(); first != null; ) {
      int last = first;
      while (!changes.subMap(last, false, last + 2 * CONTEXT + 1, true).isEmpty()) {
        last = changes.higherKey(last);
      }
      int from = Math.max(1, first - CONTEXT);
      int to = Math.min(old.size(), last + CONTEXT);
      String range = from + "," + (to - from + 1);
      diff.append("@@ -" + range + " +" + range + " @@\n");
      for (int line = from; line <= to; line++) {
        diff.append(
            (changes.containsKey(line) ? "-" : " ") + old.get(line - 1) + ending.apply(line));
        if (changes.containsKey(line)) {
          diff.append("+" + changes.get(line) + ending.apply(line));
        }
      }
      first = changes.higherKey(last);
    }
    return diff.toString();
  }
}
