package org.visco.numerics.formula;

import java.util.Locale;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Calls to {@code DoubleVector} or {@code FloatVector}, at the processor's preferred width.
 *
 * <p>A generated loop calls nothing else, so the JIT inlines all of it and keeps every vector in a
 * register. Only generated code links to the module, so the jar also runs without it.
 */
record VectorInstructions(Precision precision) implements Instructions {
  private static final String MODULE = "jdk/incubator/vector/";
  private static final String VECTOR = "L" + MODULE + "Vector;";
  private static final String SPECIES = "L" + MODULE + "VectorSpecies;";
  private static final String MASK = "L" + MODULE + "VectorMask;";
  private static final String CONVERSION = "L" + MODULE + "VectorOperators$Conversion;";

  /** How many doubles the preferred width holds, or 1 where the module is absent. */
  static final int LANES = preferredLanes();

  /**
   * Whether they beat plain arithmetic. On x86 without AVX, Java leaves some of them uncompiled.
   */
  static final boolean PAY =
      LANES > (Set.of("amd64", "x86_64").contains(System.getProperty("os.arch")) ? 2 : 1);

  @Override
  public int lanes() {
    return precision == Precision.DOUBLE ? LANES : 2 * LANES;
  }

  @Override
  public Type type() {
    return Type.getObjectType(owner(precision));
  }

  @Override
  public void load(MethodVisitor code, Precision stored, Runnable address) {
    create(code, stored, "fromArray", stored.array() + "I", address);
    convert(code, stored, precision);
  }

  @Override
  public void store(MethodVisitor code, Precision stored, Runnable address, Runnable value) {
    value.run();
    convert(code, precision, stored);
    address.run();
    call(code, owner(stored), "intoArray", "(" + stored.array() + "I)V");
  }

  @Override
  public void broadcast(MethodVisitor code, Runnable number) {
    create(code, precision, "broadcast", precision.type().getDescriptor(), number);
  }

  @Override
  public void apply(MethodVisitor code, Expr.Op op, int arity, IntConsumer operand) {
    String owner = owner(precision);
    if (op == Expr.Op.IF_LESS) {
      IntStream.of(3, 2, 0, 1).forEach(operand);
      call(code, owner, "lt", "(" + VECTOR + ")" + MASK);
      call(code, owner, "blend", "(" + VECTOR + MASK + ")" + type());
    } else {
      IntStream.range(0, arity).forEach(operand);
      String name = op.name().toLowerCase(Locale.ROOT);
      call(code, owner, name, "(" + VECTOR.repeat(arity - 1) + ")" + type());
    }
  }

  /**
   * Without this the JIT guesses from all vectors that it has seen, and may put each on the heap.
   */
  @Override
  public void recognise(MethodVisitor code) {
    recognise(code, precision);
  }

  private void recognise(MethodVisitor code, Precision of) {
    pushSpecies(code, of);
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE,
        MODULE + "VectorSpecies",
        "vectorType",
        "()Ljava/lang/Class;",
        true);
    code.visitInsn(Opcodes.SWAP);
    call(code, "java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;");
    code.visitTypeInsn(Opcodes.CHECKCAST, owner(of));
  }

  @Override
  public void anyLess(MethodVisitor code) {
    call(code, owner(precision), "lt", "(" + VECTOR + ")" + MASK);
    call(code, MODULE + "VectorMask", "anyTrue", "()Z");
  }

  private void create(
      MethodVisitor code, Precision of, String name, String types, Runnable arguments) {
    pushSpecies(code, of);
    arguments.run();
    String signature = "(" + SPECIES + types + ")L" + owner(of) + ";";
    code.visitMethodInsn(Opcodes.INVOKESTATIC, owner(of), name, signature, false);
  }

  private void convert(MethodVisitor code, Precision from, Precision to) {
    if (from != to) {
      String name = from.type() + "2" + to.type();
      code.visitFieldInsn(Opcodes.GETSTATIC, MODULE + "VectorOperators", name, CONVERSION);
      pushSpecies(code, to);
      code.visitInsn(Opcodes.ICONST_0);
      call(code, owner(from), "convertShape", "(" + CONVERSION + SPECIES + "I)" + VECTOR);
      recognise(code, to);
    }
  }

  /** The species that has this loop's number of lanes. */
  private void pushSpecies(MethodVisitor code, Precision of) {
    String name = of == precision ? "SPECIES_PREFERRED" : "SPECIES_" + LANES * Float.SIZE;
    code.visitFieldInsn(Opcodes.GETSTATIC, owner(of), name, SPECIES);
  }

  private static String owner(Precision of) {
    return MODULE + (of == Precision.DOUBLE ? "DoubleVector" : "FloatVector");
  }

  private static void call(MethodVisitor code, String owner, String name, String signature) {
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, signature, false);
  }

  private static int preferredLanes() {
    try {
      String doubles = owner(Precision.DOUBLE).replace('/', '.');
      Object species = Class.forName(doubles).getField("SPECIES_PREFERRED").get(null);
      return (Integer)
          Class.forName("jdk.incubator.vector.VectorSpecies").getMethod("length").invoke(species);
    } catch (ReflectiveOperationException moduleAbsent) {
      return 1;
    }
  }
}
