package org.visco.fluid.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.squeeze.SqueezeExperiment;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.wall.HertzWall;

/**
 * A target's fluid with its speed of sound, at the production run's speed and gap.
 *
 * @param warnings what its inputs alone give reason to say
 */
public record ProductionRun(Settings settings, List<Warning> warnings) {
  /**
   * The largest U0 h / ν. Past it, the disorder of the particles carries about as much momentum as
   * the viscous force: {@code studies/disorder-floor.toml} measures that.
   */
  public static final double PARTICLE_REYNOLDS = 10;

  /** Up to this U0 h/ν, a wide kernel has one viscosity in all flows and at all speeds. */
  static final double ORDERLY = 0.5;

  /** The fewest spacings over which a resolved flow gains its top speed. */
  private static final double SHARPEST_LAYER = 5;

  /**
   * The most viscous stress over ρ c0² for a match in the flows. At four times this, the particles
   * of a wide kernel slowly clump in extension. It costs a run no steps, since viscosity limits
   * them.
   */
  private static final double FLOW_STRESS = 0.005;

  /**
   * Completes a target's settings.
   *
   * @throws NoAnswerException if the target is out of reach at this spacing and speed
   */
  static ProductionRun of(Target target) {
    List<Warning> warnings = new ArrayList<>();
    Settings given = target.settings();
    Fluid unknown = Fluid.of(given);
    for (Parameter result : List.of(Parameter.Q1, Parameter.MU)) {
      if (given.has(result) && (result == unknown.coefficient() || !unknown.uses(result))) {
        throw given.refuse(result, "is what the calibration finds: leave it out");
      }
    }
    double h = given.number(Parameter.H);
    Settings settings =
        given
            .withDefault(Parameter.D, Text.round(StandInCells.MOST_ROWS * h, 12))
            .withDefault(Parameter.U0, given.number(Parameter.U0));
    CouetteCell cell = CouetteCell.of(StandInCells.startUp(settings));
    double speed = settings.number(Parameter.U0);
    if (speed * h / target.nu() > PARTICLE_REYNOLDS * (1 + 1e-9)) {
      double offered = target.match() == Target.Match.FLOWS ? ORDERLY : PARTICLE_REYNOLDS;
      double workable = Text.roundDown(offered * target.nu() / speed, 2);
      double thinnest = Text.roundUp(speed * h / offered, 2);
      throw new NoAnswerException(
          "nu = "
              + Text.number(target.nu())
              + " m²/s is out of reach at a spacing of "
              + Text.number(h)
              + " m and U0 = "
              + Text.number(speed)
              + " m/s: U0 h / nu is "
              + Text.number(speed * h / target.nu(), 3)
              + ", and above "
              + Text.number(PARTICLE_REYNOLDS)
              + " particle disorder sets the viscosity"
              + (offered == ORDERLY
                  ? "; to be sure of one viscosity in all flows, it must be "
                      + Text.number(ORDERLY)
                      + " or less"
                  : "")
              + ". A spacing of h = "
              + Text.number(workable)
              + " m or less would work. At this spacing, the lowest that can be reached is nu = "
              + Text.number(thinnest)
              + " m²/s");
    }
    double squeezing =
        target.boundaries().squeezes()
            ? SqueezeExperiment.soundFor(target.nu(), speed, settings.number(Parameter.D))
            : 0;
    double c0 =
        soundSpeed(target, cell, speed, Math.max(squeezing, Advice.hydrostaticSound(settings)));
    if (settings.numberOr(Parameter.C0, c0) < c0 * 0.99) {
      warnings.add(
          new Warning(
                  "low_sound_speed",
                  settings.describe(Parameter.C0)
                      + " is below the "
                      + Text.number(c0)
                      + " m/s that this flow needs")
              .mendedBy("--c0", Text.exact(c0)));
    }
    settings = settings.withDefault(Parameter.C0, c0);
    if (target.match() == Target.Match.SHEARED) {
      warnings.addAll(CouetteCell.of(cell.settings().with(Parameter.SHEARED, true)).idleOptions());

      String own = "on a match in steady shear, which has no-slip walls of its own";
      warnings.addAll(IdleOptions.among(given, Map.of(Parameter.WALL, own)));
    }
    if (cell.wall().onlyRepels()) {
      settings =
          settings.withDefault(Parameter.STIFFNESS, HertzWall.stiffnessFor(Fluid.of(settings)));
    }
    return new ProductionRun(settings, List.copyOf(warnings));
  }

  /** The least c0 that meets every condition, rounded up to three digits. */
  private static double soundSpeed(Target target, CouetteCell cell, double speed, double bearing) {
    double nu = target.nu();
    double h = cell.fluid().spacing();
    double gap = cell.gap();
    // Morris, Fox and Zhu (1997). Hertz walls slip long before the density changes by 1%.
    double viscous = Math.sqrt(nu * cell.speed() / cell.settings().number(Parameter.D));
    double c0 = Math.max(10 * speed, (cell.wall().onlyRepels() ? 100 : 10) * viscous);
    c0 = Math.max(c0, 2 * h * nu / (Advice.SOUND_LAG * gap * gap));
    if (LatticeSum.isOneSided(cell.fluid())) {
      c0 = Math.max(c0, Advice.ONE_SIDED_SOUND * nu / gap);
    }
    if (target.match() != Target.Match.STARTUP) {
      c0 = Math.max(c0, nu / (StandInCells.QUICK_SHEAR * h));
    }
    if (target.match() == Target.Match.FLOWS) {
      c0 = Math.max(c0, Math.sqrt(nu * speed / (SHARPEST_LAYER * h) / FLOW_STRESS));
    }
    return Text.roundUp(Math.max(c0, bearing), 3);
  }
}
