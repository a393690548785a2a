package org.visco.numerics.formula;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What the JVM may use of this processor. */
final class Processor {
  /**
   * Whether a product and a sum can be fused. Where they cannot, Java fuses them in BigDecimal,
   * hundreds of times more slowly than it would take them one by one.
   */
  static final boolean FUSES = fuses();

  private Processor() {}

  private static boolean fuses() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm == null || Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return true;
    }
  }
}
