package org.visco.fluid.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.base.Refusal;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Target;
import org.visco.fluid.validate.Alternatives;
import org.visco.fluid.validate.FlowCheck;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowSurvey;
import org.visco.measure.plates.CouetteCell;
import org.visco.numerics.search.RootSearch;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;

/**
 * Finds a fluid whose viscosity is the target's in all the periodic flows.
 *
 * <p>Disorder changes a narrow kernel's viscosity most, by an amount that depends on the flow and
 * on its speed. So the supports are tried in rising order, in brief runs, and the first that holds
 * is calibrated in full.
 */
final class FlowCalibration {
  /** How far a flow may be from the target. It leaves a margin to the 3% that is promised. */
  private static final double TOLERANCE = 0.022;

  /** How far the start-up, and a flow at a tenth of the speed, may be from the target. */
  private static final double ELSEWHERE = 0.05;

  /** The same in a brief run, with a margin for its noise. */
  private static final double ELSEWHERE_IN_BRIEF = 0.042;

  /** How far from the target a flow is put on purpose, at most. */
  private static final double AIM = 0.017;

  private static final double SLOWER = 0.1;
  private static final double BRIEF = 20;

  /** Under 3, disorder adds a sixth or more to the viscosity of every scheme. */
  private static final List<Double> SUPPORTS = List.of(3.0, 3.5, 4.0, 4.5, 5.0, 6.0);

  /**
   * A flow that is this far from its lattice's viscosity will not hold at the next support either.
   */
  private static final double HOPELESS = 0.09;

  private static final int MOST_TRIES = 4;

  /** Most searches end at the third support. */
  private static final int USUAL_CHOICES = 3;

  private static final List<Flow> GLANCED = List.of(Flow.SHEAR, Flow.MILL);

  /**
   * A fluid in brief runs, with its coefficient from the lattice sum.
   *
   * @param spread the distance of its flows from their middle, relative
   * @param steady whether the start-up and a slower flow are near that middle too
   */
  private record Candidate(Settings production, Reading flows, double spread, boolean steady) {
    boolean agrees() {
      return spread <= TOLERANCE;
    }
  }

  private final Target target;
  private final Settings production;
  private final Execution execution;
  private final Stages stages;

  FlowCalibration(Target target, Settings production, Execution execution) {
    this.target = target;
    this.production = production;
    this.execution = execution;
    stages = new Stages(execution.progress(), effort(target, production));
  }

  /** The work of a usual search, in pairs: a glance at each support up to one that is settled. */
  static double effort(Target target, Settings production) {
    List<Settings> tried =
        choices(production).stream()
            .limit(USUAL_CHOICES)
            .map(each -> PlateCalibration.foreseen(each, target.nu()))
            .toList();
    Settings last = tried.get(tried.size() - 1);
    return tried.stream()
            .mapToDouble(each -> FlowSurvey.effort(() -> FlowSurvey.of(each).brief(BRIEF), GLANCED))
            .sum()
        + FlowSurvey.effort(() -> slowSurvey(last), List.of(Flow.SHEAR))
        + FlowSurvey.effort(() -> FlowSurvey.of(last), Flow.PERIODIC);
  }

  /** Only the viscosity of each flow. */
  static Reading viscosities(Reading flows) {
    Reading kept = Reading.EMPTY;
    for (Flow flow : Flow.PERIODIC) {
      kept =
          kept.with(flow.key(), flows.get(flow.key()))
              .with(flow.uncertainty(), flows.get(flow.uncertainty()));
    }
    return kept;
  }

  /**
   * Prefers a fluid that also holds at start-up and at a lower speed.
   *
   * @throws NoAnswerException if no support makes the flows agree
   */
  Calibrated calibrate() {
    boolean free = !production.has(Parameter.SUPPORT);
    List<Candidate> seen = new ArrayList<>();
    List<Settings> choices = choices(production);
    for (int k = 0; k < choices.size(); k++) {
      Optional<Candidate> glance = glance(choices.get(k));
      if (glance.isPresent()
          && (glance.get().steady || (!free && glance.get().spread <= 2 * TOLERANCE))) {
        Candidate settled = settle(glance.get());
        if (settled.agrees()) {
          Calibrated found = finish(settled);
          if (!free || Math.abs(found.reading().nu() / target.nu() - 1) <= ELSEWHERE) {
            return found;
          }
        }
        glance = Optional.of(settled);
      }
      glance.ifPresent(seen::add);
      k +=
          glance
                  .map(
                      each ->
                          Math.abs(each.flows.require(Key.NU_IN_SHEAR) / target.nu() - 1)
                              > HOPELESS)
                  .orElse(false)
              ? 1
              : 0;
    }
    Optional<Candidate> best = seen.stream().min(Comparator.comparingDouble(Candidate::spread));
    Optional<Candidate> second = best.filter(each -> free && each.agrees()).map(this::settle);
    return second
        .filter(Candidate::agrees)
        .map(this::finish)
        .orElseThrow(() -> refusal(second.or(() -> best)));
  }

