package org.visco.measure.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.plates.StepForecast;
import org.visco.measure.specimen.MassScaling;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;

/**
 * The periodic flows in a small box that stands in for a production run. It keeps the run's U0 h/ν,
 * but for two limits that keep it within seconds.
 *
 * @param cell the fluid and the box, as they are run
 * @param tilt the angle between the lattice and the box
 * @param remarks how the fluid had to differ from the production run's
 */
public record FlowSurvey(Settings cell, double tilt, List<Warning> remarks) {
  /** Under this Mach number a run takes too many steps, so sound is slowed to keep it. */
  private static final double LEAST_MACH = 0.02;

  /**
   * The particle-steps of one flow in 2D at most. Only a fluid that cannot be scaled needs more.
   */
  private static final double BUDGET = 4e8;

  /** A second opinion has a box this much wider, and turned by this angle. */
  private static final double OTHER_SIDE = 1.1;

  private static final double OTHER_TILT = 0.33;

  /** For a production run's fluid and top speed. */
  public static FlowSurvey of(Settings production) {
    Fluid fluid = Fluid.of(production);
    return in(production, SphFlowCell.usualSide(fluid), 0);
  }

  /** The same with another seed, size and orientation, which no calibration has used. */
  public static FlowSurvey secondOpinion(Settings production) {
    double seed = (production.number(Parameter.SEED) + 1) % Integer.MAX_VALUE;
    return in(
        production.with(Parameter.SEED, seed),
        OTHER_SIDE * SphFlowCell.usualSide(Fluid.of(production)),
        OTHER_TILT);
  }

  private static FlowSurvey in(Settings production, double side, double tilt) {
    Settings cell =
        production.only(each -> each.ofFluid() || each == Parameter.SEED).with(Parameter.D, side);
    Fluid fluid = Fluid.of(cell);
    double fastest = Limits.MACH * fluid.c0();
    double creeping =
        MassScaling.creepingSpeed(new SphFlowCell(cell, tilt).predictedViscosity(), side);
    // A creeping flow's speed matters only through its stress, which may not compress the fluid.
    double speed =
        Math.min(production.number(Parameter.U0), Math.min(fastest, fastest * fastest / creeping));
    cell = cell.with(Parameter.U0, Text.round(speed, 6));
    List<Warning> remarks = new ArrayList<>();
    double sound = Text.round(Math.sqrt(speed * Math.max(speed, creeping)) / LEAST_MACH, 3);
    if (sound < fluid.c0() && MassScaling.isAllowed(fluid)) {
      cell = fluid.withSound(sound).overriddenBy(cell.only(each -> !each.ofFluid()));
      remarks.add(
          new Warning(
              "stand_in",
              "the flows were measured with c0 = "
                  + Text.number(sound)
                  + " m/s and the same nominal viscosity, since this fluid's own is so far above U0"
                  + " that they would take many minutes. Faster sound can thicken a fluid by a few"
                  + " percent more"));
    }
    double cost = FlowRun.cost(new SphFlowCell(cell, tilt), Flow.SHEAR, FlowRun.LONGEST);
    if (cost > BUDGET && !MassScaling.isAllowed(fluid)) {
      speed = Text.round(Math.min(fastest, speed * cost / BUDGET), 3);
      cell = cell.with(Parameter.U0, speed);
      remarks.add(
          new Warning(
              "stand_in",
              "the flows were measured at U0 = "
                  + Text.number(speed)
                  + " m/s, since a slower one would take many minutes"));
    }
    return new FlowSurvey(cell, tilt, List.copyOf(remarks));
  }

  /** Runs each flow for so much strain, and not until it settles. */
  public FlowSurvey brief(double strain) {
    return new FlowSurvey(cell.with(Parameter.STRAIN, strain), tilt, remarks);
  }

  /** The work of a survey in pairs; none for one that would be refused. */
  public static double effort(Supplier<FlowSurvey> planned, List<Flow> flows) {
    try {
      FlowSurvey survey = planned.get();
      FlowCell cell = new SphFlowCell(survey.cell, survey.tilt);
      return StepForecast.effort(cell.fluid(), new FlowExperiment(cell, flows).cost());
    } catch (BadInputException | NoAnswerException refusedWhenItIsRun) {
      return 0;
    }
  }

  /** The three periodic flows. */
  public Measurement measure(Execution execution) {
    return measure(Flow.PERIODIC, execution);
  }

  public Measurement measure(List<Flow> flows, Execution execution) {
    return new FlowExperiment(new SphFlowCell(cell, tilt), flows)
        .run(Detail.NUMBERS, execution)
        .warning(remarks);
  }
}
