package org.visco.fit;

import java.util.List;
import java.util.Optional;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.estimate.startup.Estimate;
import org.visco.estimate.startup.StartUpFlow;

/**
 * What one flow says of the viscosity, in the files' units.
 *
 * @param reading has ν, or μ if the flow gives that
 */
public record FlowFit(Reading reading, List<Comparison> comparisons, Optional<StartUp> startUp) {
  /** An error bar past this share deserves a warning. */
  private static final double DOUBTFUL = 0.05;

  /** Past this share, not even the sign is known. */
  private static final double USELESS = 1;

  /** A Couette start-up, which has plots of its own. */
  public record StartUp(StartUpFlow flow, Estimate estimate) {}

  /**
   * A kinematic viscosity.
   *
   * @param remedy what would narrow a wide error bar
   */
  public static FlowFit ofNu(double nu, double error, String remedy, List<Comparison> comparisons) {
    return new FlowFit(
        judged(nu, error, remedy).with(Key.NU, nu).with(Key.NU_UNCERTAINTY, error),
        comparisons,
        Optional.empty());
  }

  /** A dynamic viscosity. */
  public static FlowFit ofMu(double mu, double error, String remedy, List<Comparison> comparisons) {
    return new FlowFit(
        judged(mu, error, remedy).with(Key.MU, mu).with(Key.MU_UNCERTAINTY, error),
        comparisons,
        Optional.empty());
  }

  private static Reading judged(double value, double error, String remedy) {
    if (!(value > 0 && error < USELESS * value && Double.isFinite(value))) {
      throw new NoAnswerException(
          "the data does not determine a viscosity: its error bar would reach zero. " + remedy);
    }
    return error > DOUBTFUL * value
        ? Reading.EMPTY.warning(
            new Warning(
                "uncertain",
                "the viscosity is uncertain by " + Text.percent(error / value) + ". " + remedy))
        : Reading.EMPTY;
  }
}
