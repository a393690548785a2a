package org.visco.fluid;

import java.util.List;
import org.visco.base.NoAnswerException;
import org.visco.input.Settings;
import org.visco.physics.solver.Execution;
import org.visco.result.ReportFile;

/** How one family of fluids is calibrated and checked. */
public interface Procedure {
  boolean suits(Settings settings);

  /**
   * Finds parameters that are measured to give a viscosity.
   *
   * @throws NoAnswerException if the target is out of reach
   */
  Card generate(Target target, Execution execution);

  /** Measures a fluid afresh, and says whether it can be trusted. */
  Validation validate(FluidClaim claim, Execution execution);

  /** The card that a claim stands for, to export. What an engine needs is derived afresh. */
  Card card(FluidClaim claim, Execution execution);

  /** All that the measurement of a validation may show. */
  List<ReportFile> exhibits();
}
