package org.visco.engines.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.plates.Advice;
import org.visco.physics.solver.Execution;

/** Measures one fluid of a deck, and holds it against a target. */
final class FluidChecker {
  /** What one sentence says better of a thin fluid. */
  private static final Set<String> OF_DISORDER =
      Set.of("not_steady", "uncertain", "stray_motion", "depends_on_flow");

  private final DeckFluid found;
  private final CheckGoal goal;
  private final FluidMeter meter;
  private final ConfinesChecker confines;
  private final List<Finding> findings;

  FluidChecker(DeckFluid found, CheckGoal goal) {
    this.found = found;
    this.goal = goal;
    meter = FluidMeter.of(found);
    confines = new ConfinesChecker(meter, goal);
    findings = new ArrayList<>(found.findings());
    findings.addAll(Traps.of(found, meter.fluid()));
  }

  /** The work that is foreseen, in pairs, without the corrections of a fluid that misses. */
  double effort() {
    boolean flows = meter.fluid().isInSi() && (gatesOnFlows(meter) || !goal.quick());
    return meter.effortOfStartUp() + (flows ? meter.effortOfFlows() : 0) + confines.effort();
  }

  /** Each measurement is one of the stages. */
  CheckedFluid run(Execution execution, Stages stages) {
    Function<Double, Execution> stage = effort -> execution.withProgress(stages.next(effort));
    boolean inSi = meter.fluid().isInSi();
    Optional<Measurement> startUp =
        meter.isThin()
            ? Optional.empty()
            : attempt("at start-up", () -> meter.startUp(stage.apply(meter.effortOfStartUp())));
    boolean onFlows = inSi && (gatesOnFlows(meter) || startUp.isEmpty());
    Optional<Measurement> flows =
        onFlows || (inSi && !goal.quick())
            ? attempt("in the flows", () -> meter.flows(stage.apply(meter.effortOfFlows())))
            : Optional.empty();
    flows.ifPresentOrElse(
        each -> compare(startUp.map(Measurement::reading), each.reading()), this::foresee);

    OptionalDouble target = goal.targetOf(found);
    Optional<Gate.Value> gated = (onFlows ? flows : startUp).map(each -> value(each, !onFlows));
    FluidMeter mended = meter;
    boolean misweighed = target.isPresent() && Traps.mass(found, meter.fluid()).isPresent();
    boolean hopeless = misweighed;
    if (target.isPresent() && gated.isPresent() && !misweighed) {
      Gate.Outcome outcome =
          new Gate(
                  meter,
                  target.getAsDouble() / found.viscosityUnit(),
                  other -> measureForGate(other, stage))
              .hold(gated.get());
      mended = outcome.mended();
      hopeless = !outcome.isReached();
      Parameter coefficient = meter.fluid().coefficient();
      List<Edit> edits =
          mended.equals(meter)
              ? List.of()
              : found.edits(coefficient, mended.fluid().get(coefficient));
      outcome.complaint().ifPresent(complaint -> add(Finding.Kind.TRAP, complaint, edits));
    } else if (target.isPresent() && !misweighed) {
      add(Finding.Kind.TRAP, "cannot be held against the target", List.of());
    }
    ConfinesChecker.Outcome confined =
        confines.run(
            (hopeless ? Stream.<Measurement>empty() : flows.or(() -> startUp).stream())
                .mapToDouble(each -> each.reading().nu())
                .findFirst(),
            mended,
            stage);
    findings.addAll(confines.findings());

    // A wall's line may also be one that follows the fluid's, and the first edit stands.
    List<Edit> remedy = new ArrayList<>(confines.edits());
    findings.forEach(each -> remedy.addAll(each.remedy()));
    List<Edit> step =
        misweighed ? List.of() : Traps.stepRemedy(found, mended.fluid(), confines.mendedFactor());
    remedy.addAll(step);
    if (target.isPresent() && !step.isEmpty()) {
      findings.add(
          Finding.note(
              step.get(0).place(),
              "the diff shortens the time step to what the mended deck needs. A run that is counted"
                  + " in steps then needs more of them"));
    }
    Settings condition =
        startUp.isPresent()
            ? meter.cell()
            : found
                .settings()
                .only(Parameter::ofFluid)
                .with(Parameter.FLOW, "all")
                .with(Parameter.U0, meter.speed());
    return new CheckedFluid(
        found,
        condition,
        startUp.isPresent(),
        Stream.concat(startUp.stream(), flows.stream()).toList(),
        List.copyOf(findings),
        new CheckedFluid.Mending(target, mended.fluid(), found.isForeign() ? List.of() : remedy),
        confined);
  }

