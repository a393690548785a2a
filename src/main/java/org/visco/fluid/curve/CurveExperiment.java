package org.visco.fluid.curve;

import java.util.List;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.fluid.rheology.VirtualRheometer;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Measurement;
import org.visco.physics.solver.Execution;
import org.visco.result.Methods;

/**
 * A flow curve afresh: with another seed and other rates than the calibration's, and no finer than
 * the run.
 */
record CurveExperiment(CurveRun production) implements Experiment {
  @Override
  public Settings inputs() {
    return production.settings();
  }

  @Override
  public double cost() {
    return VirtualRheometer.cost(
        inputs(), Math.min(production.rows(), CurveRun.BULK_ROWS), rates());
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    return of(curve(execution));
  }

  @Override
  public void describe(Methods methods, List<Reading> readings) {
    methods.say(
        "Its flow curve was measured in periodic shear, from the body force that kept up a wave at"
            + " each rate.");
  }

  Measurement of(MeasuredCurve curve) {
    return new Measurement(
        this,
        Reading.EMPTY.with(Key.NU, curve.middleViscosity() / production.fluid().rho()),
        () -> List.of(curve.section()));
  }

  MeasuredCurve curve(Execution execution) {
    if (production.rows() < production.fewestRows()
        || production.fluid().spacing() > 2 * production.largestSpacing()) {
      throw new NoAnswerException(
          "the particles are too coarse for this gap or these rates. Lower h");
    }
    Settings reseeded =
        inputs().with(Parameter.SEED, (inputs().number(Parameter.SEED) + 1) % Integer.MAX_VALUE);
    int rows = Math.min(production.rows(), CurveRun.BULK_ROWS);
    MeasuredCurve measured =
        VirtualRheometer.measure(reseeded, production.target(), rows, rates(), execution);
    while (Math.abs(measured.miss()) > CurveTarget.TOLERANCE
        && CurveRun.spread(CurveRun.ratios(measured)) > CurveTarget.TOLERANCE / 2
        && CurveRun.finer(rows) <= Math.min(production.rows(), CurveRun.MOST_ROWS)) {
      rows = CurveRun.finer(rows);
      measured = VirtualRheometer.measure(reseeded, production.target(), rows, rates(), execution);
    }
    return measured;
  }

  private List<Double> rates() {
    return VirtualRheometer.rates(production.target().rates(), 1);
  }
}
