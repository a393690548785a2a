package org.visco.measure.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.measure.plates.StepForecast;
import org.visco.measure.specimen.Beads;
import org.visco.measure.specimen.Glass;
import org.visco.measure.specimen.MassScaling;
import org.visco.measure.specimen.Space;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Part;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.law.LawFlows;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.physics.solver.StableStep;
import org.visco.physics.wall.Wall;

/** A box of SPH particles that start on a slightly disordered lattice. A channel gets walls. */
public final class SphFlowCell implements FlowCell {
  /** The usual side in spacings, at which the kernel's width lowers the viscosity by 0.5 to 2%. */
  private static final int SIDE_2D = 30;

  /** In 3D, whose particles are several times as many and as dear. */
  private static final int SIDE_3D = 24;

  /** Past this support, the usual box grows with the kernel. */
  private static final double WIDE_SUPPORT = 4;

  /** A box of fewer kernel reaches than this holds no wave that the kernel resolves. */
  private static final int FEWEST_REACHES = 4;

  /** The kernel's width lowers the viscosity by more than this where the box is small. */
  private static final double WIDTH_EFFECT = 0.04;

  /** With beads, the usual side is so many diameters, and the usual depth. */
  private static final double BEADS_ACROSS_2D = 10;

  private static final double BEADS_ACROSS_3D = 6;
  private static final double BEADS_DEEP = 2.5;

  /** What the channel takes from the settings. */
  private static final List<Parameter> OF_THE_CHANNEL =
      List.of(
          Parameter.U0,
          Parameter.WALL,
          Parameter.WALL_FACTOR,
          Parameter.STIFFNESS,
          Parameter.WALL_FORCE,
          Parameter.WALL_PACKING,
          Parameter.WALL_ROUGHNESS,
          Parameter.SALT_FRACTION,
          Parameter.SALT_SIZE,
          Parameter.DT,
          Parameter.SEED);

  private final Settings given;
  private final Fluid fluid;
  private final int[] edge;
  private final int layers;
  private final double predicted;
  private final double massScale;
  private final CouetteCell channel;

  /** Those of the periodic flows. */
  private final Optional<Beads> beads;

  public SphFlowCell(Settings settings) {
    this(settings, 0);
  }

  /**
   * A box whose side need not run along the lattice.
   *
   * @param tilt about the angle between the lattice's rows and the box, in radians
   */
  public SphFlowCell(Settings settings, double tilt) {
    given = settings;
    fluid = Fluid.of(settings);
    double h = fluid.spacing();
    double bead = Beads.askedDiameter(settings, fluid);
    double forBeads =
        Math.rint((fluid.dim() == 2 ? BEADS_ACROSS_2D : BEADS_ACROSS_3D) * bead / h) * h;
    double usual = Math.max(usualSide(fluid), forBeads);
    double spacings = settings.numberOr(Parameter.D, usual) / h;
    double support = fluid.get(Parameter.SUPPORT);
    if (spacings < FEWEST_REACHES * support && !Flow.of(settings).equals(List.of(Flow.CHANNEL))) {
      throw settings.refuse(
          Parameter.D,
          "is too small a box for a flow at "
              + settings.describe(Parameter.H)
              + ": it must be at least "
              + Text.number(Math.ceil(FEWEST_REACHES * support) * h)
              + " m");
    }
    // The box's side is a vector of the lattice, so that the lattice is periodic in it.
    edge =
        new int[] {
          (int) Math.rint(spacings * Math.cos(tilt)), (int) Math.rint(spacings * Math.sin(tilt))
        };
    double depth =
        settings.numberOr(Parameter.DEPTH, Math.max(Math.ceil(support + 1) * h, BEADS_DEEP * bead));
    layers = fluid.dim() == 2 ? 1 : (int) Math.max(1, Math.rint(depth / h));
    Settings geometry =
        settings
            .only(OF_THE_CHANNEL::contains)
            .with(Parameter.D, side())
            .with(Parameter.LENGTH, settings.numberOr(Parameter.LENGTH, Math.min(side(), usual)))
            .with(Parameter.DEPTH, layers * h);
    double atRest = CouetteCell.of(fluid.settings().overriddenBy(geometry)).predictedViscosity();
    double rate = 2 * Math.PI * speed() / side();
    predicted =
        fluid
            .law()
            .map(law -> atRest * new LawFlows(law).viscosityOfWave(rate) / law.atRest())
            .orElse(atRest);
    massScale =
        settings.has(Parameter.DT) ? 1 : MassScaling.factor(fluid, predicted, speed(), side());
    Settings solids =
        settings.only(each -> each == Parameter.SOLID_FRACTION || each == Parameter.BEAD_SIZE);
    boolean walled = Flow.of(settings).contains(Flow.CHANNEL);
    channel =
        CouetteCell.of(
            MassScaling.heavier(fluid, massScale)
                .overriddenBy(walled ? geometry.overriddenBy(solids) : geometry));
    beads =
        Beads.in(
            new Space(fluid.dim(), side(), side(), layers * h, false, 0),
            settings,
            channel.fluid());
  }

