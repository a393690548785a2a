package org.visco.numerics.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/**
 * Looks for the coefficient at which a measurement meets its target. The measured value rises with
 * the coefficient, each try is dear, and any may be noisy. So a caller chooses how to step, from
 * what it knows of the curve, and when a try is close enough.
 */
public final class RootSearch<T> {
  /** One measurement, and all that it found beside its value. */
  public record Try<T>(double at, double value, T found) {}

  /** A measured power outside these bounds is taken to be noise. */
  private static final double LEAST_POWER = 0.5;

  private static final double MOST_POWER = 1.5;

  private final double target;
  private final DoubleFunction<Try<T>> measure;
  private final List<Try<T>> tries = new ArrayList<>();

  /**
   * @param measure may round the coefficient, and says where it measured
   */
  public RootSearch(double target, DoubleFunction<Try<T>> measure) {
    this.target = target;
    this.measure = measure;
  }

  /** Counts a measurement that was made before. */
  public RootSearch<T> knowing(Try<T> earlier) {
    tries.add(earlier);
    return this;
  }

  public Try<T> tryAt(double coefficient) {
    return knowing(measure.apply(coefficient)).last();
  }

  /**
   * Steps on from the tries so far until the last is good enough, a step leads nowhere, or there
   * are so many. Says whether one was good enough.
   */
  public boolean until(Predicate<Try<T>> enough, DoubleSupplier step, int mostTries) {
    while (!enough.test(last())) {
      double next = step.getAsDouble();
      if (tries.size() >= mostTries || !(next > 0) || next == last().at) {
        return false;
      }
      tryAt(next);
    }
    return true;
  }

  /** The step for a value that goes as the coefficient, which noise misleads least. */
  public double inProportion() {
    return last().at * (target / last().value);
  }

  /** The step for a value that goes as a power near 1, which the last two tries give. */
  public double alongPowerLaw() {
    double power =
        tries.size() < 2
            ? 1
            : Math.log(last().value / before().value) / Math.log(last().at / before().at);
    return last().at
        * Math.pow(
            target / last().value,
            Double.isFinite(power) ? 1 / Math.max(LEAST_POWER, Math.min(MOST_POWER, power)) : 1);
  }

  /** The step along the line through the last two tries, or through the only one and zero. */
  public double alongSecant() {
    return along(
        tries.size() < 2
            ? last().value / last().at
            : (last().value - before().value) / (last().at - before().at));
  }

  /**
   * The step between the latest tries on either side of the target, or else on along a slope. With
   * noise, the nearest two could stay the nearest, and would give the same try again and again.
   */
  public double betweenSides(double slope) {
    Optional<Try<T>> below = tries.stream().filter(each -> each.value < target).reduce((a, b) -> b);
    Optional<Try<T>> above =
        tries.stream().filter(each -> each.value >= target).reduce((a, b) -> b);
    if (below.isEmpty() || above.isEmpty()) {
      return along(slope);
    }
    double share = (target - below.get().value) / (above.get().value - below.get().value);
    return below.get().at + share * (above.get().at - below.get().at);
  }

  /** How far a try is from the target, relative. */
  public double miss(Try<T> attempt) {
    return Math.abs(attempt.value / target - 1);
  }

  public Try<T> best() {
    return Collections.min(tries, Comparator.comparingDouble(this::miss));
  }

  public Try<T> last() {
    return tries.get(tries.size() - 1);
  }

  public List<Try<T>> tries() {
    return Collections.unmodifiableList(tries);
  }

  private Try<T> before() {
    return tries.get(tries.size() - 2);
  }

  private double along(double slope) {
    return last().at + (target - last().value) / slope;
  }
}
