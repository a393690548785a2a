package org.visco.numerics.formula;

/** A compiled set of assignments to the columns of particles. */
public interface Loop {
  /** Runs on the blocks from {@code from} up to {@code to} of one run of particles. */
  void run(Table columns, double[] variables, Diagonals diagonals, int from, int to);
}
