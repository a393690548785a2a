package org.visco.result;

import java.util.List;

/**
 * A part of a report: a heading, a paragraph, plots and pictures, and the tables saved with them.
 */
public record Section(
    String heading,
    String paragraph,
    List<Plot> plots,
    List<DataTable> tables,
    List<Snapshot> snapshots) {
  public Section(String heading, String paragraph, List<Plot> plots, List<DataTable> tables) {
    this(heading, paragraph, plots, tables, List.of());
  }
}
