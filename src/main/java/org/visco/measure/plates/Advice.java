package org.visco.measure.plates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.estimate.startup.Estimate;
import org.visco.estimate.startup.StartUpLimits;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Remedy;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;

/** Warnings about a condition. Each that can be answered ends in the options that answer it. */
public final class Advice {

  /** The most that h may be of c0 d²/ν, for Sun's (2022) condition that it be far less. */
  public static final double SOUND_LAG = 0.1;

  /** How far start-up and sheared viscosities may differ. */
  public static final double SHEAR_CHANGE = 0.05;

  /** The density change that a weakly compressible fluid may show: about 1%. */
  public static final double DENSITY_VARIATION = 0.02;

  /**
   * The least c0 d/ν for a force on approaching pairs only. It also pushes the rows apart, and
   * pressure must answer that well within the start-up.
   */
  public static final double ONE_SIDED_SOUND = 100;

  /** A wall offset that moves the nominal estimates by more than this is worth a word. */
  private static final double WIDENING = 0.01;

  /** The most strain of a gentle start-up: too little to shift rows that are 1% apart. */
  private static final double GENTLE_STRAIN = 1e-3;

  /** Above this U0 h/ν, disorder adds a tenth or more to the viscosity of every scheme. */
  public static final double DISORDER = 1;

  /**
   * A wall this many times as fast as a particle's thermal motion leaves the profiles 0.5% of
   * noise.
   */
  private static final double OVER_NOISE = 50;

  private Advice() {}

  /** The time that sound takes to cross a particle, over the time for momentum to cross the gap. */
  public static double soundLag(Fluid fluid, double gap, double nu) {
    return fluid.spacing() * nu / (fluid.c0() * gap * gap);
  }

  /**
   * The speed of sound at which the fluid's weight compresses it by 1% at the bottom of the gap.
   */
  public static double hydrostaticSound(Settings settings) {
    return 10 * Math.sqrt(settings.number(Parameter.GRAVITY) * settings.number(Parameter.D));
  }

  /**
   * What makes a start-up follow the series: walls that hold, enough rows, sound that is fast
   * enough, and a wall too slow to shift the rows.
   */
  public static Remedy calmer(CouetteCell cell) {
    Remedy remedy = Remedy.of(cell.settings());
    if (cell.wall().onlyRepels()) {
      return remedy.holdingWalls();
    }
    if (cell.speed() < speedOverNoise(cell.fluid()) / 2) {
      return remedy.set(Parameter.U0, Text.roundDown(speedOverNoise(cell.fluid()), 2));
    }
    double nu = cell.predictedViscosity();
    remedy = remedy.rows(2 * StartUpLimits.ROWS).sound(hydrostaticSound(cell.settings()));
    if (LatticeSum.isOneSided(cell.fluid())) {
      remedy = remedy.sound(ONE_SIDED_SOUND * nu / cell.gap());
    }
    return remedy.speed(gentleSpeed(CouetteCell.of(remedy.applied())));
  }

  /** The reasons for doubt that the profiles show. */
  public static List<Warning> onProfiles(CouetteCell cell, Estimate estimate, double slip) {
    List<Warning> advice = new ArrayList<>();
    if (slip > StartUpLimits.SLIP) {
      advice.add(
          calmer(cell)
              .warning(
                  "slip",
                  (cell.wall().onlyRepels()
                          ? "the fluid slips: its first layer"
                          : "the fluid's first layer")
                      + " lags the wall by "
                      + Text.percent(slip)
                      + " of U0, so the viscosity reads low"));
    }
    if (estimate.rms() > StartUpLimits.RESIDUAL) {
      advice.add(calmer(cell).warning("not_newtonian", misfit(estimate)));
    } else if (estimate.uncertainty() > Limits.UNCERTAINTY * estimate.nu()) {
      advice.add(
          calmer(cell)
              .warning(
                  "uncertain",
                  "the estimates differ by "
                      + Text.percent(estimate.uncertainty() / estimate.nu())
                      + " between methods and time windows"));
    }
    if (cell.rows() < StartUpLimits.ROWS) {
      advice.add(
          Remedy.of(cell.settings())
              .rows(2 * StartUpLimits.ROWS)
              .warning(
                  "few_rows",
                  "only "
                      + cell.rows()
                      + " rows lie across the gap, and under "
                      + StartUpLimits.ROWS
                      + " the error passes 1%"));
    }
    double widening = Math.pow(estimate.series().gap() / cell.gap(), 2) - 1;
    if (Math.abs(widening) > WIDENING) {
      advice.add(
          new Warning(
              "gap_offset",
              "the gap acts "
                  + Text.percent(Math.abs(2 * estimate.series().offset()) / cell.gap())
                  + (widening > 0 ? " wider" : " narrower")
                  + " than its nominal size. nu allows for that; nu_half_time and nu_profile do"
                  + " not, so use nu"));
    }
    return advice;
  }

  public static String misfit(Estimate estimate) {
    return "the profiles are not the Couette series (residual "
        + Text.percent(estimate.rms())
        + " of U0), so the fluid is not Newtonian in this cell";
  }

  /**
   * The wall speed that stands well clear of thermal noise, as far as sound allows; 0 without
   * noise.
   */
  public static double speedOverNoise(Fluid fluid) {
    return Text.round(Math.min(Limits.MACH * fluid.c0(), OVER_NOISE * fluid.thermalSpeed()), 12);
  }

