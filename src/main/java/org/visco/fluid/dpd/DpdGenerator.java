package org.visco.fluid.dpd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.Target;
import org.visco.fluid.UnitMap;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.dpd.DpdCell;
import org.visco.measure.dpd.DpdExperiment;
import org.visco.measure.experiment.IdleOptions;
import org.visco.physics.solver.Execution;

/**
 * Finds the friction that gives a DPD fluid a viscosity.
 *
 * <p>Friction raises the viscosity without limit, but less friction cannot take it below what the
 * beads' own collisions give. That least value is measured when a target asks for less.
 */
final class DpdGenerator {
  private static final double BOLTZMANN = 1.380649e-23;
  private static final double MOST_FRICTION = 1000;

  /** How close a measurement must come to the target, not counting its own error bar. */
  private static final double TOLERANCE = 0.02;

  private static final int MOST_TRIES = 10;

  /** Frictions, over the usual one, at which the least viscosity is looked for. */
  private static final double[] AROUND_THE_LEAST = {1.0 / 3, 1.0 / 6, 2};

  record Try(double friction, Reading reading) {}

  private final Settings base;
  private final Execution execution;
  private final BiFunction<DpdCell, Execution, Reading> instrument;
  private final List<Try> tries = new ArrayList<>();

  DpdGenerator(
      Settings base, Execution execution, BiFunction<DpdCell, Execution, Reading> instrument) {
    this.base = base;
    this.execution = execution;
    this.instrument = instrument;
  }

  static Card generate(Target target, Execution execution) {
    Settings given = target.settings();
    if (given.has(Parameter.FRICTION)) {
      throw given.refuse(Parameter.FRICTION, "is what the calibration finds: leave it out");
    }
    boolean real = given.has(Parameter.H);
    // The speed and gap of a real run are in SI, and say nothing of the reduced cell.
    DpdGenerator generator =
        new DpdGenerator(
            real ? given.without(Parameter.H, Parameter.RHO, Parameter.U0, Parameter.D) : given,
            execution,
            DpdExperiment::drive);
    DpdCell standard = new DpdCell(generator.base);
    Optional<UnitMap> units = real ? Optional.of(thermalUnits(target, standard)) : Optional.empty();
    double nu = target.nu() / units.map(UnitMap::viscosity).orElse(1.0);
    List<Warning> warnings = new ArrayList<>(standard.idleOptions());
    if (real) {
      String reduced = "on dpd with a bead size, which is calibrated in a cell of its own";
      warnings.addAll(
          IdleOptions.among(given, Map.of(Parameter.U0, reduced, Parameter.D, reduced)));
    }
    Try best;
    if (units.isPresent() && nu > generator.predicted(MOST_FRICTION) / 3) {
      best = generator.measure(standard.fluid().get(Parameter.FRICTION));
      UnitMap thermal = units.get();
      UnitMap viscous =
          new UnitMap(thermal.length(), thermal.mass(), thermal.time() * best.reading.nu() / nu);
      warnings.add(
          new Warning(
              "thermal_mismatch",
              "at this bead size no friction gives both the viscosity and the temperature, so the"
                  + " time unit is set by the viscosity. Thermal motion then has "
                  + Text.number(viscous.energy() / thermal.energy(), 2)
                  + " times its real energy, and diffusion is too fast"));
      units = Optional.of(viscous);
      nu = best.reading.nu();
    } else {
      best = generator.calibrate(nu, units);
    }
    Settings settings = generator.base.with(Parameter.FRICTION, best.friction);
    DpdCell cell = new DpdCell(settings);
    Map<String, Double> derived = new LinkedHashMap<>(Map.of("dt", cell.dt()));
    units.ifPresent(
        map -> derived.put("steps_per_second", Text.round(1 / (cell.dt() * map.time()), 3)));
    Settings all = cell.fluid().settings().overriddenBy(settings.only(each -> !each.ofFluid()));
    Target reduced =
        new Target(
            nu, Target.Match.STARTUP, Settings.reference(), target.kelvin(), target.source());
    return new Card(
        all,
        reduced,
        best.reading.nu(),
        best.reading.warning(warnings),
        Collections.unmodifiableMap(derived),
        units);
  }

  /** A bead is a cube of fluid of side h, and kT is the real thermal energy. */
  private static UnitMap thermalUnits(Target target, DpdCell cell) {
    double h = target.settings().number(Parameter.H);
    double length = h / cell.fluid().spacing();
    double mass = target.settings().number(Parameter.RHO) * h * h * h;
    return new UnitMap(
        length, mass, length * Math.sqrt(mass * cell.kT() / (BOLTZMANN * target.kelvin())));
  }

