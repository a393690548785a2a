package org.visco.fluid.rheology;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.fluid.rheology.FlowCurve.Point;
import org.visco.physics.law.FlowLaw;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/** The pictures of flow curves and their laws. */
public final class RheologyPlots {
  public static final ReportFile FLOW_CURVE = ReportFile.both("flow-curve");
  private static final ReportFile VISCOSITY = ReportFile.plot("viscosity");
  private static final ReportFile RESIDUALS = ReportFile.plot("residuals");
  public static final List<ReportFile> EXHIBITS = List.of(FLOW_CURVE, VISCOSITY, RESIDUALS);

  public static final Axis RATE = Axis.of("shear rate", "1/s").log();
  public static final Axis STRESS = Axis.of("shear stress", "Pa").log();

  /** A legend has room for no more. */
  private static final int MOST_CURVES = 14;

  private static final int LONGEST_LABEL = 23;
  private static final int MOST_MARKERS = 64;
  private static final int MOST_RESIDUALS = 500;
  private static final int LINE_POINTS = 150;

  /**
   * A law that is this many times as far off as the chosen one would hide the others' residuals.
   */
  private static final double FAR_OFF = 5;

  private RheologyPlots() {}

  public static Section section(Rheology rheology) {
    Plot stress =
        new Plot(
            FLOW_CURVE,
            "The readings, each curve with its law. The legend names the result's.",
            RATE,
            STRESS);
    Plot viscosity =
        new Plot(
            VISCOSITY, "The same, as stress over rate.", RATE, Axis.of("viscosity", "Pa·s").log());
    List<FittedCurve> shown =
        Stream.concat(Stream.of(rheology.main()), rheology.curves().stream())
            .distinct()
            .limit(MOST_CURVES)
            .sorted(Comparator.comparingInt(each -> rheology.number(each.curve())))
            .toList();
    for (int k = 0; k < shown.size(); k++) {
      FlowCurve curve = shown.get(k).curve();
      String label = shown.size() == 1 ? "readings" : label(rheology, curve);
      stress.add(markers(label, curve.points(), Point::stress), Plot.Style.POINTS, k);
      viscosity.add(markers(label, curve.points(), Point::viscosity), Plot.Style.POINTS, k);
    }
    // The result is drawn last, so that no other law hides it.
    for (FittedCurve each :
        shown.stream().sorted(Comparator.comparing(rheology.main()::equals)).toList()) {
      RateRange rates = each.curve().rates();
      FlowLaw law = each.chosen().law();
      String label = each.equals(rheology.main()) ? law.law().word() : "";
      stress.add(line(label, rates, law::stress), Plot.Style.LINE, shown.indexOf(each));
      viscosity.add(line(label, rates, law::viscosity), Plot.Style.LINE, shown.indexOf(each));
    }
    stress.legend(shown.size() > 1 ? Plot.Legend.RIGHT : Plot.Legend.TOP_LEFT);
    viscosity.legend(shown.size() > 1 ? Plot.Legend.RIGHT : Plot.Legend.TOP_RIGHT);
    return new Section(
        "Flow curves",
        shown.size() < rheology.curves().size()
            ? "The plots show " + shown.size() + " of the curves."
            : "",
        List.of(stress, viscosity, residuals(rheology.main())),
        List.of(table(rheology)));
  }

  public static Curve markers(String label, List<Point> points, ToDoubleFunction<Point> value) {
    return Curve.of(label, points, Point::rate, value).thinned(MOST_MARKERS);
  }

  public static Curve line(String label, RateRange rates, DoubleUnaryOperator value) {
    return Curve.of(label, rates.spread(LINE_POINTS), rate -> rate, value::applyAsDouble);
  }

  private static Plot residuals(FittedCurve main) {
    Plot plot =
        new Plot(
                RESIDUALS,
                "How far the better laws lie from the readings of " + main.curve().label() + ".",
                RATE,
                Axis.of("law − reading (%)"))
            .legend(Plot.Legend.RIGHT);
    List<Point> points =
        main.curve().points().stream().sorted(Comparator.comparingDouble(Point::rate)).toList();
    return plot.addEach(
        main.fits().stream()
            .filter(fit -> fit.residual() <= FAR_OFF * main.chosen().residual())
            .map(
                fit ->
                    Curve.of(
                            fit.law().law().word(),
                            points,
                            Point::rate,
                            each -> 100 * (fit.law().stress(each.rate()) / each.stress() - 1))
                        .thinned(MOST_RESIDUALS))
            .toList(),
        Plot.Style.LINE);
  }

  /** Leaves out what all curves have in common, and then the middle of a long label. */
  private static String label(Rheology rheology, FlowCurve curve) {
    List<List<String>> all =
        rheology.curves().stream()
            .map(each -> List.of(each.curve().label().split(", ", -1)))
            .toList();
    String text =
        Text.oneLine(
            Stream.of(curve.label().split(", ", -1))
                .filter(part -> !all.stream().allMatch(other -> other.contains(part)))
                .collect(Collectors.joining(", ")));
    int half = LONGEST_LABEL / 2;
    return rheology.number(curve)
        + (text.isEmpty() ? "" : ": ")
        + (text.length() > LONGEST_LABEL
            ? text.substring(0, half) + "…" + text.substring(text.length() - half)
            : text);
  }

  private static DataTable table(Rheology rheology) {
    return new DataTable(
        FLOW_CURVE,
        List.of("curve", "shear rate (1/s)", "shear stress (Pa)", "law (Pa)"),
        () ->
            rheology.curves().stream()
                .flatMap(
                    each ->
                        each.curve().points().stream()
                            .map(
                                point ->
                                    List.<Object>of(
                                        rheology.number(each.curve()) + ": " + each.curve().label(),
                                        point.rate(),
                                        point.stress(),
                                        each.chosen().law().stress(point.rate())))));
  }
}