  private boolean gatesOnFlows(FluidMeter any) {
    return any.isThin() || goal.onFlows().orElse(any.isMatched(Target.Match.FLOWS));
  }

  private Gate.Value measureForGate(FluidMeter other, Function<Double, Execution> stage) {
    if (!gatesOnFlows(other)) {
      try {
        return value(other.startUp(stage.apply(other.effortOfStartUp())), true);
      } catch (NoAnswerException hasNoStartUp) {
        // Its own check would go on to the flows too.
      }
    }
    return value(other.flows(stage.apply(other.effortOfFlows())), false);
  }

  private Gate.Value value(Measurement measured, boolean betweenPlates) {
    boolean sheared = betweenPlates && meter.isMatched(Target.Match.SHEARED);
    return new Gate.Value(
        measured.reading().require(sheared ? Key.NU_SHEARED : Key.NU), betweenPlates && !sheared);
  }

  /** The start-up's own word on disorder is for its cell's speed, and not for the deck's. */
  private Optional<Measurement> attempt(String where, Supplier<Measurement> run) {
    try {
      Measurement measurement = run.get();
      measurement.reading().doubts().stream()
          .filter(
              each ->
                  !each.code().equals("disorder")
                      && !(meter.isThin() && OF_DISORDER.contains(each.code())))
          .forEach(
              each ->
                  findings.add(
                      Finding.note(
                          found.place(), found.name() + " " + where + ": " + each.message())));
      return Optional.of(measurement);
    } catch (NoAnswerException | BadInputException e) {
      note("cannot be measured " + where + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  private void foresee() {
    if (meter.fluid().isInSi()
        && goal.quick()
        && !TopSpeed.of(found, meter.fluid()).isAssumed()
        && Double.isFinite(meter.particleReynolds())
        && meter.particleReynolds() > Advice.DISORDER) {
      note(
          "has U0 h / nu = "
              + Text.number(meter.particleReynolds(), 2)
              + ", so once its lattice has broken, disorder will carry much of the momentum. Leave"
              + " out --quick for the viscosity that it then has");
    }
  }

  private void compare(Optional<Reading> startUp, Reading flows) {
    TopSpeed top = TopSpeed.of(found, meter.fluid());
    if (top.isAssumed() && !meter.isMatched(Target.Match.FLOWS)) {
      note(
          "has no speed that Visco can find, so the flows are for "
              + Text.number(meter.speed())
              + " m/s, a tenth of c0. --U0 gives your run's");
    }
    top.drive()
        .ifPresent(
            drive ->
                findings.add(
                    Finding.note(
                        drive.place(),
                        found.name()
                            + " can reach "
                            + Text.number(top.speed(), 2)
                            + " m/s "
                            + drive.cause()
                            + ", which is taken for its top speed")));
    if (meter.isThin()) {
      note(
          "has so little viscosity of its own that the particles' disorder carries "
              + Text.percent(Math.max(0, 1 - FluidMeter.nominal(meter.fluid()) / flows.nu()))
              + " of the momentum. nu is that of a short flow. It goes about as the speed times the"
              + " spacing"
              + (flows.doubts().stream().anyMatch(each -> each.code().equals("not_steady"))
                      && flows.require(Key.DRIFT) > 0
                  ? ", and was still rising with the particles' own motion, so a long run may get"
                      + " several times more"
                  : ""));
    } else if (startUp.isEmpty()) {
      note("is given the viscosity of its flows as nu: the middle of their range");
    } else if (Math.abs(flows.nu() / startUp.get().nu() - 1) > Advice.SHEAR_CHANGE) {
      double change = flows.nu() / startUp.get().nu() - 1;
      note(
          "is "
              + Text.percent(Math.abs(change))
              + (change > 0 ? " thicker" : " thinner")
              + " once it has flowed and lost its lattice"
              + (goal.targetOf(found).isPresent() && !gatesOnFlows(meter)
                  ? ". For a run that flows far, gate on that with --match flows"
                  : ""));
    }
  }

  private void note(String predicate) {
    add(Finding.Kind.NOTE, predicate, List.of());
  }

  private void add(Finding.Kind kind, String predicate, List<Edit> remedy) {
    findings.add(
        new Finding(
            found.place(meter.fluid().coefficient()).orElse(found.place()),
            kind,
            found.name() + " " + predicate,
            remedy));
  }
}
