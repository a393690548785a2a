package org.visco.fluid.validate;

import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.visco.base.Text;
import org.visco.estimate.Reading;
import org.visco.fluid.Check;
import org.visco.fluid.Target;
import org.visco.measure.flow.Flow;

/** Whether a fluid has one viscosity in all the periodic flows. */
public final class FlowCheck {
  public static final String NAME = "same_in_all_flows";

  /** How far from its target a flow may be, where the fluid was calibrated in another way. */
  private static final double LOOSE = 0.10;

  /** And where it was calibrated on the flows, to 3%. */
  private static final double TIGHT = 0.05;

  /**
   * A miss counts once it is this many error bars past the limit, so that chance fails one fluid in
   * a hundred at most: Student's t for an error bar from five batches.
   */
  static final double ERROR_BARS = 3.7;

  /** No error bar excuses more than this share of the limit. */
  private static final double MOST_EXCUSED = 0.2;

  private FlowCheck() {}

  public static double limit(Target.Match match) {
    return match == Target.Match.FLOWS ? TIGHT : LOOSE;
  }

  /** The largest relative distance of a flow from a viscosity, with its sign. */
  public static double worstMiss(Reading flows, double nu) {
    return flows.require(worst(flows, nu).key()) / nu - 1;
  }

  /** Each flow's viscosity over another, as text. */
  public static String shares(Reading flows, double nu) {
    return Flow.in(flows).entrySet().stream()
        .map(
            each ->
                String.format(
                    Locale.ROOT, "%.2f (%s)", each.getValue() / nu, Text.word(each.getKey())))
        .collect(Collectors.joining(", "));
  }

  /** A flow that gave no answer fails the check. */
  static Check of(Supplier<Reading> flows, DoubleSupplier nu, Target.Match match) {
    String meaning = "the flow that is furthest from the target";
    double limit = limit(match);
    Check check =
        Check.atMost(NAME, meaning, () -> worstMiss(flows.get(), nu.getAsDouble()), limit, "");
    if (check.value().isEmpty()) {
      return check;
    }
    double target = nu.getAsDouble();
    double error = flows.get().require(worst(flows.get(), target).uncertainty()) / target;
    double allowed = Text.roundUp(limit + Math.min(ERROR_BARS * error, MOST_EXCUSED * limit), 3);
    return Check.atMost(
        NAME,
        meaning,
        check.value()::getAsDouble,
        allowed,
        "In flow its viscosity over the target is "
            + shares(flows.get(), target)
            + ". Calibrate with visco fluid --match flows, which finds a support that holds or"
            + " names a scheme that does.");
  }

  private static Flow worst(Reading flows, double nu) {
    return Collections.max(
        Flow.PERIODIC,
        Comparator.comparingDouble(flow -> Math.abs(flows.require(flow.key()) / nu - 1)));
  }
}
