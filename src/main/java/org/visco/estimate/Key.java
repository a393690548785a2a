package org.visco.estimate;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

/**
 * The numbers that a measurement gives. JSON keys, table columns and report rows follow from it.
 */
public enum Key {
  NU("the viscosity", Dimension.KINEMATIC_VISCOSITY),
  NU_UNCERTAINTY("its uncertainty", Dimension.KINEMATIC_VISCOSITY),
  NU_HALF_TIME("from the half-time", Dimension.KINEMATIC_VISCOSITY),
  NU_PROFILE("from the profile at the half-time", Dimension.KINEMATIC_VISCOSITY),
  T_HALF("half-time", Dimension.TIME),
  RMS_RESIDUAL("residual of the fit, over U0", Dimension.NONE),
  NU_PREDICTED("predicted, not measured", Dimension.KINEMATIC_VISCOSITY),
  NU_SHEARED("steady shear: stress over the bulk gradient", Dimension.KINEMATIC_VISCOSITY),
  NU_APPARENT("slip included: from the stress, flow rate or force", Dimension.KINEMATIC_VISCOSITY),
  MU("dynamic viscosity", Dimension.DYNAMIC_VISCOSITY),
  REYNOLDS("Reynolds number U0 d / nu", Dimension.NONE),
  MACH("Mach number U0 / c0", Dimension.NONE),
  PARTICLES("particles, walls included", Dimension.NONE),
  STEPS("time steps (force evaluations)", Dimension.NONE),
  DT("time step", Dimension.TIME),
  SECONDS("time spent stepping", Dimension.TIME),

  NU_TEXTBOOK("the textbook rule q1 c0 h / 8", Dimension.KINEMATIC_VISCOSITY),
  NU_SHEARED_UNCERTAINTY("standard error of nu_sheared", Dimension.KINEMATIC_VISCOSITY),
  NU_APPARENT_UNCERTAINTY("standard error of nu_apparent", Dimension.KINEMATIC_VISCOSITY),
  SLIP_LENGTH("slip length at each wall", Dimension.LENGTH),
  GAP("the gap that was used", Dimension.LENGTH),
  WALL_SPEED("the wall speed that was used, where that is not U0", Dimension.SPEED),
  WALL_OFFSET("how far behind its plane each wall acts", Dimension.LENGTH),
  START_LAG("how late the flow starts", Dimension.TIME),
  SLIP("lag of the first layer at the half-time, over U0", Dimension.NONE),
  DENSITY_VARIATION("largest change of density, relative", Dimension.NONE),
  REVERSAL_ERROR("displacement left after reversing the wall, relative", Dimension.NONE),
  NU_IN_SHEAR("in periodic shear", Dimension.KINEMATIC_VISCOSITY),
  NU_IN_SHEAR_UNCERTAINTY("its uncertainty", Dimension.KINEMATIC_VISCOSITY),
  NU_IN_DIAGONAL("in diagonal shear", Dimension.KINEMATIC_VISCOSITY),
  NU_IN_DIAGONAL_UNCERTAINTY("its uncertainty", Dimension.KINEMATIC_VISCOSITY),
  NU_IN_MILL("in the four-roll mill", Dimension.KINEMATIC_VISCOSITY),
  NU_IN_MILL_UNCERTAINTY("its uncertainty", Dimension.KINEMATIC_VISCOSITY),
  NU_IN_CHANNEL("in channel flow", Dimension.KINEMATIC_VISCOSITY),
  NU_IN_CHANNEL_UNCERTAINTY("its uncertainty", Dimension.KINEMATIC_VISCOSITY),
  NU_OVER_TEXTBOOK("nu over the textbook rule, or over a laminar term's mu/rho", Dimension.NONE),
  DISORDER_SHARE("share of nu that the perfect lattice lacks", Dimension.NONE),
  PARTICLE_REYNOLDS("U0 h over the lattice's viscosity", Dimension.NONE),
  PEAK_SPEED("the peak speed that the flow had", Dimension.SPEED),
  STRAIN_RUN("how far the flow was run, in strain units", Dimension.NONE),
  DRIFT("change of nu over the averaged part of the run, relative", Dimension.NONE),
  STRAY_SPEED("motion outside the forced pattern, over that in it", Dimension.NONE),
  MASS_SCALE("how many times heavier the particles were made", Dimension.NONE),
  NU_GREEN_KUBO("Green-Kubo, at rest", Dimension.KINEMATIC_VISCOSITY),
  NU_GREEN_KUBO_UNCERTAINTY("its standard error", Dimension.KINEMATIC_VISCOSITY),
  TEMPERATURE("kinetic temperature", Dimension.NONE),
  DIFFUSIVITY("self-diffusivity", Dimension.KINEMATIC_VISCOSITY),
  SCHMIDT("Schmidt number", Dimension.NONE),
  MU_UNCERTAINTY("the uncertainty of mu", Dimension.DYNAMIC_VISCOSITY),
  SLIP_LENGTH_UNCERTAINTY("standard error of slip_length", Dimension.LENGTH),
  NU_LIQUID("the viscosity without the beads", Dimension.KINEMATIC_VISCOSITY),
  RELATIVE_VISCOSITY("with the beads, over nu_liquid", Dimension.NONE),
  RELATIVE_VISCOSITY_UNCERTAINTY("its uncertainty", Dimension.NONE),
  KRIEGER_DOUGHERTY("that ratio by Krieger and Dougherty's law: predicted", Dimension.NONE),
  BEADS("rigid beads", Dimension.NONE),
  BEAD_DIAMETER("the diameter that they had", Dimension.LENGTH),
  BEAD_FRACTION("the solid fraction that they had", Dimension.NONE),
  FELT_FRACTION("that, weighted by where the flow dissipates", Dimension.NONE),
  NU_APPARENT_SETTLED("nu_apparent, once the rows have broken", Dimension.KINEMATIC_VISCOSITY),
  FREQUENCY_RATIO("the wave's frequency over the exact one", Dimension.NONE),
  COEFFICIENT("the q1 or mu that was calibrated to the target", Dimension.NONE),
  ERROR_BETWEEN_WALLS("nu_apparent against the target", Dimension.NONE),
  PARTICLE_STEPS("the work of running a block of side d for the time d/U0", Dimension.NONE),
  LOWEST_DRAW(
      "where strings form: the lowest viscosity in shear, over seeds",
      Dimension.KINEMATIC_VISCOSITY),
  HIGHEST_DRAW("the highest", Dimension.KINEMATIC_VISCOSITY),
  TWO_LAYER_ERROR(
      "a layer's flow rate beside another fluid, against the exact one", Dimension.NONE);