  private static List<Settings> choices(Settings settings) {
    return settings.has(Parameter.SUPPORT)
        ? List.of(settings)
        : SUPPORTS.stream().map(each -> settings.with(Parameter.SUPPORT, each)).toList();
  }

  /** Empty for a fluid that goes unstable. */
  private Optional<Candidate> glance(Settings settings) {
    Settings fluid = PlateCalibration.guess(settings, target.nu());
    try {
      Reading flows = measure(FlowSurvey.of(fluid).brief(BRIEF), GLANCED);
      double spread =
          Math.abs(flows.require(Key.NU_IN_SHEAR) - flows.require(Key.NU_IN_MILL))
              / (2 * flows.nu());
      boolean steady =
          spread <= TOLERANCE
              && isNear(target.nu(), flows.nu())
              && isNear(slowly(fluid), flows.nu());
      return Optional.of(new Candidate(fluid, flows, spread, steady));
    } catch (NoAnswerException unstable) {
      return Optional.empty();
    }
  }

  private static boolean isNear(double value, double nu) {
    return Math.abs(value / nu - 1) <= ELSEWHERE_IN_BRIEF;
  }

  /** The viscosity in shear at a tenth of the speed. */
  private double slowly(Settings fluid) {
    return measure(slowSurvey(fluid), List.of(Flow.SHEAR)).nu();
  }

  private static FlowSurvey slowSurvey(Settings fluid) {
    double speed = SLOWER * FlowSurvey.of(fluid).cell().number(Parameter.U0);
    return FlowSurvey.of(fluid.with(Parameter.U0, speed)).brief(BRIEF);
  }

  /** Corrects the coefficient, in full runs, until the middle of the flows is the target. */
  private Candidate settle(Candidate first) {
    RootSearch<Candidate> search =
        new RootSearch<>(
            target.nu(),
            at -> {
              Settings fluid = withCoefficient(first.production, at);
              Reading flows = measure(FlowSurvey.of(fluid), Flow.PERIODIC);
              return asTry(
                  new Candidate(
                      fluid,
                      flows,
                      Math.abs(FlowCheck.worstMiss(flows, target.nu())),
                      first.steady));
            });
    search.knowing(asTry(first)).tryAt(search.inProportion());
    // Flows that are far from each other will not come near the target together.
    search.until(
        last ->
            last.found().agrees()
                || Math.abs(FlowCheck.worstMiss(last.found().flows, last.found().flows.nu()))
                    > TOLERANCE,
        search::inProportion,
        MOST_TRIES + 1);
    return search.last().found();
  }

  private static RootSearch.Try<Candidate> asTry(Candidate tried) {
    return new RootSearch.Try<>(coefficient(tried.production), middle(tried), tried);
  }

  /**
   * The viscosity that is to be the target's. A run starts on its lattice and takes long to lose
   * it, so the lattice's value counts too, as far as that leaves every flow well within the
   * tolerance.
   */
  private static double middle(Candidate glance) {
    double lattice = CouetteCell.of(StandInCells.startUp(glance.production)).predictedViscosity();
    DoubleSummaryStatistics flows =
        Flow.in(glance.flows).values().stream().mapToDouble(nu -> nu).summaryStatistics();
    double room = Math.max(0, AIM * glance.flows.nu() - (flows.getMax() - flows.getMin()) / 2);
    double shift =
        (Math.min(lattice, flows.getMin()) + Math.max(lattice, flows.getMax())) / 2
            - glance.flows.nu();
    return glance.flows.nu() + Math.max(-room, Math.min(room, shift));
  }

