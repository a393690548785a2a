package org.visco.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.visco.result.Doubts;

/** What stands under a table: a mark and a reason for each kind of doubt among its rows. */
final class Footnotes {
  private static final String SIGNS = "†‡§¶";

  private final List<String> kinds;
  private final List<String> notes = new ArrayList<>();

  Footnotes(List<Row> rows) {
    Map<String, String> reasons =
        Doubts.merged(rows.stream().flatMap(row -> row.doubts().stream()).toList());
    kinds = List.copyOf(reasons.keySet());
    reasons
        .values()
        .forEach(reason -> notes.add(mark(notes.size()) + " Doubtful: " + reason + "."));
    long failed = rows.stream().filter(Row::isFailed).count();
    if (failed > 0) {
      notes.add(failed + (failed == 1 ? " condition has" : " conditions have") + " no result.");
    }
  }

  String marks(Row row) {
    return !row.isDoubtful()
        ? ""
        : row.doubts().stream()
            .map(reason -> kinds.indexOf(Doubts.kind(reason)))
            .distinct()
            .sorted()
            .map(Footnotes::mark)
            .collect(Collectors.joining());
  }

  List<String> notes() {
    return notes;
  }

  private static String mark(int kind) {
    return kind < SIGNS.length() ? SIGNS.substring(kind, kind + 1) : "(" + (kind + 1) + ")";
  }
}
