package org.visco.fluid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/**
 * A calibrated fluid.
 *
 * @param settings the fluid, and the cell in which it was measured
 * @param target what was asked for, with the production run's speed and gap in its settings
 * @param nu the measured value that matches the target
 * @param measured all of that measurement, with every warning about the fluid
 * @param derived what else an engine needs, by name
 * @param units for DPD, the size of its units in SI, where a bead size was given
 * @param curve the measured flow curve of a fluid with a flow law
 */
public record Card(
    Settings settings,
    Target target,
    double nu,
    Reading measured,
    Map<String, Double> derived,
    Optional<UnitMap> units,
    Optional<MeasuredCurve> curve) {
  /** The card of a Newtonian fluid. */
  public Card(
      Settings settings,
      Target target,
      double nu,
      Reading measured,
      Map<String, Double> derived,
      Optional<UnitMap> units) {
    this(settings, target, nu, measured, derived, units, Optional.empty());
  }

  public Fluid fluid() {
    return Fluid.of(settings);
  }

  /** The walls of its production run, which its exports write. */
  public Wall wall() {
    return Walls.of(target.boundaries().around(settings));
  }

  /** A time step that is stable, with a margin for disordered flow. */
  public double dt() {
    return derived("dt");
  }

  /** The same beside its walls. Hertz contacts need a shorter one. */
  public double walledDt() {
    return fluid().isInSi() && wall().onlyRepels() ? derived("contact_dt") : dt();
  }

  /** The same fluid with a shorter step. */
  public Card steppedAt(double dt) {
    Map<String, Double> all = new LinkedHashMap<>(derived);
    all.put("dt", dt);
    all.put("steps_per_second", Math.ceil(1 / dt));
    all.put("contact_dt", Math.min(dt, derived("contact_dt")));
    return new Card(settings, target, nu, measured, Collections.unmodifiableMap(all), units, curve);
  }

  /** With more that was measured. */
  public Card knowing(Reading more) {
    return new Card(settings, target, nu, measured.plus(more), derived, units, curve);
  }

  public double derived(String name) {
    return Objects.requireNonNull(derived.get(name), name);
  }

  public List<String> warnings() {
    return measured.warnings();
  }

  /** What takes this card's viscosities to m²/s: 1, but for DPD with a bead size. */
  public double viscosityUnit() {
    return units.map(UnitMap::viscosity).orElse(1.0);
  }

  /** The start-up in which this fluid's lattice was seen to hold: a gentler one, if it rang. */
  public Settings checkCell() {
    return settings
        .with(Parameter.U0, measured.get(Key.WALL_SPEED).orElse(settings.number(Parameter.U0)))
        .with(Parameter.D, measured.get(Key.GAP).orElse(settings.number(Parameter.D)))
        .without(Parameter.SHEARED);
  }
}
