package org.visco.numerics.formula;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A class of one method, being written.
 *
 * <p>Constants live in an array of the instance, not in the code. So runs that differ only in their
 * numbers, such as the conditions of a sweep, share one class and the JIT's work on it.
 */
final class GeneratedClass<T> {
  private static final String NAME = "org/visco/numerics/formula/Generated";
  private static final String CONSTANTS = "constants";
  private static final Map<String, Class<?>> LOADED = new ConcurrentHashMap<>();

  /** The body of the method. */
  final MethodVisitor code;

  private final Class<T> type;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Double> constants = new ArrayList<>();

  /** Starts a class that implements the one method of an interface. */
  GeneratedClass(Class<T> type) {
    this.type = type;
    String[] interfaces = {Type.getInternalName(type)};
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", interfaces);
    writer.visitField(Opcodes.ACC_FINAL, CONSTANTS, "[D", null, null);
    MethodVisitor init = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "([D)V", null, null);
    init.visitVarInsn(Opcodes.ALOAD, 0);
    init.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    init.visitVarInsn(Opcodes.ALOAD, 0);
    init.visitVarInsn(Opcodes.ALOAD, 1);
    init.visitFieldInsn(Opcodes.PUTFIELD, NAME, CONSTANTS, "[D");
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
    Method method = type.getMethods()[0];
    code =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
  }

  void pushConstant(double value) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitFieldInsn(Opcodes.GETFIELD, NAME, CONSTANTS, "[D");
    code.visitLdcInsn(constants.size());
    code.visitInsn(Opcodes.DALOAD);
    constants.add(value);
  }

  /** Ends the method and gives an instance. */
  T finish() {
    code.visitMaxs(0, 0);
    byte[] bytes = writer.toByteArray();
    Class<?> loaded =
        LOADED.computeIfAbsent(
            new String(bytes, StandardCharsets.ISO_8859_1), key -> define(bytes));
    double[] values = constants.stream().mapToDouble(Double::doubleValue).toArray();
    try {
      return type.cast(loaded.getConstructor(double[].class).newInstance((Object) values));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot instantiate a generated loop", e);
    }
  }

  private static Class<?> define(byte[] bytes) {
    try {
      return MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot load a generated loop", e);
    }
  }
}
