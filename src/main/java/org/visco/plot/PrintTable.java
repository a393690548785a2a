package org.visco.plot;

import java.util.List;

/**
 * A table for print.
 *
 * @param lines as programs get them
 * @param blocks the same in groups for people, with the cells of the printed columns alone
 * @param notes what stands under it
 */
public record PrintTable(
    String title,
    List<Heading> headings,
    List<Line> lines,
    List<Block> blocks,
    List<String> notes) {
  public List<Heading> printed() {
    return headings.stream().filter(heading -> !heading.noted()).toList();
  }

  /** Lines that belong together, under a heading that may be empty. */
  public record Block(String heading, List<Line> lines) {}

  /**
   * The head of a column.
   *
   * @param key for plain text
   * @param symbol for print
   * @param uncertain whether any of its values has an uncertainty
   * @param noted whether print has its values in a note, and not in a column
   */
  public record Heading(
      String key, String symbol, String unit, boolean numeric, boolean uncertain, boolean noted) {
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
