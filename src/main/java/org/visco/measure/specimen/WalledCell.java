package org.visco.measure.specimen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.experiment.PlainFluid;
import org.visco.measure.experiment.Remedy;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.HertzWall;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/**
 * A fluid and its walls on one lattice, at the rest density, as a user's deck fills them. An
 * experiment says which sites are which.
 *
 * @param settings as they were given, with the experiment's defaults
 * @param massScale how many times heavier the particles are made, to shorten the run
 */
public record WalledCell(Settings settings, Fluid fluid, Lattice lattice, double massScale) {
  private static final int FEWEST_ROWS = 5;

  /** Under this g d / c0², a layer's weight changes its density by less than 1%. */
  public static final double BEARABLE = 0.01;

  /** What any experiment in such a cell reads. */
  private static final List<Parameter> ALWAYS_USED =
      List.of(
          Parameter.FLOW,
          Parameter.D,
          Parameter.DEPTH,
          Parameter.PACKING,
          Parameter.WALL,
          Parameter.WALL_FACTOR,
          Parameter.WALL_FORCE,
          Parameter.STIFFNESS,
          Parameter.DT,
          Parameter.SEED);

  /**
   * A random packing is stood in for by the close-packed lattice, which is isotropic.
   *
   * @param usualRows d in spacings, where it is not given
   */
  public static WalledCell of(Settings given, int usualRows) {
    Fluid fluid = Fluid.of(given);
    PlainFluid.require(given, "--flow " + given.text(Parameter.FLOW), "Use --flow channel");
    Settings settings = given.withDefault(Parameter.D, Text.round(usualRows * fluid.spacing(), 12));
    if (Walls.of(given) instanceof HertzWall) {
      settings = settings.withDefault(Parameter.STIFFNESS, HertzWall.stiffnessFor(fluid));
    }
    if (settings.number(Parameter.D) < (FEWEST_ROWS - 0.5) * fluid.spacing()) {
      throw settings.refuse(
          Parameter.D,
          "is too small at "
              + settings.describe(Parameter.H)
              + ": it needs at least "
              + FEWEST_ROWS
              + " particles");
    }
    requireMeasurable(settings, fluid);
    boolean random = given.text(Parameter.PACKING).equals(Lattice.RANDOM);
    return new WalledCell(
        settings,
        fluid,
        random ? Lattice.closePacked(fluid.dim()) : Lattice.of(given, fluid.dim()),
        1);
  }

  /** What a cell keeps of a production run: its fluid, walls, packing and seed, and the flow. */
  public static Settings ofProduction(Settings production) {
    return production.only(
        each ->
            each.ofFluid()
                || Walls.isOfWalls(each)
                || List.of(Parameter.FLOW, Parameter.PACKING, Parameter.SEED).contains(each));
  }

  /** Refuses a fluid that no experiment between these walls could measure. */
  public static void requireMeasurable(Settings settings, Fluid fluid) {
    if (fluid.get(Parameter.SUPPORT) < LEAST_SUPPORT) {
      throw settings.refuse(
          Parameter.SUPPORT,
          "reaches too few neighbours to shear: it must be at least " + LEAST_SUPPORT);
    }
    if (fluid.get(fluid.coefficient()) == 0) {
      Parameter zero = settings.has(fluid.coefficient()) ? fluid.coefficient() : Parameter.Q1;
      throw settings.refuse(zero, "leaves no viscosity to measure: it must be above 0");
    }
    if (Walls.of(settings).onlyRepels() && fluid.density().isSummed()) {
      throw settings.refuse(
          Parameter.WALL,
          "cannot hold a "
              + fluid.scheme().name()
              + " fluid: its summed density falls beside a wall that adds none, so it shrinks away"
              + " from the beads. Use frozen");
    }
  }

  /** Under this support a particle misses its diagonal neighbours, and the lattice cannot shear. */
  private static final double LEAST_SUPPORT = 1.5;

  /** With particles up to so many times heavier, for a flow whose top speed is this. */
  public WalledCell heavier(double wanted, double speed) {
    return new WalledCell(
        settings,
        fluid,
        lattice,
        settings.has(Parameter.DT) ? 1 : MassScaling.within(fluid, wanted, speed));
  }

  public WalledCell withDefault(Parameter parameter, double value) {
    return new WalledCell(settings.withDefault(parameter, value), fluid, lattice, massScale);
  }

  public Wall wall() {
    return Walls.of(settings);
  }

  public double speed() {
    return settings.number(Parameter.U0);
  }

  /** The lattice sum, for the fluid itself; under a flow law, at a rate of shear. */
  public double predictedViscosity(double rate) {
    return LatticeSum.viscosity(fluid, lattice)
        * fluid.law().map(law -> law.viscosity(rate) / law.atRest()).orElse(1.0);
  }

  /** The whole number of rows that is nearest to a height, in spacings. */
  public double wholeRows(double height) {
    return Math.max(1, Math.rint(height / fluid.spacing() / lattice.rowHeight()))
        * lattice.rowHeight();
  }

  /** The whole number of the lattice's periods that is nearest to a length, in spacings. */
  public double wholePeriods(double length) {
    return Math.max(1, Math.rint(length / fluid.spacing() / lattice.period())) * lattice.period();
  }

