package org.visco.fluid;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.visco.estimate.Reading;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;

/**
 * What a card says, as far as a validation takes it: a fluid, and what it is meant to be.
 *
 * @param production the fluid, with the highest speed and the narrowest gap of its run
 * @param nu the target, where there is one
 * @param curve the target of a fluid with a flow law
 */
public record FluidClaim(
    Settings production,
    OptionalDouble nu,
    Target.Match match,
    Optional<CurveTarget> curve,
    Boundaries boundaries) {
  /** What is claimed of a Newtonian fluid. */
  public FluidClaim(Settings production, OptionalDouble nu, Target.Match match) {
    this(production, nu, match, Optional.empty(), Boundaries.USUAL);
  }

  public static FluidClaim of(Card card) {
    return new FluidClaim(
        card.settings().overriddenBy(card.target().settings()),
        OptionalDouble.of(card.target().nu()),
        card.target().match(),
        card.target().curve(),
        card.target().boundaries());
  }

  /** The same fluid, held against another viscosity. */
  public FluidClaim against(double other) {
    return new FluidClaim(production, OptionalDouble.of(other), match, curve, boundaries);
  }

  public FluidClaim within(Boundaries options) {
    return new FluidClaim(production, nu, match, curve, boundaries.overriddenBy(options));
  }

  /**
   * A card of this fluid, of which nothing is measured. A time step that was given replaces the
   * derived one.
   *
   * @param cell where it would be measured
   * @param foreseen its viscosity, if it has no target
   */
  public Card card(Settings cell, double foreseen, Map<String, Double> derived) {
    Settings limits = production.only(each -> each == Parameter.U0 || each == Parameter.D);
    Target target = Target.of(nu.orElse(foreseen), limits).matching(match).within(boundaries);
    Map<String, Double> all = new HashMap<>(derived);
    production.given(Parameter.DT).ifPresent(dt -> all.put("dt", dt));
    Settings settings = Fluid.of(cell).settings().overriddenBy(cell.only(each -> !each.ofFluid()));
    return new Card(settings, target, target.nu(), Reading.EMPTY, all, Optional.empty());
  }

  /** The fluid between the walls of its run. */
  public Settings walled() {
    return boundaries.around(production);
  }

  /** The check of a measured viscosity against the target; only advice where there is none. */
  public Check check(DoubleSupplier measured, double limit) {
    String meaning = "measured viscosity against the target";
    return nu.isPresent()
        ? Check.atMost(
            "viscosity",
            meaning,
            () -> measured.getAsDouble() / nu.getAsDouble() - 1,
            limit,
            "Calibrate again with visco fluid, at this speed and gap.")
        : new Check(
            "viscosity",
            false,
            OptionalDouble.empty(),
            limit,
            true,
            meaning,
            "The file has no [target]. Give --nu to check against one.");
  }
}
