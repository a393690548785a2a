package org.visco.engines.check;

import java.util.Optional;
import java.util.function.Function;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.numerics.search.RootSearch;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;

/**
 * Holds a fluid against its target, and finds the coefficient that meets it.
 *
 * @param wanted the target, in the scheme's units
 * @param measure gives a fluid the measurement that its own check would gate on
 */
record Gate(FluidMeter meter, double wanted, Function<FluidMeter, Gate.Value> measure) {
  /** How far from its target a start-up may be, for a force on every pair: as in a validation. */
  private static final double EVERY_PAIR = 0.02;

  /** For one-sided forces, for the flows, and under thermal noise. */
  private static final double LOOSE = 0.05;

  /** A proposed coefficient is measured and corrected so often at most. */
  private static final int CORRECTIONS = 4;

  /** A viscosity that is held against a target, and whether it is that of a start-up. */
  record Value(double nu, boolean atStartUp) {}

  /** The fluid that meets the target, if one was found, and the complaint about the deck's. */
  record Outcome(FluidMeter mended, boolean isReached, Optional<String> complaint) {}

  Outcome hold(Value own) {
    Fluid fluid = meter.fluid();
    double tolerance = tolerance(own);
    double ratio = own.nu * meter.found().integrations() / wanted;
    boolean missed = Math.abs(ratio - 1) > tolerance;
    String complaint =
        !missed
            ? "meets the target only by its extra integrator"
            : "has "
                + (ratio > 2
                    ? Text.number(ratio, 2) + " times the target's viscosity"
                    : "a viscosity "
                        + Text.percent(Math.abs(ratio - 1))
                        + (ratio > 1 ? " above" : " below")
                        + " the target")
                + ", where "
                + Text.percent(tolerance)
                + " is allowed";
    if (Math.abs(own.nu / wanted - 1) <= tolerance || !fluid.isInSi()) {
      return new Outcome(
          meter,
          true,
          Optional.of(
                  complaint
                      + (fluid.isInSi()
                          ? ""
                          : ". For a fluid in reduced units, visco fluid finds the coefficients"))
              .filter(any -> missed));
    }
    Parameter coefficient = fluid.coefficient();
    try {
      double value = solve(own);
      return new Outcome(
          meter.with(coefficient, value),
          true,
          Optional.of(
              complaint
                  + ". It takes "
                  + coefficient.key()
                  + " = "
                  + coefficient.dimension().format(value)));
    } catch (NoAnswerException | BadInputException e) {
      return new Outcome(
          meter,
          false,
          Optional.of(
              complaint
                  + ". No "
                  + coefficient.key()
                  + " was found that meets it: "
                  + e.getMessage()));
    }
  }

  private double tolerance(Value value) {
    return value.atStartUp && meter.fluid().isInSi() && !LatticeSum.isOneSided(meter.fluid())
        ? EVERY_PAIR
        : LOOSE;
  }

  /**
   * Steps along the secant. A thin fluid's viscosity says little of its coefficient, so its search
   * starts afresh.
   */
  private double solve(Value own) {
    Fluid fluid = meter.fluid();
    double first = fluid.get(fluid.coefficient());
    RootSearch<Value> search =
        new RootSearch<>(
            wanted,
            at -> {
              FluidMeter other = meter.with(fluid.coefficient(), at);
              Value value = measure.apply(other);
              requireRoom(other, value);
              return new RootSearch.Try<>(at, value.nu, value);
            });
    requireRoom(meter, own);
    if (meter.isThin()) {
      search.tryAt(Text.round(first * wanted / FluidMeter.nominal(fluid), 4));
    } else {
      search.knowing(new RootSearch.Try<>(first, own.nu, own));
    }
    if (search.until(
        last -> search.miss(last) < tolerance(last.found()) / 2,
        () -> Text.round(search.alongSecant(), 4),
        CORRECTIONS + 1)) {
      return search.last().at();
    }
    throw new NoAnswerException(
        "the last that was tried gives " + Text.number(search.last().value()) + " m²/s");
  }

  /** Less of the fluid's own viscosity only leaves more disorder. */
  private void requireRoom(FluidMeter tried, Value value) {
    double disorder = value.nu - FluidMeter.nominal(tried.fluid());
    if (tried.isThin() && disorder > wanted) {
      throw new NoAnswerException(
          "with less viscosity of its own, the particles' disorder grows, and alone gives about "
              + Text.number(disorder, 2)
              + " m²/s. That goes as the spacing times the speed, and is small beside the target at"
              + " a spacing of "
              + Text.number(Text.roundDown(wanted / tried.speed(), 1))
              + " m");
    }
  }
}
