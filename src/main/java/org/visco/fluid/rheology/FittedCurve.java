package org.visco.fluid.rheology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

  /** No instrument follows a law this closely, nor one with so few rates by chance. */
  private static final double EXACT = 3e-4;

  private static final int FEWEST_EXACT = 6;

  /**
   * A rotor's inertia, as stress over the rate's change in a second, in Pa·s². Cones have less, and
   * bobs more.
   */
  private static final double INERTIA = 0.05;

  /** Readings closer than this, in s, leave the rotor no time to settle between them. */
  private static final double UNSETTLED = 2;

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
    List<LawFit> candidates = candidates(fits);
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

  /**
   * The laws whose constants are determined, unless only the others follow the readings. The
   * Newtonian law is always determined, so it has to earn its place by fitting.
   */
  private static List<LawFit> candidates(List<LawFit> fits) {
    double ofTwo =
        fits.stream()
            .filter(fit -> fit.law().values().size() == 2)
            .mapToDouble(LawFit::score)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<LawFit> apt =
        fits.stream()
            .filter(
                fit ->
                    fit.law().law() != Law.NEWTONIAN
                        || fits.size() == 1
                        || (fit.residual() <= POOR && fit.score() <= ofTwo + DECISIVE))
            .toList();
    List<LawFit> determined = apt.stream().filter(fit -> fit.undetermined().isEmpty()).toList();
    return determined.isEmpty() || (anyFollows(apt) && !anyFollows(determined)) ? apt : determined;
  }

  private static boolean anyFollows(List<LawFit> fits) {
    return fits.stream().anyMatch(fit -> fit.residual() <= POOR);
  }

  /** What to say before the chosen law where it was chosen as the least bad; else empty. */
  public String caveat() {
    return fits.size() > 1 && chosen.residual() > POOR ? "no law fits; the nearest is " : "";
  }

  /** Whether this is a formula's column in the rows of the other's readings. */
  boolean isComputedFor(FittedCurve other) {
    List<FlowCurve.Point> points = curve.points();
    return points.size() >= FEWEST_EXACT
        && fits.stream().anyMatch(fit -> fit.residual() < EXACT)
        && other.fits.stream().allMatch(fit -> fit.residual() > 3 * EXACT)
        && Set.copyOf(points.stream().map(FlowCurve.Point::line).toList())
            .containsAll(other.curve.points().stream().map(FlowCurve.Point::line).toList())
        && curve.file().equals(other.curve.file());
  }

  /** Why the chosen law is not to be trusted, if it is not. */
  public List<Warning> doubts() {
    List<Warning> doubts = new ArrayList<>();
    if (chosen.residual() > POOR) {
      doubts.add(
          new Warning(
              "poor_fit",
              (caveat().isEmpty() ? "" : "no law fits: ")
                  + "the "
                  + chosen.law().law().word()
                  + " law misses the readings by "
                  + Text.percent(chosen.residual())
                  + ". Look at the plot: --rates LO,HI leaves out an end that is noise, slip or"
                  + " start-up"));
    }
    double slowest = chosen.law().stress(curve.rates().low());
    if (chosen.residual() <= POOR
        && Math.abs(chosen.law().stress(curve.rates().high()) / slowest - 1) < chosen.residual()) {
      doubts.add(
          new Warning(
              "constant_stress",
              "the stress stays at about "
                  + Text.number(slowest, 3)
                  + " Pa at every rate, so these readings hold no viscosity: the sample may be at"
                  + " its yield stress, or slip"));
    }
    fastRamp().ifPresent(doubts::add);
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

  /** On an even or a hurried ramp, part of the torque goes to speeding up the rotor. */
  private Optional<Warning> fastRamp() {
    List<FlowCurve.Point> points = curve.points();
    int span = 1 + points.size() / 100;
    double evenRise =
        (points.get(points.size() - 1).rate() - points.get(0).rate()) / (points.size() - 1);
    DoubleSummaryStatistics suspect = new DoubleSummaryStatistics();
    for (int k = span; k < points.size(); k += span) {
      FlowCurve.Point before = points.get(k - span);
      FlowCurve.Point point = points.get(k);
      double rise = (point.rate() - before.rate()) / span;
      double pause = (point.time() - before.time()) / span;
      boolean moving = pause > 0 && (pause <= UNSETTLED || Math.abs(rise / evenRise - 1) < POOR);
      if (moving && INERTIA * Math.abs(rise) / pause > POOR * point.stress()) {
        suspect.accept(Math.abs(rise) / pause);
      }
    }
    return suspect.getCount() < 2 || curve.direction() == FlowCurve.Direction.UNORDERED
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "fast_ramp",
                "the ramp is fast: the rate changes by "
                    + Text.number(suspect.getAverage(), 2)
                    + " 1/s each second. Unless the instrument corrects for it, the rotor's inertia"
                    + " then adds a stress of the order of "
                    + Text.number(INERTIA * suspect.getAverage(), 1)
                    + " Pa on the way up, which looks like a yield stress, and takes it away on the"
                    + " way down. Ramp more slowly, or hold each rate"));
  }
}
