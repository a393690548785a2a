package org.visco.result;

import java.util.List;

/**
 * A plot or a table of data that a report saves as files. Whoever makes one declares it as a
 * constant, so that the output folder can be checked for its files before any work.
 */
public record ReportFile(String stem, List<String> extensions) {
  public static ReportFile plot(String stem) {
    return new ReportFile(stem, List.of(".png", ".svg", ".pdf"));
  }

  public static ReportFile table(String stem) {
    return new ReportFile(stem, List.of(".csv"));
  }

  public static ReportFile picture(String stem) {
    return new ReportFile(stem, List.of(".png"));
  }

  /** A plot with its numbers beside it. */
  public static ReportFile both(String stem) {
    return new ReportFile(stem, List.of(".csv", ".png", ".svg", ".pdf"));
  }

  public String csv() {
    return stem + ".csv";
  }

  public List<String> files() {
    return extensions.stream().map(extension -> stem + extension).toList();
  }
}
