package org.visco.fluid.generate;

import java.util.List;
import org.visco.fluid.Card;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Procedure;
import org.visco.fluid.Target;
import org.visco.fluid.Validation;
import org.visco.fluid.validate.Validator;
import org.visco.input.Settings;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.result.ReportFile;

/** The procedure for any fluid in SI. */
public final class SphProcedure implements Procedure {
  @Override
  public boolean suits(Settings settings) {
    return Schemes.areInSi(settings);
  }

  @Override
  public Card generate(Target target, Execution execution) {
    return Generator.generate(target, execution);
  }

  @Override
  public Validation validate(FluidClaim claim, Execution execution) {
    return Validator.validate(claim, execution);
  }

  @Override
  public Card card(FluidClaim claim, Execution execution) {
    Settings cell = StandInCells.startUp(claim.production());
    return claim.card(
        cell,
        CouetteCell.of(cell).predictedViscosity(),
        Generator.derived(cell, claim.production(), claim.boundaries(), execution));
  }

  @Override
  public List<ReportFile> exhibits() {
    return Validator.EXHIBITS;
  }
}
