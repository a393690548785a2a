package org.visco.engines.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.plates.Advice;
import org.visco.numerics.search.RootSearch;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;

/** Measures one fluid of a deck, and holds it against a target. */
final class FluidChecker {
  /** How far from its target a start-up may be, for a force on every pair: as in a validation. */
  private static final double EVERY_PAIR = 0.02;

  /** For one-sided forces, for the flows, and under thermal noise. */
  private static final double LOOSE = 0.05;

  /** A proposed coefficient is measured and corrected so often at most. */
  private static final int CORRECTIONS = 4;

  private final DeckFluid found;
  private final CheckGoal brief;
  private final Fluid fluid;
  private final FluidMeter meter;
  private final ConfinesChecker confines;
  private final List<Finding> findings;

  FluidChecker(DeckFluid found, CheckGoal brief) {
    this.found = found;
    this.brief = brief;
    fluid = Fluid.of(found.settings());
    meter = new FluidMeter(found, found.settings());
    confines = new ConfinesChecker(found, brief, meter.speed());
    findings = new ArrayList<>(found.findings());
    findings.addAll(Traps.of(found, fluid));
  }

  /** The work that is foreseen, in pairs, without the corrections of a fluid that misses. */
  double effort() {
    boolean flows = fluid.isInSi() && (brief.onFlows() || !brief.quick());
    return meter.effortOfStartUp() + (flows ? meter.effortOfFlows() : 0) + confines.effort();
  }

