package org.visco.cli;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.fluid.rheology.CurveColumns;
import org.visco.fluid.rheology.RateRange;
import org.visco.fluid.rheology.Rheology;
import org.visco.physics.law.Law;
import picocli.CommandLine.Option;

/** The options that choose a flow curve and its rates. */
final class CurveOptions {
  @Option(
      names = "--rates",
      paramLabel = "LO,HI",
      description = "The range of shear rates that matters, in 1/s.")
  @Nullable String rates;

  @Option(
      names = "--curve",
      paramLabel = "N",
      description = "Which of several flow curves to take (default: the first sample's down ramp).")
  @Nullable Integer curve;

  @Option(
      names = "--columns",
      paramLabel = "KEY=COLUMN,...",
      description =
          "The curve's columns by number or heading, as in rate=1,stress=2. Other keys are"
              + " viscosity, sample, temperature and time.")
  @Nullable String columns;

  Rheology.Choices choices(Optional<Law> law) {
    return new Rheology.Choices(
        law,
        rates(),
        curve == null ? OptionalInt.empty() : OptionalInt.of(curve),
        columns == null ? CurveColumns.NONE : CurveColumns.parse(columns));
  }

  boolean isGiven() {
    return rates != null || curve != null || columns != null;
  }

  private Optional<RateRange> rates() {
    if (rates == null) {
      return Optional.empty();
    }
    String[] words = rates.split(rates.contains(";") ? ";" : ",", -1);
    double[] ends =
        Stream.of(words)
            .filter(end -> words.length == 2)
            .mapToDouble(
                end -> ViscoCommand.positive("--rates", end, Dimension.SHEAR_RATE).orElseThrow())
            .toArray();
    if (ends.length != 2 || ends[0] >= ends[1]) {
      throw new BadInputException(
          "--rates " + Text.quote(rates) + " needs a lower and a higher shear rate, such as 1,100");
    }
    return Optional.of(new RateRange(ends[0], ends[1]));
  }
}