  /** The side of the box where none is given. */
  public static double usualSide(Fluid fluid) {
    return Text.round(
        Math.ceil(
                (fluid.dim() == 2 ? SIDE_2D : SIDE_3D)
                    * Math.max(1, fluid.get(Parameter.SUPPORT) / WIDE_SUPPORT))
            * fluid.spacing(),
        12);
  }

  @Override
  public Settings inputs() {
    Settings all =
        fluid
            .settings()
            .overriddenBy(channel.salt().shown(given).only(each -> !each.ofFluid()))
            .withDefault(Parameter.D, side())
            .withDefault(Parameter.U0, speed())
            .withDefault(Parameter.SEED, given.number(Parameter.SEED));
    return fluid.dim() == 3
        ? all.withDefault(Parameter.DEPTH, Text.round(layers * fluid.spacing(), 12))
        : all;
  }

  @Override
  public Fluid fluid() {
    return fluid;
  }

  @Override
  public double side() {
    return Text.round(Math.hypot(edge[0], edge[1]) * fluid.spacing(), 14);
  }

  @Override
  public double speed() {
    return given.number(Parameter.U0);
  }

  @Override
  public double predictedViscosity() {
    return predicted;
  }

  @Override
  public double massScale() {
    return massScale;
  }

  @Override
  public double costOfASecond(Flow flow) {
    double count =
        flow == Flow.CHANNEL ? channel.particles() : Math.pow(side() / fluid.spacing(), 2) * layers;
    return count / StepForecast.step(channel);
  }

  @Override
  public FlowPattern pattern(Flow flow) {
    return flow == Flow.CHANNEL
        ? new ChannelPattern(
            channel.gap(), Math.min(fluid.reach(), channel.gap() / 8) + channel.roughness())
        : FlowCell.super.pattern(flow);
  }

  /** A flow law is read in shear from the lattice, as by the virtual rheometer. */
  @Override
  public boolean stirs(Flow flow) {
    return FlowCell.super.stirs(flow) && (flow != Flow.SHEAR || fluid.law().isEmpty());
  }

  /** The share of the bulk viscosity that the kernel's width leaves a flow in this box. */
  public double resolvedShare(Flow flow) {
    return flow == Flow.CHANNEL ? 1 : LatticeSum.resolvedShare(fluid, pattern(flow).gradient());
  }

  @Override
  public Simulation fill(Flow flow, Part drive, Execution execution) {
    if (flow == Flow.CHANNEL) {
      CouetteSimulation plates =
          new CouetteSimulation(channel, Specimen.DISORDER, List.of(drive), execution);
      plates.prepare();
      return hastened(plates.simulation());
    }
    Box box = new Box(fluid.dim(), side(), side(), layers * fluid.spacing());
    Particles particles = particles(channel.fluid(), Specimen.DISORDER);
    if (channel.salt().isPresent()) {
      Fluid glass = Fluid.of(Glass.fluid(given));
      Glass.relax(
          particles(glass, Glass.SCRAMBLE), channel.salt().into(glass), box, particles, execution);
    }
    Model model = Model.withoutWalls(channel.salt().into(channel.fluid()), box);
    return start(model.with(drive).withSeed(channel.seed()), particles, execution);
  }

