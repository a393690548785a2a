package org.visco.numerics.formula;

/** What a {@link MixedLoop} must know of the particles' columns, and where it gets its own. */
public interface SingleColumns {
  /** The usual size of the numbers in a column of doubles, to some orders of magnitude. */
  double size(int column);

  /** The unit of length, in which {@link Diagonals#singleShifts} are too. */
  double length();

  boolean isPosition(int column);

  /** Where a position is counted from, so that it loses few digits as a float. */
  double centre(int column);

  /** The column of floats for a position. */
  int ofPosition(int column);

  /** The column of floats for a formula in one particle. */
  int ofValue(Expr value);

  /** The column of floats for a loop's first sum, its second, and so on. */
  int ofSum(int number);
}
