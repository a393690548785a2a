package org.visco.fluid.validate;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.numerics.series.SeriesMean;

/**
 * One run, as Visco made it and as the user's engine did. The other checks hold Visco's figures
 * against the target, so this holds the engine's against Visco's.
 *
 * @param usualLimit that of Visco's own check of such a flow
 * @param input the engine's, by its name in the output folder; and so its log
 */
public record EngineRun(
    String flow, Figure own, Figure engine, double usualLimit, String input, String log) {
  /**
   * What one program found.
   *
   * @param scatter the share by which chance moves it: one standard error
   * @param history the viscosity against the share of the run that is over; empty for a start-up
   * @param failure why there is no viscosity; else empty
   */
  public record Figure(Reading reading, double scatter, Curve history, String failure) {
    private static final Curve NONE = new Curve("", new double[0], new double[0]);

    public Figure(Reading reading, double scatter) {
      this(reading, scatter, NONE, "");
    }

    /** A run that gives no answer has its reason for a figure. */
    public static Figure attempt(Supplier<Figure> run) {
      try {
        return run.get();
      } catch (NoAnswerException e) {
        return new Figure(Reading.EMPTY, 0, NONE, String.valueOf(e.getMessage()));
      }
    }

    public OptionalDouble nu() {
      return reading.get(Key.NU);
    }

    /** Whether it has a value that cannot be told from none at all, as when a lattice rings. */
    public boolean isLostInScatter() {
      return nu().isPresent() && !(reading.nu() > 0 && 2 * scatter < 1);
    }
  }

  /** The engine's viscosity over Visco's, less one. */
  public OptionalDouble difference() {
    return own.nu().isPresent() && engine.nu().isPresent()
        ? OptionalDouble.of(engine.reading.nu() / own.reading.nu() - 1)
        : OptionalDouble.empty();
  }

  /** The usual limit, unless chance could put two right runs further apart. */
  public double limit() {
    return Math.max(usualLimit, Text.round(FlowCheck.ERROR_BARS * chance(), 2));
  }

  /**
   * The standard error of the difference. What both runs do alike is no chance. Nor is more than
   * Visco's own scatter gives, so that a wild engine does not excuse itself.
   */
  private double chance() {
    double most = Math.sqrt(2) * own.scatter;
    if (difference().isEmpty() || own.history.size() == 0) {
      return difference().isEmpty() ? 0 : most;
    }
    double ratio = 1 + difference().getAsDouble();
    double[] unlike =
        IntStream.range(0, own.history.size())
            .mapToDouble(k -> engine.history.y()[k] - ratio * own.history.y()[k])
            .toArray();
    return Math.min(most, SeriesMean.ofLaterHalf(unlike).error() / own.reading.nu());
  }

  /** The share of its limit that it takes up. */
  double severity() {
    return Math.abs(difference().orElse(Double.POSITIVE_INFINITY)) / limit();
  }

  public boolean passed() {
    return severity() <= 1;
  }

  /** What went wrong with a run that failed. */
  String complaint() {
    if (difference().isEmpty()) {
      return engine.nu().isEmpty()
          ? "The engine's "
              + flow
              + " run has no viscosity: "
              + engine.failure
              + " (see "
              + log
              + ")."
          : "Visco's " + flow + " run has no viscosity to compare: " + own.failure + ".";
    }
    double difference = difference().getAsDouble();
    return "In the "
        + flow
        + " run the engine's fluid is "
        + Text.percent(Math.abs(difference))
        + (difference > 0 ? " thicker" : " thinner")
        + " than Visco's.";
  }

  Optional<Warning> doubt() {
    return limit() > usualLimit
        ? Optional.of(
            new Warning(
                "engine_run_noisy",
                "the "
                    + flow
                    + " run scatters so much that the engine may differ there by "
                    + Text.percent(limit())
                    + ", and not by the usual "
                    + Text.percent(usualLimit)))
        : Optional.empty();
  }
}
