package org.visco.engines.check;

import java.nio.file.Path;
import java.util.List;
import org.visco.engines.deck.Finding;

/**
 * All that a check of a deck found.
 *
 * @param findings in the order of their lines
 * @param diff the edits that would pass the gate; empty if none are known
 */
public record DeckVerdict(
    Path file, List<CheckedFluid> fluids, List<Finding> findings, CheckGoal goal, Diff diff) {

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
