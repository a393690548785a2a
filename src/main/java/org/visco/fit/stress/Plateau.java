package org.visco.fit.stress;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.fit.Comparison;
import org.visco.fit.Notes;
import org.visco.fit.data.CorrelationBlock;
import org.visco.numerics.series.Correlation;
import org.visco.numerics.series.CorrelationIntegral;

/**
 * The limit of a correlation's running integral. Lags count as time here.
 *
 * @param correlation the mean of all components and runs
 * @param samples how many values went into it
 */
record Plateau(CorrelationIntegral limit, double[] correlation, double samples) {
  /** An integral that has this share still to come at the last lag has no plateau. */
  private static final double NO_PLATEAU = 0.25;

  /** With fewer of its slowest times in it, a run cannot tell whether slower ones follow. */
  private static final double LEAST_TIMES = 200;

  /** A relaxation has died away after so many of its times. */
  private static final int SETTLED = 4;

  /** A correlation of so many standard errors is no chance. */
  private static final double CLEAR = 6;

  private static final int MOST_SHOWN = 100;

  static Plateau of(List<CorrelationBlock> blocks) {
    double samples = blocks.stream().mapToDouble(CorrelationBlock::samples).sum();
    double[] mean =
        new double[blocks.stream().mapToInt(block -> block.values().length).min().orElseThrow()];
    Arrays.setAll(
        mean,
        lag ->
            blocks.stream().mapToDouble(block -> block.samples() * block.values()[lag]).sum()
                / samples);
    return new Plateau(
        CorrelationIntegral.of(mean, samples)
            .orElseThrow(
                () ->
                    new NoAnswerException(
                        "the stress's correlation has no positive integral, as that of a fluid at"
                            + " rest has")),
        mean,
        samples);
  }

  /** Says where the run, or the correlation, is too short to tell. A lag is {@code step} long. */
  void judge(double step, Notes notes) {
    double beyond = limit.beyond() / limit.value();
    String unfinished =
        "the running integral of the stress's correlation has no plateau by t = "
            + Text.number(lastLag() * step)
            + ": about "
            + Text.percent(beyond)
            + " of it is still to come. The run is too short, or its correlation is. Correlate over"
            + " a longer time, in a longer run";
    if (beyond > NO_PLATEAU) {
      throw new NoAnswerException(unfinished);
    }
    if (limit.beyond() > limit.error()) {
      notes.warn("no_plateau", unfinished);
    }
    double lacking = LEAST_TIMES * limit.suspected() / samples;
    if (lacking > 1) {
      notes.warn(
          "run_too_short",
          "the run is too short to tell: the stress may relax as slowly as t = "
              + Text.number(limit.suspected() * step, 2)
              + ", and then the viscosity may be higher than its error bar allows. Run at least "
              + Text.count(Math.ceil(2 * lacking))
              + " times as long");
    }
    notes.infer(
        "the slowest relaxation that shows takes about t = "
            + Text.number(limit.slowest() * step, 2));
  }

  /** The plots, in which {@code factor} turns an integral into a viscosity. */
  List<Comparison> comparisons(double step, double factor) {
    // A fast part may ring for longer than it takes to relax.
    int last = (int) Math.min(lastLag(), Math.max(MOST_SHOWN / 2, 3 * SETTLED * limit.slowest()));
    int every = 1 + (last - 1) / MOST_SHOWN;
    List<Integer> lags = IntStream.rangeClosed(0, last / every).mapToObj(k -> k * every).toList();
    double[] integral = Correlation.runningIntegral(correlation, factor, 0);
    return List.of(
        new Comparison(
            Comparison.Subject.STRESS_INTEGRAL,
            "The running integral of the stress's correlation, with its standard error, and the"
                + " limit that its spectrum gives.",
            Curve.of("running integral", lags, lag -> lag * step, lag -> integral[lag]),
            Curve.of(
                "plateau",
                Math.min(SETTLED * limit.slowest(), last / 2.0) * step,
                last * step,
                time -> factor * limit.value()),
            lags.stream()
                .mapToDouble(lag -> 2 * Math.abs(integral[lag]) * Math.sqrt(lag / samples))
                .toArray(),
            false),
        new Comparison(
            Comparison.Subject.STRESS_CORRELATION,
            "The correlation of the stress with itself, as the mean of all components and runs.",
            Curve.of(
                "measured",
                IntStream.rangeClosed(0, last).boxed().toList(),
                lag -> lag * step,
                lag -> correlation[lag] / correlation[0]),
            Curve.of("", 0, last * step, time -> 0)));
  }

  /**
   * What snapshots may miss between the first two lags. The trapezoid rule is off by a twelfth of
   * the slope, and a spike at lag 0 may be of any width.
   */
  double unresolved() {
    return Math.max(Math.abs(correlation[0] - correlation[1]) / 12, spike() * correlation[0] / 2);
  }

  /** The share of the variance that lies above the decay from the next two lags. */
  double spike() {
    return correlation[2] > 0
        ? Math.max(0, 1 - correlation[1] * correlation[1] / (correlation[2] * correlation[0]))
        : 0;
  }

  /**
   * The share that one lag keeps: of the whole correlation, or of what stands clear under a spike.
   */
  double memory() {
    double first = correlation[1] / correlation[0];
    return first > CLEAR / Math.sqrt(samples)
        ? Math.max(first, correlation[2] / correlation[1])
        : first;
  }

  private int lastLag() {
    return correlation.length - 1;
  }
}
