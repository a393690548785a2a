package org.visco.cli;

import java.util.Map;
import org.visco.base.Disk;
import org.visco.numerics.formula.Backend;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Precision;
import org.visco.plot.drawing.Typeface;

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
