package org.visco.numerics.formula;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the code that evaluates formulas, keeping each subformula in a local variable.
 *
 * <p>Only the sums are carried round a loop as vectors. Everything else is computed where it is
 * used, and left for the JIT to hoist: JDK 17 puts a vector on the heap if it is made before a loop
 * and used inside it.
 */
final class FormulaWriter {
  /** The argument that holds the columns, in both {@link Loop} and {@link PairFilter}. */
  private static final int COLUMNS = 1;

  /** The argument of {@link Loop} that holds the variables. */
  private static final int VARIABLES = 2;

  /** Local variables, numbered past the arguments: the particle's index and the image shifts. */
  static final int PARTICLE = 6;

  private static final int SHIFTS = 7;
  private static final int NEIGHBOUR = 8;
  private static final int IMAGE = 9;

  private final GeneratedClass<?> generated;
  private final MethodVisitor code;
  private final Instructions instructions;
  private final Precision precision;
  private final Map<Expr, Integer> locals = new HashMap<>();
  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final Map<Integer, Integer> arrays = new HashMap<>();
  private int nextLocal = IMAGE + 1;

  FormulaWriter(GeneratedClass<?> generated, Instructions instructions) {
    this.generated = generated;
    this.code = generated.code;
    this.instructions = instructions;
    precision = instructions.precision();
  }

  /** All subformulas, each once and after its operands. */
  static Set<Expr> inOrder(Collection<Expr> formulas) {
    Set<Expr> order = new LinkedHashSet<>();
    formulas.forEach(formula -> visit(formula, order));
    return order;
  }

  private static void visit(Expr formula, Set<Expr> order) {
    if (!order.contains(formula)) {
      formula.args.forEach(arg -> visit(arg, order));
      order.add(formula);
    }
  }

  int newLocal() {
    nextLocal += 2;
    return nextLocal - 2;
  }

  /** Takes the arrays of these columns into local variables. */
  void fetchColumns(Set<Integer> columns) {
    for (int column : columns) {
      arrays.put(column, newLocal());
      code.visitVarInsn(Opcodes.ALOAD, COLUMNS);
      Precision stored = Precision.ofColumn(column);
      code.visitFieldInsn(
          Opcodes.GETFIELD,
          Type.getInternalName(Table.class),
          stored == Precision.DOUBLE ? "doubles" : "singles",
          "[" + stored.array());
      code.visitLdcInsn(column);
      code.visitInsn(Opcodes.AALOAD);
      code.visitVarInsn(Opcodes.ASTORE, array(column));
    }
  }

  /** Takes the image shifts of the {@link Diagonals} in an argument into their local variable. */
  void fetchShifts(int diagonals) {
    code.visitVarInsn(Opcodes.ALOAD, diagonals);
    code.visitFieldInsn(
        Opcodes.GETFIELD,
        Type.getInternalName(Diagonals.class),
        precision == Precision.DOUBLE ? "shifts" : "singleShifts",
        precision.array());
    code.visitVarInsn(Opcodes.ASTORE, SHIFTS);
  }

  /** Takes the constants and variables of the formulas into local variables. */
  void fetchNumbers(Collection<Expr> formulas) {
    for (Expr node : inOrder(formulas)) {
      if (node.op == Expr.Op.CONSTANT) {
        generated.pushConstant(node.value());
      } else if (node.op == Expr.Op.VARIABLE) {
        pushVariable(node.index());
      } else if (node.op == Expr.Op.ROUND) {
        fetchNumbers(List.of(Expr.of(precision.rounder())));
        continue;
      } else {
        continue;
      }
      if (precision == Precision.SINGLE) {
        code.visitInsn(Opcodes.D2F);
      }
      code.visitVarInsn(opcode(Opcodes.ISTORE), numbers.computeIfAbsent(node, key -> newLocal()));
    }
  }

  /** Computes the formulas, and those of their parts that are not yet known. */
  void compute(Collection<Expr> formulas) {
    for (Expr formula : formulas) {
      if (!locals.containsKey(formula)) {
        evaluate(formula);
        assign(formula);
      }
    }
  }

  /**
   * Computes the parts of the formulas that are the same for all neighbours. The JIT hoists a load
   * only if nothing that can fail comes before it.
   */
  void computeOwnParts(Collection<Expr> formulas) {
    compute(inOrder(formulas).stream().filter(node -> node.scope != Expr.Scope.PAIR).toList());
  }

  void pushZero() {
    instructions.broadcast(
        code,
        () -> code.visitInsn(precision == Precision.DOUBLE ? Opcodes.DCONST_0 : Opcodes.FCONST_0));
  }

