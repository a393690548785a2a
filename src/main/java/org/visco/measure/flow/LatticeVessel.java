package org.visco.measure.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.cell.Advice;
import org.visco.measure.cell.CouetteApparatus;
import org.visco.measure.cell.CouetteCell;
import org.visco.measure.cell.MassScaling;
import org.visco.measure.cell.StepForecast;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.mixture.Beads;
import org.visco.measure.mixture.Glass;
import org.visco.measure.mixture.Space;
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
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.wall.Walls;

/** A box of SPH particles that start on a slightly disordered lattice. A channel gets walls. */
public final class LatticeVessel implements Vessel {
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

  /** How far each particle starts from its site, in spacings. */
  private static final double DISORDER = 0.02;

  /** With beads, the usual side is so many diameters, and the usual depth. */
  private static final double BEADS_ACROSS_2D = 10;

  private static final double BEADS_ACROSS_3D = 6;
  private static final double BEADS_DEEP = 2.5;

  /** What the channel takes from the settings. */
  private static final List<Parameter> OF_THE_CHANNEL =
      List.of(
          Parameter.U0,
          Parameter.WALL,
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

  public LatticeVessel(Settings settings) {
    this(settings, 0);
  }

  /**
   * A box whose side need not run along the lattice.
   *
   * @param tilt about the angle between the lattice's rows and the box, in radians
   */
  public LatticeVessel(Settings settings, double tilt) {
    given = settings;
    fluid = Fluid.of(settings);
    double h = fluid.spacing();
    double bead = Beads.askedDiameter(settings, fluid);
    double forBeads =
        Math.rint((fluid.dim() == 2 ? BEADS_ACROSS_2D : BEADS_ACROSS_3D) * bead / h) * h;
    double usual = Math.max(usualSide(fluid), forBeads);
    double spacings = settings.numberOr(Parameter.D, usual) / h;
    double support = fluid.get(Parameter.SUPPORT);
    if (spacings < FEWEST_REACHES * support) {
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
        : Vessel.super.pattern(flow);
  }

  /** A flow law is read in shear from the lattice, as by the virtual rheometer. */
  @Override
  public boolean stirs(Flow flow) {
    return Vessel.super.stirs(flow) && (flow != Flow.SHEAR || fluid.law().isEmpty());
  }

  /** The share of the bulk viscosity that the kernel's width leaves a flow in this box. */
  public double resolvedShare(Flow flow) {
    return flow == Flow.CHANNEL ? 1 : LatticeSum.resolvedShare(fluid, pattern(flow).gradient());
  }

  @Override
  public Simulation fill(Flow flow, Part drive, Execution execution) {
    if (flow == Flow.CHANNEL) {
      CouetteApparatus apparatus =
          new CouetteApparatus(channel, DISORDER, List.of(drive), execution);
      apparatus.prepare();
      return hastened(apparatus.simulation());
    }
    Box box = new Box(fluid.dim(), side(), side(), layers * fluid.spacing());
    Particles particles = particles(channel.fluid(), DISORDER);
    if (channel.salt().isPresent()) {
      Fluid glass = Fluid.of(Glass.fluid(given));
      Glass.relax(
          particles(glass, Glass.SCRAMBLE), channel.salt().into(glass), box, particles, execution);
    }
    Model model = Model.of(channel.salt().into(channel.fluid()), Walls.FROZEN, box);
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
    Simulation simulation = new Simulation(model.disordered(speed()), particles, execution);
    if (given.has(Parameter.DT)) {
      simulation.fixStep(given.number(Parameter.DT));
    }
    return hastened(simulation);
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
  public List<String> warnings(List<Flow> flows) {
    Map<Parameter, String> idle = IdleOptions.ofMixtures(given);
    Stream.of(Parameter.SHEARED, Parameter.GRAVITY, Parameter.PRECISION)
        .forEach(each -> idle.put(each, "on a forced flow"));
    Stream.of(Parameter.PACKING, Parameter.PRE_SHEAR)
        .forEach(each -> idle.put(each, "on a forced flow, which starts on the simple lattice"));
    if (!flows.contains(Flow.CHANNEL)) {
      Stream.of(Parameter.WALL, Parameter.WALL_PACKING, Parameter.WALL_ROUGHNESS)
          .filter(each -> each != Parameter.WALL || !given.has(Parameter.SOLID_FRACTION))
          .forEach(each -> idle.put(each, "on a flow without walls"));
      idle.put(Parameter.LENGTH, "on a flow in a square box");
    }
    idle.putAll(
        Walls.idleBeside(flows.contains(Flow.CHANNEL) ? channel.wall().parameters() : List.of()));
    if (fluid.dim() == 2) {
      idle.put(Parameter.DEPTH, "in 2D");
    }
    List<String> warnings = new ArrayList<>(IdleOptions.of(fluid));
    warnings.addAll(IdleOptions.among(given, idle));
    if (Math.abs(given.numberOr(Parameter.D, side()) / side() - 1) > 1e-6 && edge[1] == 0) {
      warnings.add(
          "d is no whole number of spacings: the side used is " + Text.number(side(), 6) + " m");
    }
    Advice.onMach(given, speed()).ifPresent(warnings::add);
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
              .after(
                  "in so small a box the kernel's width lowers the viscosity by about "
                      + Text.percent(lost)));
    }
    return warnings;
  }

  private Particles particles(Fluid heavy, double disorder) {
    double h = fluid.spacing();
    int count = edge[0] * edge[0] + edge[1] * edge[1];
    SplittableRandom random = new SplittableRandom(channel.seed());
    Particles.Builder builder = new Particles.Builder(fluid.dim());
    for (int i = -edge[1]; i <= edge[0]; i++) {
      for (int j = 0; j <= edge[0] + edge[1]; j++) {
        // The site along the box's two sides, in whole numbers that run up to the count.
        int x = i * edge[0] + j * edge[1];
        int y = j * edge[0] - i * edge[1];
        for (int k = 0; k < layers && Math.min(x, y) >= 0 && Math.max(x, y) < count; k++) {
          double[] site = {side() * x / count, side() * y / count, k * h};
          Arrays.setAll(
              site, axis -> site[axis] + h * (0.5 + disorder * (2 * random.nextDouble() - 1)));
          builder.add(site, heavy.mass(), heavy.rho(), 0);
        }
      }
    }
    Particles particles = builder.build();
    channel.salt().sprinkle(particles);
    if (heavy.holdsWater()) {
      particles.fluid().forEach(i -> particles.set(WaterBond.WATER, i, heavy.get(Parameter.WATER)));
    }
    return particles;
  }
}
