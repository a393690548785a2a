package org.visco.fit.driven;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.NoAnswerException;
import org.visco.estimate.MomentumBalance;
import org.visco.numerics.series.SeriesMean;

/**
 * The viscosity that balances a pattern's momentum.
 *
 * @param used the frames that it rests on
 */
record BalanceFit(double nu, double error, PatternHistory used) {
  /** The intervals are gathered in so many batches, within which errors of measurement cancel. */
  private static final int BATCHES = 16;

  /** With fewer frames, their scatter says too little, and the profile's own noise counts too. */
  private static final int FEWEST_FRAMES = 8;

  /** A decay is followed for so many of its time constants. */
  private static final double LIFETIMES = 4;

  /** A flow is steady if its later half changes by less than this share, noise aside. */
  private static final double SETTLED = 0.005;

  /** A difference of up to so many standard errors is chance. */
  private static final double CHANCE = 2;

  private static final int MOST_ROUNDS = 300;

  /**
   * Fits a history whose times are real.
   *
   * @param force 0 for a decay
   * @param frameNoise the error of one amplitude that the shape of the profiles suggests
   */
  static BalanceFit of(PatternHistory history, double force, double frameNoise) {
    PatternHistory used = force == 0 ? alive(history) : history.started();
    if (used.size() == 1) {
      return steady(used, force, frameNoise).orElseThrow();
    }
    double nu = solve(used, force);
    double error = used.size() > 2 ? scatter(used, force, nu) : 0;
    if (used.size() < FEWEST_FRAMES) {
      double signal =
          force == 0
              ? used.amplitude()[0] - used.amplitude()[used.size() - 1]
              : StatUtils.mean(used.amplitude());
      error = Math.max(error, nu * frameNoise / Math.abs(signal));
    }
    double doubt = 0;
    if (used.size() > 2) {
      int half = used.size() / 2;
      double drift =
          (solve(used.part(0, half + 1), force) - solve(used.part(half, used.size()), force)) / 2;
      // The late half of a decay is mostly noise, and the scatter has seen any misfit in it.
      doubt =
          Math.hypot(
              force == 0 ? 0 : beyond(drift, error),
              beyond(solve(used.everySecond(), force) - nu, error));
    }
    return new BalanceFit(nu, Math.hypot(error, doubt), used);
  }

  /** Fits a forced flow without a clock; empty if it is not steady. */
  static Optional<BalanceFit> steady(PatternHistory history, double force, double frameNoise) {
    int size = history.size();
    double[] amplitude = history.amplitude();
    double last = amplitude[size - 1];
    double drift = last - amplitude[(size - 1) / 2];
    boolean settled =
        size >= 2 * FEWEST_FRAMES
            ? SeriesMean.ofLaterHalf(amplitude).isSettled(SETTLED)
            : Math.abs(drift) <= SETTLED * Math.abs(last) + 2 * CHANCE * frameNoise;
    if (!settled) {
      return Optional.empty();
    }
    PatternHistory later = size < FEWEST_FRAMES ? history.part(size / 2, size) : history;
    SeriesMean mean = SeriesMean.afterTransient(later.amplitude());
    double error = size < FEWEST_FRAMES ? Math.max(frameNoise, Math.abs(drift) / 2) : mean.error();
    double nu = force / (history.curvature() * mean.mean());
    return Optional.of(
        new BalanceFit(nu, nu * error / mean.mean(), later.part(mean.from(), later.size())));
  }

  /** How far each frame's momentum is from what the one before it leads one to expect. */
  static double surprise(PatternHistory history, double force) {
    double nu = solve(history, force);
    return Math.sqrt(
        history.balances(force, nu).stream()
            .mapToDouble(each -> Math.pow(each.lost() - nu * each.exposure(), 2))
            .average()
            .orElse(0));
  }

  /** The part of a difference that chance does not explain. */
  static double beyond(double difference, double error) {
    return Double.isFinite(difference) ? Math.max(0, Math.abs(difference) - CHANCE * error) : 0;
  }

  private static PatternHistory alive(PatternHistory history) {
    if (history.size() < 3) {
      throw new NoAnswerException("a decay needs at least 3 frames");
    }
    // Frames in which nothing is left but noise would drown the first guess.
    double[] momentum = history.momentum();
    int strong =
        (int)
            Arrays.stream(momentum)
                .takeWhile(each -> each > momentum[0] * Math.exp(-LIFETIMES / 2))
                .count();
    double lifetime = 1 / (solve(history.part(0, Math.max(2, strong)), 0) * history.slowest());
    int count =
        (int)
            Arrays.stream(history.times())
                .filter(time -> time - history.times()[0] <= LIFETIMES * lifetime)
                .count();
    if (lifetime > 0 && count < 2) {
      throw new NoAnswerException("the flow has died away by the second frame. Record more often");
    }
    return history.part(0, lifetime > 0 ? Math.max(3, count) : history.size());
  }

  private static double solve(PatternHistory history, double force) {
    double nu = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<MomentumBalance> balances = history.balances(force, nu);
      double[] weights = weights(history, force, nu);
      double next =
          MomentumBalance.viscosity(
              IntStream.range(0, weights.length)
                  .mapToObj(k -> balances.get(k).times(weights[k]))
                  .toList());
      if (!(next > 0) || Math.abs(next - nu) <= 1e-12 * next) {
        return next;
      }
      nu = next;
    }
    return nu;
  }

  /** An interval of a decay counts by the amplitude that is expected in it. */
  private static double[] weights(PatternHistory history, double force, double nu) {
    double rate = force == 0 ? Math.max(0, nu) * history.slowest() : 0;
    return IntStream.range(0, history.size() - 1)
        .mapToDouble(k -> Math.exp(-rate * (history.times()[k] - history.times()[0])))
        .toArray();
  }

  private static double scatter(PatternHistory history, double force, double nu) {
    List<MomentumBalance> balances = history.balances(force, nu);
    double[] weights = weights(history, force, nu);
    int count = Math.min(BATCHES, balances.size());
    List<MomentumBalance> batches = new ArrayList<>();
    double squaredWeights = 0;
    double weightedExposure = 0;
    for (int batch = 0; batch < count; batch++) {
      int from = batch * balances.size() / count;
      int to = (batch + 1) * balances.size() / count;
      batches.add(
          balances.subList(from, to).stream().reduce(MomentumBalance.EMPTY, MomentumBalance::plus));
      double weight = StatUtils.mean(weights, from, to - from);
      squaredWeights += weight * weight;
      weightedExposure += weight * batches.get(batch).exposure();
    }
    double weighting =
        Math.sqrt(squaredWeights / count)
            * Math.abs(MomentumBalance.exposure(batches) / weightedExposure);
    // Frames that are means over time share half of each interval's noise with the next.
    double shared = Math.sqrt(1 + 0.5 * count / balances.size());
    return MomentumBalance.standardError(batches)
        * weighting
        * shared
        * SeriesMean.widening(count - 1);
  }
}