  /** Pops a value into the local variable of a formula. */
  void assign(Expr formula) {
    int local = locals.computeIfAbsent(formula, key -> newLocal());
    code.visitVarInsn(instructions.type().getOpcode(Opcodes.ISTORE), local);
  }

  void push(Expr formula) {

    code.visitVarInsn(
        instructions.type().getOpcode(Opcodes.ILOAD), Objects.requireNonNull(locals.get(formula)));
    if (formula.op == Expr.Op.SUM) {
      instructions.recognise(code);
    }
  }

  void apply(Expr.Op op, List<Expr> operands) {
    if (op == Expr.Op.FMA && !Processor.FUSES) {
      List<Runnable> terms =
          List.of(() -> apply(Expr.Op.MUL, operands.subList(0, 2)), () -> push(operands.get(2)));
      instructions.apply(code, Expr.Op.ADD, 2, k -> terms.get(k).run());
    } else {
      instructions.apply(code, op, operands.size(), k -> push(operands.get(k)));
    }
  }

  void store(int column, Expr formula) {
    instructions.store(
        code, Precision.ofColumn(column), () -> address(column, PARTICLE), () -> push(formula));
  }

  /** Pops an entry of {@link Diagonals} and makes it the current neighbour. */
  void takeEntry() {
    code.visitInsn(Opcodes.DUP);
    code.visitLdcInsn((1 << Diagonals.INDEX_BITS) - 1);
    code.visitInsn(Opcodes.IAND);
    code.visitVarInsn(Opcodes.ISTORE, NEIGHBOUR);
    code.visitLdcInsn(Diagonals.INDEX_BITS);
    code.visitInsn(Opcodes.IUSHR);
    code.visitLdcInsn(Diagonals.placeOfShift(1, 0));
    code.visitInsn(Opcodes.IMUL);
    code.visitVarInsn(Opcodes.ISTORE, IMAGE);
  }

  /** Writes {@code for (; counter < end; counter++) body}, for two int locals. */
  void repeat(int counter, int end, Runnable body) {
    Label top = new Label();
    Label done = new Label();
    code.visitLabel(top);
    code.visitVarInsn(Opcodes.ILOAD, counter);
    code.visitVarInsn(Opcodes.ILOAD, end);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    Set<Expr> knownBefore = new HashSet<>(locals.keySet());
    body.run();
    locals.keySet().retainAll(knownBefore);
    code.visitIincInsn(counter, 1);
    code.visitJumpInsn(Opcodes.GOTO, top);
    code.visitLabel(done);
  }

  /** Pushes the element of an int array at an index, both held in locals. */
  void pushElement(int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, index);
    code.visitInsn(Opcodes.IALOAD);
  }

  private void evaluate(Expr node) {
    switch (node.op) {
      case CONSTANT, VARIABLE ->
          instructions.broadcast(
              code,
              () ->
                  code.visitVarInsn(
                      opcode(Opcodes.ILOAD), Objects.requireNonNull(numbers.get(node))));
      case SHIFT -> instructions.broadcast(code, () -> pushShift(node.index()));
      case OWN -> load(node.index(), PARTICLE);
      case OTHER -> load(node.index(), NEIGHBOUR);
      case ROUND -> {
        Expr rounder = Expr.of(precision.rounder());
        evaluate(Expr.node(Expr.Op.ADD, node.args.get(0), rounder).minus(rounder));
      }
      case SUM -> throw new IllegalArgumentException("a sum inside a sum needs a loop of its own");
      default -> {
        compute(node.args);
        apply(node.op, node.args);
      }
    }
  }

  private void pushVariable(int slot) {
    code.visitVarInsn(Opcodes.ALOAD, VARIABLES);
    code.visitLdcInsn(slot);
    code.visitInsn(Opcodes.DALOAD);
  }

  private void pushShift(int axis) {
    code.visitVarInsn(Opcodes.ALOAD, SHIFTS);
    code.visitVarInsn(Opcodes.ILOAD, IMAGE);
    code.visitLdcInsn(Diagonals.placeOfShift(0, axis));
    code.visitInsn(Opcodes.IADD);
    code.visitInsn(opcode(Opcodes.IALOAD));
  }

  /** An instruction for ints, as it is for one of the loop's numbers. */
  private int opcode(int forInts) {
    return precision.type().getOpcode(forInts);
  }

  private void load(int column, int index) {
    instructions.load(code, Precision.ofColumn(column), () -> address(column, index));
  }

  private void address(int column, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array(column));
    code.visitVarInsn(Opcodes.ILOAD, index);
  }

  private int array(int column) {
    return Objects.requireNonNull(arrays.get(column));
  }
}
