package org.visco.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.result.Axis;
import org.visco.result.DataColumn;
import org.visco.result.Plot;
import org.visco.result.ShownUnit;

/** Gives a plot the units, labels, scales and limits that were chosen. */
final class PlotStyler {
  /** A label that ends in a unit: "ν (cSt)", "ν [cSt]", "ν / cSt" or "ν in cSt". */
  private static final Pattern UNIT_AT_END =
      Pattern.compile("(?:[(\\[]([^()\\[\\]]+)[)\\]]|(?: / | in |, )(\\S+))\\s*$");

  private record Fitted(Axis axis, ShownUnit unit) {}

  private final Choices choices;
  private final Consumer<Warning> warnings;

  PlotStyler(Choices choices, Consumer<Warning> warnings) {
    this.choices = choices;
    this.warnings = warnings;
  }

  /**
   * For a plot of a report, whose axes have no keys: a unit goes to the axes of its kind and name.
   */
  Plot of(Plot plot) {
    Function<Axis, Optional<ShownUnit>> ofItsKind =
        axis ->
            choices.unit(
                axis.unit(),
                given ->
                    ShownUnit.converts(axis.unit(), given.right()) && isAbout(given.left(), axis));
    return of(plot, ofItsKind.apply(plot.x), ofItsKind.apply(values(plot)));
  }

  /** In a heat map, y stands for the colours. */
  Plot of(Plot plot, Optional<ShownUnit> xUnit, Optional<ShownUnit> yUnit) {
    boolean heat = !plot.cells.isEmpty();
    Fitted x = fitted(plot.x, "x", xUnit);
    Fitted y = fitted(values(plot), "y", yUnit);
    Plot dressed = plot.copy(plot.name, x.axis(), heat ? plot.y : y.axis());
    dressed.colours = heat ? Optional.of(y.axis()) : plot.colours;
    dressed.title = choices.text(Choice.TITLE).orElse(plot.title);
    dressed.traces.replaceAll(
        trace ->
            trace.with(
                new Curve(
                    trace.curve().label(),
                    in(x.unit(), trace.curve().x()),
                    in(y.unit(), trace.curve().y())),
                in(y.unit(), trace.errors())));
    dressed.cells.replaceAll(
        cell ->
            new Plot.Cell(
                cell.column(),
                cell.row(),
                y.unit().from(cell.value()),
                y.unit().from(cell.error()),
                cell.doubtful(),
                cell.panel()));
    warnOfLost(dressed, dressed.x, Curve::x);
    warnOfLost(dressed, dressed.y, Curve::y);
    return dressed;
  }

  /** A unit for the spacing is not one for every length, nor is that of U0 for every speed. */
  private static boolean isAbout(String key, Axis axis) {
    boolean named =
        Stream.of(axis.quantity().split(" "))
            .anyMatch(word -> DataColumn.of(key, "", DataColumn.Role.OTHER).isCalled(word));
    return !List.of("x", "y").contains(key) && (named || !ShownUnit.PREFIXED.contains(axis.unit()));
  }

  private static Axis values(Plot plot) {
    return plot.cells.isEmpty() ? plot.y : plot.colours.orElseThrow();
  }

