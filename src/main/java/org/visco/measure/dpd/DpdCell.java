package org.visco.measure.dpd;

import java.util.List;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Part;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.Walls;

/**
 * The cell of a DPD fluid, in reduced units. It is periodic in every direction, because a wall
 * would layer the beads and so change the viscosity. The flow reverses across each distance d.
 */
public final class DpdCell {
  private static final List<Parameter> OF_WALLS =
      List.of(
          Parameter.WALL,
          Parameter.WALL_FACTOR,
          Parameter.PACKING,
          Parameter.GRAVITY,
          Parameter.PRE_SHEAR,
          Parameter.STIFFNESS,
          Parameter.WALL_FORCE,
          Parameter.WALL_PACKING,
          Parameter.WALL_ROUGHNESS);

  private static final List<Parameter> OF_MIXTURES =
      List.of(
          Parameter.SOLID_FRACTION,
          Parameter.BEAD_SIZE,
          Parameter.SALT_FRACTION,
          Parameter.SALT_SIZE);

  /** The shortest side, in cut-offs, at which a bead meets no neighbour twice. */
  private static final double SHORTEST_SIDE = 3;

  private final Fluid fluid;
  private final Settings given;
  private final Settings values;

  public DpdCell(Settings settings) {
    fluid = Fluid.of(settings);
    given = settings;
    for (Parameter parameter : OF_WALLS) {
      if (settings.has(parameter)) {
        throw settings.refuse(parameter, "has no meaning for dpd, whose cell has no walls");
      }
    }
    for (Parameter parameter : OF_MIXTURES) {
      if (settings.has(parameter)) {
        throw settings.refuse(parameter, "is for the SPH schemes, and not for dpd");
      }
    }
    Settings sized = settings.withDefault(Parameter.D, 10);
    sized =
        sized.withDefault(
            Parameter.LENGTH,
            fluid.dim() == 3 ? 6 : Math.max(SHORTEST_SIDE, 1.8 * sized.number(Parameter.D)));
    values =
        (fluid.dim() == 3 ? sized.withDefault(Parameter.DEPTH, 6) : sized.without(Parameter.DEPTH))
            .withDefault(Parameter.U0, 0.8 * Math.sqrt(kT()))
            .withDefault(Parameter.DT, usualStep(fluid));
    for (Parameter side : List.of(Parameter.D, Parameter.LENGTH, Parameter.DEPTH)) {
      if (values.numberOr(side, SHORTEST_SIDE) < SHORTEST_SIDE) {
        throw values.refuse(
            side,
            "is too small: dpd measures lengths in cut-offs, and needs at least "
                + Text.number(SHORTEST_SIDE));
      }
    }
    if (volume(box()) * fluid.rho() > Particles.LIMIT) {
      throw values.refuse(
          Parameter.D,
          "needs "
              + Text.count(volume(box()) * fluid.rho())
              + " particles; the limit is "
              + Text.count(Particles.LIMIT));
    }
  }

  /** 0.01 for the standard fluid; shorter for a hotter, harder or more damped one. */
  public static double usualStep(Fluid fluid) {
    double stiffness =
        Math.max(fluid.get(Parameter.KT), fluid.get(Parameter.REPULSION) * fluid.rho() / 75);
    double damping = fluid.get(Parameter.FRICTION) * fluid.rho();
    return Text.round(Math.min(0.01 / Math.sqrt(stiffness), 0.6 / damping), 2);
  }

  public Fluid fluid() {
    return fluid;
  }

  /** Warnings for what was given and changes nothing. */
  public List<Warning> idleOptions() {
    return new IdleOptions(given)
        .add(
            "on dpd, which is always measured in a steady flow",
            Parameter.SHEARED,
            Parameter.STRAIN)
        .with(fluid);
  }

  public double kT() {
    return fluid.get(Parameter.KT);
  }

  public double dt() {
    return values.number(Parameter.DT);
  }

  /** The peak speed that the drive aims for. */
  public double speed() {
    return values.number(Parameter.U0);
  }

  public double gap() {
    return values.number(Parameter.D);
  }

  double precision() {
    return values.number(Parameter.PRECISION);
  }

  public Box box() {
    return new Box(
        fluid.dim(),
        values.number(Parameter.LENGTH),
        2 * gap(),
        values.numberOr(Parameter.DEPTH, 0));
  }

  Settings inputs() {
    return fluid
        .settings()
        .overriddenBy(values.only(each -> !each.ofFluid()))
        .withDefault(Parameter.PRECISION, precision())
        .withDefault(Parameter.SEED, values.number(Parameter.SEED));
  }

  /** The rate at which friction takes away a bead's velocity: γ n ∫ w² dV / dim. */
  public double frictionRate() {
    return fluid.get(Parameter.FRICTION)
        * fluid.rho()
        * (fluid.dim() == 3 ? 2 * Math.PI / 45 : Math.PI / 12);
  }

  /** The kinetic theory of Groot and Warren (1997), which leaves out the repulsion. */
  public double predictedViscosity() {
    double dissipative =
        fluid.get(Parameter.FRICTION)
            * fluid.rho()
            * (fluid.dim() == 3 ? 2 * Math.PI / 1575 : Math.PI / 480);
    return kT() / (2 * frictionRate()) + dissipative;
  }

  public static double volume(Box box) {
    return box.x() * box.y() * (box.dim() == 3 ? box.z() : 1);
  }

  /**
   * Beads at random in a box, brought to their temperature.
   *
   * @param stream tells the runs of one measurement apart
   */
  Simulation equilibrated(Box box, List<Part> terms, int stream, Execution execution) {
    long seed = 2 * (long) values.number(Parameter.SEED) + stream;
    Particles beads =
        new Specimen(fluid, seed).addGas(box, Math.round(volume(box) * fluid.rho())).particles();
    // The beads start at rest, so the total momentum is zero and stays so.
    Model model = new Model(fluid, Walls.FROZEN, box, terms, seed).disordered(fluid.thermalSpeed());
    Simulation simulation = Specimen.start(model, beads, values, execution);
    simulation.advanceTo(
        dt() * Math.ceil(Math.max(10 / Math.sqrt(kT()), 6 / frictionRate()) / dt()));
    return simulation;
  }
}
