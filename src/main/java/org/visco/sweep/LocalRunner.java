package org.visco.sweep;

import java.util.List;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;

/** Runs conditions on this machine, and saves each as it ends. */
public record LocalRunner(Execution execution) implements Sweep.Runner {
  @Override
  public List<Outcome> run(List<Settings> conditions, OutcomeStore store) {
    return SideBySide.run(
        conditions,
        condition -> Viscometer.effort(HeldViscosity.foreseen(condition)),
        execution,
        (condition, share) -> {
          Outcome outcome;
          try {
            outcome = Outcome.measure(condition, share);
          } catch (OutOfMemoryError | RuntimeException e) {
            // Not the condition's own fault, so it is not saved, and a rerun tries again.
            return Outcome.failed(
                condition,
                e instanceof OutOfMemoryError ? "out of memory" : "internal error: " + e);
          }
          store.save(outcome);
          return outcome;
        });
  }
}