  /** What {@code fit} always reports, as null where there is no value. */
  public static final Set<Key> OF_FIT =
      Collections.unmodifiableSet(
          EnumSet.of(
              NU,
              NU_UNCERTAINTY,
              NU_HALF_TIME,
              NU_PROFILE,
              T_HALF,
              RMS_RESIDUAL,
              MU,
              MU_UNCERTAINTY));

  /** What {@code measure} always reports. */
  public static final Set<Key> OF_MEASURE =
      Collections.unmodifiableSet(
          EnumSet.of(
              NU,
              NU_UNCERTAINTY,
              NU_HALF_TIME,
              NU_PROFILE,
              T_HALF,
              RMS_RESIDUAL,
              NU_PREDICTED,
              NU_SHEARED,
              NU_APPARENT,
              MU,
              REYNOLDS,
              MACH,
              PARTICLES,
              STEPS,
              DT,
              SECONDS));

  private final String meaning;
  private final Dimension dimension;

  Key(String meaning, Dimension dimension) {
    this.meaning = meaning;
    this.dimension = dimension;
  }

  public String key() {
    return Text.lower(name());
  }

  public String meaning() {
    return meaning;
  }

  public Dimension dimension() {
    return dimension;
  }

  public boolean isCount() {
    return this == PARTICLES || this == STEPS || this == BEADS;
  }

  /** The name of the flow, if this is the viscosity in one. */
  public Optional<String> flow() {
    return Optional.of(key())
        .filter(key -> key.startsWith("nu_in_") && !key.endsWith("_uncertainty"))
        .map(key -> key.substring("nu_in_".length()));
  }
}
