package org.visco.fit.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.text.Lines;

/** The times of frames that have a file each, from the files' names. */
public final class FrameNames {
  /** DualSPHysics's list of its outputs. */
  public static final String PARTS = "RunPARTs.csv";

  /**
   * A number, with any label before it and unit after it. A point after a word's digit separates.
   */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:(?<!\\p{L})(t|time)[-_="
              + " ]?(?=\\d))?((?:(?<=[^\\p{L}\\d]|^|(?<!\\p{L})t|time)\\d{1,20}[.p]\\d{1,20}|\\d{1,20})(?:e[-+]?\\d{1,2})?)(?:_?([munpf]?s)(?!\\p{L}))?");

  private final Map<Path, Stamp> stamps = new HashMap<>();
  private String source = "";

  /**
   * Takes the last number that differs between the names.
   *
   * @param hasStep whether the user gives a time step, so that whole numbers count steps
   */
  public FrameNames(List<Path> files, boolean hasStep) {
    Map<Path, List<MatchResult>> numbers = new LinkedHashMap<>();
    files.forEach(file -> numbers.put(file, NUMBER.matcher(stem(file)).results().toList()));
    numbers.values().removeIf(List::isEmpty);
    int most = numbers.values().stream().mapToInt(List::size).max().orElse(0);
    for (int fromEnd = 1; fromEnd <= most; fromEnd++) {
      Map<Path, MatchResult> column = new LinkedHashMap<>();
      for (Map.Entry<Path, List<MatchResult>> each : numbers.entrySet()) {
        if (each.getValue().size() >= fromEnd) {
          column.put(each.getKey(), each.getValue().get(each.getValue().size() - fromEnd));
        }
      }
      if (column.values().stream().map(match -> match.group(2)).distinct().count() > 1) {
        take(column, hasStep);
        return;
      }
    }
  }

  public Optional<Stamp> of(Path file) {
    return Optional.ofNullable(stamps.get(file));
  }

  /** Where the times come from, in words. */
  public String source() {
    return source;
  }

  private void take(Map<Path, MatchResult> numbers, boolean hasStep) {
    boolean times =
        numbers.values().stream()
            .anyMatch(
                match ->
                    !match.group(2).matches("\\d+")
                        || match.group(3) != null
                        || (match.group(1) != null && !hasStep));
    numbers.forEach(
        (file, match) ->
            stamps.put(
                file,
                Stamp.of(
                    times ? "time" : "step",
                    Text.lower(match.group(2)).replace('p', '.'),
                    Objects.requireNonNullElse(match.group(3), ""))));
    source = "the files' names";
    if (!times && !hasStep) {
      partsBeside(numbers.keySet().iterator().next()).ifPresent(this::takeParts);
    }
  }

  private static Optional<Path> partsBeside(Path frame) {
    Path folder = frame.toAbsolutePath().normalize();
    return Stream.of(
            folder.resolveSibling(PARTS), folder.resolveSibling("..").resolve(PARTS).normalize())
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Its rows start with the part's number and its time. */
  private void takeParts(Path list) {
    Map<Double, Double> times = new HashMap<>();
    try (Lines lines = Lines.open(list)) {
      Pattern row =
          Pattern.compile("(\\d{1,9})[;,](\\d{1,20}(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?)[;,].*");
      while (lines.nextFilled()) {
        Matcher cells = row.matcher(lines.text());
        if (cells.matches()) {
          times.put(Double.valueOf(cells.group(1)), Double.valueOf(cells.group(2)));
        }
      }
    }
    if (stamps.values().stream().allMatch(stamp -> times.containsKey(stamp.value()))) {
      stamps.replaceAll(
          (file, stamp) ->
              new Stamp(Objects.requireNonNull(times.get(stamp.value())), false, true));
      source = list.toString();
    }
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)(\\.[a-z][a-z\\d]{1,8})?(\\.gz)?$", "");
  }
}
