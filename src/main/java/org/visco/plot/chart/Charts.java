package org.visco.plot.chart;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.visco.base.Curve;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pen;
import org.visco.plot.drawing.Recorder;
import org.visco.result.Plot;

/** Has XChart paint the data of a panel. It would draw letters as outlines, so it gets none. */
public final class Charts {
  private static final Color CLEAR = new Color(0, true);

  /** XChart paints nothing in fewer pixels. */
  private static final int NARROWEST = 30;

  private final Frame frame;
  private final Pens pens;
  private final Drawing drawing;

  Charts(Frame frame, Drawing drawing) {
    this.frame = frame;
    this.drawing = drawing;
    pens = frame.pens();
  }

  /** A plot as a whole chart, with XChart's own axes and legend, for a program to carry on with. */
  public static XYChart of(Plot plot) {
    Pens pens = new Pens(plot, Look.STANDARD, Scale.ofColours(plot));
    XYChart chart = new XYChart(800, 600);
    chart.setXAxisTitle(plot.x.heading());
    chart.setYAxisTitle(plot.y.heading());
    for (Plot.Trace trace : plot.traces) {
      Curve curve = trace.curve();
      String name =
          (curve.label().isEmpty() ? plot.points : curve.label())
              + (trace.panel().isEmpty() ? "" : ", " + trace.panel());
      XYSeries series =
          chart.addSeries(
              chart.getSeriesMap().containsKey(name)
                  ? name + " " + chart.getSeriesMap().size()
                  : name,
              curve.x(),
              curve.y(),
              trace.errors().length == 0 ? null : trace.errors());
      dress(series, trace, pens, trace.style() != Plot.Style.POINTS, trace.style().hasPoints());
    }
    XYStyler styler = chart.getStyler();
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setErrorBarsColorSeriesColor(true);
    styler.setXAxisLogarithmic(plot.x.logarithmic());
    styler.setYAxisLogarithmic(
        plot.y.logarithmic()
            && chart.getSeriesMap().values().stream().allMatch(series -> series.getYMin() > 0));
    List<String> names = plot.x.names();
    if (plot.x.isListing()) {
      styler.setxAxisTickLabelsFormattingFunction(
          at -> at % 1 == 0 && at >= 0 && at < names.size() ? names.get(at.intValue()) : " ");
    }
    return chart;
  }

  /** Lines first, so that none hides a point. A marker on the edge is not cut. */
  void traces(List<Plot.Trace> traces) {
    XYChart lines = bare();
    XYChart solid = bare();
    XYChart hollow = bare();
    Rectangle2D inside = Frame.grown(frame.box(), Recorder.RESOLVED);
    for (Plot.Trace trace : traces) {
      if (trace.style() != Plot.Style.POINTS) {
        line(lines, trace);
      }
      points(lines, trace, i -> trace.error(i) > 0, false);
      // A line of one point would not show.
      if (trace.style().hasPoints() || trace.curve().size() == 1) {
        IntPredicate shown = i -> inside.contains(frame.point(trace, i));
        points(solid, trace, shown.and(i -> !trace.doubtful().contains(i)), true);
        points(hollow, trace, shown.and(trace.doubtful()::contains), true);
      }
    }
    drawing.clipped(frame.box(), () -> paint(lines, Pen::filling));
    paint(solid, colour -> pens.marker(colour, false));
    paint(hollow, colour -> pens.marker(colour, true));
  }

  void cells(List<Plot.Cell> cells, Scale levels) {
    HeatMapChart chart = new HeatMapChart(1, 1);
    strip(chart.getStyler());
    chart
        .getStyler()
        .setMin(0)
        .setMax(1)
        .setRangeColors(
            IntStream.range(0, Palette.SHADES)
                .mapToObj(k -> new Color(pens.shade(k / (Palette.SHADES - 1.0))))
                .toArray(Color[]::new));
    if (!cells.isEmpty()) {
      chart.addSeries(
          "cells",
          frame.x().axis.names(),
          frame.y().axis.names(),
          cells.stream()
              .map(cell -> new Number[] {cell.column(), cell.row(), levels.share(cell.value())})
              .toList());
    }
    // The edge keeps viewers from showing seams.
    paint(chart, colour -> Pen.line(colour, 0.2).filled(colour));
  }