  @Override
  public Optional<Beads> beads(Flow flow) {
    return flow == Flow.CHANNEL ? channel.beads() : beads;
  }

  /** They come in after the stirring, which would undo their even spread. A channel has its own. */
  @Override
  public Simulation withBeads(Flow flow, Simulation stirred, Execution execution) {
    if (flow == Flow.CHANNEL) {
      return stirred;
    }
    beads.orElseThrow().insert(stirred.particles(), flow == Flow.DIAGONAL ? 1 : 0);
    Model liquid = stirred.model();
    Model model =
        new Model(liquid.fluid(), channel.wall(), liquid.box(), liquid.extras(), liquid.seed());
    Simulation mixed = start(Beads.carrying(model), stirred.particles(), execution);
    mixed.restart(stirred.time(), stirred.steps());
    return mixed;
  }

  private Simulation start(Model model, Particles particles, Execution execution) {
    return hastened(Specimen.start(model.disordered(speed()), particles, given, execution));
  }

  /** Under a flow law the step is set by the viscosity at rest, far above that of the flow. */
  private Simulation hastened(Simulation simulation) {
    if (fluid.law().isPresent()) {
      simulation.allowSuperSteps(
          StableStep.ofSuperSteps(channel.fluid(), 2 * Math.PI * speed() / side()));
    }
    return simulation;
  }

  @Override
  public Optional<Wall> wall() {
    return Optional.of(channel.wall());
  }

  /** A fluid with a flow law would have another shear rate there, and beads need their room. */
  @Override
  public Optional<Remedy> smaller(Remedy same) {
    double usual = usualSide(fluid);
    return Optional.of(
            usual < same.condition().number(Parameter.D) ? same.set(Parameter.D, usual) : same)
        .filter(any -> fluid.law().isEmpty() && !given.has(Parameter.SOLID_FRACTION));
  }

  @Override
  public List<Warning> warnings(List<Flow> flows) {
    boolean walled = flows.contains(Flow.CHANNEL);
    String open = "on a flow without walls";
    List<Warning> warnings =
        new ArrayList<>(
            new IdleOptions(given)
                .add("on a forced flow", Parameter.SHEARED, Parameter.GRAVITY, Parameter.PRECISION)
                .add(
                    "on a forced flow, which starts on the simple lattice",
                    Parameter.PACKING,
                    Parameter.PRE_SHEAR)
                .addIf(!walled, open, Parameter.WALL_PACKING, Parameter.WALL_ROUGHNESS)
                .addIf(!walled && !given.has(Parameter.SOLID_FRACTION), open, Parameter.WALL)
                .addIf(!walled, "on a flow in a square box", Parameter.LENGTH)
                .beside(wall().filter(any -> walled || given.has(Parameter.SOLID_FRACTION)))
                .with(fluid));
    if (Math.abs(given.numberOr(Parameter.D, side()) / side() - 1) > 1e-6 && edge[1] == 0) {
      warnings.add(
          new Warning(
              "size_rounded",
              "d is no whole number of spacings: the side used is "
                  + Text.number(side(), 6)
                  + " m"));
    }
    warnings.addAll(Limits.onMach(given, speed()));
    double lost = 1 - flows.stream().mapToDouble(this::resolvedShare).min().orElse(1);
    if (lost > WIDTH_EFFECT) {
      warnings.add(
          Remedy.of(given)
              .set(
                  Parameter.D,
                  Text.round(
                      Math.ceil(side() / fluid.spacing() * Math.sqrt(1.5 * lost / WIDTH_EFFECT))
                          * fluid.spacing(),
                      12))
              .warning(
                  "small_box",
                  "in so small a box the kernel's width lowers the viscosity by about "
                      + Text.percent(lost)));
    }
    return warnings;
  }

  private Particles particles(Fluid heavy, double disorder) {
    return channel
        .salt()
        .sprinkle(
            new Specimen(heavy, channel.seed())
                .addSquare(edge, side(), layers, disorder)
                .particles());
  }
}
