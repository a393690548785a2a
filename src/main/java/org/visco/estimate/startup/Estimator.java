package org.visco.estimate.startup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Profile;
import org.visco.numerics.exact.CouetteSeries;

/** The three estimates of the viscosity, for Visco's runs and for other people's alike. */
public final class Estimator {
  /** Frames are left out until the boundary layer √(ν t) is this many points thick. */
  private static final double RESOLVED_LAYER = 2;

  /** Frames past this Fourier number are steady, and say nothing of ν. */
  private static final double LAST_FOURIER = 0.8;

  /** A fitted start this close to a likely one, in half-times, confirms it. */
  private static final double SAME_START = 0.05;

  /** A residual under this share of U0 is no misfit at any resolution. */
  private static final double LEAST_MISFIT = 5e-4;

  private Estimator() {}

  /**
   * Fits the flow.
   *
   * @throws NoAnswerException if the profiles hold no start-up
   */
  public static Estimate estimate(StartUpFlow flow) {
    Series guess = FirstGuess.of(flow);
    List<Profile> frames = informative(flow, guess);
    guess = SeriesFit.of(frames, guess, SeriesFit.Free.START).series();
    frames = informative(flow, guess);
    SeriesFit fit = SeriesFit.of(frames, guess, SeriesFit.Free.OFFSET, SeriesFit.Free.START);

    OptionalDouble surface = flow.channel().surface();
    boolean held = surface.isPresent() && departsFromSeries(fit.rms(), fit.series(), frames);
    if (held) {
      fit = SeriesFit.of(frames, guess.withOffset(surface.getAsDouble()), SeriesFit.Free.START);
    }
    return conclude(flow, frames, fit, held);
  }

  /** Sets the other estimates beside a fit to these frames. */
  public static Estimate conclude(
      StartUpFlow flow, List<Profile> frames, SeriesFit fit, boolean held) {
    Series series = fit.series();
    double start = flow.start().orElseGet(() -> likelyStart(flow, series));
    OptionalDouble crossing =
        flow.channel().startsSuddenly() ? HalfTime.of(flow) : OptionalDouble.empty();
    OptionalDouble halfTime =
        crossing.stream().map(time -> time - start).filter(time -> time > 0).findFirst();
    OptionalDouble nuProfile =
        profileEstimate(flow, series.withOffset(0).withStart(start), halfTime);

    // Residuals of a deterministic run are not noise, so other ways to the answer set the error
    // bar.
    List<Double> others = new ArrayList<>();
    halfTime.ifPresent(
        time -> others.add(CouetteSeries.HALF_TIME_FOURIER * series.gap() * series.gap() / time));
    profileEstimate(flow, series.withStart(start), halfTime).ifPresent(others::add);
    int half = frames.size() / 2;
    others.add(SeriesFit.of(frames.subList(0, half), series).series().nu());
    others.add(SeriesFit.of(frames.subList(half, frames.size()), series).series().nu());
    double spread =
        others.stream().mapToDouble(other -> Math.abs(other - series.nu())).max().orElse(0);
    double uncertainty = Math.hypot(spread, fit.relativeError() * series.nu());
    return new Estimate(series, uncertainty, start, halfTime, nuProfile, fit.rms(), held);
  }

  /**
   * Whether the residual is more than the finite spacing explains. A viscosity that acts on
   * approaching pairs only does that, and a free offset would then soak up the misfit.
   */
  public static boolean departsFromSeries(double rms, Series series, List<Profile> frames) {
    double rows = series.gap() / frames.get(0).spacing();
    return rms > LEAST_MISFIT + 1 / (rows * rows);
  }

  /** The frames that are resolved and not yet steady. */
  public static List<Profile> informative(StartUpFlow flow, Series series) {
    double layer = RESOLVED_LAYER * flow.last().spacing();
    double earliest = series.start() + Math.min(layer * layer / series.nu(), series.halfTime() / 2);
    List<Profile> started =
        flow.profiles().stream().filter(each -> each.time() > series.start()).toList();
    List<Profile> frames =
        started.stream()
            .filter(
                each ->
                    flow.timeOf(each) >= earliest
                        && series.fourier(each.time() - series.channel().rampTime())
                            <= LAST_FOURIER)
            .toList();
    List<Profile> chosen = frames.size() >= 3 ? frames : started;
    if (chosen.size() < 2) {
      throw new NoAnswerException("fewer than two frames come after the start of the flow");
    }
    return chosen;
  }

  /** The last frame at rest, or zero, if the fit bears it out; else the fit's own start. */
  private static double likelyStart(StartUpFlow flow, Series series) {
    DoubleStream stamps = flow.profiles().stream().mapToDouble(Profile::time);
    double first = flow.profiles().get(0).time();
    double interval = flow.profiles().get(1).time() - first;
    return DoubleStream.concat(stamps, DoubleStream.of(0, first - interval))
        .filter(time -> Math.abs(time - series.start()) < SAME_START * series.halfTime())
        .filter(
            time ->
                time < first || isAtRest(flow.nearest(time + flow.window() / 2), flow.channel()))
        .max()
        .orElse(series.start());
  }

  private static boolean isAtRest(Profile profile, Channel channel) {
    return Arrays.stream(profile.u()).allMatch(u -> Math.abs(u) < 1e-3 * channel.speed());
  }

  /** Fits ν alone to the frame that is nearest to the half-time. */
  private static OptionalDouble profileEstimate(
      StartUpFlow flow, Series series, OptionalDouble halfTime) {
    Profile frame = flow.nearest(series.start() + halfTime.orElse(series.halfTime() / 2));
    if (frame.time() <= series.start() || series.fourier(frame.time()) > LAST_FOURIER) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(SeriesFit.of(List.of(frame), series).series().nu());
  }
}
