package org.visco.engines.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Drive;
import org.visco.engines.deck.Finding;
import org.visco.input.Parameter;
import org.visco.measure.experiment.Limits;
import org.visco.physics.Fluid;

/**
 * The highest speed in a deck's run.
 *
 * @param drive what gives it, where that is more than the deck prescribes
 * @param isAssumed whether nothing gives it, so that it is the highest that the speed of sound is
 *     good for
 */
record TopSpeed(double speed, Optional<Drive> drive, boolean isAssumed) {
  static TopSpeed of(DeckFluid found, Fluid fluid) {
    double prescribed = found.known(Parameter.U0).orElse(0);
    ToDoubleFunction<Drive> reach = each -> reach(each, found, fluid);
    return drives(found, fluid)
        .filter(each -> reach.applyAsDouble(each) > prescribed)
        .max(Comparator.comparingDouble(reach))
        .map(
            each ->
                new TopSpeed(Text.round(reach.applyAsDouble(each), 3), Optional.of(each), false))
        .orElseGet(
            () ->
                new TopSpeed(
                    prescribed > 0 ? prescribed : Text.round(Limits.MACH * fluid.c0(), 6),
                    Optional.empty(),
                    prescribed == 0));
  }

  /** Says what was assumed of the drives that have no bound. */
  List<Finding> notes(DeckFluid found, Fluid fluid) {
    return drives(found, fluid)
        .filter(each -> Double.isNaN(reach(each, found, fluid)))
        .map(
            each ->
                Finding.note(
                    each.place(),
                    "Visco cannot tell how fast "
                        + found.name()
                        + " gets "
                        + each.cause()
                        + ", and takes "
                        + Text.number(speed, 3)
                        + " m/s for its top speed. --U0 gives your run's"))
        .toList();
  }

  /** The user's own speed stands. */
  private static Stream<Drive> drives(DeckFluid found, Fluid fluid) {
    return found.isOverridden(Parameter.U0) || !fluid.isInSi()
        ? Stream.empty()
        : found.drives().stream();
  }

  private static double reach(Drive drive, DeckFluid found, Fluid fluid) {
    double speed = drive.speed().applyAsDouble(found.integrations() * FluidMeter.nominal(fluid));
    return speed == 0 || Parameter.U0.allows(speed) ? speed : Double.NaN;
  }
}
