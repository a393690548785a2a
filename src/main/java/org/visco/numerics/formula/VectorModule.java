package org.visco.numerics.formula;

/**
 * Finds the module of the Vector API. Java warns on standard error where that is added at its
 * start, so the launcher lets it be loaded here instead, on the releases of Java where that is
 * known to work.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  static final boolean IS_PRESENT = ModuleLayer.boot().findModule(NAME).isPresent() || load();

  private VectorModule() {}

  private static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException notAllowedOrAbsent) {
      return false;
    }
  }
}
