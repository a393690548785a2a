package org.visco.engines.check;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.visco.base.Resources;
import org.visco.base.Text;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.estimate.Key;
import org.visco.fluid.CardFile;
import org.visco.measure.Shortcuts;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.result.Json;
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
  private static final String DIFF = "changes.diff";

  /** A DPD error bar that is still well within the 5% by which a fluid may miss its target. */
  private static final double COARSE = 0.025;

  public Saved<DeckVerdict> run(Destination destination, Caller caller) {
    Deck deck = DeckChecker.chosen(Decks.read(request), fluid);
    List<String> names = new ArrayList<>(List.of(Json.RESULT, CheckReport.PAGE, DIFF));
    deck.fluids().forEach(each -> names.add(card(deck, each)));
    try (OutputFolder folder =
        destination.open(
            request.file().getFileName() + "-check",
            new OutputFolder.Plan("check", names, deck.files()),
            caller)) {
      DeckVerdict verdict =
          DeckChecker.check(
              request.file(),
              deck,
              brief,
              caller.execution(new Activity("measuring", () -> shortcuts(deck))));
      verdict.fluids().stream()
          .filter(CheckedFluid::isMeasured)
          .forEach(
              each ->
                  folder.write(
                      card(deck, each.found()), CardFile.text(each.found().name(), each.card())));
      if (!verdict.diff().isEmpty()) {
        folder.write(DIFF, verdict.diff());
      }
      folder.write(Json.RESULT, Json.text(json(verdict)));
      CheckReport.write(verdict, folder);
      folder.commit();
      return new Saved<>(verdict, folder.path(), List.of());
    }
  }

  List<Shortcut> shortcuts(Deck deck) {
    double whole = DeckChecker.effort(deck, brief);
    CheckGoal quick = new CheckGoal(brief.target(), brief.onFlows(), true);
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

  /** What {@code result.json} holds. */
  public static JsonObject json(DeckVerdict verdict) {
    JsonArray fluids = new JsonArray();
    verdict.fluids().forEach(each -> fluids.add(json(each)));
    JsonArray findings = new JsonArray();
    for (Finding finding : verdict.findings()) {
      JsonObject entry = json(finding.place());
      entry.addProperty("kind", Text.word(finding.kind()));
      entry.addProperty("message", finding.message());
      findings.add(entry);
    }
    JsonObject json = new JsonObject();
    json.add("fluids", fluids);
    json.add("findings", findings);
    json.add("nu_target", Json.number(verdict.target()));
    json.addProperty("passed", verdict.target().isPresent() ? verdict.passed() : null);
    json.addProperty("diff", verdict.diff().isEmpty() ? null : verdict.diff());
    json.addProperty("version", Resources.version());
    return json;
  }

  private static JsonObject json(CheckedFluid checked) {
    DeckFluid found = checked.found();
    Fluid fluid = Fluid.of(found.settings());
    JsonObject json = new JsonObject();
    json.addProperty("name", found.name());
    Json.of(fluid.settings().overriddenBy(found.settings())).asMap().forEach(json::add);
    if (fluid.isInSi()) {
      json.addProperty("mass", Text.round(fluid.mass(), 12));
    }
    json.add("nu", Json.number(checked.shown(Key.NU)));
    json.add("nu_uncertainty", Json.number(checked.shown(Key.NU_UNCERTAINTY)));
    JsonObject flows = new JsonObject();
    checked.flows().forEach((flow, nu) -> flows.addProperty(Text.word(flow), nu));
    json.add("flows", flows.isEmpty() ? null : flows);
    JsonObject sources = new JsonObject();
    found
        .settings()
        .keys()
        .forEach(
            each -> found.place(each).ifPresent(place -> sources.add(each.key(), json(place))));
    json.add("found_at", sources);
    return json;
  }

  private static JsonObject json(Place place) {
    JsonObject json = new JsonObject();
    json.addProperty("file", place.file().toString());
    json.addProperty("line", place.line());
    return json;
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
