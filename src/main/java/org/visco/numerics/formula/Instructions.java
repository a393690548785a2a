package org.visco.numerics.formula;

import java.util.function.IntConsumer;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The bytecode for each operation on a value of one or more lanes. Operands are on the stack. */
interface Instructions {
  int lanes();

  Precision precision();

  /** The type of a value. */
  Type type();

  /**
   * Reads a value from the array and index that {@code address} pushes. A loop in double precision
   * may read and write arrays of floats too.
   */
  void load(MethodVisitor code, Precision stored, Runnable address);

  /** Writes what {@code value} pushes to the array and index that {@code address} pushes. */
  void store(MethodVisitor code, Precision stored, Runnable address, Runnable value);

  /** Spreads the number that {@code number} pushes over all lanes. */
  void broadcast(MethodVisitor code, Runnable number);

  /** Applies an arithmetic operation; {@code operand} pushes the operand with a given index. */
  void apply(MethodVisitor code, Expr.Op op, int arity, IntConsumer operand);

  /** Tells the JIT the exact class of a value that has been carried round a loop. */
  default void recognise(MethodVisitor code) {}

  /** Replaces two values by the int 1 if the first is less in any lane, else by 0. */
  void anyLess(MethodVisitor code);
}
