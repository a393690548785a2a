package org.visco.fluid.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.startup.StartUpLimits;
import org.visco.fluid.Check;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;

/**
 * The checks of a fluid's bulk, between two plates. A check that fails is tried again with each of
 * a few remedies, so that the advice that it gives is known to work.
 */
public final class PlateChecks {
  /** How far from its target a start-up may be, for a force that acts on every pair. */
  private static final double EVERY_PAIR = 0.02;

  /** For one-sided schemes, which do not follow the series exactly, and for steady shear. */
  private static final double LOOSE = 0.05;

  /** How much ν may depend on U0, d and h. Rows that slide past each other move it by 4%. */
  private static final double INDEPENDENT = 0.05;

  /** A tenth of the tightest tolerance on the viscosity itself. */
  private static final double STEP_CONVERGED = 0.002;

  /** A remedy whose start-up takes more particle-steps than this, a few seconds, is not tried. */
  private static final double AFFORDABLE = 1e8;

  /** A check, and the remedies to try for it, the least intrusive first. */
  private record Rule(
      String name,
      String meaning,
      ToDoubleFunction<PlateTrial> value,
      double limit,
      String complaint,
      Function<PlateTrial, List<Remedy>> remedies) {
    Check of(PlateTrial trial) {
      return Check.atMost(name, meaning, () -> value.applyAsDouble(trial), limit, complaint + ".");
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "series_fit",
              "residual of the fit to the series, over U0",
              trial -> trial.value(Key.RMS_RESIDUAL),
              StartUpLimits.RESIDUAL,
              "The flow is not that of a Newtonian fluid",
              PlateChecks::usualRemedies),
          new Rule(
              "independent_of_U0",
              "change at half the speed",
              trial -> trial.change(PlateChecks::slower),
              INDEPENDENT,
              "The viscosity depends on the speed",
              PlateChecks::usualRemedies),
          new Rule(
              "independent_of_d",
              "change in a gap half or twice as wide",
              trial -> trial.change(PlateChecks::inAnotherGap),
              INDEPENDENT,
              "The viscosity depends on the gap",
              PlateChecks::usualRemedies),
          new Rule(
              "converged_in_h",
              "change at half the spacing, with q1 h kept",
              trial -> trial.change(PlateChecks::finer),
              INDEPENDENT,
              "The viscosity depends on the spacing",
              PlateChecks::usualRemedies),
          new Rule(
              "converged_in_dt",
              "change at half the time step",
              trial ->
                  trial.changeAtStartUp(cell -> cell.with(Parameter.DT, trial.value(Key.DT) / 2)),
              STEP_CONVERGED,
              "The viscosity depends on the time step",
              PlateChecks::shorterSteps),
          new Rule(
              "slip",
              "lag of the first layer, over U0",
              trial -> Math.max(0, trial.slip()),
              StartUpLimits.SLIP,
              "The fluid lags behind the wall",
              PlateChecks::usualRemedies),
          new Rule(
              "density_variation",
              "largest change of density",
              trial -> trial.value(Key.DENSITY_VARIATION),
              Advice.DENSITY_VARIATION,
              "The fluid is compressible",
              trial ->
                  List.of(Advice.stiffer(trial.production(), trial.value(Key.DENSITY_VARIATION)))),
          new Rule(
              "mach",
              "U0 / c0",
              trial ->
                  trial.production().number(Parameter.U0) / trial.production().number(Parameter.C0),
              Limits.MACH,
              "The fluid is compressible at this speed",
              trial ->
                  List.of(
                      Remedy.of(trial.production())
                          .sound(trial.production().number(Parameter.U0) / Limits.MACH))),
          new Rule(
              "sound_speed",
              "h over c0 d²/nu (Sun 2022, Eq. 8)",
              PlateChecks::soundLag,
              Advice.SOUND_LAG,
              "Sound is too slow for this gap",
              trial ->
                  List.of(
                      Remedy.of(trial.production())
                          .sound(
                              2
                                  * trial.production().number(Parameter.C0)
                                  * soundLag(trial)
                                  / Advice.SOUND_LAG))));

  private final PlateTrial trial;
  private final Set<Parameter> unspoken;
  private final Map<Settings, PlateTrial> remedied = new HashMap<>();

  /**
   * @param unspoken the parameters that advice leaves out, because the reader will calibrate them
   */
  PlateChecks(PlateTrial trial, Set<Parameter> unspoken) {
    this.trial = trial;
    this.unspoken = unspoken;
  }

  /**
   * All of them for a claim.
   *
   * @param unspoken the parameters that advice leaves out
   */
  public static List<Check> run(
      FluidClaim claim, Execution execution, Stages stages, Set<Parameter> unspoken) {
    return new PlateChecks(new PlateTrial(claim, execution, stages), unspoken).run();
  }

