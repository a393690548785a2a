package org.visco.compute.formula;

/** The arrays that loops read and write, by column. A column is in one of the two. */
public final class Table {
  public final double[][] doubles = new double[Precision.FIRST_SINGLE_COLUMN][];
  public final float[][] singles = new float[2 * Precision.FIRST_SINGLE_COLUMN][];

  /** Copies a stretch of a column to another place in it. */
  public void copy(int column, int from, int to, int length) {
    Object values =
        Precision.ofColumn(column) == Precision.DOUBLE ? doubles[column] : singles[column];
    System.arraycopy(values, from, values, to, length);
  }
}
