package org.visco.numerics.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;

/**
 * The integral of a measured correlation to infinite time, in lags. Many accounts of its spectrum
 * are fitted, with up to two relaxations and every cut-off, and each counts by its probability. So
 * a slow part that the data hint at widens the error bar, though it is not proven.
 *
 * @param value the middle of the range that holds it four times in five
 * @param error that of a normal variable with the same range
 * @param slowest the time of the slowest relaxation that is more likely there than not
 * @param suspected that of the slowest one with a chance of one in ten
 * @param beyond the part of the value that lies past the last lag
 */
public record CorrelationIntegral(
    double value, double error, double slowest, double suspected, double beyond) {
  /** The odds of a relaxation, for each factor e in its time. */
  private static final double ODDS = 0.025;

  /** Relaxations that are closer than this factor look like one. */
  private static final double APART = 1.9;

  /**
   * A long-time tail is how a relaxation ends, so it sets in within this factor of that one's time.
   */
  private static final double TAIL_ONSET = 4.1;

  private static final int FEWEST_BANDS = 4;

  /** A normal variable lies so many standard deviations above its mean one time in ten. */
  private static final double DECILE = 1.2816;

  /** An account that is less likely than the best by e to this power does not count. */
  private static final double NEGLIGIBLE = 12;

  private record Account(SpectrumFit fit, double slowest, double weight) {
    /**
     * The probability of a smaller integral. As a variance's, its inverse has a gamma distribution.
     */
    double below(double value) {
      double count = Math.pow(fit.integral() / fit.error(), 2);
      return value <= 0 ? 0 : Gamma.regularizedGammaQ(count, count * fit.integral() / value);
    }
  }

  /**
   * Empty if no account fits, as when the correlation has no positive integral.
   *
   * @param correlation at three or more even lags, from 0
   * @param samples how many values went into it, in all independent series together
   */
  public static Optional<CorrelationIntegral> of(double[] correlation, double samples) {
    double unit = correlation[0];
    List<Account> accounts =
        weighed(accounts(Spectrum.of(MathArrays.scale(1 / unit, correlation), samples)));
    if (accounts.isEmpty()) {
      return Optional.empty();
    }
    double low = quantile(accounts, 0.1);
    double high = quantile(accounts, 0.9);

    return Optional.of(
        new CorrelationIntegral(
            unit * (low + high) / 2,
            unit * (high - low) / (2 * DECILE),
            slowest(accounts, 0.5),
            slowest(accounts, 0.1),
            unit * mean(accounts, each -> each.fit.beyond())));
  }

  /** Each with the logarithm of its weight. */
  private static List<Account> accounts(Spectrum spectrum) {
    List<Relaxation> all = Relaxation.all(spectrum);
    List<Account> accounts = new ArrayList<>();
    int count = spectrum.bands().size();
    for (int used = count; used >= Math.min(count, FEWEST_BANDS); used -= 2) {
      double fastest = spectrum.timeOf(spectrum.bands().get(used - 1).to());
      for (List<Relaxation> parts : choices(all, fastest)) {
        double slowest = parts.isEmpty() ? fastest : parts.get(parts.size() - 1).time();
        double prior = parts.size() * Math.log(ODDS * Relaxation.STEP);
        SpectrumFit.of(spectrum, used, parts)
            .ifPresent(fit -> accounts.add(new Account(fit, slowest, prior + fit.evidence())));
      }
    }
    return accounts;
  }

  /** Nothing, an exponential, or that and a slower part. */
  private static List<List<Relaxation>> choices(List<Relaxation> all, double fastest) {
    List<List<Relaxation>> choices = new ArrayList<>(List.of(List.of()));
    for (Relaxation first : all) {
      if (!first.isTail() && first.time() >= fastest) {
        choices.add(List.of(first));
        all.stream()
            .filter(second -> second.time() > APART * first.time())
            .filter(second -> !second.isTail() || second.time() < TAIL_ONSET * first.time())
            .forEach(second -> choices.add(List.of(first, second)));
      }
    }
    return choices;
  }

  private static List<Account> weighed(List<Account> accounts) {
    double best = accounts.stream().mapToDouble(Account::weight).max().orElse(0);
    return accounts.stream()
        .filter(each -> each.weight > best - NEGLIGIBLE)
        .map(each -> new Account(each.fit, each.slowest, Math.exp(each.weight - best)))
        .toList();
  }

  private static double slowest(List<Account> accounts, double chance) {
    return accounts.stream()
        .mapToDouble(Account::slowest)
        .distinct()
        .filter(time -> mean(accounts, each -> each.slowest >= time ? 1 : 0) >= chance)
        .max()
        .orElseThrow();
  }

  private static double mean(List<Account> accounts, ToDoubleFunction<Account> of) {
    return accounts.stream().mapToDouble(each -> each.weight * of.applyAsDouble(each)).sum()
        / accounts.stream().mapToDouble(Account::weight).sum();
  }

  private static double quantile(List<Account> accounts, double share) {
    UnivariateFunction excess = value -> mean(accounts, each -> each.below(value)) - share;
    double above =
        DoubleStream.iterate(accounts.get(0).fit.integral(), each -> 2 * each)
            .filter(each -> excess.value(each) > 0)
            .findFirst()
            .orElseThrow();
    return UnivariateSolverUtils.solve(excess, 0, above, 1e-9 * above);
  }
}
