package org.visco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.visco;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's commands run, and print what it shows. */
class TutorialTest {
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");

  /** Flows are chaotic, so their last digits may differ between processors. */
  private static final double TOLERANCE = 0.03;

  @Test
  @Tag("long")
  void itsCommandsPrintWhatItShows(@TempDir Path reports) {
    String[] steps = read(Path.of("docs/tutorial.md")).split("(?m)^\\$ visco ");
    assertEquals(6, steps.length - 1);
    for (String step : List.of(steps).subList(1, steps.length)) {
      List<String> lines = step.split("```")[0].lines().toList();
      Fixtures.Output output =
          visco(
              Stream.of(lines.get(0).split(" "))
                  .map(word -> word.replace("reports/", reports + "/"))
                  .toArray());
      assertEquals(lines.get(1).startsWith("✗") ? 1 : 0, output.status(), output.err());
      List<String> printed =
          output.out().replace(reports.toString(), "reports").replace('\\', '/').lines().toList();
      lines.stream()
          .skip(1)
          .filter(line -> !line.equals("..."))
          .forEach(
              shown ->
                  assertTrue(
                      printed.stream().anyMatch(line -> agree(shown, line)),
                      shown + " is not in\n" + output.out()));
    }
  }

  private static boolean agree(String shown, String printed) {
    double[] expected = numbers(shown);
    double[] actual = numbers(printed);
    return words(shown).equals(words(printed))
        && IntStream.range(0, expected.length)
            .allMatch(k -> Math.abs(actual[k] - expected[k]) <= TOLERANCE * expected[k]);
  }

  private static String words(String line) {
    return NUMBER.matcher(line).replaceAll("#").replaceAll("\\s+|-{2,}", " ");
  }

  private static double[] numbers(String line) {
    return NUMBER
        .matcher(line)
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }
}