  private Calibrated finish(Candidate settled) {
    Settings cell = StandInCells.startUp(settled.production);
    Reading reading =
        Viscometer.startUp(cell, execution.withProgress(stages.next(Viscometer.effort(cell))))
            .reading()
            .plus(viscosities(settled.flows))
            .warning(settled.flows.doubts());
    List<Warning> warnings = new ArrayList<>();
    String remedy =
        production.has(Parameter.SUPPORT)
            ? ". Leave out --support, and a wider kernel is looked for"
            : ", and no support mends that";
    double start = reading.nu() / target.nu() - 1;
    if (Math.abs(start) > ELSEWHERE) {
      warnings.add(
          new Warning(
              "startup_differs",
              "until its lattice has broken, this fluid is "
                  + change(start)
                  + " than the target"
                  + remedy));
    }
    double slow = settled.steady ? 0 : slowly(settled.production) / target.nu() - 1;
    if (Math.abs(slow) > ELSEWHERE) {
      warnings.add(
          new Warning(
              "speed_dependent",
              "at a tenth of the speed, this fluid is "
                  + change(slow)
                  + " than the target"
                  + remedy));
    }
    return new Calibrated(cell, settled.flows.nu(), reading.warning(warnings));
  }

  private static String change(double share) {
    return Text.percent(Math.abs(share)) + (share > 0 ? " thicker" : " thinner");
  }

  private Refusal refusal(Optional<Candidate> best) {
    Fluid fluid = Fluid.of(production);
    String found =
        best.map(
                each ->
                    "at "
                        + (production.has(Parameter.SUPPORT) ? "" : "best, with ")
                        + "support "
                        + each.production.text(Parameter.SUPPORT)
                        + ", its viscosity over the target is "
                        + FlowCheck.shares(each.flows, target.nu()))
            .orElse("its flows go unstable");
    boolean thinnerInShear =
        best.map(each -> each.flows.require(Key.NU_IN_SHEAR) < each.flows.require(Key.NU_IN_MILL))
            .orElse(false);
    String why =
        LatticeSum.isOneSided(fluid) && thinnerInShear
            ? "Its viscous force acts only on particles that approach, so shear lets them gather in"
                + " strings, and extension does not"
            : "The disorder of its particles carries a share of the momentum that depends on the"
                + " flow";
    String complaint =
        "no "
            + fluid.scheme().name()
            + " fluid has this viscosity within 3% in all flows: "
            + found
            + ". "
            + why
            + ". ";
    return Alternatives.of(Remedy.of(production.without(Parameter.SUPPORT)), fluid)
        .filter(this::holds)
        .findFirst()
        .map(
            remedy ->
                remedy.refusal(
                    complaint + "The nearest of the same engine that does is " + describe(remedy)))
        .orElseGet(() -> lastResort(complaint));
  }

  private Refusal lastResort(String complaint) {
    double finer =
        Text.roundDown(ProductionRun.ORDERLY * target.nu() / production.number(Parameter.U0), 2);
    if (finer < production.number(Parameter.H)) {
      return Remedy.of(production)
          .set(Parameter.H, finer)
          .refusal(
              complaint
                  + "No other scheme of this engine does at this spacing, and disorder carries less"
                  + " at a finer one");
    }
    return new NoAnswerException(
        complaint
            + (production.has(Parameter.SUPPORT)
                ? "Leave out --support, and others are tried"
                : "No other scheme of this engine does either"));
  }

  private static String describe(Remedy remedy) {
    return remedy.applied().text(Parameter.SCHEME)
        + (remedy.changes().has(Parameter.VISCOSITY)
            ? " with its " + remedy.changes().text(Parameter.VISCOSITY) + " term"
            : "");
  }

  /** Whether it holds, at the user's support or else at one of two usual ones. */
  private boolean holds(Remedy remedy) {
    boolean free = !production.has(Parameter.SUPPORT);
    List<Double> supports =
        free ? List.of(4.0, 5.0) : List.of(production.number(Parameter.SUPPORT));
    try {
      // Flows that only just agree in brief runs may not in full ones.
      return supports.stream()
          .flatMap(each -> glance(remedy.applied().with(Parameter.SUPPORT, each)).stream())
          .anyMatch(each -> each.steady || (!free && each.agrees() && settle(each).agrees()));
    } catch (BadInputException | NoAnswerException doesNotRun) {
      return false;
    }
  }

  private static double coefficient(Settings settings) {
    return settings.number(Fluid.of(settings).coefficient());
  }

  private static Settings withCoefficient(Settings settings, double value) {
    return settings.with(Fluid.of(settings).coefficient(), Text.round(value, 5));
  }

  private Reading measure(FlowSurvey survey, List<Flow> flows) {
    Progress progress = stages.next(FlowSurvey.effort(() -> survey, flows));
    return survey.measure(flows, execution.withProgress(progress)).reading();
  }
}
