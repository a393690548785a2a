package org.visco.measure.flow;

import java.util.ArrayList;
import java.util.List;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.measure.experiment.Limits;
import org.visco.numerics.series.SeriesMean;
import org.visco.result.Snapshot;

/**
 * One run of a flow.
 *
 * @param run the numbers that describe the run itself
 * @param history the viscosity against strain
 * @param thermal whether the particles are meant to jitter
 * @param profile the velocity along x against y, averaged over the later half
 */
public record FlowResult(
    Flow flow,
    SeriesMean nu,
    Reading run,
    Curve history,
    Curve profile,
    Snapshot snapshot,
    boolean thermal) {
  /** Past this, the particles' own motion has a quarter of the flow's energy. */
  private static final double STRAY = 0.5;

  public Reading reading() {
    List<Warning> warnings = new ArrayList<>();
    String name = "in the " + Text.word(flow) + " flow ";
    double drift = nu.drift() / nu.mean();
    if (!nu.isSettled(FlowRun.SETTLED)) {
      warnings.add(
          new Warning(
              "not_steady",
              name
                  + "the viscosity is still "
                  + (drift > 0 ? "rising" : "falling")
                  + " after "
                  + Text.number(run.require(Key.STRAIN_RUN))
                  + " strain units: by "
                  + Text.percent(Math.abs(drift))
                  + " over the later half. A longer run gets another value, which a larger --strain"
                  + " shows"));
    }
    if (warnings.isEmpty() && nu.error() > Limits.UNCERTAINTY * nu.mean()) {
      warnings.add(
          new Warning(
              "uncertain",
              name
                  + "the viscosity wanders by "
                  + Text.percent(nu.error() / nu.mean())
                  + ", as when strings of particles form and break. A larger --strain averages over"
                  + " more of that"));
    }
    if (run.require(Key.STRAY_SPEED) > STRAY && !thermal) {
      warnings.add(
          new Warning(
              "stray_motion",
              name
                  + "the particles' motion outside the forced pattern is "
                  + Text.percent(run.require(Key.STRAY_SPEED))
                  + " of that in it. The fluid is more a gas of particles than a liquid, and its"
                  + " viscosity is rough"));
    }
    return run.with(flow.key(), nu.mean())
        .with(flow.uncertainty(), nu.error())
        .with(Key.DRIFT, drift)
        .warning(warnings);
  }
}
