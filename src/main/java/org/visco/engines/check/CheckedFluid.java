package org.visco.engines.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.Target;
import org.visco.fluid.validate.Coverage;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.flow.Flow;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;

/**
 * A deck's fluid, measured.
 *
 * @param condition the fluid, and the cell of its start-up
 * @param startedUp whether nu is that of the start-up, and not of the flows for want of one
 * @param measurements the start-up and the flows, as far as they gave an answer
 * @param findings the reader's and the measurement's
 * @param confined what its walls and its surface make of it
 */
public record CheckedFluid(
    DeckFluid found,
    Settings condition,
    boolean startedUp,
    List<Measurement> measurements,
    List<Finding> findings,
    Mending mending,
    ConfinesChecker.Outcome confined) {
  /** The edits that meet a target and answer the traps, and the fluid that they give. */
  public record Mending(OptionalDouble target, Fluid fluid, List<Edit> edits) {}

  /** The viscosity in flow over the one that the deck asks for. */
  OptionalDouble overNominal() {
    return flows().values().stream()
        .mapToDouble(nu -> nu / nominal().orElse(Double.NaN))
        .filter(Double::isFinite)
        .average();
  }

  OptionalDouble nominal() {
    Fluid fluid = Fluid.of(condition);
    return fluid.isInSi() && fluid.law().isEmpty()
        ? OptionalDouble.of(FluidMeter.nominal(fluid))
        : OptionalDouble.empty();
  }

  /** All their numbers, for one integrator and in the scheme's units. The start-up's come first. */
  public Reading reading() {
    return measurements.stream()
        .map(Measurement::reading)
        .reduce(Reading.EMPTY, (first, later) -> later.plus(first));
  }

  /** A measured viscosity as the deck's run shows it. */
  public OptionalDouble shown(Key key) {
    return shown(reading().get(key));
  }

  OptionalDouble shown(OptionalDouble measured) {
    return measured.stream()
        .map(nu -> nu * found.viscosityUnit() * found.integrations())
        .findFirst();
  }

  /** The viscosity in each flow that was measured, as the deck's run shows it. */
  public Map<Flow, Double> flows() {
    Map<Flow, Double> flows = Flow.in(reading());
    flows.replaceAll((flow, nu) -> shown(flow.key()).orElseThrow());
    return flows;
  }

  public boolean isMeasured() {
    return reading().get(Key.NU).isPresent();
  }

  /** The card of a measured fluid. Its target is what was measured. */
  public Card card() {
    Fluid fluid = Fluid.of(condition);
    Map<String, Double> derived = new LinkedHashMap<>();
    if (fluid.isInSi()) {
      derived.put("mass", Text.round(fluid.mass(), 12));
      derived.put("reach", Text.round(fluid.reach(), 12));
      derived.put("dt", Traps.advisedStep(found, fluid));
    }
    Settings limits =
        condition
            .overriddenBy(found.settings())
            .with(Parameter.U0, FluidMeter.of(found).speed())
            .only(each -> fluid.isInSi() && (each == Parameter.U0 || each == Parameter.D));
    List<Warning> traps =
        findings.stream()
            .filter(each -> each.kind() == Finding.Kind.TRAP)
            .map(each -> new Warning("deck_trap", "the deck, " + each))
            .toList();
    List<Warning> guessed =
        fluid.isInSi() && TopSpeed.of(found, fluid).isAssumed()
            ? List.of(
                new Warning(
                    "speed_assumed",
                    "the deck prescribes no speed, so the target's U0 is a tenth of c0. Put your"
                        + " run's top speed there"))
            : List.of();
    return new Card(
        fluid.settings().overriddenBy(condition.only(each -> !each.ofFluid())),
        Target.of(Text.round(reading().nu(), 5), limits)
            .matching(startedUp ? Target.Match.STARTUP : Target.Match.FLOWS)
            .from("measured for " + found.place())
            .within(Boundaries.of(confined.walls(), confined.surface())),
        reading().nu(),
        reading().warning(traps).warning(guessed),
        derived,
        Optional.empty());
  }

  Coverage coverage() {
    boolean inFlow = !flows().isEmpty() || !Schemes.areInSi(condition);
    return Coverage.NONE
        .with(startedUp, Schemes.areInSi(condition) ? "the bulk at start-up" : "")
        .with(inFlow && isMeasured(), "the bulk in flow")
        .and(confined.coverage());
  }
}