  Try calibrate(double nu, Optional<UnitMap> units) {
    double usual = theoreticalMinimum() / 2;
    double friction = nu < predicted(usual) ? usual : solvePrediction(nu, 2 * usual);
    while (tries.size() < MOST_TRIES) {
      Try last = measure(friction);
      if (tries.size() == 1 && friction == usual && last.reading.nu() > nu * (1 + TOLERANCE)) {
        searchBelow(nu, usual, units);
      }
      Try best = Collections.min(tries, byMiss(nu));
      if (Math.abs(best.reading.nu() / nu - 1) <= TOLERANCE) {
        return best;
      }
      if (friction >= MOST_FRICTION && last.reading.nu() < nu) {
        throw new NoAnswerException(
            "nu = "
                + Text.number(nu)
                + " is out of reach: the most that this model gives is "
                + Text.number(last.reading.nu(), 3)
                + ", at a friction of "
                + Text.number(MOST_FRICTION)
                + ". Raise number-density");
      }
      friction = Math.max(usual / 6, Math.min(MOST_FRICTION, next(nu)));
    }
    throw new NoAnswerException(
        "the calibration does not settle within "
            + Text.percent(TOLERANCE)
            + " of the target. Ask for a finer --precision");
  }

  /**
   * Between the latest tries on either side of the target; or on from the last. With noise, the
   * nearest two can stay the nearest, and would then give the same try again and again.
   */
  private double next(double nu) {
    Optional<Try> below = tries.stream().filter(each -> each.reading.nu() < nu).reduce((a, b) -> b);
    Optional<Try> above =
        tries.stream().filter(each -> each.reading.nu() >= nu).reduce((a, b) -> b);
    if (below.isPresent() && above.isPresent()) {
      double share =
          (nu - below.get().reading.nu()) / (above.get().reading.nu() - below.get().reading.nu());
      return below.get().friction + share * (above.get().friction - below.get().friction);
    }
    // Repulsion keeps beads apart, so friction adds about two thirds of what kinetic theory says.
    Try last = tries.get(tries.size() - 1);
    return last.friction
        + 1.5 * (nu - last.reading.nu()) * MOST_FRICTION / predicted(MOST_FRICTION);
  }

  /** Tries other frictions until one is thin enough, or refuses the target. */
  private void searchBelow(double nu, double usual, Optional<UnitMap> units) {
    for (double factor : AROUND_THE_LEAST) {
      if (measure(factor * usual).reading.nu() <= nu * (1 + TOLERANCE)) {
        return;
      }
    }
    Try least = Collections.min(tries, Comparator.comparingDouble(each -> each.reading.nu()));
    String real =
        units
            .map(
                map ->
                    ", which is "
                        + Text.number(least.reading.nu() * map.viscosity(), 3)
                        + " m²/s at this bead size. Use larger beads")
            .orElse("");
    throw new NoAnswerException(
        "nu = "
            + Text.number(nu)
            + " in reduced units is below the least viscosity of this model: "
            + Text.number(least.reading.nu(), 3)
            + ", measured at a friction of "
            + Text.number(least.friction)
            + real);
  }

  private static Comparator<Try> byMiss(double nu) {
    return Comparator.comparingDouble(each -> Math.abs(each.reading.nu() / nu - 1));
  }

  private Try measure(double friction) {
    double rounded = Text.round(friction, 3);
    Execution share =
        execution.part(1 - Math.pow(0.6, tries.size()), 1 - Math.pow(0.6, tries.size() + 1));
    tries.add(
        new Try(
            rounded, instrument.apply(new DpdCell(base.with(Parameter.FRICTION, rounded)), share)));
    return tries.get(tries.size() - 1);
  }

  private double predicted(double friction) {
    return new DpdCell(base.with(Parameter.FRICTION, friction)).predictedViscosity();
  }

  private double theoreticalMinimum() {
    return ladder(0.1).boxed().min(Comparator.comparingDouble(this::predicted)).orElseThrow();
  }

  private double solvePrediction(double nu, double from) {
    return ladder(from)
        .filter(friction -> predicted(friction) >= nu)
        .findFirst()
        .orElse(MOST_FRICTION);
  }

  private static DoubleStream ladder(double from) {
    return DoubleStream.iterate(
        from, friction -> friction < MOST_FRICTION, friction -> friction * 1.05);
  }
}
