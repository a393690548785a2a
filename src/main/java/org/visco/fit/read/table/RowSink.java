package org.visco.fit.read.table;

import org.visco.fit.read.Stamp;

/** Takes the rows of a table, once its header has told what they are. */
interface RowSink {
  /** Which cells of a row are needed. */
  boolean[] wanted();

  /** The column whose cells may be words, or −1. */
  default int marker() {
    return -1;
  }

  /** Whether the rows may run to millions, so that a last digit matters less than speed. */
  default boolean isBulk() {
    return true;
  }

  /** Whether the header is beyond doubt. If not, it counts only above a row of numbers. */
  default boolean isCertain() {
    return false;
  }

  /** A comment or the title says when the rows below it are. */
  default void at(Stamp stamp) {}

  /** The file ends within a row. */
  default void cutShort() {}

  /** A missing value is NaN. */
  void add(double[] row);

  /**
   * Gives whether the last frame was whole.
   *
   * @param complete whether no value was missing, so that a shorter frame was cut
   */
  boolean finish(boolean complete);
}
