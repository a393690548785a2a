package org.visco.measure.experiment;

/** How much a measurement records beside its numbers. */
public enum Detail {
  NUMBERS,
  /** The diagnostics, and the reversal test where it takes a few seconds at most. */
  DIAGNOSTICS,
  /** The diagnostics, and the reversal test whatever it costs. */
  REVERSAL
}
