package org.visco.fluid.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Reading;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.Check;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.fluid.validate.BoundaryChecks;
import org.visco.fluid.validate.FlowCheck;
import org.visco.fluid.validate.PlateChecks;
import org.visco.fluid.validate.SurfaceTrial;
import org.visco.fluid.validate.WallTrial;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowSurvey;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;
import org.visco.physics.lattice.LatticeSound;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.HertzWall;
import org.visco.physics.wall.Walls;

/**
 * Finds the parameters that give a viscosity: a first guess by the lattice sum, then measurement.
 */
public final class Generator {
  /** Disorder stiffens the pairs, so a production step is this share of the lattice's. */
  private static final double STEP_MARGIN = 0.7;

  /** A card this close to the limit of validation may land on either side of it there. */
  private static final double EDGE = 0.015;

  private static final String FAILS = "will_fail_validation";

  /** The work that is foreseen for each stage, in pairs. */
  private record Plan(double calibration, double flows, double walls, double checks) {
    static Plan of(Target target, ProductionRun run) {
      Settings guess = PlateCalibration.foreseen(run.settings(), target.nu());
      FluidClaim claim = claim(target, guess, target.boundaries());
      double walls = WallTrial.inChannel(claim.walled()).effortOfCalibration();
      double checks = PlateChecks.effort(claim) + BoundaryChecks.effort(claim);
      return target.match() == Target.Match.FLOWS
          ? new Plan(FlowCalibration.effort(target, run.settings()), 0, walls, checks)
          : new Plan(
              new PlateCalibration(target).effort(guess),
              FlowSurvey.effort(() -> FlowSurvey.of(guess), Flow.PERIODIC),
              walls,
              checks);
    }

    double whole() {
      return calibration + flows + walls + checks;
    }
  }

  private Generator() {}

  /** The work that is foreseen for {@link #generate}, in pairs. */
  public static double effort(Target target) {
    return Plan.of(target, ProductionRun.of(target)).whole();
  }

  /**
   * Calibrates a fluid and its walls, measures it in the flows, and says whether it will pass
   * validation.
   *
   * @throws NoAnswerException if the target is out of reach at this spacing and speed
   */
  public static Card generate(Target target, Execution execution) {
    ProductionRun run = ProductionRun.of(target);
    boolean inFlows = target.match() == Target.Match.FLOWS;
    Plan plan = Plan.of(target, run);
    double calibrated = plan.calibration / plan.whole();
    double flowed = calibrated + plan.flows / plan.whole();
    Calibrated best = calibrate(target, run, execution.part(0, calibrated));
    double walled = flowed + plan.walls / plan.whole();
    Settings production =
        best.settings()
            .overriddenBy(
                run.settings()
                    .only(
                        each ->
                            each == Parameter.U0 || each == Parameter.D || Walls.isOfWalls(each)));
    Optional<Settings> wider =
        widerForAWave(target, production, execution.part(calibrated, calibrated));
    if (wider.isPresent()) {
      return generate(target.fixing(wider.get()), execution.part(calibrated, 1));
    }
    // A match in the flows does not rest on the half-time, which a wall's offset or slip spoils.
    Reading reading =
        new Reading(
                best.reading().values(),
                best.reading().doubts().stream()
                    .filter(each -> !(inFlows && each.code().matches("gap_offset|slip")))
                    .toList())
            .warning(run.warnings());
    if (!inFlows) {
      reading = reading.plus(inFlows(target, production, execution.part(calibrated, flowed)));
    }
    Boundaries boundaries = withWalls(target, production, execution.part(flowed, walled));
    reading =
        reading.warning(failures(claim(target, production, boundaries), execution.part(walled, 1)));
    return card(
        target.within(boundaries),
        run.settings(),
        new Calibrated(best.settings(), best.nu(), reading),
        execution);
  }

  private static FluidClaim claim(Target target, Settings production, Boundaries boundaries) {
    return new FluidClaim(
        production, OptionalDouble.of(target.nu()), target.match(), Optional.empty(), boundaries);
  }

  /**
   * The target's settings with a wider kernel, where that is free to choose and a wave needs it.
   */
  private static Optional<Settings> widerForAWave(
      Target target, Settings production, Execution execution) {
    Settings given = target.settings();
    if (!target.boundaries().surface()
        || given.has(Parameter.SUPPORT)
        || given.has(Parameter.COEFH)) {
      return Optional.empty();
    }
    return new SurfaceTrial(production)
        .widerSupport(target.nu(), execution)
        .map(support -> given.with(Parameter.SUPPORT, support));
  }

  /** The run's boundaries with their wall named, and its factor calibrated unless one was given. */
  private static Boundaries withWalls(Target target, Settings production, Execution execution) {
    WallTrial trial = WallTrial.inChannel(target.boundaries().around(production));
    Boundaries named = target.boundaries().with(Parameter.WALL, trial.wall().name());
    if (trial.wall().onlyRepels() || named.walls().has(Parameter.WALL_FACTOR)) {
      return named;
    }
    try {
      return named.with(Parameter.WALL_FACTOR, trial.narrowed().calibrate(target.nu(), execution));
    } catch (NoAnswerException saidByItsCheck) {
      return named;
    }
  }

  /**
   * The production run with its speed of sound, and the coefficient of the lattice sum.
   *
   * @throws NoAnswerException if the target is out of reach at this spacing and speed
   */
  public static Settings guess(Target target) {
    return PlateCalibration.guess(ProductionRun.of(target).settings(), target.nu());
  }

  /** The calibration alone, for a caller that only wants the parameters. */
  public static Settings parameters(Target target, Execution execution) {
    return calibrate(target, ProductionRun.of(target), execution).settings();
  }

