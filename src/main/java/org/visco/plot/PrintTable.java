package org.visco.plot;

import java.util.List;

/**
 * A table for print.
 *
 * @param notes what stands under it
 */
public record PrintTable(
    String title, List<Heading> headings, List<Line> lines, List<String> notes) {
  /** What marks a row that came with a warning. */
  public static final String DOUBT = "†";

  /**
   * The head of a column.
   *
   * @param key for plain text
   * @param symbol for print
   * @param uncertain whether any of its values has an uncertainty
   */
  public record Heading(
      String key, String symbol, String unit, boolean numeric, boolean uncertain) {
    /** A name for it, with its unit. */
    public String as(String name) {
      return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
  }

  /**
   * A row, each cell of which is {@link Rounded} or a text.
   *
   * @param remark its warnings, or why it has no result
   */
  public record Line(List<Object> cells, boolean doubtful, String remark) {}
}
