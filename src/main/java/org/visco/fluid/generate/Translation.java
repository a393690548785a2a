package org.visco.fluid.generate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.Boundaries;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.couette.StandInCells;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;

/**
 * A card's fluid as a target for another scheme.
 *
 * @param remarks how it differs from the card, beyond the scheme
 */
public record Translation(Target target, List<Warning> remarks) {
  /** What only has its meaning in the scheme that it was chosen for. */
  static final Set<Parameter> OF_THE_SCHEME =
      EnumSet.of(
          Parameter.SCHEME,
          Parameter.KERNEL,
          Parameter.EOS,
          Parameter.DENSITY,
          Parameter.PRESSURE,
          Parameter.VISCOSITY,
          Parameter.SUPPORT,
          Parameter.COEFH,
          Parameter.GAMMA,
          Parameter.Q1,
          Parameter.Q2,
          Parameter.MU,
          Parameter.XSPH,
          Parameter.MASS,
          Parameter.COMPRESSION);

  /** What of a card's cell describes the production run, and not how the card was measured. */
  private static final Set<Parameter> OF_THE_RUN =
      EnumSet.of(Parameter.U0, Parameter.D, Parameter.PACKING, Parameter.GRAVITY);

  public static final String SOUND_RAISED = "sound_speed_raised";

  /** A card that measures further than this from its target has been edited, as in a validation. */
  private static final double STALE = 0.02;

  /** The options name the new scheme, and replace what the card says. */
  public static Translation of(
      FluidClaim card, Settings options, Target.Match match, Execution execution) {
    Settings old = card.production();
    if (!Schemes.areInSi(old)) {
      throw old.refuse(
          Parameter.SCHEME,
          "is in reduced units, so its card cannot be translated: give the real viscosity with"
              + " --nu");
    }
    Fluid source = Fluid.of(old);
    if (source.law().isPresent()) {
      throw old.refuse(
          Parameter.LAW,
          "has no one viscosity to translate. Any scheme takes the same law with --viscosity"
              + " laminar");
    }
    Settings fixed = carried(source, old, options).overriddenBy(options);
    List<Warning> remarks = new ArrayList<>();
    Target target =
        Target.of(viscosity(card, remarks, execution), fixed)
            .matching(match)
            .within(Schemes.areInSi(fixed) ? card.boundaries().withoutWalls() : Boundaries.USUAL);
    if (Schemes.areInSi(fixed)) {
      Fluid wanted = Fluid.of(fixed);
      source.settings().keys().stream()
          .filter(
              each ->
                  !OF_THE_SCHEME.contains(each)
                      && !wanted.uses(each)
                      && !source.settings().value(each).equals(each.fallback()))
          .forEach(
              each ->
                  remarks.add(
                      new Warning(
                          "left_behind",
                          source.settings().describe(each)
                              + " is left behind: "
                              + wanted.scheme().name()
                              + " has nothing like it")));
    }
    return new Translation(
        options.has(Parameter.C0) || !fixed.has(Parameter.C0)
            ? target
            : withEnoughSound(target, remarks),
        remarks);
  }

  /** The card's speed of sound stays, unless the new fluid needs a faster one. */
  private static Target withEnoughSound(Target target, List<Warning> remarks) {
    Settings fixed = target.settings();
    double needed =
        ProductionRun.of(target.fixing(fixed.without(Parameter.C0)))
            .settings()
            .number(Parameter.C0);
    if (needed <= fixed.number(Parameter.C0)) {
      return target;
    }
    remarks.add(
        new Warning(
            SOUND_RAISED,
            "c0 is raised from the card's "
                + fixed.text(Parameter.C0)
                + " to the "
                + Text.number(needed)
                + " m/s that this fluid needs"));
    return target.fixing(fixed.with(Parameter.C0, needed));
  }

  private static Settings carried(Fluid source, Settings old, Settings options) {
    Settings named =
        Settings.reference()
            .with(
                Parameter.SCHEME,
                options.has(Parameter.SCHEME)
                    ? options.text(Parameter.SCHEME)
                    : source.scheme().name());
    Settings whole = source.settings().overriddenBy(old.only(OF_THE_RUN::contains));
    if (!Schemes.areInSi(named)) {
      return whole.only(Set.of(Parameter.H, Parameter.RHO, Parameter.DIM)::contains);
    }
    Fluid plain = Fluid.of(named);
    if (plain.scheme().equals(source.scheme())) {
      boolean resized = Stream.of(Parameter.DIM, Parameter.H, Parameter.RHO).anyMatch(options::has);
      Settings same = resized ? whole.without(Parameter.COEFH, Parameter.MASS) : whole;
      return options.has(Parameter.VISCOSITY)
          ? same.without(Parameter.Q1, Parameter.MU)
          : same.without(source.coefficient());
    }
    return whole.only(
        each -> OF_THE_RUN.contains(each) || (!OF_THE_SCHEME.contains(each) && plain.uses(each)));
  }

  /** The card's target, unless it has none or no longer meets it at start-up. */
  private static double viscosity(FluidClaim card, List<Warning> remarks, Execution execution) {
    if (card.nu().isPresent() && card.match() != Target.Match.STARTUP) {
      return card.nu().getAsDouble();
    }
    double measured =
        Viscometer.startUp(StandInCells.startUp(card.production()), execution).reading().nu();
    if (card.nu().isPresent() && Math.abs(measured / card.nu().getAsDouble() - 1) <= STALE) {
      return card.nu().getAsDouble();
    }
    remarks.add(
        new Warning(
            "target_measured",
            (card.nu().isPresent()
                    ? "the card does not meet its target of "
                        + Text.number(card.nu().getAsDouble())
                        + " m²/s"
                    : "the card has no target")
                + ", so the aim is its measured start-up viscosity, "
                + Text.number(measured)
                + " m²/s"));
    return Text.round(measured, 5);
  }
}
