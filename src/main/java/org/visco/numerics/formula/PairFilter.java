package org.visco.numerics.formula;

/** A compiled test that thins out candidate {@link Diagonals} entries. */
public interface PairFilter {
  /**
   * Moves the entries for which the formula is negative in any lane to the front, in order.
   *
   * @param particle the array index of the block's first particle
   * @return how many entries are left
   */
  int keep(Table columns, Diagonals diagonals, int particle, int[] entries, int count);
}
