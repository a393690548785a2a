package org.visco.fluid.dpd;

import java.util.List;
import java.util.Map;
import org.visco.fluid.Card;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Procedure;
import org.visco.fluid.Target;
import org.visco.fluid.Validation;
import org.visco.input.Settings;
import org.visco.measure.dpd.DpdCell;
import org.visco.measure.dpd.DpdExperiment;
import org.visco.physics.solver.Execution;
import org.visco.result.ReportFile;

/** A DPD fluid is calibrated and checked in its driven flow. */
public final class DpdProcedure implements Procedure {
  @Override
  public boolean suits(Settings settings) {
    return DpdExperiment.suits(settings);
  }

  @Override
  public Card generate(Target target, Execution execution) {
    return DpdGenerator.generate(target, execution);
  }

  @Override
  public Validation validate(FluidClaim claim, Execution execution) {
    return DpdChecks.validate(claim, execution);
  }

  @Override
  public Card card(FluidClaim claim, Execution execution) {
    DpdCell cell = new DpdCell(claim.production());
    return claim.card(claim.production(), cell.predictedViscosity(), Map.of("dt", cell.dt()));
  }

  @Override
  public List<ReportFile> exhibits() {
    return DpdExperiment.EXHIBITS;
  }
}
