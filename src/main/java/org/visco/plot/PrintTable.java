package org.visco.plot;

import java.util.List;

/**
 * A table for print.
 *
 * @param lines in the order in which programs get them
 * @param blocks the same lines, in groups for people
 * @param notes what stands under it
 */
public record PrintTable(
    String title,
    List<Heading> headings,
    List<Line> lines,
    List<Block> blocks,
    List<String> notes) {
  /** Lines that belong together, under a heading that may be empty. */
  public record Block(String heading, List<Line> lines) {}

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
   * @param marks those of its footnotes
   * @param remark its warnings, or why it has no result
   */
  public record Line(List<Object> cells, String marks, String remark) {}
}
