package org.visco.numerics.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the one pair loop that every scheme runs on:
 *
 * <pre>
 * for each block of particles:
 *   for each diagonal of the block: add the pair's terms to the sums
 *   compute the rest, and store the results
 * </pre>
 */
final class LoopWriter {
  // The arguments of Loop.run.
  private static final int DIAGONALS = 3;
  private static final int BLOCK = 4;
  private static final int LAST_BLOCK = 5;

  private final GeneratedClass<Loop> generated = new GeneratedClass<>(Loop.class);
  private final MethodVisitor code = generated.code;
  private final FormulaWriter formulas;
  private final int lanes;

  LoopWriter(Instructions instructions) {
    formulas = new FormulaWriter(generated, instructions);
    lanes = instructions.lanes();
  }

  Loop write(Map<Integer, Expr> assignments) {
    Collection<Expr> results = assignments.values();
    List<Expr> sums = Expr.sumsIn(results);
    Set<Integer> columns = Backend.columnsOf(results);
    columns.addAll(assignments.keySet());
    formulas.fetchColumns(columns);
    formulas.fetchNumbers(results);
    int starts = fetch("starts", "[I", formulas.newLocal());
    int entries = fetch("entries", "[I", formulas.newLocal());
    int first = fetch("first", "I", formulas.newLocal());
    formulas.fetchShifts(DIAGONALS);
    formulas.repeat(
        BLOCK,
        LAST_BLOCK,
        () -> {
          locateBlock(first);
          if (!sums.isEmpty()) {
            sumOverDiagonals(sums, starts, entries);
          }
          formulas.compute(results);
          assignments.forEach(formulas::store);
        });
    code.visitInsn(Opcodes.RETURN);
    return generated.finish();
  }

  private void locateBlock(int first) {
    code.visitVarInsn(Opcodes.ILOAD, BLOCK);
    code.visitLdcInsn(lanes);
    code.visitInsn(Opcodes.IMUL);
    code.visitVarInsn(Opcodes.ILOAD, first);
    code.visitInsn(Opcodes.IADD);
    code.visitVarInsn(Opcodes.ISTORE, FormulaWriter.PARTICLE);
  }

  private void sumOverDiagonals(List<Expr> sums, int starts, int entries) {
    List<Expr> operands =
        sums.stream()
            .flatMap(sum -> termsOf(sum.args.get(0)).stream())
            .flatMap(List::stream)
            .toList();
    for (Expr sum : sums) {
      formulas.pushZero();
      formulas.assign(sum);
    }
    int entry = formulas.newLocal();
    int end = formulas.newLocal();
    formulas.pushElement(starts, BLOCK);
    code.visitVarInsn(Opcodes.ISTORE, entry);
    code.visitIincInsn(BLOCK, 1);
    formulas.pushElement(starts, BLOCK);
    code.visitIincInsn(BLOCK, -1);
    code.visitVarInsn(Opcodes.ISTORE, end);
    formulas.repeat(
        entry,
        end,
        () -> {
          formulas.computeOwnParts(operands);
          formulas.pushElement(entries, entry);
          formulas.takeEntry();
          formulas.compute(operands);
          for (Expr sum : sums) {
            for (List<Expr> factors : termsOf(sum.args.get(0))) {
              List<Expr> terms = new ArrayList<>(factors);
              terms.add(sum);
              formulas.apply(terms.size() == 3 ? Expr.Op.FMA : Expr.Op.ADD, terms);
              formulas.assign(sum);
            }
          }
        });
  }

  /** What is added to a sum: each term by itself, or as two factors for a fused multiply-add. */
  private static List<List<Expr>> termsOf(Expr term) {
    if (term.op == Expr.Op.FMA && term.args.get(2).op == Expr.Op.MUL) {
      return List.of(term.args.get(2).args, term.args.subList(0, 2));
    }
    return List.of(term.op == Expr.Op.MUL ? term.args : List.of(term));
  }

  private int fetch(String field, String descriptor, int local) {
    code.visitVarInsn(Opcodes.ALOAD, DIAGONALS);
    code.visitFieldInsn(Opcodes.GETFIELD, Type.getInternalName(Diagonals.class), field, descriptor);
    code.visitVarInsn(Type.getType(descriptor).getOpcode(Opcodes.ISTORE), local);
    return local;
  }
}
