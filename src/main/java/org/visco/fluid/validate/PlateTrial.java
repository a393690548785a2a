package org.visco.fluid.validate;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.couette.ShearRun;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.StepForecast;
import org.visco.physics.solver.Execution;

/** A claimed fluid between walls, in the cells that stand in for its run, measured on demand. */
final class PlateTrial {
  private final FluidClaim claim;
  private final Settings cell;
  private final Execution execution;
  private final Stages stages;
  private final Once<Measurement> startUp;
  private final Once<Reading> sheared;

  /** Each run is one of the stages. */
  PlateTrial(FluidClaim claim, Execution execution, Stages stages) {
    this.claim = claim;
    this.execution = execution;
    this.stages = stages;
    cell = StandInCells.startUp(claim.production());
    startUp = new Once<>(() -> runStartUp(cell));
    sheared = new Once<>(() -> runShear(shearedCell(claim)));
  }

  /** The same claim for changed settings. */
  PlateTrial with(Settings production) {
    return new PlateTrial(
        new FluidClaim(production, claim.nu(), claim.match(), Optional.empty(), claim.boundaries()),
        execution,
        stages);
  }

  FluidClaim claim() {
    return claim;
  }

  Settings production() {
    return claim.production();
  }

  /** The cell of the start-up. */
  Settings cell() {
    return cell;
  }

  boolean isSheared() {
    return claim.match() == Target.Match.SHEARED;
  }

  Optional<Measurement> startUp() {
    return startUp.ifAnswered();
  }

  /** A number of the start-up. */
  double value(Key key) {
    return startUp.get().reading().require(key);
  }

  /** The first layer's lag. Where the cell has the run's own walls, they have the run's factor. */
  double slip() {
    Settings walls = claim.boundaries().walls();
    boolean own =
        Stream.of(cell, walls).allMatch(each -> each.has(Parameter.WALL))
            && cell.text(Parameter.WALL).equals(walls.text(Parameter.WALL))
            && walls.has(Parameter.WALL_FACTOR);
    return own ? runStartUp(cell.overriddenBy(walls)).reading().require(Key.SLIP) : value(Key.SLIP);
  }

  /** The viscosity that the card goes by: in steady shear if it was matched there. */
  double viscosity() {
    return isSheared() ? sheared.get().require(Key.NU_SHEARED) : value(Key.NU);
  }

  /** The viscosity in a cell that the calibration did not use. */
  double freshViscosity() {
    double h = cell.number(Parameter.H);
    double rows = Math.rint(cell.number(Parameter.D) / h);
    double other = Math.rint(rows * (rows > StandInCells.MOST_ROWS / 2.0 ? 0.8 : 1.25));
    return isSheared()
        ? viscosity()
        : runStartUp(StandInCells.withGap(reseeded(cell), Text.round(other * h, 12)))
            .reading()
            .nu();
  }

  /** How a change of the cell changes the viscosity that the card goes by, as a ratio less one. */
  double change(UnaryOperator<Settings> change) {
    if (!isSheared()) {
      return changeAtStartUp(change);
    }
    double nu = viscosity();
    Reading other = runShear(change.apply(shearedCell(claim)));
    double difference = other.require(Key.NU_SHEARED) - nu;
    // Both runs are noisy, and only what is beyond two standard errors is a change.
    double noise =
        2
            * Math.hypot(
                other.require(Key.NU_SHEARED_UNCERTAINTY),
                sheared.get().require(Key.NU_SHEARED_UNCERTAINTY));
    return Math.copySign(Math.max(0, Math.abs(difference) - noise), difference) / nu;
  }

  double changeAtStartUp(UnaryOperator<Settings> change) {
    double nu = value(Key.NU);
    return runStartUp(change.apply(cell)).reading().nu() / nu - 1;
  }

  /** The particle-steps of the run that gives the card's viscosity. */
  double cost() {
    return isSheared()
        ? ShearRun.cost(CouetteCell.sheared(shearedCell(claim)))
        : Viscometer.cost(cell);
  }

  /** The work of a trial that makes these changes and halves the step; none if it cannot run. */
  static double effort(FluidClaim claim, List<UnaryOperator<Settings>> changes) {
    try {
      Settings cell = StandInCells.startUp(claim.production());
      boolean isSheared = claim.match() == Target.Match.SHEARED;
      Settings base = isSheared ? shearedCell(claim) : cell;
      ToDoubleFunction<Settings> run = isSheared ? Viscometer::effortOfShear : Viscometer::effort;
      return Viscometer.effort(cell)
          + Viscometer.effort(cell.with(Parameter.DT, StepForecast.step(CouetteCell.of(cell)) / 2))
          + (claim.match() == Target.Match.FLOWS ? 0 : run.applyAsDouble(base))
          + changes.stream().map(change -> change.apply(base)).mapToDouble(run).sum();
    } catch (BadInputException refusedWhenItIsRun) {
      return 0;
    }
  }

  private Measurement runStartUp(Settings settings) {
    return Viscometer.startUp(
        settings, execution.withProgress(stages.next(Viscometer.effort(settings))));
  }

  private Reading runShear(Settings settings) {
    return Viscometer.shear(
        settings, execution.withProgress(stages.next(Viscometer.effortOfShear(settings))));
  }

  private static Settings shearedCell(FluidClaim claim) {
    return reseeded(StandInCells.sheared(claim.production()));
  }

  private static Settings reseeded(Settings settings) {
    return settings.with(Parameter.SEED, (settings.number(Parameter.SEED) + 1) % Integer.MAX_VALUE);
  }
}