  public static double limitAtStartUp(Fluid fluid) {
    return LatticeSum.isOneSided(fluid) ? LOOSE : EVERY_PAIR;
  }

  /** The work of checks that all pass, in pairs. */
  public static double effort(FluidClaim claim) {
    return PlateTrial.effort(
        claim, List.of(PlateChecks::slower, PlateChecks::inAnotherGap, PlateChecks::finer));
  }

  /** The viscosity against the target comes first, unless the flows are to judge that. */
  List<Check> run() {
    List<Check> checks = new ArrayList<>();
    if (trial.claim().match() != Target.Match.FLOWS) {
      double limit = trial.isSheared() ? LOOSE : limitAtStartUp(Fluid.of(trial.cell()));
      checks.add(trial.claim().check(trial::freshViscosity, limit));
    }
    for (Rule rule : RULES) {
      if (rule.name.equals("sound_speed")) {
        checks.add(enoughRows());
      }
      Check check = rule.of(trial);
      checks.add(check.passed() || check.value().isEmpty() ? check : check.advising(advice(rule)));
    }
    return checks;
  }

  private Check enoughRows() {
    double rows = rows(trial.production());
    Warning advice =
        Remedy.of(trial.production())
            .rows(2 * StartUpLimits.ROWS)
            .without(unspoken)
            .warning("rows", "The gap is not resolved");
    return new Check(
        "rows",
        rows >= StartUpLimits.ROWS,
        OptionalDouble.of(rows),
        StartUpLimits.ROWS,
        false,
        "rows across the narrowest gap, at least",
        advice.message() + ".",
        advice.remedy());
  }

  private Warning advice(Rule rule) {
    return rule.remedies.apply(trial).stream()
        .filter(remedy -> !remedy.isEmpty() && works(rule, remedy))
        .findFirst()
        .map(remedy -> remedy.without(unspoken).warning(rule.name, rule.complaint))
        .orElse(
            new Warning(rule.name, rule.complaint + ", and none of the usual remedies mends that"));
  }

  private boolean works(Rule rule, Remedy remedy) {
    try {
      PlateTrial other = remedied.computeIfAbsent(remedy.applied(), trial::with);
      return other.cost() <= Math.max(AFFORDABLE, 4 * trial.cost()) && rule.of(other).passed();
    } catch (BadInputException impossible) {
      return false;
    }
  }

  private static List<Remedy> usualRemedies(PlateTrial trial) {
    Settings production = trial.production();
    Remedy holding = Remedy.of(production).holdingWalls();
    if (trial.isSheared()) {
      // Steady shear takes too long to try several.
      return List.of(holding.sound(4 * production.number(Parameter.C0)));
    }
    double c0 = production.number(Parameter.C0);
    int rows = (int) rows(production);
    CouetteCell cell = CouetteCell.of(trial.cell());
    return List.of(
        holding,
        holding.sound(4 * c0),
        holding.rows(2 * rows),
        holding
            .rows(4 * rows)
            .sound(Advice.ONE_SIDED_SOUND * cell.predictedViscosity() / cell.gap()),
        holding.speed(production.number(Parameter.U0) / 10),
        holding
            .rows(4 * StartUpLimits.ROWS)
            .sound(Advice.ONE_SIDED_SOUND * cell.predictedViscosity() / cell.gap())
            .speed(production.number(Parameter.U0) / 100));
  }

  private static List<Remedy> shorterSteps(PlateTrial trial) {
    return Stream.of(2, 4, 16)
        .map(
            share ->
                Remedy.of(trial.production())
                    .set(Parameter.DT, Text.roundDown(trial.value(Key.DT) / share, 2)))
        .toList();
  }

  private static Settings slower(Settings cell) {
    return scaled(cell, Parameter.U0, 0.5);
  }

  private static Settings inAnotherGap(Settings cell) {
    return scaled(cell, Parameter.D, rows(cell) > StandInCells.MOST_ROWS / 2.0 ? 0.5 : 2);
  }

  private static Settings finer(Settings cell) {
    return scaled(scaled(cell, Parameter.H, 0.5), Parameter.Q1, 2).without(Parameter.DT);
  }

  private static double soundLag(PlateTrial trial) {
    double nu =
        trial.startUp().isPresent()
            ? trial.viscosity()
            : CouetteCell.of(trial.cell()).predictedViscosity();
    return Advice.soundLag(
        Fluid.of(trial.production()), trial.production().number(Parameter.D), nu);
  }

  private static double rows(Settings settings) {
    return Math.rint(settings.number(Parameter.D) / settings.number(Parameter.H));
  }

  private static Settings scaled(Settings settings, Parameter parameter, double factor) {
    return settings.with(parameter, settings.number(parameter) * factor);
  }
}
