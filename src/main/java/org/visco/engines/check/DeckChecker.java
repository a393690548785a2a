package org.visco.engines.check;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Finding;
import org.visco.measure.Viscometer;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.solver.Execution;

/** Checks all the fluids of a deck. */
public final class DeckChecker {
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
          fluids.stream()
              .flatMap(DeckChecker::unread)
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

  /** Measures each fluid that is complete. */
  public static DeckVerdict check(Path file, Deck deck, CheckGoal brief, Execution execution) {
    OptionalDouble target = brief.target();
    Stages stages = new Stages(execution.progress(), effort(deck, brief));
    List<CheckedFluid> fluids =
        checkers(deck, brief).map(each -> each.run(execution, stages)).toList();
    List<Finding> findings =
        Stream.of(
                deck.findings().stream(),
                deck.fluids().stream().flatMap(DeckChecker::unread),
                fluids.stream().flatMap(each -> each.findings().stream()))
            .flatMap(some -> some)
            .distinct()
            .sorted(
                Comparator.comparing((Finding each) -> deck.files().indexOf(each.place().file()))
                    .thenComparing(each -> each.place().line()))
            .toList();
    String diff =
        target.isEmpty()
            ? ""
            : Diff.of(fluids.stream().flatMap(each -> each.remedy().stream()).toList());
    return new DeckVerdict(file, fluids, findings, target, diff);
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
