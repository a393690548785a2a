package org.visco.fluid.rheology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.physics.law.Constant;
import org.visco.physics.law.Law;

/**
 * A flow curve, the laws that were fitted to it, and the one that was chosen.
 *
 * @param fits the simplest law first
 */
public record FittedCurve(FlowCurve curve, List<LawFit> fits, LawFit chosen) {
  /** A score that is lower by this much makes a law 20 times as likely. */
  private static final double DECISIVE = 6;

  /** Good readings follow some law to a few percent. */
  static final double POOR = 0.1;

  public static final String CRITERION =
      "the law with the fewest constants among those whose Bayesian information criterion (BIC) is"
          + " within "
          + Text.number(DECISIVE)
          + " of the lowest, passing over laws with a constant that the curve leaves undetermined";

  /** Fits the law that is asked for, or else every law that the curve has enough points for. */
  public static FittedCurve of(FlowCurve curve, Optional<Law> asked) {
    long distinct = curve.points().stream().mapToDouble(FlowCurve.Point::rate).distinct().count();
    List<LawFit> fits =
        asked
            .map(Stream::of)
            .orElseGet(() -> Stream.of(Law.values()))
            .filter(law -> law.constants().size() < distinct)
            .map(law -> LawFitter.fit(law, curve.points()))
            .toList();
    if (fits.isEmpty()) {
      throw new NoAnswerException(
          curve.label()
              + " has "
              + distinct
              + " rates, which is too few for that law: choose a simpler one");
    }
    List<LawFit> determined = fits.stream().filter(fit -> fit.undetermined().isEmpty()).toList();
    List<LawFit> candidates = determined.isEmpty() ? fits : determined;
    double lowest = candidates.stream().mapToDouble(LawFit::score).min().orElseThrow();
    LawFit chosen =
        candidates.stream()
            .filter(fit -> fit.score() <= lowest + DECISIVE)
            .min(
                Comparator.comparingInt((LawFit fit) -> fit.law().values().size())
                    .thenComparingDouble(LawFit::score))
            .orElseThrow();
    return new FittedCurve(curve, fits, chosen);
  }

  /** Why the chosen law is not to be trusted, if it is not. */
  public List<Warning> doubts() {
    List<Warning> doubts = new ArrayList<>();
    if (chosen.residual() > POOR) {
      doubts.add(
          new Warning(
              "poor_fit",
              "the "
                  + chosen.law().law().word()
                  + " law misses the readings by "
                  + Text.percent(chosen.residual())
                  + ". Look at the plot: --rates LO,HI leaves out an end that is noise, slip or"
                  + " start-up"));
    }
    if (!chosen.undetermined().isEmpty()) {
      doubts.add(
          new Warning(
              "undetermined_constants",
              "these rates do not determine "
                  + chosen.undetermined().stream()
                      .map(Constant::key)
                      .collect(Collectors.joining(" and "))
                  + ": the law follows the points, but its constants mean little"));
    }
    List<Double> thirds = curve.rates().spread(4);
    for (int k = 1; k < thirds.size(); k++) {
      if (curve.stressAt(thirds.get(k)) < (1 - POOR) * curve.stressAt(thirds.get(k - 1))) {
        doubts.add(
            new Warning(
                "stress_falls",
                "the stress falls as the rate rises from "
                    + new RateRange(thirds.get(k - 1), thirds.get(k)).describe()
                    + ", which no steady, uniform flow does: the sample may break down, band or"
                    + " slip there, or the torque be too low to read"));
      }
    }
    return doubts;
  }
}
