package org.visco.engines.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.fluid.CardFile;
import org.visco.measure.Shortcuts;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.plot.page.Saving;
import org.visco.result.Json;
import org.visco.result.Page;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;
import org.visco.result.job.Shortcut;

/**
 * Measures the fluids of a user's deck, and saves a card for each.
 *
 * @param fluid the name of the only fluid to check
 */
public record CheckJob(DeckRequest request, Optional<String> fluid, CheckGoal brief) {

  /** A DPD error bar that is still well within the 5% by which a fluid may miss its target. */
  private static final double COARSE = 0.025;

  public Saved<CheckReport> run(Destination destination, Caller caller) {
    Deck whole = Decks.read(request);
    Deck deck = DeckChecker.chosen(whole, fluid);
    DeckChecker.requireClear(deck, brief);
    List<String> names = new ArrayList<>(List.of(Json.RESULT, Page.NAME, Diff.NAME));
    deck.fluids().forEach(each -> names.add(card(deck, each)));
    return new Saving(
            request.file().getFileName() + "-check",
            new OutputFolder.Plan("check", names, deck.files()).from(List.of(request.file())))
        .run(destination, caller, folder -> check(whole, deck, folder, caller));
  }

  private CheckReport check(Deck whole, Deck deck, OutputFolder folder, Caller caller) {
    Execution execution = caller.execution(new Activity("measuring", () -> shortcuts(deck)));
    DeckVerdict verdict = DeckChecker.check(request, whole, deck, brief, execution);
    verdict.fluids().stream()
        .filter(CheckedFluid::isMeasured)
        .forEach(
            each ->
                folder.write(
                    card(deck, each.found()), CardFile.text(each.found().name(), each.card())));
    if (!verdict.diff().isEmpty()) {
      folder.write(Diff.NAME, verdict.diff()::writeTo);
    }
    return new CheckReport(verdict);
  }

  List<Shortcut> shortcuts(Deck deck) {
    double whole = DeckChecker.effort(deck, brief);
    CheckGoal quick = brief.quickly();
    List<Shortcut> shortcuts = new ArrayList<>();
    shortcuts.add(
        new Shortcut(
            "--quick",
            DeckChecker.effort(deck, quick) / whole,
            "it does not show what flow does to the viscosity"));
    List<DeckFluid> fluids = deck.fluids().stream().filter(DeckFluid::isComplete).toList();
    if (fluids.stream().noneMatch(each -> Schemes.areInSi(each.settings()))) {
      shortcuts.addAll(Shortcuts.ofPrecision(fluids.get(0).settings(), COARSE));
    }
    String first = fluids.get(0).name();
    shortcuts.add(
        new Shortcut(
            "--fluid " + Text.quote(first),
            DeckChecker.effort(DeckChecker.chosen(deck, Optional.of(first)), brief) / whole,
            "the deck's other fluids are not checked"));
    return shortcuts;
  }

  /** The number keeps apart names that differ only in what a file's name cannot hold. */
  private static String card(Deck deck, DeckFluid fluid) {
    String plain = fluid.name().replaceAll("[^A-Za-z0-9_-]+", "-");
    return deck.fluids().size() == 1
        ? "fluid.toml"
        : "fluid-"
            + (deck.fluids().indexOf(fluid) + 1)
            + "-"
            + plain.substring(0, Math.min(plain.length(), Destination.LONGEST_NAME))
            + ".toml";
  }
}
