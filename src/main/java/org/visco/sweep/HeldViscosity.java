package org.visco.sweep;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Boundaries;
import org.visco.fluid.RunSize;
import org.visco.fluid.Target;
import org.visco.fluid.generate.Generator;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.couette.StandInCells;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.Walls;

/**
 * A condition that gives {@code nu} in place of a coefficient, and is calibrated to it as by {@code
 * visco fluid}.
 */
public final class HeldViscosity {
  /** What a calibration takes from the cell, beside the walls. */
  private static final Set<Parameter> OF_THE_CELL =
      EnumSet.of(Parameter.PACKING, Parameter.GRAVITY, Parameter.SEED);

  /** What an experiment may have a default of its own for. */
  private static final Set<Parameter> OF_THE_FLOW =
      EnumSet.of(Parameter.DIM, Parameter.D, Parameter.U0);

  private HeldViscosity() {}

  /**
   * Any condition as one that can be set up and costed. One that holds nu gets the coefficient of
   * the lattice sum.
   */
  public static Settings foreseen(Settings condition) {
    if (!condition.has(Parameter.NU)) {
      return condition;
    }
    try {
      return with(condition, Generator.guess(target(condition)));
    } catch (NoAnswerException saidWhenItIsRun) {
      return condition.without(Parameter.NU);
    }
  }

  /**
   * Calibrates and measures. Between walls, it also gives the error and what that spacing costs.
   */
  static Reading read(Settings condition, Execution execution) {
    Target target = target(condition);
    Settings calibrated = with(condition, Generator.parameters(target, execution.part(0, 0)));
    Fluid fluid = Fluid.of(calibrated);
    Reading reading =
        Viscometer.read(calibrated, execution)
            .with(Key.COEFFICIENT, fluid.get(fluid.coefficient()));
    if (reading.get(Key.NU_APPARENT).isEmpty() || condition.has(Parameter.SOLID_FRACTION)) {
      return reading;
    }
    Settings run =
        target
            .boundaries()
            .around(target.settings())
            .overriddenBy(calibrated.only(each -> each.ofFluid() || Walls.isOfWalls(each)));
    double gap = run.number(Parameter.D);
    RunSize.Work work =
        new RunSize(
                List.of(gap),
                OptionalDouble.empty(),
                OptionalDouble.of(gap / run.number(Parameter.U0)))
            .of(Fluid.of(run), Generator.step(StandInCells.startUp(run), execution));
    return reading
        .with(Key.ERROR_BETWEEN_WALLS, reading.require(Key.NU_APPARENT) / target.nu() - 1)
        .with(Key.PARTICLE_STEPS, work.particles() * work.steps());
  }

  private static Target target(Settings condition) {
    Settings rest = condition.without(Parameter.NU);
    if (!Schemes.areInSi(rest) || Fluid.of(rest).law().isPresent()) {
      throw condition.refuse(
          Parameter.NU, "needs an SPH fluid with one viscosity, and not dpd or a flow law");
    }
    Settings run =
        rest.overriddenBy(Viscometer.inputs(rest).only(OF_THE_FLOW::contains))
            .only(
                each ->
                    each.ofFluid()
                        || Walls.isOfWalls(each)
                        || OF_THE_CELL.contains(each)
                        || OF_THE_FLOW.contains(each));
    Settings squeezing =
        rest.only(each -> each == Parameter.FLOW && rest.text(each).equals(Boundaries.SQUEEZE));
    return Target.of(
            condition.number(Parameter.NU), run.withDefault(Parameter.D, run.number(Parameter.D)))
        .within(Boundaries.of(squeezing, false));
  }

  /** The condition with what was found for it. */
  private static Settings with(Settings condition, Settings found) {
    Set<Parameter> chosen =
        Set.of(Parameter.C0, Parameter.STIFFNESS, Fluid.of(found).coefficient());
    return condition.without(Parameter.NU).overriddenBy(found.only(chosen::contains));
  }
}