  /** The reasons for doubt that the inputs and the results show. */
  public static List<Warning> on(CouetteCell cell, Reading reading) {
    List<Warning> advice = new ArrayList<>(cell.idleOptions());

    double d = cell.settings().number(Parameter.D);
    if (Math.abs(cell.gap() / d - 1) > 1e-6) {
      advice.add(
          new Warning(
              "size_rounded",
              "d = "
                  + Text.number(d, 6)
                  + " m is no whole number of rows: the gap used is "
                  + Text.number(cell.gap(), 6)
                  + " m ("
                  + cell.rows()
                  + " rows)"));
    }
    advice.addAll(Limits.onMach(cell.settings(), cell.speed()));
    if (cell.roughness() > 0) {
      advice.add(
          new Warning(
              "rough_walls",
              "ridges narrow the gap and disorder the particles, so every viscosity reads high."
                  + " Take the fluid's from a smooth wall, and the wall's slip_length from"
                  + " --sheared"));
    }
    if (cell.speed() < OVER_NOISE / 10 * cell.fluid().thermalSpeed()) {
      advice.add(
          calmer(cell)
              .warning(
                  "thermal_noise",
                  "a particle's thermal motion is "
                      + Text.percent(cell.fluid().thermalSpeed() / cell.speed())
                      + " of U0, so another seed gives another viscosity"));
    }
    double nu = reading.get(Key.NU).orElse(cell.predictedViscosity());
    // The limit is that of a start-up, which a fluid with a flow law does not get.
    if (cell.fluid().law().isEmpty() || reading.get(Key.NU).isPresent()) {
      advice.addAll(onSoundLag(cell.settings(), cell.gap(), nu));
    }
    advice.addAll(onDensity(cell.settings(), reading.get(Key.DENSITY_VARIATION).orElse(0)));
    disorder(cell.speed(), cell.fluid().spacing(), cell.predictedViscosity())
        .filter(any -> reading.get(Key.NU_SHEARED).isEmpty())
        .map(
            complaint ->
                complaint
                    + " and this start-up value will not hold. visco measure --flow all gives the"
                    + " one that does")
        .ifPresent(
            message -> advice.add(new Warning("disorder", message).mendedBy("--flow", "all")));
    advice.addAll(onShear(cell, reading));
    return advice;
  }

  public static List<Warning> onSoundLag(Settings settings, double gap, double nu) {
    Fluid fluid = Fluid.of(settings);
    double lag = soundLag(fluid, gap, nu);
    return lag > SOUND_LAG
        ? List.of(
            Remedy.of(settings)
                .sound(2 * fluid.c0() * lag / SOUND_LAG)
                .warning(
                    "low_sound_speed",
                    "sound is too slow for this gap: h is "
                        + Text.number(lag, 2)
                        + " times c0 d²/nu and should be under "
                        + SOUND_LAG
                        + " of it"))
        : List.of();
  }

  public static List<Warning> onDensity(Settings settings, double variation) {
    return variation > DENSITY_VARIATION
        ? List.of(
            stiffer(settings, variation)
                .warning(
                    "compressible",
                    "the density varies by "
                        + Text.percent(variation)
                        + ", so the fluid is compressible"))
        : List.of();
  }

  /** The complaint about a fluid that is too thin for its speed and spacing. */
  public static Optional<String> disorder(double speed, double spacing, double nu) {
    double particleReynolds = speed * spacing / nu;
    return particleReynolds > DISORDER
        ? Optional.of(
            "U0 h / nu is "
                + (nu > 0 ? Text.number(particleReynolds, 2) : "infinite")
                + ", so once the lattice has broken, disorder will carry much of the momentum")
        : Optional.empty();
  }

  /** Sound that is fast enough to halve the allowed change of density, if that goes as 1/c0. */
  public static Remedy stiffer(Settings settings, double variation) {
    return Remedy.of(settings)
        .sound(2 * settings.number(Parameter.C0) * variation / DENSITY_VARIATION)
        .sound(hydrostaticSound(settings));
  }

  private static List<Warning> onShear(CouetteCell cell, Reading reading) {
    List<Warning> advice = new ArrayList<>();
    if (reading.get(Key.NU).isPresent()) {
      double change = reading.get(Key.NU_SHEARED).orElse(reading.nu()) / reading.nu() - 1;
      if (Math.abs(change) > SHEAR_CHANGE) {
        advice.add(
            new Warning(
                    "flow_changes_viscosity",
                    "the sheared viscosity is "
                        + Text.percent(Math.abs(change))
                        + (change > 0 ? " above" : " below")
                        + " the start-up value, because shear breaks the lattice. For a production"
                        + " run use nu_sheared, or measure with --flow all")
                .mendedBy("--flow", "all"));
      }
    }
    double slip = reading.get(Key.SLIP_LENGTH).orElse(0) - cell.channel().surface().orElse(0);
    if (slip > StartUpLimits.SLIP * cell.gap()) {
      advice.add(
          Remedy.of(cell.settings())
              .holdingWalls()
              .warning(
                  "slip",
                  "in steady shear the fluid slips by "
                      + Text.number(slip / cell.fluid().spacing(), 2)
                      + " spacings at each wall, so nu_apparent is below nu_sheared, which allows"
                      + " for that"));
    }
    return advice;
  }

  /**
   * At a strain ε, the lattice's stress over the viscous one goes as (ε c0 d/ν)². Noise asks for
   * more.
   */
  public static double gentleSpeed(CouetteCell cell) {
    double strain =
        Math.min(GENTLE_STRAIN, cell.predictedViscosity() / (cell.fluid().c0() * cell.gap()));
    return Text.roundDown(
        Math.max(
            speedOverNoise(cell.fluid()),
            strain * cell.gap() / (CouetteCell.START_UP_LENGTH * cell.predictedHalfTime())),
        2);
  }
}
