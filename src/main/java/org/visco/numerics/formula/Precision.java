package org.visco.numerics.formula;

import org.objectweb.asm.Type;

/** The numbers that a loop computes with, or that a column holds. */
public enum Precision {
  DOUBLE,
  /** Twice as many fit in a vector. {@link MixedLoop} keeps formulas within their range. */
  SINGLE;

  /** Columns from this one on are arrays of floats; those before it are arrays of doubles. */
  public static final int FIRST_SINGLE_COLUMN = 256;

  static Precision ofColumn(int column) {
    return column < FIRST_SINGLE_COLUMN ? DOUBLE : SINGLE;
  }

  Type type() {
    return this == DOUBLE ? Type.DOUBLE_TYPE : Type.FLOAT_TYPE;
  }

  /** The descriptor of an array. */
  String array() {
    return "[" + type().getDescriptor();
  }

  /** Adding this rounds a number to a whole one. */
  double rounder() {
    return this == DOUBLE ? 0x1.8p52 : 0x1.8p23;
  }
}
