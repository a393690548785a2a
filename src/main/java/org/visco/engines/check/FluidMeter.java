package org.visco.engines.check;

import java.util.List;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.engines.Matching;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Place;
import org.visco.fluid.Target;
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
import org.visco.measure.plates.StepForecast;
import org.visco.measure.specimen.Draws;
import org.visco.measure.specimen.MassScaling;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;

/**
 * Measures a deck's fluid in cells of its own choice, since the deck's step and speed are for the
 * deck's geometry.
 *
 * @param matching how it was calibrated, if it is one that Visco exported
 */
record FluidMeter(DeckFluid found, Settings settings, Optional<Matching> matching) {
  /** The pairs that one measurement may take, for an answer within a minute. */
  private static final double PATIENCE = 1e10;

  /** Above this U0 h/ν, a fluid's disorder has a large share of its viscosity. */
  private static final double DISORDERED = 3;

  /** At this c0 h/ν, a start-up is quick. */
  private static final double SLOW_SOUND = 10;

  /** The strain of a thin fluid's flows, about what a dam break has. */
  private static final double BRIEF = 20;

  /** The particle-steps of a start-up that takes a few seconds. */
  private static final double QUICK = 2e7;

  /** The rows of a start-up where the usual number would not be quick. */
  private static final int FEWER_ROWS = 40;

  /**
   * A lattice with under this share of the close-packed one's viscosity has rows that barely feel
   * each other.
   */
  private static final double LOOSE_ROWS = 0.1;

  static FluidMeter of(DeckFluid found) {
    Place place = found.place(Fluid.of(found.settings()).coefficient()).orElse(found.place());
    return new FluidMeter(found, found.settings(), Matching.before(place.file(), place.line()));
  }

  /** What the fluid was asked to have: mu over rho, or else what q1 gives the lattice. */
  static double nominal(Fluid fluid) {
    return fluid.coefficient() == Parameter.MU
        ? fluid.get(Parameter.MU) / fluid.rho()
        : LatticeSum.viscosity(fluid, Lattice.closePacked(fluid.dim()));
  }

  Fluid fluid() {
    return Fluid.of(settings);
  }

  boolean isMatched(Target.Match match) {
    return matching.filter(each -> each.match() == match).isPresent();
  }

  /**
   * Whether it has so little viscosity of its own that a start-up would take long, and say nothing
   * of the run.
   */
  boolean isThin() {
    return fluid().isInSi() && matching.isEmpty() && particleReynolds() > DISORDERED && isSlow();
  }

  double particleReynolds() {
    return TopSpeed.of(found, fluid()).speed() * fluid().spacing() / nominal(fluid());
  }

  /** Judged in the narrower cell, whatever the options say. */
  private boolean isSlow() {
    Settings plain =
        settings
            .only(Parameter::ofFluid)
            .with(Parameter.D, Text.round(FEWER_ROWS * fluid().spacing(), 12));
    try {
      return StepForecast.effort(fluid(), StartUpRun.cost(CouetteCell.of(gentle(plain))))
          > PATIENCE;
    } catch (BadInputException refusedWhenItIsRun) {
      return false;
    }
  }

  /**
   * The lattice's viscosity does not depend on sound, so a start-up that would take long has a
   * slower one.
   */
  private FluidMeter hastened() {
    Fluid fluid = fluid();
    return fluid.isInSi()
            && matching.isEmpty()
            && MassScaling.isAllowed(fluid)
            && !found.isOverridden(Parameter.U0)
            && isSlow()
        ? new FluidMeter(
            found,
            settings.overriddenBy(
                fluid.withSound(Text.round(SLOW_SOUND * nominal(fluid) / fluid.spacing(), 3))),
            matching)
        : this;
  }

  /** The same with another value of a parameter. */
  FluidMeter with(Parameter parameter, double value) {
    return new FluidMeter(found, settings.with(parameter, value), matching);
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
    Settings cell = hastened().cell();
    return cell.flag(Parameter.SHEARED)
        ? Viscometer.measure(cell, execution)
        : Viscometer.startUp(cell, execution);
  }

  /** The forced flows, at the deck's speed. */
  Measurement flows(Execution execution) {
    FlowSurvey survey = survey();
    List<Flow> flows = askedFlows();
    return Draws.of(
        survey.cell(),
        execution,
        (cell, on) -> new FlowSurvey(cell, survey.tilt(), survey.remarks()).measure(flows, on));
  }

  /** The work of the start-up in pairs; none if it cannot be set up. */
  double effortOfStartUp() {
    try {
      return isThin() ? 0 : Viscometer.effort(hastened().cell());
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
        : isThin() ? survey.brief(BRIEF) : survey;
  }

  private List<Flow> askedFlows() {
    List<Flow> asked = Flow.of(settings);
    if (!asked.isEmpty()) {
      return asked;
    }
    // Disorder has no direction, so one flow will do.
    return isThin() && FlowSurvey.effort(this::survey, Flow.PERIODIC) > PATIENCE
        ? List.of(Flow.MILL)
        : Flow.PERIODIC;
  }

  /**
   * The speed of the flows: the deck's top speed, or else its export's. Thermal noise may ask for
   * more.
   */
  double speed() {
    Fluid fluid = Fluid.of(settings);
    TopSpeed top = TopSpeed.of(found, fluid);
    double speed =
        matching
            .filter(each -> top.isAssumed() && each.match() == Target.Match.FLOWS)
            .map(each -> each.cell().number(Parameter.U0))
            .orElse(top.speed());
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
    if (matching.isPresent() && !isMatched(Target.Match.FLOWS)) {
      Settings matched = matching.get().cell().overriddenBy(cell);
      return isMatched(Target.Match.SHEARED)
          ? matched
              .with(Parameter.SHEARED, true)
              .with(Parameter.STRAIN, matched.number(Parameter.STRAIN))
          : StandInCells.startUp(matched)
              .overriddenBy(cell.only(each -> each == Parameter.SHEARED));
    }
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
