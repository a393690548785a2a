package org.visco.fluid.rheology;

import java.util.List;
import org.visco.physics.law.Constant;
import org.visco.physics.law.FlowLaw;

/**
 * A law fitted to a flow curve.
 *
 * @param uncertainties the standard error of each constant; infinite where the curve leaves it free
 * @param residual the root mean square of (law − reading) / reading
 * @param score the Bayesian information criterion, which is lower for a better law
 */
public record LawFit(FlowLaw law, List<Double> uncertainties, double residual, double score) {
  public double uncertainty(Constant constant) {
    return uncertainties.get(law.law().constants().indexOf(constant));
  }

  /** The constants that cannot be zero, and whose error bars yet reach zero. */
  public List<Constant> undetermined() {
    return law.law().constants().stream()
        .filter(
            each ->
                each != Constant.MU && !each.mayVanish() && !(uncertainty(each) < law.get(each)))
        .toList();
  }
}
