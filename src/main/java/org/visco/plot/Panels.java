package org.visco.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.visco.base.BadInputException;
import org.visco.result.Axis;
import org.visco.result.Plot;
import org.visco.result.ReportFile;

/** One figure of several plots of the same result, each against a parameter of its own. */
public final class Panels {
  /** The one that opens a sweep's report. */
  public static final ReportFile OF_A_SWEEP = ReportFile.plot("nu-panels");

  private Panels() {}

  /** The plots share the upright axis and the legend, so a curve gets its colour by its label. */
  public static Plot of(String stem, List<Plot> plots) {
    Plot first = plots.get(0);
    if (plots.stream().anyMatch(plot -> plot.colours.isPresent())) {
      throw new BadInputException(
          "--panels cannot join plots with scales of colours. Keep fewer curves with --where");
    }
    if (plots.stream().map(plot -> plot.x.heading()).distinct().count() < plots.size()) {
      throw new BadInputException(
          "--panels needs a name of its own for each axis. Give --heading KEY=TEXT, and no"
              + " --xlabel");
    }
    boolean log =
        plots.stream().anyMatch(plot -> plot.y.logarithmic())
            && plots.stream().allMatch(plot -> plot.y.logarithmic() || isPositive(plot));
    Plot figure =
        new Plot(
            ReportFile.plot(stem),
            "The " + first.y.quantity() + " against each parameter in turn.",
            Axis.of("x"),
            first.y.log(log));
    figure.title = first.title;
    figure.points = first.points;
    List<String> labels = new ArrayList<>();
    for (Plot plot : plots) {
      figure.doubts.addAll(plot.doubts);
      for (Plot.Trace trace : plot.traces) {
        String owner =
            plot.traces.stream()
                .filter(other -> other.colour() == trace.colour())
                .findFirst()
                .orElseThrow()
                .curve()
                .label();
        if (trace.colour() >= 0 && !labels.contains(owner)) {
          labels.add(owner);
        }
        String panel = plot.x.heading() + (trace.panel().isEmpty() ? "" : ", " + trace.panel());

        figure.across.put(panel, plot.x);
        figure.add(
            trace.in(panel).coloured(trace.colour() < 0 ? trace.colour() : labels.indexOf(owner)));
      }
    }
    return figure;
  }

  private static boolean isPositive(Plot plot) {
    return !(plot.y.from() <= 0)
        && plot.traces.stream()
            .flatMapToDouble(trace -> Arrays.stream(trace.curve().y()))
            .allMatch(value -> value > 0);
  }
}
