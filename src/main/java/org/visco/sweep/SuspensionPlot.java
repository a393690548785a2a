package org.visco.sweep;

import java.util.List;
import org.visco.base.Curve;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.numerics.exact.SuspensionLaws;
import org.visco.result.Axis;
import org.visco.result.Plot;
import org.visco.result.ReportFile;

/** The relative viscosity against the solid fraction, beside the laws for it. */
public final class SuspensionPlot {
  private static final ReportFile EXHIBIT = ReportFile.plot("relative-viscosity");

  private SuspensionPlot() {}

  /** The files that a study may save for it. */
  public static List<String> files(Study study) {
    return study.varied().contains(Parameter.SOLID_FRACTION) ? EXHIBIT.files() : List.of();
  }

  /** It has no traces unless the study varies the solid fraction. */
  public static Plot of(Trends trends) {
    Plot plot =
        new Plot(
            EXHIBIT,
            "The viscosity over that of the liquid alone. The lines are predictions.",
            Axis.of("solid fraction φ"),
            Axis.of("relative viscosity"));
    List<Trends.Group> groups =
        trends.varies(Parameter.SOLID_FRACTION)
            ? trends.along(Parameter.SOLID_FRACTION)
            : List.of();
    List<Trends.Point> all = groups.stream().flatMap(group -> group.points().stream()).toList();
    List<Integer> dims = all.stream().map(SuspensionPlot::dim).distinct().toList();
    for (int dim : dims) {
      SuspensionLaws laws = new SuspensionLaws(dim);
      double most =
          all.stream()
              .filter(point -> dim(point) == dim)
              .mapToDouble(SuspensionPlot::fraction)
              .max()
              .orElseThrow();
      String shape = dims.size() == 1 ? "" : ", " + dim + "D";
      int colour = dim == dims.get(0) ? Plot.BLACK : Plot.GREY;
      plot.add(
              Curve.of("Krieger-Dougherty" + shape, 0, most, laws::kriegerDougherty),
              Plot.Style.LINE,
              colour)
          .add(Curve.of("Einstein" + shape, 0, most, laws::einstein), Plot.Style.DASHED, colour);
    }
    for (int k = 0; k < groups.size(); k++) {
      List<Trends.Point> points =
          groups.get(k).points().stream()
              .filter(point -> point.reading().get(Key.RELATIVE_VISCOSITY).isPresent())
              .toList();
      plot.add(
          Curve.of(
              groups.size() == 1 ? "measured" : groups.get(k).label(),
              points,
              SuspensionPlot::fraction,
              point -> point.reading().require(Key.RELATIVE_VISCOSITY)),
          Plot.Style.POINTS,
          k,
          points.stream()
              .mapToDouble(
                  point -> point.reading().get(Key.RELATIVE_VISCOSITY_UNCERTAINTY).orElse(0))
              .toArray());
    }
    return plot;
  }

  private static int dim(Trends.Point point) {
    return (int) point.inputs().number(Parameter.DIM);
  }

  private static double fraction(Trends.Point point) {
    return point.inputs().number(Parameter.SOLID_FRACTION);
  }
}