  /** How deep a slab is along z, in spacings; 1 in 2D. */
  public double depth() {
    return fluid.dim() == 2
        ? 1
        : wholePeriods(settings.numberOr(Parameter.DEPTH, fluid.reach() + fluid.spacing()));
  }

  /** How thick a wall is, in spacings. One that only repels has a second layer, for its corners. */
  public double thickness() {
    double reach =
        Math.max(fluid.reach(), LatticeSum.settled(fluid, lattice).reach()) / fluid.spacing();
    return Math.max(2, wall().layers(fluid, (int) Math.ceil(reach / lattice.rowHeight() - 1e-9)))
        * lattice.rowHeight();
  }

  /** The particle-steps of a run, for so many particles. */
  public double cost(double particles, double duration) {
    if (particles > Particles.LIMIT) {
      throw settings.refuse(
          Parameter.D,
          "at "
              + settings.describe(Parameter.H)
              + " needs "
              + Text.count(particles)
              + " particles; the limit is "
              + Text.count(Particles.LIMIT));
    }
    return particles
        * duration
        / RoughStep.of(standIn(), predictedViscosity(0) / massScale, wall(), settings);
  }

  /** How a layer of this depth settles under its weight. */
  public Settling settling(double depth) {
    // With one side free, the slowest wave is twice as long as between two walls.
    return new Settling(standIn(), predictedViscosity(0) / massScale, 2 * depth);
  }

  /**
   * The particles at rest.
   *
   * @param low the corner of the space to fill, in spacings
   * @param periodic whether that space repeats along x, and along z
   * @param body what each site holds, as for {@link Specimen#addSites}
   */
  public Simulation fill(
      double[] low,
      double[] high,
      boolean[] periodic,
      ToIntFunction<double[]> body,
      Execution execution) {
    long seed = (long) settings.number(Parameter.SEED);
    double h = fluid.spacing();
    Box box = new Box(fluid.dim(), periodic[0] ? high[0] * h : 0, 0, periodic[1] ? high[2] * h : 0);
    Model model = Model.of(standIn(), wall(), box).withSeed(seed).disordered(speed());
    return Specimen.start(
        model,
        new Specimen(standIn(), seed).addSites(sites(low, high), body).particles(),
        settings,
        execution);
  }

  /** The lattice's sites in whole rows and periods, from one corner to the other. */
  public Stream<double[]> sites(double[] low, double[] high) {
    double period = lattice.period();
    double[] first = {
      Math.floor(low[0] / period) * period, 0, Math.floor(low[2] / period) * period
    };
    return IntStream.range(
            (int) Math.floor(low[1] / lattice.rowHeight()),
            (int) Math.ceil(high[1] / lattice.rowHeight()))
        .boxed()
        .flatMap(
            row ->
                lattice
                    .row(
                        row,
                        (int) Math.ceil((high[0] - first[0]) / period - 1e-9),
                        (int) Math.ceil((high[2] - first[2]) / period - 1e-9))
                    .stream())
        .map(site -> MathArrays.ebeAdd(site, first));
  }

  /** Every input as it is used, with the defaults of these parameters too. */
  public Settings inputs(Parameter... used) {
    Settings all = fluid.settings().overriddenBy(settings.only(each -> !each.ofFluid()));
    for (Parameter each :
        Stream.concat(Stream.of(Parameter.WALL, Parameter.SEED), Stream.of(used)).toList()) {
      all = all.withDefault(each, settings.value(each).orElseThrow());
    }
    return all;
  }

  /**
   * What follows from the run's size and from the inputs alone.
   *
   * @param size the d that was used
   * @param used the parameters that the experiment reads, beside those of its particles and walls
   */
  public Reading reading(double size, Parameter... used) {
    List<Warning> warnings =
        new ArrayList<>(
            new IdleOptions(settings)
                .allBut(
                    Stream.concat(ALWAYS_USED.stream(), Stream.of(used)).toList(),
                    "in a " + settings.text(Parameter.FLOW))
                .beside(Optional.of(wall()))
                .with(fluid));
    if (Math.abs(size / settings.number(Parameter.D) - 1) > 1e-6) {
      warnings.add(
          new Warning(
              "size_rounded",
              "d is no whole number of rows: the size used is " + Text.number(size, 6) + " m"));
    }
    return Reading.EMPTY
        .with(Key.GAP, Text.round(size, 14))
        .with(Key.MASS_SCALE, massScale > 1 ? massScale : Double.NaN)
        .warning(warnings);
  }

  /**
   * The warning that a pressure compresses the fluid, with the speed of sound that would bear it.
   */
  public List<Warning> onPressure(double pressure, String cause) {
    double share = pressure / (fluid.rho() * fluid.c0() * fluid.c0());
    return share > BEARABLE * (1 + 1e-6)
        ? List.of(
            Remedy.of(settings)
                .sound(fluid.c0() * Math.sqrt(share / BEARABLE))
                .warning(
                    "compressible",
                    cause
                        + " is "
                        + Text.percent(share)
                        + " of rho c0², so the fluid is compressible"))
        : List.of();
  }

  /** The sentence of a report that says what heavier particles do; empty without them. */
  public String onMass() {
    return massScale > 1
        ? " The particles were made "
            + Text.number(massScale)
            + " times as heavy, with the same weight, dynamic viscosity and stiffness."
        : "";
  }

  private Fluid standIn() {
    return massScale > 1 ? Fluid.of(MassScaling.heavier(fluid, massScale)) : fluid;
  }
}
