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
import org.visco.numerics.search.RootSearch;
import org.visco.numerics.search.RootSearch.Try;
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

  private final Settings base;
  private final Execution execution;
  private final BiFunction<DpdCell, Execution, Reading> instrument;
  private int measured;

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
    Try<Reading> best;
    if (units.isPresent() && nu > generator.predicted(MOST_FRICTION) / 3) {
      best = generator.measure(standard.fluid().get(Parameter.FRICTION));
      UnitMap thermal = units.get();
      UnitMap viscous =
          new UnitMap(thermal.length(), thermal.mass(), thermal.time() * best.value() / nu);
      warnings.add(
          new Warning(
              "thermal_mismatch",
              "at this bead size no friction gives both the viscosity and the temperature, so the"
                  + " time unit is set by the viscosity. Thermal motion then has "
                  + Text.number(viscous.energy() / thermal.energy(), 2)
                  + " times its real energy, and diffusion is too fast"));
      units = Optional.of(viscous);
      nu = best.value();
    } else {
      best = generator.calibrate(nu, units);
    }
    Settings settings = generator.base.with(Parameter.FRICTION, best.at());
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
        best.value(),
        best.found().warning(warnings),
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

  Try<Reading> calibrate(double nu, Optional<UnitMap> units) {
    double usual = theoreticalMinimum() / 2;
    double first = nu < predicted(usual) ? usual : solvePrediction(nu, 2 * usual);
    RootSearch<Reading> search = new RootSearch<>(nu, this::measure);
    if (search.tryAt(first).value() > nu * (1 + TOLERANCE) && first == usual) {
      searchBelow(search, nu, usual, units);
    }
    // Repulsion keeps beads apart, so friction adds about two thirds of what kinetic theory says.
    double slope = predicted(MOST_FRICTION) / (1.5 * MOST_FRICTION);
    if (search.until(
        any -> search.miss(search.best()) <= TOLERANCE,
        () -> Math.max(usual / 6, Math.min(MOST_FRICTION, search.betweenSides(slope))),
        MOST_TRIES)) {
      return search.best();
    }
    if (search.last().at() >= MOST_FRICTION && search.last().value() < nu) {
      throw new NoAnswerException(
          "nu = "
              + Text.number(nu)
              + " is out of reach: the most that this model gives is "
              + Text.number(search.last().value(), 3)
              + ", at a friction of "
              + Text.number(MOST_FRICTION)
              + ". Raise number-density");
    }
    throw new NoAnswerException(
        "the calibration does not settle within "
            + Text.percent(TOLERANCE)
            + " of the target. Ask for a finer --precision");
  }

  /** Tries other frictions until one is thin enough, or refuses the target. */
  private void searchBelow(
      RootSearch<Reading> search, double nu, double usual, Optional<UnitMap> units) {
    for (double factor : AROUND_THE_LEAST) {
      if (search.tryAt(factor * usual).value() <= nu * (1 + TOLERANCE)) {
        return;
      }
    }
    Try<Reading> least = Collections.min(search.tries(), Comparator.comparingDouble(Try::value));
    String real =
        units
            .map(
                map ->
                    ", which is "
                        + Text.number(least.value() * map.viscosity(), 3)
                        + " m²/s at this bead size. Use larger beads")
            .orElse("");
    throw new NoAnswerException(
        "nu = "
            + Text.number(nu)
            + " in reduced units is below the least viscosity of this model: "
            + Text.number(least.value(), 3)
            + ", measured at a friction of "
            + Text.number(least.at())
            + real);
  }

  private Try<Reading> measure(double friction) {
    double rounded = Text.round(friction, 3);
    Execution share = execution.part(1 - Math.pow(0.6, measured), 1 - Math.pow(0.6, measured + 1));
    measured++;
    Reading reading = instrument.apply(new DpdCell(base.with(Parameter.FRICTION, rounded)), share);
    return new Try<>(rounded, reading.nu(), reading);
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
