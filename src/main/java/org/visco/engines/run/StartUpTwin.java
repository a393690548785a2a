package org.visco.engines.run;

import java.nio.file.Path;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.engines.ExportValues;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.validate.EngineRun;
import org.visco.fluid.validate.PlateChecks;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.StepForecast;
import org.visco.physics.solver.Execution;

/** The export's own check: a start-up between frozen walls. */
record StartUpTwin(Card card) implements Twin {
  /** Past this, the gap is narrowed, though to no fewer rows than the next. */
  private static final double USUAL_STEPS = 1e5;

  private static final double FEWEST_ROWS = 12;

  /** A thin fluid with fast sound has so short a step that only a narrower gap is affordable. */
  static StartUpTwin of(Card card) {
    StartUpTwin whole = new StartUpTwin(card);
    CouetteCell cell = ExportValues.checkCell(card);
    double rows =
        Math.max(FEWEST_ROWS, Math.floor(cell.rows() * Math.sqrt(USUAL_STEPS / whole.steps())));
    return rows >= cell.rows()
        ? whole
        : new StartUpTwin(
            whole.with(
                StandInCells.withGap(card.settings(), Text.round(rows * cell.rowHeight(), 12)),
                Reading.EMPTY));
  }

  double steps() {
    return ExportValues.checkTime(card) / card.dt();
  }

  @Override
  public String name() {
    return Build.START_UP;
  }

  @Override
  public double effort() {
    return StepForecast.effort(card.fluid(), steps() * ExportValues.checkCell(card).particles());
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
    return new EngineRun.Figure(build.startUp(with(card.settings(), own), folder, progress), 0);
  }

  private Card with(Settings settings, Reading measured) {
    return new Card(
        settings,
        card.target(),
        measured.get(Key.NU).orElse(card.nu()),
        measured,
        card.derived(),
        card.units());
  }

  private Settings cell() {
    return ExportValues.checkCell(card).settings();
  }
}
