package org.visco.sweep.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.physics.Schemes;
import org.visco.plot.Choices;
import org.visco.plot.ColumnPlots;
import org.visco.plot.Dataset;
import org.visco.plot.HeatMap;
import org.visco.plot.Panels;
import org.visco.plot.Row;
import org.visco.result.Axis;
import org.visco.result.DataColumn;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.sweep.ResultsTable;
import org.visco.sweep.Study;
import org.visco.sweep.SuspensionPlot;
import org.visco.sweep.SweepResult;
import org.visco.sweep.Trends;

/** The plots of a sweep's trends. */
final class SweepPlots {
  static final ReportFile LAW = ReportFile.plot("law");
  static final ReportFile FLOW_CURVE = ReportFile.plot("flow-curve");
  static final ReportFile OVER_TEXTBOOK = ReportFile.plot("over-textbook");
  static final ReportFile MAP = ReportFile.plot("nu-map");

  private final Study study;
  private final Trends trends;
  private final boolean si;
  private final Dataset data;

  SweepPlots(SweepResult result) {
    study = result.study();
    trends = new Trends(result);
    si = Schemes.areInSi(study.reference());
    // What follows from the varied parameters names no curve.
    List<String> varied = study.varied().stream().map(DataColumn::keyOf).toList();
    data =
        ResultsTable.of(result)
            .without(
                column -> column.role() == DataColumn.Role.INPUT && !varied.contains(column.key()));
  }

  /** Where a quantity varies too, its plot already has a curve for each scheme or wall. */
  static List<Parameter> plotted(Study study) {
    List<Parameter> quantities =
        study.varied().stream().filter(each -> each.kind() == Parameter.Kind.QUANTITY).toList();
    return quantities.isEmpty() ? study.varied() : quantities;
  }

  static String stem(Parameter parameter) {
    return "nu-" + parameter.key();
  }

  /**
   * @param left hears of what the plots leave out
   */
  List<Plot> all(Consumer<Warning> left) {
    if (trends.points().isEmpty()) {
      return List.of();
    }
    ColumnPlots drawn =
        new ColumnPlots(List.of(new ColumnPlots.Part(data, false)), Choices.none(), left);
    List<Plot> plots = new ArrayList<>();
    String y = trends.key().key();
    List<String> varied = data.varied(List.of());
    List<Parameter> along =
        plotted(study).stream()
            .filter(each -> trends.points().stream().anyMatch(point -> point.inputs().has(each)))
            .toList();
    for (Parameter parameter : along) {
      Plot plot =
          drawn.curves(stem(parameter), DataColumn.keyOf(parameter), List.of(y), List.of(), true);
      plots.add(
          plot.captioned(
              plot.caption
                  + trends.exponent(parameter).stream()
                      .mapToObj(p -> " The fitted exponent is " + SweepReport.decimals(p) + ".")
                      .findFirst()
                      .orElse("")));
    }
    if (along.size() > 1 && study.startsAtReference() && data.variesOneAtATime()) {
      plots.add(0, Panels.of(Panels.OF_A_SWEEP.stem(), plots));
    }
    plots.addAll(0, Resolution.of(study, trends).plots());
    if (!along.isEmpty() && HeatMap.suits(data, varied)) {
      List<String> axes =
          Stream.concat(along.stream().map(DataColumn::keyOf), varied.stream()).distinct().toList();
      plots.add(new HeatMap(data, Choices.none(), left).of(MAP.stem(), axes.subList(0, 2), y));
    }
    for (Plot plot :
        List.of(suspension(), overTextbook(), law(trends.laws()), flowCurve(trends.flowCurves()))) {
      data.rows().stream()
          .filter(row -> row.has(y))
          .forEach(row -> plot.doubts.addAll(row.doubts()));
      plots.add(plot);
    }
    return plots;
  }

