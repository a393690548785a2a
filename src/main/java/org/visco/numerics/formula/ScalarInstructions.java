package org.visco.numerics.formula;

import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Plain arithmetic: the scalar twin. */
record ScalarInstructions(Precision precision) implements Instructions {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public Type type() {
    return precision.type();
  }

  @Override
  public void load(MethodVisitor code, Precision stored, Runnable address) {
    address.run();
    code.visitInsn(stored.type().getOpcode(Opcodes.IALOAD));
    if (stored != precision) {
      code.visitInsn(Opcodes.F2D);
    }
  }

  @Override
  public void store(MethodVisitor code, Precision stored, Runnable address, Runnable value) {
    address.run();
    value.run();
    if (stored != precision) {
      code.visitInsn(Opcodes.D2F);
    }
    code.visitInsn(stored.type().getOpcode(Opcodes.IASTORE));
  }

  @Override
  public void broadcast(MethodVisitor code, Runnable number) {
    number.run();
  }

  @Override
  public void apply(MethodVisitor code, Expr.Op op, int arity, IntConsumer operand) {
    IntStream.range(0, arity).forEach(operand);
    String name = op.name().toLowerCase(Locale.ROOT);
    switch (op) {
      case ADD -> code.visitInsn(type().getOpcode(Opcodes.IADD));
      case SUB -> code.visitInsn(type().getOpcode(Opcodes.ISUB));
      case MUL -> code.visitInsn(type().getOpcode(Opcodes.IMUL));
      case DIV -> code.visitInsn(type().getOpcode(Opcodes.IDIV));
      case IF_LESS -> call(code, ScalarInstructions.class, "ifLess", arity);
      case SQRT, POW ->
          call(code, precision == Precision.DOUBLE ? Math.class : getClass(), name, arity);
      default -> call(code, Math.class, name, arity);
    }
  }

  @Override
  public void anyLess(MethodVisitor code) {
    // The comparison gives -1 for "less", and its sign bit is the answer.
    code.visitInsn(precision == Precision.DOUBLE ? Opcodes.DCMPG : Opcodes.FCMPG);
    code.visitLdcInsn(Integer.SIZE - 1);
    code.visitInsn(Opcodes.IUSHR);
  }

  /** Called by the generated code, as are the next three. */
  static double ifLess(double a, double b, double then, double otherwise) {
    return a < b ? then : otherwise;
  }

  static float ifLess(float a, float b, float then, float otherwise) {
    return a < b ? then : otherwise;
  }

  static float sqrt(float value) {
    return (float) Math.sqrt(value);
  }

  static float pow(float base, float exponent) {
    return (float) Math.pow(base, exponent);
  }

  private void call(MethodVisitor code, Class<?> owner, String name, int arity) {
    String number = type().getDescriptor();
    String signature = "(" + number.repeat(arity) + ")" + number;
    code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, signature, false);
  }
}
