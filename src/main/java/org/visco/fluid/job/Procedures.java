package org.visco.fluid.job;

import java.util.List;
import org.visco.fluid.Procedure;
import org.visco.fluid.curve.CurveProcedure;
import org.visco.fluid.dpd.DpdProcedure;
import org.visco.fluid.generate.SphProcedure;
import org.visco.input.Settings;

/** Chooses how a fluid is calibrated and checked. */
final class Procedures {
  private static final List<Procedure> ALL =
      List.of(new DpdProcedure(), new CurveProcedure(), new SphProcedure());

  private Procedures() {}

  static Procedure of(Settings settings) {
    return ALL.stream().filter(procedure -> procedure.suits(settings)).findFirst().orElseThrow();
  }
}