  /** For a study of forced flows: a set of points for each scheme. */
  private Plot overTextbook() {
    Plot plot =
        new Plot(
            OVER_TEXTBOOK,
            "The viscosity in flow over the textbook rule's. Disorder raises it as U₀h/ν grows,"
                + " with ν that of the lattice.",
            Axis.of("U₀ h / ν").log(),
            Axis.of("ν in flow / textbook rule").log());
    trends.points().stream()
        .filter(point -> point.reading().get(Key.NU_OVER_TEXTBOOK).isPresent())
        .collect(
            Collectors.groupingBy(
                point -> point.inputs().text(Parameter.SCHEME),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (scheme, points) ->
                plot.add(
                    trace(
                        scheme,
                        points,
                        point -> point.reading().require(Key.PARTICLE_REYNOLDS),
                        point -> point.reading().require(Key.NU_OVER_TEXTBOOK),
                        plot.traces.size())));
    return plot;
  }

  /** With its doubtful points marked, which are known by their values. */
  private Plot suspension() {
    Plot plot = SuspensionPlot.of(trends);
    List<Object> doubted = data.only(Row::isDoubtful).values(Key.RELATIVE_VISCOSITY.key());
    plot.traces.replaceAll(
        trace ->
            trace.doubting(
                IntStream.range(0, trace.curve().size())
                    .filter(
                        i -> trace.style().hasPoints() && doubted.contains(trace.curve().y()[i]))
                    .boxed()
                    .collect(Collectors.toSet())));
    return plot;
  }

  private Plot law(List<Trends.Law> laws) {
    Plot plot =
        new Plot(
            LAW,
            "All conditions against the product q₁ c₀ h.",
            Axis.of("q₁ c₀ h", "m²/s").log(),
            Axis.of(DataColumn.of(trends.key(), si).title(), "m²/s").log());
    if (laws.size() == 1) {
      Trends.Law law = laws.get(0);
      double[] products =
          law.group().points().stream().mapToDouble(Trends.Point::product).sorted().toArray();
      if (products[products.length - 1] > 1.5 * products[0]) {
        plot.add(trace("", law.group().points(), Trends.Point::product, this::measured, 0))
            .add(
                new Curve("fitted, ν = " + Text.number(law.factor()) + " q₁c₀h", products, products)
                    .scaled(1, law.factor()),
                Plot.Style.LINE,
                Plot.BLACK)
            .add(
                new Curve("textbook rule, q₁c₀h/8", products, products).scaled(1, 1.0 / 8),
                Plot.Style.DASHED,
                Plot.GREY);
      }
    }
    return plot;
  }

  private Plot flowCurve(List<Trends.FlowCurve> curves) {
    Plot plot =
        new Plot(
                FLOW_CURVE,
                "The flow curve. A Newtonian fluid follows the dashed line.",
                Axis.of("shear rate", "1/s").log(),
                Axis.of("shear stress", "Pa").log())
            .linesAre("Newtonian");
    for (int k = 0; k < curves.size(); k++) {
      List<Trends.Point> points = curves.get(k).group().points();
      double slowest = measured(points.get(0));
      ToDoubleFunction<Trends.Point> inertia =
          point -> point.inputs().number(Parameter.RHO) * point.shearRate();
      plot.add(
          Curve.of(
              "", points, Trends.Point::shearRate, point -> slowest * inertia.applyAsDouble(point)),
          Plot.Style.DASHED,
          k);
      plot.add(
          trace(
              curves.get(k).group().label(),
              points,
              Trends.Point::shearRate,
              point -> measured(point) * inertia.applyAsDouble(point),
              k));
    }
    return plot;
  }

  private double measured(Trends.Point point) {
    return point.reading().require(trends.key());
  }

  /** Points whose y is in proportion to the viscosity, and so has its share of uncertainty. */
  private Plot.Trace trace(
      String label,
      List<Trends.Point> points,
      ToDoubleFunction<Trends.Point> x,
      ToDoubleFunction<Trends.Point> y,
      int colour) {
    Key error = trends.key() == Key.NU ? Key.NU_UNCERTAINTY : Key.NU_APPARENT_UNCERTAINTY;
    return new Plot.Trace(
            Curve.of(label, points, x, y),
            Plot.Style.POINTS,
            colour,
            points.stream()
                .mapToDouble(
                    point ->
                        y.applyAsDouble(point)
                            * point.reading().get(error).orElse(0)
                            / measured(point))
                .toArray())
        .doubting(
            IntStream.range(0, points.size())
                .filter(i -> !points.get(i).reading().warnings().isEmpty())
                .boxed()
                .collect(Collectors.toSet()));
  }
}
