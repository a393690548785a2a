package org.visco.engines.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.measure.Viscometer;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.solver.Execution;

/** Checks all the fluids of a deck. */
public final class DeckChecker {
  /** Fluids within this factor of each other may both meet one target. */
  private static final double ALIKE = 1.1;

  private DeckChecker() {}

  /**
   * The deck with the fluid of this name alone, if one is named.
   *
   * @throws BadInputException if none of its fluids can be measured without another option
   */
  public static Deck chosen(Deck deck, Optional<String> name) {
    List<DeckFluid> fluids =
        deck.fluids().stream()
            .filter(each -> name.orElse(each.name()).equals(each.name()))
            .toList();
    if (fluids.isEmpty()) {
      throw new BadInputException(
          "there is no --fluid "
              + Text.quote(name.orElse(""))
              + ": choose from "
              + deck.fluids().stream().map(DeckFluid::name).collect(Collectors.joining(", ")));
    }
    if (fluids.stream().noneMatch(DeckFluid::isComplete)) {
      throw new BadInputException(
          Stream.concat(
                  fluids.stream().flatMap(DeckChecker::unread),
                  deck.findings().stream().filter(each -> each.kind() == Finding.Kind.TRAP))
              .map(each -> Text.oneLine(each.toString()))
              .distinct()
              .collect(Collectors.joining("\n  ")));
    }
    for (DeckFluid fluid : fluids.stream().filter(DeckFluid::isComplete).toList()) {
      // A word that names nothing is bad input, and no failure to measure.
      Lattice.of(fluid.settings(), Fluid.of(fluid.settings()).dim());
      Viscometer.requireKnownWords(fluid.settings());
    }
    return new Deck(fluids, deck.findings(), deck.files());
  }

  /**
   * Refuses targets that name no fluid, and one target for unlike fluids.
   *
   * @param deck with the fluids that are to be checked
   */
  static void requireClear(Deck deck, CheckGoal goal) {
    requireKnown("--nu", goal.named().keySet(), deck);
    requireAlike(
        "--nu",
        deck.fluids().stream()
            .filter(
                each ->
                    each.isComplete()
                        && goal.target().isPresent()
                        && !goal.named().containsKey(each.name()))
            .toList(),
        FluidMeter::nominal);
  }

  static void requireKnown(String option, Set<String> named, Deck deck) {
    List<String> names = deck.fluids().stream().map(DeckFluid::name).toList();
    for (String name : named) {
      if (!names.contains(name)) {
        throw new BadInputException(
            option
                + " names "
                + Text.quote(name)
                + ", which is no fluid that is checked: choose from "
                + String.join(", ", names));
      }
    }
  }

  static void requireAlike(
      String option, List<DeckFluid> shared, ToDoubleFunction<Fluid> viscosity) {
    DoubleSummaryStatistics range =
        shared.stream()
            .map(each -> Fluid.of(each.settings()))
            .mapToDouble(fluid -> fluid.isInSi() ? viscosity.applyAsDouble(fluid) : Double.NaN)
            .summaryStatistics();
    if (shared.size() > 1 && !(range.getMax() <= ALIKE * range.getMin())) {
      throw new BadInputException(
          "the deck has unlike fluids, and one "
              + option
              + " does not say which is meant. Name it, or give"
              + " each its own: "
              + shared.stream()
                  .map(each -> option + " " + Text.shellWord(each.name() + "=X"))
                  .collect(Collectors.joining(" ")));
    }
  }

  /**
   * Measures each fluid that is complete.
   *
   * @param whole the deck before a fluid was chosen
   */
  static DeckVerdict check(
      DeckRequest request, Deck whole, Deck deck, CheckGoal brief, Execution execution) {
    Stages stages = new Stages(execution.progress(), effort(deck, brief));
    List<CheckedFluid> fluids =
        checkers(deck, brief).map(each -> each.run(execution, stages)).toList();
    Diff diff = Diff.NONE;
    List<Finding> ofTheDeck = new ArrayList<>(deck.findings());
    try {
      diff = brief.isGate() ? Diff.of(request, whole, fluids) : diff;
    } catch (NoAnswerException unsafe) {
      ofTheDeck.add(
          Finding.note(
              fluids.get(0).found().place(), "there is no diff, since " + unsafe.getMessage()));
    }
    List<Finding> findings =
        Stream.of(
                ofTheDeck.stream(),
                deck.fluids().stream().flatMap(DeckChecker::unread),
                fluids.stream().flatMap(each -> each.findings().stream()))
            .flatMap(some -> some)
            .distinct()
            .sorted(
                Comparator.comparing((Finding each) -> deck.files().indexOf(each.place().file()))
                    .thenComparing(each -> each.place().line()))
            .toList();
    return new DeckVerdict(request.file(), fluids, findings, brief, diff);
  }

  /** The work that is foreseen for {@link #check}, in pairs. */
  public static double effort(Deck deck, CheckGoal brief) {
    return checkers(deck, brief).mapToDouble(FluidChecker::effort).sum();
  }

  private static Stream<FluidChecker> checkers(Deck deck, CheckGoal brief) {
    return deck.fluids().stream()
        .filter(DeckFluid::isComplete)
        .map(fluid -> new FluidChecker(fluid, brief));
  }

  private static Stream<Finding> unread(DeckFluid fluid) {
    return fluid.findings().stream().filter(each -> each.kind() == Finding.Kind.UNREAD);
  }
}
