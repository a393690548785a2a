package org.visco.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.RateRange;
import org.visco.input.Parameter;
import org.visco.input.Toml;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.RegularisedLaw;

/** The part of a card that holds a flow curve: {@code [target.curve]}, and the measured points. */
final class CurveTable {
  static final String KEY = "curve";
  private static final List<String> LISTS = List.of("rates", "reading-rates", "reading-stresses");

  private CurveTable() {}

  static String text(CurveTarget target) {
    String readings =
        target.readings().isEmpty()
            ? ""
            : "# What the instrument read, for the plots\n" + points("reading-", target.readings());
    return "\n"
        + "[target.curve]  # the law to follow; nu above is that of one wave of shear, in"
        + " [cell]\n"
        + Toml.lines(target.law().settings(), true)
        + "rates = ["
        + Text.exact(target.rates().low())
        + ", "
        + Text.exact(target.rates().high())
        + "]  # 1/s\n"
        + readings;
  }

  static String points(String prefix, List<FlowCurve.Point> points) {
    Function<ToDoubleFunction<FlowCurve.Point>, String> list =
        value ->
            points.stream()
                .map(each -> Text.number(value.applyAsDouble(each), 5))
                .collect(Collectors.joining(", ", "[", "]"));
    return prefix
        + "rates = "
        + list.apply(FlowCurve.Point::rate)
        + "  # 1/s\n"
        + prefix
        + "stresses = "
        + list.apply(FlowCurve.Point::stress)
        + "  # Pa\n";
  }

  static CurveTarget read(Toml table) {
    List<Parameter> constants =
        RegularisedLaw.PARAMETERS.stream().filter(each -> each != Parameter.CUTOFF_RATE).toList();
    table.only(
        Stream.concat(LISTS.stream(), constants.stream().map(Parameter::key))
            .toArray(String[]::new));
    FlowLaw law =
        FlowLaw.of(table.settings(constants))
            .orElseThrow(
                () -> table.error("law", "a target curve needs a law that is not Newtonian"));
    double[] ends = table.numbers("rates", Dimension.SHEAR_RATE);
    if (ends.length != 2 || !(ends[0] > 0 && ends[0] < ends[1])) {
      throw table.error("rates", "rates needs a lower and a higher shear rate, both above 0");
    }
    List<FlowCurve.Point> readings = table.has("reading-rates") ? readings(table) : List.of();
    return table.at("law", () -> new CurveTarget(law, new RateRange(ends[0], ends[1]), readings));
  }

  private static List<FlowCurve.Point> readings(Toml table) {
    double[] rates = table.numbers("reading-rates", Dimension.SHEAR_RATE);
    double[] stresses = table.numbers("reading-stresses", Dimension.PRESSURE);
    if (rates.length != stresses.length
        || Stream.of(rates, stresses).flatMapToDouble(Arrays::stream).anyMatch(each -> each <= 0)) {
      throw table.error(
          "reading-stresses", "the readings need as many stresses as rates, all above 0");
    }
    return IntStream.range(0, rates.length)
        .mapToObj(k -> new FlowCurve.Point(rates[k], stresses[k]))
        .toList();
  }
}
