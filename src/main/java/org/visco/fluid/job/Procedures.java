package org.visco.fluid.job;

import java.util.List;
import org.visco.base.BadInputException;
import org.visco.fluid.Boundaries;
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

  /** Only a Newtonian SPH fluid is tried at a surface, or in a further flow. */
  static void requireFits(Settings settings, Boundaries asked) {
    if ((asked.surface() || asked.flow().isPresent()) && !(of(settings) instanceof SphProcedure)) {
      throw new BadInputException(
          (asked.surface() ? "--surface" : "--flow")
              + " needs an SPH fluid with one viscosity, and not dpd or a flow law");
    }
  }
}
