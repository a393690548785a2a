package org.visco.numerics.formula;

import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes a {@link PairFilter}: every entry is copied to the front, and counted only if it passes.
 */
final class PairFilterWriter {
  // The arguments of PairFilter.keep.
  private static final int DIAGONALS = 2;
  private static final int PARTICLE = 3;
  private static final int ENTRIES = 4;
  private static final int COUNT = 5;

  private final GeneratedClass<PairFilter> generated = new GeneratedClass<>(PairFilter.class);
  private final MethodVisitor code = generated.code;
  private final Instructions instructions;
  private final FormulaWriter formulas;

  PairFilterWriter(Instructions instructions) {
    this.instructions = instructions;
    formulas = new FormulaWriter(generated, instructions);
  }

  PairFilter write(Expr formula) {
    List<Expr> compared = List.of(formula, Expr.ZERO);
    formulas.fetchShifts(DIAGONALS);
    code.visitVarInsn(Opcodes.ILOAD, PARTICLE);
    code.visitVarInsn(Opcodes.ISTORE, FormulaWriter.PARTICLE);
    formulas.fetchColumns(Backend.columnsOf(compared));
    formulas.fetchNumbers(compared);
    int entry = counter();
    int kept = counter();
    formulas.repeat(
        entry,
        COUNT,
        () -> {
          formulas.computeOwnParts(compared);
          code.visitVarInsn(Opcodes.ALOAD, ENTRIES);
          code.visitVarInsn(Opcodes.ILOAD, kept);
          formulas.pushElement(ENTRIES, entry);
          code.visitInsn(Opcodes.DUP);
          formulas.takeEntry();
          code.visitInsn(Opcodes.IASTORE);
          formulas.compute(compared);
          compared.forEach(formulas::push);
          instructions.anyLess(code);
          code.visitVarInsn(Opcodes.ILOAD, kept);
          code.visitInsn(Opcodes.IADD);
          code.visitVarInsn(Opcodes.ISTORE, kept);
        });
    code.visitVarInsn(Opcodes.ILOAD, kept);
    code.visitInsn(Opcodes.IRETURN);
    return generated.finish();
  }

  private int counter() {
    int local = formulas.newLocal();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, local);
    return local;
  }
}