  private Fitted fitted(Axis axis, String which, Optional<ShownUnit> ofColumn) {
    Optional<String> label = choices.text(which.equals("x") ? Choice.XLABEL : Choice.YLABEL);
    ShownUnit own = new ShownUnit(axis.unit(), 1);
    if (axis.isListing()) {
      return new Fitted(
          label
              .map(text -> axis.named(text).in(text.contains(axis.unit()) ? "" : axis.unit()))
              .orElse(axis),
          own);
    }
    Optional<String> stated =
        label
            .map(UNIT_AT_END::matcher)
            .filter(Matcher::find)
            .map(match -> Objects.requireNonNullElse(match.group(1), match.group(2)))
            .filter(
                unit ->
                    Dimension.ofUnit(unit).isPresent()
                        && Dimension.ofUnit(axis.unit()).isPresent());
    Optional<ShownUnit> chosen =
        ofColumn.or(
            () ->
                choices.unit(
                    axis.unit(),
                    given ->
                        given.left().equals(which)
                            && (ShownUnit.converts(axis.unit(), given.right())
                                || given.right().equals("%"))));
    Optional<ShownUnit> ofLabel =
        stated.flatMap(
            unit ->
                choices.read(
                    which.equals("x") ? Choice.XLABEL : Choice.YLABEL,
                    text -> ShownUnit.of(unit, axis.unit())));
    if (chosen.isPresent()
        && ofLabel.isPresent()
        && Math.abs(chosen.get().size() / ofLabel.get().size() - 1) > 1e-9) {
      throw new BadInputException(
          "--"
              + which
              + "label says "
              + ofLabel.get().symbol()
              + ", but the axis is in "
              + chosen.get().symbol()
              + ". Leave the unit out of the label, or give it to --unit too");
    }
    Optional<ShownUnit> unit = ofLabel.or(() -> chosen);
    Axis shown = label.map(axis::named).orElse(axis);
    shown =
        ofLabel.isPresent()
            ? shown.in("")
            : unit.isPresent() ? shown.in(unit.get().symbol()) : shown;
    shown =
        choices
            .oneOf(Choice.LOG, "x", "y", "xy", "both", "none")
            .map(axes -> axes.contains(which) || axes.equals("both"))
            .map(shown::log)
            .orElse(shown);
    return new Fitted(limited(shown, which, unit.orElse(own), axis.unit()), unit.orElse(own));
  }

  /** Limits are in the unit that the axis shows, so that axis takes no prefix of its own accord. */
  private Axis limited(Axis axis, String which, ShownUnit unit, String own) {
    return choices
        .read(
            which.equals("x") ? Choice.XLIM : Choice.YLIM,
            text -> {
              double[] ends =
                  Stream.of(text.split("[,:]", -1))
                      .mapToDouble(
                          end ->
                              end.isBlank()
                                  ? Double.NaN
                                  : Dimension.ofQuantity(end).isPresent()
                                      ? unit.from(
                                          Dimension.ofUnit(own).orElse(Dimension.NONE).parse(end))
                                      : Dimension.NONE.parse(end))
                      .toArray();
              if (ends.length != 2 || ends[0] >= ends[1]) {
                throw new BadInputException(
                    Text.quote(text)
                        + " must be LO,HI with the lower end first; either may be left out");
              }
              boolean positive = !(ends[0] <= 0 || ends[1] <= 0);
              if (axis.logarithmic() && !positive && choices.has(Choice.LOG)) {
                throw new BadInputException("a logarithmic axis cannot reach zero or below");
              }
              return axis.in(axis.unit())
                  .log(axis.logarithmic() && positive)
                  .between(ends[0], ends[1]);
            })
        .orElse(axis);
  }

  private void warnOfLost(Plot plot, Axis axis, Function<Curve, double[]> values) {
    double[] all =
        plot.traces.stream()
            .flatMapToDouble(trace -> Arrays.stream(values.apply(trace.curve())))
            .filter(Double::isFinite)
            .toArray();
    long lost = Arrays.stream(all).filter(value -> !axis.shows(value)).count();
    if (lost > 0) {
      warnings.accept(
          new Warning(
              "nonpositive_on_log_axis",
              plot.name
                  + ": "
                  + lost
                  + " of "
                  + all.length
                  + " values of "
                  + axis.quantity()
                  + " are zero or less, and have no place on a logarithmic axis"));
    } else if (all.length > 0
        && Arrays.stream(all).allMatch(value -> value < axis.from() || value > axis.to())) {
      warnings.accept(
          new Warning(
              "outside_limits",
              plot.name + ": all values of " + axis.heading() + " lie outside its limits"));
    }
  }

  private static double[] in(ShownUnit unit, double[] values) {
    return Arrays.stream(values).map(unit::from).toArray();
  }
}
