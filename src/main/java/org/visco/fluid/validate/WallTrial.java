package org.visco.fluid.validate;

import java.util.Optional;
import java.util.function.Function;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.duct.Duct;
import org.visco.measure.duct.DuctExperiment;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.plates.StepForecast;
import org.visco.numerics.search.RootSearch;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/**
 * A fluid's flow rate between the walls of its production run.
 *
 * @param walled the fluid, with that run's walls, top speed and narrowest gap
 */
public record WallTrial(Settings walled, Duct duct) {
  /** How far from its target the viscosity between walls may be. */
  public static final double LIMIT = 0.10;

  /**
   * A factor is calibrated in no fewer rows than the first, and a card's in no more than the
   * second.
   */
  private static final int FEWEST_ROWS = 10;

  private static final int CARDS_ROWS = 14;

  /** A calibration ends once the flow rate is this close. */
  private static final double CLOSE = 0.004;

  /** Walls that mirror the fluid need no factor while they are this close without one. */
  private static final double CLOSE_ENOUGH = 0.015;

  /** The first guess for frozen walls, whose particles are twice as far off as their plane. */
  public static final double FIRST_GUESS = 2;

  /** Under a half, LAMMPS's wall would need a negative q1. Above the most, the step grows short. */
  private static final double LEAST_FACTOR = 0.5;

  private static final double MOST_FACTOR = 6;
  private static final int MOST_TRIES = 5;
  private static final int USUAL_TRIES = 2;

  public static WallTrial inChannel(Settings walled) {
    return new WallTrial(walled, Duct.CHANNEL);
  }

  /** With another seed, which no calibration has used. */
  public WallTrial afresh() {
    return with(Parameter.SEED, (walled.number(Parameter.SEED) + 1) % Integer.MAX_VALUE);
  }

  public WallTrial with(Parameter parameter, Object value) {
    return new WallTrial(walled.with(parameter, value), duct);
  }

  public Wall wall() {
    return Walls.of(walled);
  }

  /** Such as "frozen walls with a factor of 2.05, 40 spacings apart". */
  public String describe() {
    double factor = wall().factor();
    return wall().name()
        + " walls"
        + (factor == 1 ? "" : " with a factor of " + Text.number(factor))
        + ", "
        + Text.count(walled.number(Parameter.D) / walled.number(Parameter.H))
        + (duct == Duct.FILM ? " spacings under the surface" : " spacings apart");
  }

  /** The work of one measurement in pairs; none if it would be refused. */
  public double effort() {
    try {
      DuctExperiment experiment = experiment();
      return StepForecast.effort(experiment.cell().fluid(), experiment.cost());
    } catch (BadInputException | NoAnswerException refusedWhenItIsRun) {
      return 0;
    }
  }

  public double effortOfCalibration() {
    return wall().onlyRepels() ? 0 : USUAL_TRIES * effort();
  }

  public Measurement measure(Execution execution) {
    return experiment().run(Detail.NUMBERS, execution);
  }

  /**
   * The viscosity that the flow rate shows in the run's own gap. Where that is wider than the one
   * that was measured, the same slip length counts for less. A plug has no slip length.
   */
  public double apparent(Reading measured) {
    double apparent = measured.require(Key.NU_APPARENT);
    double share = Math.min(1, measured.require(Key.GAP) / walled.number(Parameter.D));
    return measured.get(Key.NU).isEmpty()
        ? apparent
        : 1 / (share / apparent + (1 - share) / measured.nu());
  }

  /**
   * The factor at which the flow rate is that of a viscosity. A factor cannot make up for a bulk
   * that is far from that, so it then only takes away the slip.
   *
   * @throws NoAnswerException if the flow gives no answer
   */
  public double calibrate(double nu, Execution execution) {
    double narrowest = Text.round(FEWEST_ROWS * walled.number(Parameter.H), 12);
    WallTrial resolved = with(Parameter.D, Math.max(narrowest, walled.number(Parameter.D)));
    Stages stages = new Stages(execution.progress(), USUAL_TRIES);
    RootSearch<Reading> search =
        new RootSearch<>(
            1,
            factor -> {
              Reading found =
                  resolved
                      .with(Parameter.WALL_FACTOR, factor)
                      .measure(execution.withProgress(stages.next(1)))
                      .reading();
              double aim = Math.abs(found.nu() / nu - 1) <= LIMIT / 2 ? nu : found.nu();
              return new RootSearch.Try<>(factor, found.require(Key.NU_APPARENT) / aim, found);
            });
    if (wall().followsTheFluid()
        ? search.miss(search.tryAt(1)) > CLOSE_ENOUGH
        : search.miss(search.tryAt(FIRST_GUESS)) > CLOSE) {
      search.until(
          last -> search.miss(last) <= Math.max(CLOSE, error(last.found())),
          () -> next(search),
          MOST_TRIES);
    }
    return search.best().at();
  }

  /**
   * The slip length goes about as 2 h over the factor, and adds six times itself to the gap's flow
   * rate.
   */
  private double next(RootSearch<Reading> search) {
    double rows = search.last().found().require(Key.GAP) / walled.number(Parameter.H);
    double slope = 12 / (rows * Math.pow(search.last().at(), 2));
    return Text.round(Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, search.betweenSides(slope))), 3);
  }

  private static double error(Reading found) {
    return found.require(Key.NU_APPARENT_UNCERTAINTY) / found.require(Key.NU_APPARENT);
  }

  /** A film that is cut to fewer rows keeps the pressure on its floor. */
  private DuctExperiment experiment() {
    Settings cell = DuctExperiment.standIn(walled);
    boolean weighs = duct == Duct.FILM && walled.has(Parameter.GRAVITY);
    return DuctExperiment.of(
            duct,
            weighs
                ? cell.with(
                    Parameter.GRAVITY,
                    walled.number(Parameter.GRAVITY)
                        * walled.number(Parameter.D)
                        / cell.number(Parameter.D))
                : cell)
        .brief();
  }

  /**
   * The options for walls of the fluid's own engine that hold it, with their factor. They have been
   * tried, and pass.
   *
   * @param stage gives each run its share of the progress, from its work
   */
  public Optional<Remedy> provenRemedy(double nu, Function<Double, Execution> stage) {
    boolean keeps = !wall().onlyRepels() && Schemes.of(walled).hasWall(wall().name());
    Remedy holding =
        keeps
            ? Remedy.of(walled)
            : Remedy.of(walled.without(Parameter.STIFFNESS, Parameter.WALL_FORCE))
                .set(Parameter.WALL, Schemes.of(walled).usualWall());
    try {
      WallTrial channel = inChannel(holding.applied());
      Remedy remedy =
          holding.set(
              Parameter.WALL_FACTOR,
              channel.calibrate(nu, stage.apply(channel.effortOfCalibration())));
      WallTrial mended = new WallTrial(remedy.applied(), duct);
      return Optional.of(remedy)
          .filter(any -> Math.abs(mended.measureApparent(stage) / nu - 1) <= LIMIT);
    } catch (BadInputException | NoAnswerException doesNotRun) {
      return Optional.empty();
    }
  }

  /**
   * For a card, which is to hold from the fewest rows up. What its factor misses goes as one over
   * the rows.
   */
  public WallTrial narrowed() {
    return with(
        Parameter.D,
        Math.min(
            walled.number(Parameter.D), Text.round(CARDS_ROWS * walled.number(Parameter.H), 12)));
  }

  /** Measures, and gives what the flow rate shows in the run's own gap. */
  public double measureApparent(Function<Double, Execution> stage) {
    return apparent(measure(stage.apply(effort())).reading());
  }
}
