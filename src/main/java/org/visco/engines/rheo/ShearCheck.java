package org.visco.engines.rheo;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.ExportValues;
import org.visco.fluid.Card;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.fluid.rheology.RateRange;
import org.visco.fluid.rheology.VirtualRheometer;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;
import org.visco.physics.Part;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.law.Constant;
import org.visco.physics.law.RegularisedLaw;

/**
 * The values of a fluid with a flow law, and of the script that measures its flow curve in RHEO.
 */
final class ShearCheck {
  /** A run lasts this many of the wave's viscous times, 1 / (ν k²). */
  private static final double DURATION = 2;

  /** The force answers a lack of speed this many times as strongly as viscosity does. */
  private static final double GAIN = 20;

  private static final int USUAL_ROWS = 60;
  private static final int DIGITS = 12;

  private ShearCheck() {}

  static Map<String, Object> values(Card card) {
    Fluid fluid = card.fluid();
    RegularisedLaw law = fluid.law().orElseThrow();
    Map<String, Object> values = ExportValues.of(card);
    values.put("power", power(law, 1));
    values.put("wall-power", power(law, 2 * card.wall().factor() - 1));
    values.put("law-text", law.law().describe().replace("Pa·sⁿ", "Pa.s^n").replace('·', '.'));
    values.put("packing", Text.word(Lattice.simple(fluid.dim())));
    values.put("lattice", fluid.dim() == 2 ? "sq" : "sc");
    values.put("period", Text.exact(fluid.spacing()));
    values.put("skin", Text.number(Part.USUAL_SKIN * fluid.spacing()));
    double top =
        Math.max(
            law.cutoff(),
            card.settings().number(Parameter.U0) / card.settings().number(Parameter.D));
    CurveTarget target =
        card.target()
            .curve()
            .orElseGet(() -> new CurveTarget(law.law(), new RateRange(top, 10 * top), List.of()));
    List<Double> rates = VirtualRheometer.rates(target.rates(), 0);
    Function<DoubleUnaryOperator, String> list =
        value ->
            rates.stream()
                .map(rate -> Text.number(value.applyAsDouble(rate), 6))
                .collect(Collectors.joining(" "));
    values.put("rates", list.apply(rate -> rate));
    values.put("stresses", list.apply(target.law()::stress));
    values.put("viscosities", list.apply(rate -> target.viscosityOfWave(rate) / fluid.rho()));
    values.put("rows", card.curve().map(MeasuredCurve::rows).orElse(USUAL_ROWS));
    values.put("duration", Text.number(DURATION));
    values.put("gain", Text.number(GAIN));
    return values;
  }

  /** The four numbers of RHEO's power model, for a fluid that is so many times as thick. */
  private static String power(RegularisedLaw law, double factor) {
    return Stream.of(
            factor * law.atRest(),
            law.cutoff(),
            factor * law.law().get(Constant.K),
            law.law().get(Constant.N))
        .map(each -> Text.number(each, DIGITS))
        .collect(Collectors.joining(" "));
  }
}
