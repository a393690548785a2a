package org.visco.measure.couette;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.estimate.startup.Channel;
import org.visco.estimate.startup.Estimate;
import org.visco.estimate.startup.Series;
import org.visco.estimate.startup.StartUpFlow;
import org.visco.result.Axis;
import org.visco.result.Plot;
import org.visco.result.ReportFile;

/** The plots of a start-up flow beside its fit, for Visco's runs and for other people's alike. */
public final class StartUpPlots {
  public static final ReportFile PROFILES = ReportFile.both("profiles");
  private static final ReportFile RESIDUALS = ReportFile.plot("residuals");
  private static final ReportFile CENTRE_LINE = ReportFile.plot("centre-line");
  public static final List<ReportFile> EXHIBITS = List.of(PROFILES, RESIDUALS, CENTRE_LINE);

  private static final int MOST_POINTS = 25;

  /** The times that are shown, in half-times. */
  private static final double[] SHOWN = {0.05, 0.3, 1, 4};

  private final StartUpFlow flow;
  private final Estimate estimate;
  private final Series series;
  private final Channel channel;
  private final String second;
  private final double halfTime;

  public StartUpPlots(StartUpFlow flow, Estimate estimate, boolean si) {
    this.flow = flow;
    this.estimate = estimate;
    series = estimate.series();
    channel = flow.channel();
    second = si ? "s" : "";
    halfTime = estimate.halfTime().orElse(series.halfTime());
  }

  public List<Plot> all() {
    return List.of(profiles(), residuals(), centreLine());
  }

  /** The lag of the point beside the upper wall against time, and the series' own. */
  List<Curve> slip() {
    List<Profile> frames = flow.profiles().subList(1, flow.profiles().size());
    Series sticking = series.withOffset(channel.surface().orElse(0)).withStart(estimate.start());
    return List.of(
        Curve.of(
            "simulation",
            frames,
            Profile::time,
            each -> 1 - each.u()[each.size() - 1] / channel.highSpeed()),
        Curve.of(
            "a fluid that sticks",
            frames,
            Profile::time,
            each ->
                1
                    - sticking.velocity(each.y()[each.size() - 1], each.time())
                        / channel.highSpeed()));
  }

  private Plot profiles() {
    Plot plot =
        new Plot(
            PROFILES,
            "Velocity across the gap (points) over the fitted series (lines). t½ is the half-time.",
            Axis.of("y / d"),
            Axis.of("u / U₀"));
    List<Profile> frames = frames();
    for (int k = 0; k < frames.size(); k++) {
      Profile frame = frames.get(k);
      plot.add(
          Curve.of(
              "",
              0,
              1,
              s ->
                  series.unbinned().velocity(channel.low() + s * channel.gap(), frame.time())
                      / channel.speed()),
          Plot.Style.LINE,
          k);
      plot.add(scaled(frame, i -> frame.u()[i]).thinned(MOST_POINTS), Plot.Style.POINTS, k);
    }
    return plot.legend(
        channel.highSpeed() > channel.lowSpeed() ? Plot.Legend.TOP_LEFT : Plot.Legend.TOP_RIGHT);
  }

  private Plot residuals() {
    List<Curve> curves =
        frames().stream()
            .map(
                frame ->
                    scaled(
                            frame,
                            i -> 100 * (frame.u()[i] - series.velocity(frame.y()[i], frame.time())))
                        .thinned(200))
            .toList();
    return new Plot(
            RESIDUALS,
            "Velocity minus the fitted series.",
            Axis.of("y / d"),
            Axis.of("residual", "% of U₀"))
        .addEach(curves, Plot.Style.LINE);
  }

  private Plot centreLine() {
    List<Profile> frames =
        flow.profiles().stream()
            .filter(each -> series.fourier(each.time() - channel.rampTime()) < 1)
            .toList();
    Curve measured =
        Curve.of(
            "measured",
            frames,
            each -> flow.timeOf(each) - estimate.start(),
            each -> each.at(channel.centre()) / channel.speed());
    double end = measured.x()[measured.size() - 1];
    Plot plot =
        new Plot(
                CENTRE_LINE,
                "The centre line's velocity. It is half-way to its final value at t½.",
                Axis.of("time since the start", second),
                Axis.of("u(d/2) / U₀"))
            .add(measured.thinned(MOST_POINTS), Plot.Style.POINTS, 0)
            .add(
                Curve.of(
                    "fitted series",
                    0,
                    end,
                    t ->
                        series
                                .unbinned()
                                .velocity(
                                    channel.centre(), estimate.start() + t + flow.window() / 2)
                            / channel.speed()),
                Plot.Style.LINE,
                Plot.BLACK);
    double level = (channel.lowSpeed() + channel.highSpeed()) / 4 / channel.speed();
    if (estimate.halfTime().isPresent()) {
      plot.add(
          new Curve(
              ("t½ = " + Text.number(halfTime, 3) + " " + second).strip(),
              new double[] {0, halfTime, halfTime},
              new double[] {level, level, 0}),
          Plot.Style.DASHED,
          1);
    }
    return plot.legend(level >= 0 ? Plot.Legend.TOP_LEFT : Plot.Legend.TOP_RIGHT);
  }

  private List<Profile> frames() {
    return Arrays.stream(SHOWN)
        .mapToObj(
            share -> flow.nearest(estimate.start() + share * (halfTime + channel.rampTime() / 4)))
        .filter(each -> flow.timeOf(each) > estimate.start())
        .distinct()
        .toList();
  }

  private Curve scaled(Profile frame, IntToDoubleFunction velocity) {
    double share = (flow.timeOf(frame) - estimate.start()) / halfTime;
    String label = Math.abs(share - 1) < 0.005 ? "t½" : Text.number(share, 2) + " t½";
    return Curve.of(
        label,
        IntStream.range(0, frame.size()).boxed().toList(),
        i -> (frame.y()[i] - channel.low()) / channel.gap(),
        i -> velocity.applyAsDouble(i) / channel.speed());
  }
}
