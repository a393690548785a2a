package org.visco.engines.check;

import java.util.List;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.couette.StartUpRun;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowSurvey;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;

/**
 * Measures a deck's fluid in cells of its own choice, since the deck's step and speed are for the
 * deck's geometry.
 */
record FluidMeter(DeckFluid found, Settings settings) {
  /** The particle-steps of a start-up that takes a few seconds. */
  private static final double QUICK = 2e7;

  /** The rows of a start-up where the usual number would not be quick. */
  private static final int FEWER_ROWS = 40;

  /**
   * A lattice with under this share of the close-packed one's viscosity has rows that barely feel
   * each other.
   */
  private static final double LOOSE_ROWS = 0.1;

  /** The same with another value of a parameter. */
  FluidMeter with(Parameter parameter, double value) {
    return new FluidMeter(found, settings.with(parameter, value));
  }

  /** The start-up; for a fluid in reduced units, its driven flow. */
  Measurement startUp(Execution execution) {
    Fluid fluid = Fluid.of(settings);
    if (!fluid.isInSi()) {
      return Viscometer.measure(cell(), execution);
    }
    Lattice lattice = Lattice.of(settings, fluid.dim());
    if (!isRandom()
        && LatticeSum.viscosity(fluid, lattice)
            < LOOSE_ROWS * LatticeSum.viscosity(fluid, Lattice.closePacked(fluid.dim()))) {
      throw new NoAnswerException(
          "on its "
              + Text.word(lattice)
              + " lattice the kernel barely reaches the neighbours that shear moves apart, so the"
              + " rows slide freely until the lattice breaks");
    }
    return settings.flag(Parameter.SHEARED)
        ? Viscometer.measure(cell(), execution)
        : Viscometer.startUp(cell(), execution);
  }

  /** The forced flows, at the deck's speed. */
  Measurement flows(Execution execution) {
    return survey().measure(askedFlows(), execution);
  }

  /** The work of the start-up in pairs; none if it cannot be set up. */
  double effortOfStartUp() {
    try {
      return Viscometer.effort(cell());
    } catch (BadInputException | NoAnswerException refusedWhenItIsRun) {
      return 0;
    }
  }

  double effortOfFlows() {
    return FlowSurvey.effort(this::survey, askedFlows());
  }

  private FlowSurvey survey() {
    FlowSurvey survey = FlowSurvey.of(settings.with(Parameter.U0, speed()));
    return settings.has(Parameter.STRAIN)
        ? survey.brief(settings.number(Parameter.STRAIN))
        : survey;
  }

  private List<Flow> askedFlows() {
    List<Flow> asked = Flow.of(settings);
    return asked.isEmpty() ? Flow.PERIODIC : asked;
  }

  /**
   * The deck's top speed; where it prescribes none, the highest that its speed of sound is good
   * for. Thermal noise may ask for more.
   */
  double speed() {
    Fluid fluid = Fluid.of(settings);
    double speed = settings.numberOr(Parameter.U0, Text.round(Limits.MACH * fluid.c0(), 6));
    return fluid.isInSi() && !found.isOverridden(Parameter.U0)
        ? Math.max(speed, Advice.speedOverNoise(fluid))
        : speed;
  }

  /**
   * The cell of the start-up. Unless options say otherwise, its wall is so gentle that the lattice
   * holds.
   */
  Settings cell() {
    Fluid fluid = Fluid.of(settings);
    Settings cell =
        settings
            .without(Parameter.FLOW)
            .only(each -> each != Parameter.U0 || found.isOverridden(each));
    if (!fluid.isInSi()) {
      return cell;
    }
    cell =
        cell.without(Parameter.DT)
            .only(each -> each != Parameter.STRAIN || settings.flag(Parameter.SHEARED));
    if (cell.has(Parameter.D)) {
      return StandInCells.startUp(cell.has(Parameter.U0) ? cell : gentle(cell))
          .overriddenBy(cell.only(each -> each == Parameter.SHEARED));
    }
    double row = Lattice.of(cell, fluid.dim()).rowHeight() * fluid.spacing();
    Settings wide = gentle(cell.with(Parameter.D, Text.round(StandInCells.MOST_ROWS * row, 12)));
    return StartUpRun.cost(CouetteCell.of(wide)) <= QUICK
        ? wide
        : gentle(cell.with(Parameter.D, Text.round(FEWER_ROWS * row, 12)));
  }

  private boolean isRandom() {
    return settings.text(Parameter.PACKING).equals(Lattice.RANDOM);
  }

  private static Settings gentle(Settings cell) {
    CouetteCell built = CouetteCell.of(cell);
    return cell.with(
        Parameter.U0,
        Math.min(Advice.gentleSpeed(built), Text.roundDown(Limits.MACH * built.fluid().c0(), 2)));
  }
}
