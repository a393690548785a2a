package org.visco.engines.run;

import java.nio.file.Path;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.engines.ExportValues;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.validate.EngineRun;
import org.visco.fluid.validate.PlateChecks;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.physics.solver.Execution;

/** The export's own check: a start-up between frozen walls. */
record StartUpTwin(Card card) implements Twin {
  @Override
  public String name() {
    return Build.START_UP;
  }

  @Override
  public double effort() {
    return Viscometer.effort(cell());
  }

  @Override
  public double limit() {
    return PlateChecks.limitAtStartUp(card.fluid());
  }

  /** On a lattice, only thermal noise is left to chance. */
  @Override
  public EngineRun.Figure inVisco(Execution execution) {
    Reading reading = Viscometer.startUp(cell(), execution).reading();
    if (reading.get(Key.RMS_RESIDUAL).isEmpty()) {
      throw new NoAnswerException("its lattice rings at any speed");
    }
    return new EngineRun.Figure(
        reading,
        card.fluid().thermalSpeed() > 0 ? reading.require(Key.NU_UNCERTAINTY) / reading.nu() : 0);
  }

  /** The check is as long as the viscosity needs, and as gentle as the lattice does. */
  @Override
  public EngineRun.Figure in(Build build, Reading own, Path folder, Progress progress) {
    Card measured =
        new Card(
            card.settings(),
            card.target(),
            own.get(Key.NU).orElse(card.nu()),
            own,
            card.derived(),
            card.units());
    return new EngineRun.Figure(build.startUp(measured, folder, progress), 0);
  }

  private Settings cell() {
    return ExportValues.checkCell(card).settings();
  }
}
