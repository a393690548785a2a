package org.visco.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.visco.base.BadInputException;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;

/** Runs the conditions of a study that a store lacks. */
public final class Sweep {
  /** Measures conditions and saves their outcomes: on this machine, or on a cluster. */
  public interface Runner {
    /** Gives an outcome for every condition, even for those that it could not save. */
    List<Outcome> run(List<Settings> conditions, OutcomeStore store);
  }

  private Sweep() {}

  /**
   * Gives an outcome for each condition: a stored one, or else a new one.
   *
   * @throws BadInputException if no condition at all can be measured
   */
  public static SweepResult run(Study study, OutcomeStore store, Runner runner) {
    long started = System.nanoTime();
    Map<Settings, Outcome> outcomes = new HashMap<>();
    Map<Settings, Double> costs = new LinkedHashMap<>();
    List<Outcome> impossible = new ArrayList<>();
    for (Settings condition : study.conditions()) {
      try {
        costs.put(condition, Viscometer.cost(HeldViscosity.foreseen(condition)));
      } catch (BadInputException e) {
        impossible.add(Outcome.failed(condition, String.valueOf(e.getMessage())));
      }
    }
    if (costs.isEmpty()) {
      throw new BadInputException(impossible.get(0).status());
    }
    study
        .conditions()
        .forEach(
            condition -> store.find(condition).ifPresent(found -> outcomes.put(condition, found)));
    int reused = outcomes.size();
    for (Outcome outcome : impossible) {
      store.save(outcome);
      outcomes.put(outcome.settings(), outcome);
    }
    List<Settings> longestFirst =
        costs.entrySet().stream()
            .filter(entry -> !outcomes.containsKey(entry.getKey()))
            .sorted(Map.Entry.<Settings, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    runner.run(longestFirst, store).forEach(outcome -> outcomes.put(outcome.settings(), outcome));
    List<Outcome> rows =
        study.conditions().stream()
            .map(each -> Objects.requireNonNull(outcomes.get(each)))
            .toList();
    return new SweepResult(study, rows, reused, (System.nanoTime() - started) * 1e-9);
  }
}
