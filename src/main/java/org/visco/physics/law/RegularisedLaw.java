package org.visco.physics.law;

import java.util.List;
import java.util.Optional;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;

/**
 * A flow law as particles follow it: below a cut-off rate the viscosity stays what it is there, so
 * that it is finite at rest. That is the bi-viscous law of LAMMPS's RHEO, whose {@code ETA} is
 * {@link #atRest} and whose {@code GD0} is the cut-off.
 */
public record RegularisedLaw(FlowLaw law, double cutoff) {
  /** Every parameter of such a law. */
  public static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.LAW,
          Parameter.YIELD_STRESS,
          Parameter.K,
          Parameter.N,
          Parameter.MU_0,
          Parameter.MU_INF,
          Parameter.LAMBDA,
          Parameter.M,
          Parameter.CUTOFF_RATE);

  /** Below any rate that matters, and above any that overflows. */
  private static final double SLOWEST = 1e-30;

  private static final int BISECTIONS = 60;

  /** A law with a plateau of its own needs no cut-off. */
  public static Optional<RegularisedLaw> of(Settings settings) {
    Optional<FlowLaw> law = FlowLaw.of(settings);
    double cutoff = settings.numberOr(Parameter.CUTOFF_RATE, 0);
    if (law.isEmpty() && cutoff > 0) {
      throw settings.refuse(
          Parameter.CUTOFF_RATE, "belongs to a flow law: name one, as in --law power");
    }
    if (law.isPresent() && cutoff == 0 && !settings.has(Parameter.MU_0)) {
      throw settings.refuse(
          Parameter.LAW,
          "has no finite viscosity at rest: give a cutoff-rate below the shear rates that matter,"
              + " or let visco fluid choose one");
    }
    return law.map(each -> new RegularisedLaw(each, cutoff));
  }

  public Settings settings() {
    return law.settings().with(Parameter.CUTOFF_RATE, cutoff);
  }

  public Expr viscosity(Expr rate) {
    return law.viscosity(rate.max(Expr.of(Math.max(cutoff, SLOWEST))));
  }

  public double viscosity(double rate) {
    return viscosity(Expr.of(rate)).value();
  }

  public double atRest() {
    return viscosity(0);
  }

  public double stress(double rate) {
    return rate * viscosity(rate);
  }

  /** The rate at which the fluid bears a stress. */
  public double rateAt(double stress) {
    double low = SLOWEST;
    double high = 1 / SLOWEST;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = Math.sqrt(low * high);
      if (stress(middle) < stress) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** At most how many times its viscosity the slope of the flow curve is. */
  public double steepness() {
    boolean rises = law.get(Constant.MU_INF) > atRest();
    return Math.max(1, law.get(Constant.N))
        + (rises && law.law() == Law.CROSS ? law.get(Constant.M) : 0);
  }
}