  /** A time step for a production run of the fluid in a cell. */
  public static double step(Settings cell, Execution execution) {
    Fluid fluid = Fluid.of(cell);
    try (CouetteSimulation apparatus = new CouetteSimulation(CouetteCell.of(cell), 0, execution)) {
      // Damping goes as one over the reach, which may yet shrink.
      double reach = LatticeSum.settled(fluid, apparatus.cell().lattice()).reach();
      double stable = apparatus.simulation().stableStep() * Math.min(1, reach / fluid.reach());
      if (fluid.scheme().has(Scheme.Trait.OLD_DENSITY) && fluid.density().isIntegrated()) {
        stable = Math.min(stable, LatticeSound.longestStepWithOldDensity(fluid));
      }
      // The corrected gradient can be twice the plain one once the particles are disordered.
      return Text.round(
          STEP_MARGIN * stable / (fluid.settings().has(Parameter.GRADIENT_CORRECTION) ? 2 : 1), 3);
    }
  }

  private static Calibrated calibrate(Target target, ProductionRun run, Execution execution) {
    return target.match() == Target.Match.FLOWS
        ? new FlowCalibration(target, run.settings(), execution).calibrate()
        : new PlateCalibration(target).calibrate(run.settings(), execution);
  }

  /** The viscosity in each flow, and a warning where they are not the target's. */
  private static Reading inFlows(Target target, Settings production, Execution execution) {
    String kind =
        target.match() == Target.Match.STARTUP
            ? "this is a start-up viscosity"
            : "this is the viscosity in steady shear between plates";
    FlowSurvey survey = FlowSurvey.of(production);
    try {
      Reading flows = survey.measure(execution).reading();
      double miss = Math.abs(FlowCheck.worstMiss(flows, target.nu()));
      double past = miss - FlowCheck.limit(target.match());
      String verdict =
          past < -EDGE
              ? ""
              : past < EDGE
                  ? ", which is at the limit of "
                      + FlowCheck.NAME
                      + ", so it may not pass visco validate"
                  : ", so it will not pass visco validate, which checks " + FlowCheck.NAME;
      List<Warning> warnings =
          miss <= Advice.SHEAR_CHANGE
              ? List.of()
              : List.of(
                  new Warning(
                          "flow_changes_viscosity",
                          kind
                              + ". Once the fluid has flowed, its viscosity over the target is "
                              + FlowCheck.shares(flows, target.nu())
                              + verdict
                              + ". For a run that flows far, use --match flows")
                      .mendedBy("--match", "flows"));
      return FlowCalibration.viscosities(flows).warning(warnings).warning(survey.remarks());
    } catch (NoAnswerException e) {
      return Reading.EMPTY.warning(
          new Warning(
              FAILS,
              kind
                  + ", and it will not pass visco validate, which checks "
                  + FlowCheck.NAME
                  + ": "
                  + e.getMessage()));
    }
  }

  private static List<Warning> failures(FluidClaim claim, Execution execution) {
    Set<Parameter> calibrated = Set.of(Fluid.of(claim.production()).coefficient());
    Stages stages =
        new Stages(execution.progress(), PlateChecks.effort(claim) + BoundaryChecks.effort(claim));
    List<Check> checks = new ArrayList<>(PlateChecks.run(claim, execution, stages, calibrated));
    checks.addAll(new BoundaryChecks(claim, claim.nu()::getAsDouble, execution, stages).run());
    return checks.stream()
        .filter(Check::fails)
        .collect(Collectors.groupingBy(Check::advice, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Generator::failure)
        .toList();
  }

  private static Warning failure(List<Check> sameAdvice) {
    String names = sameAdvice.stream().map(Check::name).collect(Collectors.joining(" and "));
    Check first = sameAdvice.get(0);
    return new Warning(
        FAILS,
        "this fluid will not pass visco validate, which checks "
            + names
            + ". "
            + first.advice().replaceFirst("\\.$", ""),
        first.remedy());
  }

  /** What else an engine needs of the fluid in a cell, by name. */
  static Map<String, Double> derived(
      Settings cell, Settings production, Boundaries boundaries, Execution execution) {
    Fluid fluid = Fluid.of(cell);
    Settings walled = boundaries.around(cell);
    // A firmer grip stiffens the pairs at a wall. Hertz walls have a step of their own.
    double dt =
        Math.min(
            step(cell, execution),
            Walls.of(walled).onlyRepels() ? Double.POSITIVE_INFINITY : step(walled, execution));
    double stiffness = production.numberOr(Parameter.STIFFNESS, HertzWall.stiffnessFor(fluid));
    Map<String, Double> derived = new LinkedHashMap<>();
    derived.put("mass", Text.round(fluid.mass(), 12));
    derived.put("reach", Text.round(fluid.reach(), 12));
    derived.put("dt", dt);
    derived.put("steps_per_second", Math.ceil(1 / dt));
    derived.put("contact_stiffness", stiffness);
    derived.put(
        "contact_dt",
        Math.min(
            dt,
            Text.round(
                HertzWall.of(StandInCells.startUp(production).with(Parameter.STIFFNESS, stiffness))
                    .longestStep(fluid),
                3)));
    return Collections.unmodifiableMap(derived);
  }

  private static Card card(
      Target target, Settings production, Calibrated best, Execution execution) {
    Fluid fluid = Fluid.of(best.settings());
    Settings limits = production.only(each -> each == Parameter.U0 || each == Parameter.D);
    Target asked = target.fixing(limits);
    Settings settings =
        fluid.settings().overriddenBy(best.settings().only(each -> !each.ofFluid()));
    return new Card(
        settings,
        asked,
        best.nu(),
        best.reading(),
        derived(best.settings(), production, target.boundaries(), execution),
        Optional.empty());
  }
}
