package org.visco.numerics.formula;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Compiles formulas to loops. The two backends do the same operations in the same order, so they
 * give the same bits; a fractional power is the one exception.
 */
public enum Backend {
  /** One particle at a time, in plain arithmetic. */
  SCALAR,
  /** As many particles at a time as the processor's vectors hold, on the Vector API. */
  VECTOR;

  /** The vector backend where the JVM was started with its module, else the scalar twin. */
  public static Backend fastest() {
    return VectorModule.IS_PRESENT ? VECTOR : SCALAR;
  }

  /** How many doubles it takes at a time. */
  public int lanes() {
    return lanes(Precision.DOUBLE);
  }

  public int lanes(Precision precision) {
    return instructions(precision).lanes();
  }

  /** A loop that computes every formula, and then stores each in the column that is its key. */
  public Loop loop(Map<Integer, Expr> assignments, Precision precision) {
    return new LoopWriter(instructions(precision)).write(assignments);
  }

  public PairFilter filter(Expr formula, Precision precision) {
    return new PairFilterWriter(instructions(precision)).write(formula);
  }

  /** The columns that the formulas read. */
  public static Set<Integer> columnsOf(Collection<Expr> formulas) {
    Set<Integer> columns = new TreeSet<>();
    for (Expr node : FormulaWriter.inOrder(formulas)) {
      if (node.op == Expr.Op.OWN || node.op == Expr.Op.OTHER) {
        columns.add(node.index());
      }
    }
    return columns;
  }

  private Instructions instructions(Precision precision) {
    if (this == VECTOR && fastest() != VECTOR) {
      throw new IllegalStateException(
          "the vector backend needs --add-modules jdk.incubator.vector");
    }
    return this == VECTOR && VectorInstructions.PAY
        ? new VectorInstructions(precision)
        : new ScalarInstructions(precision);
  }

  /** The backend for loops between floats and doubles. Java may not compile those for two lanes. */
  public Backend converting() {
    return lanes() > 2 ? this : SCALAR;
  }
}