  /** A point that has no place leaves a gap. */
  private void line(XYChart chart, Plot.Trace trace) {
    double[] y = new double[trace.curve().size()];
    Arrays.setAll(y, i -> frame.shows(trace, i) ? trace.curve().y()[i] : Double.NaN);
    dress(chart.addSeries(next(chart), trace.curve().x(), y), trace, pens, true, false);
  }

  /** Some points of a trace, as markers or else as error bars. */
  private void points(XYChart chart, Plot.Trace trace, IntPredicate which, boolean marked) {
    Curve curve = trace.curve();
    int[] kept =
        IntStream.range(0, curve.size())
            .filter(i -> frame.shows(trace, i) && which.test(i))
            .toArray();
    if (kept.length > 0) {
      dress(
          chart.addSeries(
              next(chart),
              Arrays.stream(kept).mapToDouble(i -> curve.x()[i]).toArray(),
              Arrays.stream(kept).mapToDouble(i -> curve.y()[i]).toArray(),
              marked ? null : Arrays.stream(kept).mapToDouble(trace::error).toArray()),
          trace,
          pens,
          false,
          marked);
    }
  }

  private static void dress(
      XYSeries series, Plot.Trace trace, Pens pens, boolean lined, boolean marked) {
    Color colour = new Color(pens.colour(trace));
    series.setLineColor(colour).setLineStyle(lined ? pens.stroke(trace) : SeriesLines.NONE);
    series.setMarkerColor(colour).setMarker(marked ? Pens.marker(trace) : SeriesMarkers.NONE);
  }

  private static String next(XYChart chart) {
    return String.valueOf(chart.getSeriesMap().size());
  }

  /** An empty chart on the frame's scales. */
  private XYChart bare() {
    XYChart chart = new XYChart(1, 1);
    XYStyler styler = chart.getStyler();
    strip(styler);
    styler.setMarkerSize(Pens.MARKER_PIXELS);
    styler.setErrorBarsColorSeriesColor(true);
    styler
        .setXAxisLogarithmic(frame.x().axis.logarithmic())
        .setXAxisMin(frame.x().start())
        .setXAxisMax(frame.x().end());
    styler
        .setYAxisLogarithmic(frame.y().axis.logarithmic())
        .setYAxisMin(frame.y().start())
        .setYAxisMax(frame.y().end());
    return chart;
  }

  /** Leaves the data alone, from edge to edge. */
  private static void strip(AxesChartStyler styler) {
    styler
        .setChartPadding(0)
        .setPlotContentSize(1)
        .setLegendVisible(false)
        .setPlotBorderVisible(false)
        .setChartBackgroundColor(CLEAR)
        .setPlotBackgroundColor(CLEAR);
    styler
        .setPlotMargin(0)
        .setPlotGridLinesVisible(false)
        .setPlotTicksMarksVisible(false)
        .setAxisTicksVisible(false);
    // To place even hidden ticks, XChart would measure their labels in a font of the system's.
    styler
        .setXAxisTickMarkSpacingHint(Integer.MAX_VALUE)
        .setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
  }

  private void paint(Chart<?, ?> chart, IntFunction<Pen> filling) {
    Rectangle2D box = frame.box();
    double pixel = Math.min(pens.pixel(), box.getWidth() / NARROWEST);
    int width = (int) Math.round(box.getWidth() / pixel);
    int height = (int) Math.ceil(box.getHeight() / pixel);
    AffineTransform placing =
        new AffineTransform(
            box.getWidth() / width, 0, 0, box.getHeight() / height, box.getX(), box.getY());
    if (!chart.getSeriesMap().isEmpty()) {
      chart.paint(
          Recorder.onto(new Recorder.Target(drawing, placing, pens.thin(), filling)),
          width,
          height);
    }
  }
}
