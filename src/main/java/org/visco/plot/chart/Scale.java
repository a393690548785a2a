package org.visco.plot.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visco.base.Numerals;
import org.visco.result.Axis;
import org.visco.result.Plot;

/** An axis fitted to its data: where a value is drawn, and how the title and the ticks read. */
final class Scale {
  /** A tick with an empty label is a minor one. Its place is a share of the axis. */
  record Tick(double share, String label) {}

  private static final String[] PREFIXES = {"p", "n", "µ", "m", ""};

  /** The share of the data's range that is left free at each end. */
  private static final double MARGIN = 0.045;

  /** Values that differ by a smaller share than this are shown as the constant that they are. */
  private static final double CONSTANT = 1e-8;

  /** Far enough off an axis to be clipped, and near enough for any format's numbers. */
  private static final double FAR = 100;

  /** A logarithmic axis of fewer decades has no two round powers, and gets even ticks. */
  private static final double DECADE = 0.8;

  private static final int LONGEST_NAME = 32;

  final Axis axis;
  private final double from;
  private final double to;

  /** The power of ten, in steps of three, that is taken out of the values. */
  private final int exponent;

  /**
   * @param padded whether it is a side of a panel, with room around the data, and not a bar of
   *     colours
   */
  Scale(Axis axis, DoubleStream values, boolean padded) {
    this.axis = axis;
    DoubleSummaryStatistics data =
        values.filter(axis::shows).map(this::position).summaryStatistics();
    double least = data.getCount() == 0 ? 0 : data.getMin();
    double most = data.getCount() == 0 ? 1 : data.getMax();
    double size = axis.logarithmic() ? 1 : Math.max(Math.abs(least), Math.abs(most));
    double margin =
        most - least > CONSTANT * size + 1e-200
            ? (padded ? MARGIN * (most - least) : 0)
            : size < 1e-200 ? 1 : size / 50;
    double low =
        axis.isListing() ? -0.5 : axis.shows(axis.from()) ? position(axis.from()) : least - margin;
    double high =
        axis.isListing()
            ? axis.names().size() - 0.5
            : axis.shows(axis.to()) ? position(axis.to()) : most + margin;
    // A single limit may lie beyond all the data.
    from = low < high || axis.shows(axis.from()) ? low : high - Math.max(Math.abs(high), margin);
    to = from < high ? high : from + Math.max(Math.abs(from), margin);
    double largest = axis.logarithmic() ? Math.pow(10, to) : Math.max(Math.abs(from), Math.abs(to));
    boolean plain =
        axis.literal()
            || (axis.logarithmic() && padded && to - from >= DECADE)
            || axis.isListing()
            || (largest >= 0.02 && largest < 1e4);
    exponent = plain ? 0 : 3 * (int) Math.floor(Math.log10(largest * 2) / 3);
  }

  /** That of a plot's bar of colours, if it has one. */
  static Optional<Scale> ofColours(Plot plot) {
    return plot.colours.map(
        axis ->
            new Scale(
                axis,
                DoubleStream.concat(
                    plot.cells.stream().mapToDouble(Plot.Cell::value),
                    plot.traces.stream().mapToDouble(Plot.Trace::level)),
                false));
  }

  double start() {
    return axis.logarithmic() ? Math.pow(10, from) : from;
  }

  double end() {
    return axis.logarithmic() ? Math.pow(10, to) : to;
  }

  /** Where a value is, from 0 at the start of the axis to 1 at its end. */
  double share(double value) {
    return axis.logarithmic() && value <= 0
        ? -FAR
        : Math.max(-FAR, Math.min(FAR, (position(value) - from) / (to - from)));
  }

  String title() {
    boolean prefixed =
        List.of("m", "s", "m/s").contains(axis.unit()) && exponent <= 0 && exponent >= -12;
    String scale =
        prefixed ? PREFIXES[exponent / 3 + 4] : exponent == 0 ? "" : Numerals.power(exponent) + " ";
    return axis.in((scale + axis.unit()).strip()).heading();
  }

  /** Writes these values as the title's unit has them. */
  DoubleFunction<String> labels(DoubleStream values, int digits) {
    double unit = Math.pow(10, exponent);
    DoubleFunction<String> alike = Numerals.alike(values.map(value -> value / unit), digits);
    return value -> alike.apply(value / unit);
  }

  /** Ticks at round values, with labels on no more than about so many. */
  List<Tick> ticks(int most) {
    if (axis.isListing()) {
      int stride = Math.max(1, (axis.names().size() + most - 1) / Math.max(1, most));
      return IntStream.range(0, axis.names().size())
          .mapToObj(
              k ->
                  new Tick(
                      share(k),
                      k % stride == 0 ? Numerals.shortened(axis.names().get(k), LONGEST_NAME) : ""))
          .toList();
    }
    return axis.logarithmic() && to - from >= DECADE
        ? decades(Math.max(2, most))
        : even(Math.max(2, most));
  }

  private double position(double value) {
    return axis.logarithmic() ? Math.log10(value) : value;
  }

  private List<Tick> even(int most) {
    double low = start();
    double high = end();
    double decade = Math.pow(10, Math.floor(Math.log10((high - low) / most)));
    double step = decade;
    for (int factor : new int[] {2, 5, 10}) {
      if ((high - low) / step > most && count(low, high, factor * decade) >= 2) {
        step = factor * decade;
      }
    }
    double unit = Math.pow(10, exponent);
    double largest = Math.max(Math.abs(low), Math.abs(high)) / unit;
    int decimals = Math.max(0, (int) -Math.floor(Math.log10(step / unit) + 1e-9));
    boolean plain = !Numerals.needPowers(DoubleStream.of(largest / 10, largest));
    DoubleFunction<String> label = labels(DoubleStream.of(unit * largest / 10, unit * largest), 10);
    List<Tick> ticks = new ArrayList<>();
    for (int k = 0; k < count(low, high, step); k++) {
      double value = (Math.ceil(low / step - 1e-9) + k) * step;
      ticks.add(
          new Tick(
              share(value), plain ? Numerals.fixed(value / unit, decimals) : label.apply(value)));
    }
    return ticks;
  }

  private static int count(double low, double high, double step) {
    return (int) (Math.floor(high / step + 1e-9) - Math.ceil(low / step - 1e-9)) + 1;
  }

  private List<Tick> decades(int most) {
    int whole = count(from, to, 1);
    int stride = Math.max(1, (whole + most - 1) / most);
    boolean plain = from - exponent > -3.5 && to - exponent < 4.5;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(from); power <= to + 1e-9; power++) {
      for (int digit = 1; digit <= (stride == 1 && whole <= 8 ? 9 : 1); digit++) {
        double value = digit * Math.pow(10, power);
        boolean named =
            digit == 1
                ? power % stride == 0
                : (whole < 2 || 3 * (to - from) <= most - 1) && (digit == 2 || digit == 5);
        String label =
            plain
                ? Numerals.fixed(value / Math.pow(10, exponent), Math.max(0, exponent - power))
                : (digit == 1 ? "" : digit + "×") + Numerals.power(power - exponent);
        if (Math.abs(share(value) - 0.5) < 0.5 + 1e-9) {
          ticks.add(new Tick(share(value), named ? label : ""));
        }
      }
    }
    return ticks;
  }
}