  /** Each measurement is one of the stages. */
  CheckedFluid run(Execution execution, Stages stages) {
    Function<FluidMeter, Measurement> atStartUp =
        each -> each.startUp(execution.withProgress(stages.next(each.effortOfStartUp())));
    Function<FluidMeter, Measurement> inFlows =
        each -> each.flows(execution.withProgress(stages.next(each.effortOfFlows())));
    Optional<Measurement> startUp = attempt("at start-up", () -> atStartUp.apply(meter));
    boolean onFlows = fluid.isInSi() && (brief.onFlows() || startUp.isEmpty());
    Optional<Measurement> flows =
        onFlows || (fluid.isInSi() && !brief.quick())
            ? attempt("in the flows", () -> inFlows.apply(meter))
            : Optional.empty();
    flows.ifPresent(each -> compare(startUp.map(Measurement::reading), each.reading()));
    List<Edit> remedy =
        new ArrayList<>(findings.stream().flatMap(each -> each.remedy().stream()).toList());
    Optional<Reading> gated = (onFlows ? flows : startUp).map(Measurement::reading);
    Fluid mended = fluid;
    if (brief.target().isPresent() && gated.isPresent()) {
      mended = meet(gated.get().nu(), onFlows, remedy, onFlows ? inFlows : atStartUp);
    } else if (brief.target().isPresent()) {
      add(Finding.Kind.TRAP, "cannot be held against the target");
    }
    ConfinesChecker.Outcome outcome =
        confines.run(
            flows.or(() -> startUp).stream().mapToDouble(each -> each.reading().nu()).findFirst(),
            mended,
            effort -> execution.withProgress(stages.next(effort)));
    findings.addAll(confines.findings());
    // A wall's line may also be one that follows the fluid's, and the first edit stands.
    remedy.addAll(0, confines.edits());
    remedy.addAll(Traps.stepRemedy(found, mended));
    List<Measurement> measurements = Stream.concat(startUp.stream(), flows.stream()).toList();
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
        measurements,
        List.copyOf(findings),
        found.isForeign() ? List.of() : remedy,
        outcome);
  }

  private Optional<Measurement> attempt(String where, Supplier<Measurement> run) {
    try {
      Measurement measurement = run.get();
      measurement
          .reading()
          .warnings()
          .forEach(
              warning ->
                  findings.add(
                      Finding.note(found.place(), found.name() + " " + where + ": " + warning)));
      return Optional.of(measurement);
    } catch (NoAnswerException | BadInputException e) {
      add(Finding.Kind.NOTE, "cannot be measured " + where + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  private void compare(Optional<Reading> startUp, Reading flows) {
    if (!found.settings().has(Parameter.U0)) {
      add(
          Finding.Kind.NOTE,
          "has no prescribed speed that Visco can read, so the flows are for "
              + Text.number(meter.speed())
              + " m/s, a tenth of c0. --U0 gives your run's");
    }
    if (startUp.isEmpty()) {
      add(
          Finding.Kind.NOTE,
          "is given the viscosity of its flows as nu: the middle of their range");
      return;
    }
    double change = flows.nu() / startUp.get().nu() - 1;
    if (Math.abs(change) > Advice.SHEAR_CHANGE) {
      add(
          Finding.Kind.NOTE,
          "is "
              + Text.percent(Math.abs(change))
              + (change > 0 ? " thicker" : " thinner")
              + " once it has flowed and lost its lattice"
              + (brief.target().isPresent() && !brief.onFlows()
                  ? ". For a run that flows far, gate on that with --match flows"
                  : ""));
    }
  }

  /** The fluid that has the target's viscosity. Its edits are added to the remedy. */
  private Fluid meet(
      double nu, boolean onFlows, List<Edit> remedy, Function<FluidMeter, Measurement> measure) {
    double wanted = brief.target().orElseThrow() / found.viscosityUnit();
    double tolerance =
        fluid.isInSi() && !onFlows && !LatticeSum.isOneSided(fluid) ? EVERY_PAIR : LOOSE;
    double miss = nu * found.integrations() / wanted - 1;
    boolean missed = Math.abs(miss) > tolerance;
    String complaint =
        missed
            ? "has a viscosity "
                + Text.percent(Math.abs(miss))
                + (miss > 0 ? " above" : " below")
                + " the target, where "
                + Text.percent(tolerance)
                + " is allowed"
            : "meets the target only by its extra integrator";
    if (Math.abs(nu / wanted - 1) <= tolerance || !fluid.isInSi()) {
      if (missed) {
        add(
            Finding.Kind.TRAP,
            complaint
                + (fluid.isInSi()
                    ? ""
                    : ". For a fluid in reduced units, visco fluid finds the coefficients"));
      }
      return fluid;
    }
    Parameter coefficient = fluid.coefficient();
    try {
      double value = solve(nu, wanted, tolerance, trial -> measure.apply(trial).reading().nu());
      add(
          Finding.Kind.TRAP,
          complaint
              + ". It takes "
              + coefficient.key()
              + " = "
              + coefficient.dimension().format(value));
      remedy.addAll(found.edits(coefficient, value));
      return Fluid.of(found.settings().with(coefficient, value));
    } catch (NoAnswerException | BadInputException e) {
      add(
          Finding.Kind.TRAP,
          complaint + ". No " + coefficient.key() + " was found that meets it: " + e.getMessage());
      return fluid;
    }
  }

  /** Steps along the secant, from a first guess that the viscosity goes as the coefficient. */
  private double solve(
      double nu, double wanted, double tolerance, ToDoubleFunction<FluidMeter> measure) {
    RootSearch<FluidMeter> search =
        new RootSearch<>(
            wanted,
            at -> {
              FluidMeter other = meter.with(fluid.coefficient(), at);
              return new RootSearch.Try<>(at, measure.applyAsDouble(other), other);
            });
    search.knowing(new RootSearch.Try<>(fluid.get(fluid.coefficient()), nu, meter));
    if (search.until(
        last -> search.miss(last) < tolerance / 2,
        () -> Text.round(search.alongSecant(), 4),
        CORRECTIONS + 1)) {
      return search.last().at();
    }
    throw new NoAnswerException(
        "the last that was tried gives " + Text.number(search.last().value()) + " m²/s");
  }

  private void add(Finding.Kind kind, String predicate) {
    findings.add(
        new Finding(
            found.place(fluid.coefficient()).orElse(found.place()),
            kind,
            found.name() + " " + predicate,
            List.of()));
  }
}
