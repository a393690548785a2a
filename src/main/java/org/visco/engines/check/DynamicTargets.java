package org.visco.engines.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.fluid.TypedMu;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;

/**
 * The values of {@code --mu}, which only the deck can make sense of.
 *
 * @param shared for each fluid without a target: a target too, unless it has such a coefficient
 * @param named targets for single fluids, by their names
 */
public record DynamicTargets(OptionalDouble shared, Map<String, Double> named) {
  /** The job with these as its kinematic targets, or as its coefficient. */
  public CheckJob addedTo(CheckJob job, Consumer<Warning> warnings) {
    if (shared.isEmpty() && named.isEmpty()) {
      return job;
    }
    DeckRequest plain = job.request();
    DeckRequest replaced =
        shared.isEmpty()
            ? plain
            : new DeckRequest(
                plain.file(),
                plain.variables(),
                plain.overrides().with(Parameter.MU, shared.getAsDouble(), "--mu"),
                plain.ignored());
    Deck deck = DeckChecker.chosen(Decks.read(replaced), job.fluid());
    DeckChecker.requireKnown("--mu", named.keySet(), deck);
    CheckGoal goal = job.brief();
    Map<String, Double> targets = new LinkedHashMap<>(goal.named());
    List<DeckFluid> sharing = new ArrayList<>();
    boolean isCoefficient = false;
    for (DeckFluid each : deck.fluids().stream().filter(DeckFluid::isComplete).toList()) {
      Fluid fluid = Fluid.of(each.settings());
      Double own = named.get(each.name());
      if (own != null && targets.put(each.name(), TypedMu.target(own, fluid)) != null) {
        throw new BadInputException(
            "both --nu and --mu name " + Text.quote(each.name()) + ": give one of them");
      }
      if (TypedMu.isCoefficient(fluid)) {
        isCoefficient = true;
      } else if (shared.isPresent() && own == null && goal.targetOf(each).isEmpty()) {
        sharing.add(each);
        targets.put(each.name(), TypedMu.target(shared.getAsDouble(), fluid));
      }
    }
    DeckChecker.requireAlike("--mu", sharing, fluid -> fluid.rho() * FluidMeter.nominal(fluid));
    if (shared.isPresent() && isCoefficient && goal.target().isEmpty()) {
      warnings.accept(TypedMu.IS_COEFFICIENT);
    } else if (shared.isPresent() && !isCoefficient && sharing.isEmpty()) {
      warnings.accept(Warning.idle("--mu", "each fluid has another target"));
    }
    OptionalDouble target =
        sharing.equals(deck.fluids()) && sharing.size() == 1
            ? OptionalDouble.of(Objects.requireNonNull(targets.remove(sharing.get(0).name())))
            : goal.target();
    return new CheckJob(
        isCoefficient ? replaced : plain,
        job.fluid(),
        new CheckGoal(target, targets, goal.onFlows(), goal.quick(), goal.surface()));
  }
}
