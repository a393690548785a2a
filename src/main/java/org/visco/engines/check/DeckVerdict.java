package org.visco.engines.check;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.visco.engines.deck.Finding;

/**
 * All that a check of a deck found.
 *
 * @param findings in the order of their lines
 * @param target the viscosity that the fluids should have, if this is a gate
 * @param diff the edits that would pass the gate, as a unified diff; empty if none are known
 */
public record DeckVerdict(
    Path file,
    List<CheckedFluid> fluids,
    List<Finding> findings,
    OptionalDouble target,
    String diff) {

  /** Whether a fluid was left out for want of an option. */
  public boolean isIncomplete() {
    return has(Finding.Kind.UNREAD);
  }

  public boolean isMeasured() {
    return !isIncomplete() && fluids.stream().allMatch(CheckedFluid::isMeasured);
  }

  /** Whether every fluid was measured, and met the target without a trap. */
  public boolean passed() {
    return isMeasured() && !has(Finding.Kind.TRAP);
  }

  private boolean has(Finding.Kind kind) {
    return findings.stream().anyMatch(finding -> finding.kind() == kind);
  }
}
