package org.visco.sweep.job;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.result.Axis;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.sweep.Study;
import org.visco.sweep.Trends;

/**
 * What finer particles buy, in a study that holds the viscosity and varies the spacing.
 *
 * @param series the conditions that differ in their spacing alone, and have an error between walls
 */
record Resolution(List<Trends.Group> series) {
  private static final ReportFile ROWS = ReportFile.plot("error-rows");
  private static final ReportFile WORK = ReportFile.plot("error-work");

  static Resolution of(Study study, Trends trends) {
    return new Resolution(
        files(study).isEmpty()
            ? List.of()
            : trends.along(Parameter.H).stream()
                .map(
                    group ->
                        new Trends.Group(
                            group.label(),
                            group.points().stream()
                                .filter(
                                    point ->
                                        point.reading().get(Key.ERROR_BETWEEN_WALLS).isPresent())
                                .toList()))
                .filter(group -> group.points().size() > 1)
                .toList());
  }

  /** The files that a study may save for it. */
  static List<String> files(Study study) {
    return study.holdsViscosity() && study.varied().contains(Parameter.H)
        ? Stream.of(ROWS, WORK).flatMap(each -> each.files().stream()).toList()
        : List.of();
  }

  List<Plot> plots() {
    return series.isEmpty()
        ? List.of()
        : List.of(
            plot(ROWS, "the rows between them", Axis.of("rows d / h"), Resolution::rows),
            plot(
                WORK,
                "the work of running a block of side d for the time d/U₀",
                Axis.of("particle-steps"),
                Resolution::work));
  }

  /** A sentence for each series. */
  List<String> findings() {
    return series.stream()
        .map(
            group -> {
              Trends.Point fine = group.points().get(0);
              Trends.Point coarse = group.points().get(group.points().size() - 1);
              return "From "
                  + Text.count(rows(coarse))
                  + " to "
                  + Text.count(rows(fine))
                  + " rows"
                  + SweepReport.in(group)
                  + ", the error between the walls goes from "
                  + Text.percent(error(coarse))
                  + " to "
                  + Text.percent(error(fine))
                  + ", for "
                  + Text.count(Text.round(work(fine) / work(coarse), 2))
                  + " times the work.";
            })
        .toList();
  }

  private Plot plot(ReportFile file, String against, Axis x, ToDoubleFunction<Trends.Point> along) {
    Plot plot =
        new Plot(
                file,
                "How far the viscosity between the walls is from the target, against "
                    + against
                    + ".",
                x.log(),
                Axis.of("error").in("%"))
            .legend(Plot.Legend.TOP_RIGHT);
    for (Trends.Group group : series) {
      plot.add(
          Curve.of(group.label(), group.points(), along, point -> 100 * error(point)),
          Plot.Style.JOINED,
          plot.traces.size(),
          group.points().stream()
              .mapToDouble(
                  point ->
                      100
                          * point.reading().get(Key.NU_APPARENT_UNCERTAINTY).orElse(0)
                          / point.inputs().number(Parameter.NU))
              .toArray());
    }
    return plot;
  }

  private static double error(Trends.Point point) {
    return Math.abs(point.reading().require(Key.ERROR_BETWEEN_WALLS));
  }

  private static double rows(Trends.Point point) {
    return point.reading().get(Key.GAP).orElseGet(() -> point.inputs().number(Parameter.D))
        / point.inputs().number(Parameter.H);
  }

  private static double work(Trends.Point point) {
    return point.reading().require(Key.PARTICLE_STEPS);
  }
}
