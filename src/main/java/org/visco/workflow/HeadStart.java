package org.visco.workflow;

import java.util.Map;
import org.visco.compute.formula.Backend;
import org.visco.compute.formula.Expr;
import org.visco.compute.formula.Precision;
import org.visco.io.disk.Disk;
import org.visco.report.drawing.Typeface;

/**
 * Loads what any job that moves particles will need, while its command line is still being read.
 */
public final class HeadStart {
  private HeadStart() {}

  public static void take() {
    Thread thread = new Thread(HeadStart::load, "visco-head-start");
    thread.setDaemon(true);
    thread.start();
  }

  private static void load() {
    Backend.SCALAR.loop(Map.of(0, Expr.own(0).squared().sum()), Precision.DOUBLE);
    Disk.newDigest();
    Typeface.standard();
  }
}
