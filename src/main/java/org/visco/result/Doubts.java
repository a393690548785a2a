package org.visco.result;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.text.Figure;

/** Why results are doubtful, as a footnote gives it. */
public final class Doubts {
  /** What stands between the warnings of one result in a table. */
  public static final String BETWEEN = " | ";

  /** A number or a Slurm task's id in a sentence, but not the digit of a name such as q1. */
  private static final Pattern NUMBER =
      Pattern.compile("(?<!\\w)[-+−]?\\d++(?:[.,_]\\d++)*+(?:e-?\\d++)?");

  private Doubts() {}

  /** The first sentence of each warning in a table's cell. The others give a remedy. */
  public static List<String> in(String cell) {
    return Stream.of(cell.split(Pattern.quote(BETWEEN), -1))
        .map(warning -> warning.replaceFirst("(?s)\\.( .*)?$", "").strip())
        .filter(reason -> !reason.isEmpty())
        .toList();
  }

  /** What is the same for messages that differ in their numbers alone. */
  public static String kind(String message) {
    return NUMBER.matcher(message).replaceAll("#");
  }

  /** For each kind, one sentence with the range of each number. */
  public static Map<String, String> merged(Collection<String> reasons) {
    return reasons.stream()
        .distinct()
        .collect(
            Collectors.groupingBy(
                Doubts::kind,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), Doubts::withRanges)));
  }

  private static String withRanges(List<String> alike) {
    List<List<String>> numbers =
        alike.stream()
            .map(reason -> NUMBER.matcher(reason).results().map(MatchResult::group).toList())
            .toList();
    var places = IntStream.range(0, numbers.get(0).size()).iterator();
    return NUMBER
        .matcher(alike.get(0))
        .replaceAll(
            unused -> {
              int place = places.nextInt();
              List<String> sorted =
                  numbers.stream()
                      .filter(each -> place < each.size())
                      .map(each -> each.get(place))
                      .distinct()
                      .sorted(
                          Comparator.comparingDouble(
                              text -> Figure.of(text).map(Figure::value).orElse(0.0)))
                      .toList();
              return sorted.get(0)
                  + (sorted.size() > 1 ? " to " + sorted.get(sorted.size() - 1) : "");
            });
  }
}
