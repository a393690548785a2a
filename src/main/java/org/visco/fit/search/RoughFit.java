package org.visco.fit.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Profile;
import org.visco.estimate.startup.Estimator;
import org.visco.estimate.startup.Series;
import org.visco.estimate.startup.SeriesFit;
import org.visco.estimate.startup.StartUpFlow;
import org.visco.numerics.exact.CouetteSeries;

/** Quick fits that need no first guess, for comparing explanations of the same frames. */
final class RoughFit {
  /** A residual under this share of U0 leaves nothing to explain. */
  static final double EXACT = 5e-5;

  /**
   * Half-times are tried in steps of this factor, from a fraction of a frame to far past the end.
   */
  private static final double LADDER = 2;

  private static final double LONGEST_HALF_TIME = 100;
  private static final int STARTS = 6;
  private static final int FRAMES = 30;

  private RoughFit() {}

  static Series of(StartUpFlow flow) {
    Series guess = guess(flow);
    guess =
        SeriesFit.rough(Estimator.informative(flow, guess), guess, SeriesFit.Free.START).series();
    return SeriesFit.rough(
            Estimator.informative(flow, guess), guess, SeriesFit.Free.OFFSET, SeriesFit.Free.START)
        .series();
  }

  /** The best of a grid of viscosities and starts, which neither noise nor a ramp misleads. */
  static Series guess(StartUpFlow flow) {
    List<Profile> all = flow.profiles();
    List<Profile> frames =
        IntStream.rangeClosed(0, FRAMES)
            .map(k -> (int) Math.round((all.size() - 1) * Math.pow((double) k / FRAMES, 2)))
            .distinct()
            .mapToObj(all::get)
            .toList();
    double first = all.get(0).time();
    double span = flow.last().time() - first;
    double interval = all.get(1).time() - first;
    double[] starts =
        flow.start().isPresent()
            ? flow.start().stream().toArray()
            : DoubleStream.concat(
                    DoubleStream.of(Math.min(0, first), first - interval, first - span / 4),
                    IntStream.range(0, STARTS).mapToDouble(k -> first + span * k / STARTS))
                .distinct()
                .toArray();
    double diffusion = CouetteSeries.HALF_TIME_FOURIER * Math.pow(flow.channel().gap(), 2);
    Series best = flow.series(diffusion / span, starts[0]);
    double least = Double.POSITIVE_INFINITY;
    for (double halfTime = Math.max(interval / 8, span * 1e-6);
        halfTime < LONGEST_HALF_TIME * span;
        halfTime *= LADDER) {
      for (double start : starts) {
        Series series = flow.series(diffusion / halfTime, start);
        double rms = SeriesFit.rms(frames, series);
        if (rms < least) {
          least = rms;
          best = series;
        }
      }
    }
    return best;
  }

  /** The best fit with a ramp of this shape, from a short one and from a long one. */
  static Optional<SeriesFit> ramped(
      List<Profile> frames, Series sudden, RampShape shape, List<SeriesFit.Free> free) {
    return DoubleStream.of(0.3, 1.5)
        .mapToObj(
            halfTimes -> {
              double scale = halfTimes * sudden.halfTime();
              Series guess =
                  sudden
                      .withChannel(sudden.channel().withRamp(shape.over(scale)))
                      .withOffset(0)
                      .withNu(sudden.nu() * (1 + halfTimes / 3));
              return attempt(
                  frames,
                  guess.withStart(sudden.start() - scale / 3),
                  with(free, SeriesFit.Free.RAMP));
            })
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(SeriesFit::rms));
  }

  /** Empty if the fit does not settle. */
  static Optional<SeriesFit> attempt(
      List<Profile> frames, Series guess, List<SeriesFit.Free> free) {
    try {
      return Optional.of(SeriesFit.rough(frames, guess, free.toArray(SeriesFit.Free[]::new)));
    } catch (NoAnswerException unsettled) {
      return Optional.empty();
    }
  }

  static List<SeriesFit.Free> with(List<SeriesFit.Free> free, SeriesFit.Free more) {
    return Stream.concat(free.stream(), Stream.of(more)).toList();
  }
}
