package org.visco.fluid.rheometer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.table.Notation;
import org.visco.base.table.TableRow;
import org.visco.base.text.Figure;
import org.visco.fluid.rheology.CurveColumns;
import org.visco.fluid.rheology.FlowCurve.Point;
import org.visco.fluid.rheology.Interval;
import org.visco.fluid.rheology.LeftOut;

/** The rows of one step of a test, under one header. */
final class Block {
  /** Stress and rate × viscosity may differ by this share through rounding. */
  private static final double ROUNDING = 0.1;

  /** A larger reading is a code for an error, and would overflow a fit. */
  private static final double LARGEST = 1e30;

  /** Columns side by side are samples, unless their titles make them ramps of one. */
  private static final Pattern RAMP =
      Pattern.compile("(?i)(?<![a-z])(up|down|forward|backward)(?![a-z])");

  final String sample;
  final String step;
  private final Header header;
  private final Notation notation;
  private final List<TableRow> rows = new ArrayList<>();

  Block(String sample, String step, Header header, Notation notation) {
    this.notation = notation;
    this.sample = sample;
    this.step = step;
    this.header = header;
  }

  void add(TableRow row) {
    rows.add(row);
  }

  /**
   * The column that shows this step to be oscillatory, if one does. Rows of a waveform do not
   * count.
   */
  Optional<String> oscillatory() {
    List<RheometerColumn> steady =
        header.curves().stream().flatMap(each -> each.of().values().stream()).toList();
    long readings =
        rows.stream().filter(row -> steady.stream().anyMatch(each -> isFilled(row, each))).count();
    return header.oscillation().stream()
        .filter(column -> 2 * rows.stream().filter(row -> isFilled(row, column)).count() > readings)
        .map(RheometerColumn::heading)
        .findFirst();
  }

  /** Some instruments write zero for what they did not measure. */
  private static boolean isFilled(TableRow row, RheometerColumn column) {
    return Figure.of(row.cell(column.index())).filter(figure -> figure.value() != 0).isPresent();
  }

  /** Whether further rows of this step, under this header, belong to it. */
  boolean continues(String otherStep, Header other) {
    return step.equals(otherStep) && header.names().line() == other.names().line();
  }

  List<Temperatures.Step> intervals(Consumer<Warning> warnings) {
    List<Temperatures.Step> intervals = new ArrayList<>();
    Map<Long, TableRow> byLine =
        rows.stream().collect(Collectors.toMap(TableRow::line, row -> row));
    Function<Point, TableRow> rowOf = point -> Objects.requireNonNull(byLine.get(point.line()));
    Conditions conditions = header.conditions();
    for (Header.Columns columns : header.curves()) {
      boolean ofRamp = RAMP.matcher(columns.title()).find();
      String name = columns.title().isEmpty() || ofRamp ? sample : sample + ", " + columns.title();
      List<Point> points = points(columns.of(), doubt -> warnings.accept(doubt.after(name + ": ")));
      SampleColumn.apart(points, rowOf, header)
          .forEach(
              (more, own) ->
                  intervals.add(
                      new Temperatures.Step(
                          new Interval(name + more, ofRamp ? columns.title() : step, own),
                          point ->
                              Figure.of(rowOf.apply(point).cell(conditions.temperature()))
                                  .map(Figure::value)
                                  .orElse(Double.NaN),
                          conditions.degrees())));
    }
    return intervals;
  }

  private List<Point> points(Map<Quantity, RheometerColumn> columns, Consumer<Warning> warnings) {
    List<Point> points = new ArrayList<>();
    List<Long> damaged = new ArrayList<>();
    List<Double> mismatches = new ArrayList<>();
    Map<Quantity, Double> factors = new EnumMap<>(Quantity.class);
    columns.forEach((quantity, column) -> factors.put(quantity, column.factor()));
    rows.forEach(
        row -> {
          ToDoubleFunction<Quantity> value =
              quantity ->
                  Optional.ofNullable(columns.get(quantity))
                      .map(column -> read(row, column) * factors.getOrDefault(quantity, 1.0))
                      .orElse(Double.NaN);
          double rate = value.applyAsDouble(Quantity.RATE);
          double stress = value.applyAsDouble(Quantity.STRESS);
          double viscosity = value.applyAsDouble(Quantity.VISCOSITY);
          if (rate > 0 && stress > 0 && viscosity > 0) {
            mismatches.add(rate * viscosity / stress);
          }
          Point point =
              new Point(
                  Double.isNaN(rate) ? viscosity == 0 ? 0 * stress : stress / viscosity : rate,
                  Double.isNaN(stress) ? rate * viscosity : stress,
                  Figure.of(row.cell(header.conditions().time()))
                      .map(time -> time.value() * header.conditions().second())
                      .orElse(Double.NaN),
                  row.line());
          if (!Double.isNaN(point.rate() + point.stress())) {
            points.add(point);
          } else if (header.curves().size() == 1
              || columns.values().stream().allMatch(each -> !row.cell(each.index()).isEmpty())) {
            damaged.add(row.line());
          }
        });
    if (!points.isEmpty()) {
      warnOf(damaged, warnings);
      warnOfUnits(columns, mismatches, warnings);
    }
    return points;
  }

  private double read(TableRow row, RheometerColumn column) {
    double value = notation.number(row, column.index());
    return Math.abs(value) > LARGEST ? Double.NaN : Math.abs(value) < 1 / LARGEST ? 0 : value;
  }

  private static void warnOf(List<Long> damaged, Consumer<Warning> warnings) {
    if (!damaged.isEmpty()) {
      warnings.accept(
          new Warning(
              "missing_values",
              "left out, since a reading is missing or no number: " + LeftOut.lines(damaged)));
    }
  }

  private static void warnOfUnits(
      Map<Quantity, RheometerColumn> columns, List<Double> mismatches, Consumer<Warning> warnings) {
    List<String> bare =
        columns.values().stream()
            .sorted(Comparator.comparingInt(RheometerColumn::index))
            .filter(each -> each.unit().isEmpty())
            .map(each -> Text.quote(each.heading()))
            .toList();
    if (!bare.isEmpty()) {
      warnings.accept(
          new Warning(
              "unit_assumed",
              "there is no unit for "
                  + String.join(" and ", bare)
                  + ", so SI is assumed: 1/s, Pa, Pa·s"));
    }
    double median =
        mismatches.stream().sorted().skip(mismatches.size() / 2).findFirst().orElse(1.0);
    if (Math.abs(median - 1) > ROUNDING) {
      warnings.accept(
          new Warning(
              "columns_disagree",
              "rate times viscosity is "
                  + Text.number(median, 3)
                  + " times the stress, so a unit or a heading is wrong. Rate and stress were"
                  + " used"));
    }
  }

  /** Whether each chosen column has something in it. */
  boolean has(CurveColumns chosen) {
    return chosen.chosen().keySet().stream()
        .map(key -> chosen.indexOf(key, header.names().cells()))
        .allMatch(column -> rows.stream().anyMatch(row -> !row.cell(column).isEmpty()));
  }
}
