package org.visco.cli;

import org.visco.numerics.formula.Precision;
import picocli.CommandLine.Option;

/** The option of the commands that run one simulation and keep no results for reuse. */
final class PrecisionMixin {
  @Option(
      names = "--double-precision",
      description = "Never sum the forces in single precision. It takes about 1.6 times as long.")
  boolean exact;

  Precision coarsest() {
    return exact ? Precision.DOUBLE : Precision.SINGLE;
  }
}
