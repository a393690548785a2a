package org.visco.numerics.formula;

/** The arrays that loops read and write, by column. A column is in one of the two. */
public final class Table {
  public final double[][] doubles;
  public final float[][] singles = new float[2 * Precision.FIRST_SINGLE_COLUMN][];

  /** It shares the list of arrays, and so sees one that is put in another's place. */
  public Table(double[][] doubles) {
    this.doubles = doubles;
  }

  /** Copies a stretch of a column to another place in it. */
  public void copy(int column, int from, int to, int length) {
    Object values =
        Precision.ofColumn(column) == Precision.DOUBLE ? doubles[column] : singles[column];
    System.arraycopy(values, from, values, to, length);
  }
}
