package org.visco.measure.plates;

import java.util.List;
import java.util.stream.IntStream;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Profile;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.specimen.Beads;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Part;
import org.visco.physics.Variable;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.FreeBody;

/** A cell with its fluid in it: prepared, at rest, and ready for the wall to move. */
public final class CouetteSimulation implements AutoCloseable {

  /** A fluid this much faster than its wall, in units of c0, has gone unstable. */
  private static final double RUNAWAY = 0.5;

  /** Under this share of the hydrostatic speed of sound, g d / c0² is above 1. */
  private static final double COLLAPSE = 0.1;

  /** Under this U0 h/ν, the wall takes two thousand steps to move a spacing. */
  private static final double CREEPING = 5e-3;

  private final CouetteCell cell;
  private final Particles particles;
  private final Simulation simulation;
  private final RunLoop loop;

  /**
   * @param disorder how far each fluid particle starts from its site, in spacings
   */
  public CouetteSimulation(CouetteCell cell, double disorder, Execution execution) {
    this(cell, disorder, List.of(), execution);
  }

  /** With parts that act beside the fluid's own. */
  public CouetteSimulation(
      CouetteCell cell, double disorder, List<Part> extras, Execution execution) {
    this.cell = cell;
    particles = CellPacker.pack(cell, disorder, execution);
    Model model = model(cell, disorder);
    for (Part extra : extras) {
      model = model.with(extra);
    }
    simulation = Specimen.start(model, particles, cell.settings(), execution);
    double beyond = (cell.layers() + 1) * cell.rowHeight() + cell.roughness();
    loop =
        new RunLoop(simulation)
            .unstableAbove(
                2 * cell.speed() + RUNAWAY * cell.fluid().c0(),
                "the fluid moves far faster than the wall")
            .unstableIf(
                i -> Math.abs(particles.get(Field.Y, i) - cell.gap() / 2) > cell.gap() / 2 + beyond,
                "the fluid leaks through a wall");
  }

  /** The model of a cell whose particles start this far from their sites, in spacings. */
  public static Model model(CouetteCell cell, double disorder) {
    Model plain = Model.of(cell.salt().into(cell.fluid()), cell.wall(), cell.box());
    if (disorder > 0 || cell.isRandom()) {
      plain = plain.disordered(cell.speed());
    } else if (cell.isPlainLattice()
        && cell.fluid().thermalSpeed() == 0
        && cell.speed() * cell.fluid().spacing() < CREEPING * cell.predictedViscosity()) {
      plain = plain.creeping();
    }
    return cell.beads().isPresent() ? Beads.carrying(plain) : plain;
  }

  public Simulation simulation() {
    return simulation;
  }

  public RunLoop loop() {
    return loop;
  }

  public CouetteCell cell() {
    return cell;
  }

  /**
   * Pre-shears if asked to, lets the fluid settle if anything disturbs it, and zeroes the clock.
   */
  public void prepare() {
    double gravity = cell.settings().number(Parameter.GRAVITY);
    requireBearable();
    double preShear = cell.settings().number(Parameter.PRE_SHEAR);
    simulation.set(Variable.GRAVITY_Y, -gravity);
    if (preShear > 0) {
      shearSteadily();
      loop.advanceTo(preShear * cell.gap() / cell.speed());
      moveWall(0);
    }
    if (needsRelaxing(cell)) {
      cell.settling().run(simulation, loop);
    }
    simulation.restart(0, 0);
  }

  /** The same, and says how far that has come. */
  public void prepare(Progress progress) {
    double duration = StepForecast.preparation(cell);
    progress.follow(() -> duration > 0 ? simulation.time() / duration : 0, this::prepare);
  }

  private void requireBearable() {
    double needed = Advice.hydrostaticSound(cell.settings());
    if (cell.fluid().c0() < COLLAPSE * needed) {
      throw Remedy.of(cell.settings())
          .sound(needed)
          .refusal(
              "the fluid cannot bear its own weight: g d / c0² is "
                  + Text.number(Math.pow(needed / cell.fluid().c0(), 2) / 100, 2)
                  + ", so it would sink away from the moving wall");
    }
  }

  static boolean needsRelaxing(CouetteCell cell) {
    Settings settings = cell.settings();
    boolean uneven =
        (cell.isRandom() || cell.beads().isPresent() || !cell.wallShape().isPlain())
            && cell.fluid().density().isSummed();
    return cell.wall().onlyRepels()
        || uneven
        || settings.number(Parameter.GRAVITY) > 0
        || settings.number(Parameter.PRE_SHEAR) > 0;
  }

  /** Sets the speed of the upper wall. */
  public void moveWall(double speed) {
    for (int i = 0; i < particles.count(); i++) {
      if (particles.get(Field.BODY, i) == CellPacker.MOVING_WALL) {
        particles.set(Field.VX, i, speed);
      }
    }
    simulation.refresh();
  }

  /** Starts the wall, with the fluid already on the steady straight line. */
  public void shearSteadily() {
    FreeBody.flowing(particles)
        .forEach(
            i -> particles.set(Field.VX, i, cell.speed() * particles.get(Field.Y, i) / cell.gap()));
    moveWall(cell.speed());
  }

  /**
   * The size of the run. Where super-steps have stood in for plain ones, its step is the stable
   * one.
   */
  public Reading effort(double stable) {
    Reading effort = loop.effort();
    return effort
        .with(Key.PARTICLES, cell.particles())
        .with(
            Key.DT,
            cell.settings().numberOr(Parameter.DT, Math.min(stable, effort.require(Key.DT))))
        .warning(Limits.onStep(cell.settings(), stable));
  }

  /** The mean of a field in each row of the gap that holds fluid or beads. */
  public Profile profile(Field field) {
    double[] count = new double[cell.rows()];
    double[] y = new double[cell.rows()];
    double[] value = new double[cell.rows()];
    double rowHeight = cell.rowHeight();
    for (int i = 0; i < particles.count(); i++) {
      if (FreeBody.flows(particles, i)) {
        int row =
            Math.max(0, Math.min(cell.rows() - 1, (int) (particles.get(Field.Y, i) / rowHeight)));
        count[row]++;
        y[row] += particles.get(Field.Y, i);
        value[row] += particles.get(field, i);
      }
    }
    return new Profile(simulation.time(), means(y, count), means(value, count));
  }

  /** What there is to say of the beads, if there are any. */
  public Reading ofBeads() {
    return cell.beads().map(beads -> beads.reading(particles)).orElse(Reading.EMPTY);
  }

  /** The shear stress on the walls, in the mean of the two. */
  public double wallStress() {
    double force = 0;
    for (int i = 0; i < particles.count(); i++) {
      if (!FreeBody.flows(particles, i)) {
        double drag = pushOn(i);
        force += particles.get(Field.BODY, i) == CellPacker.FIXED_WALL ? drag : -drag;
      }
    }
    return force / (2 * cell.area());
  }

  /** The mean shear stress over the gap: that on the walls, less what speeds the fluid up. */
  public double meanStress() {
    double moment = 0;
    for (int i = 0; i < particles.count(); i++) {
      if (particles.isFluid(i)) {
        moment += pushOn(i) * (particles.get(Field.Y, i) - cell.gap() / 2);
      } else if (FreeBody.holds(particles, i)) {
        // A bead's own stress holds it together, so its load acts at its centre.
        moment +=
            pushOn(i)
                * (particles.get(Field.Y, i)
                    - particles.get(FreeBody.ARM.along(1), i)
                    - cell.gap() / 2);
      }
    }
    return wallStress() - moment / (cell.area() * cell.gap());
  }

  private double pushOn(int i) {
    return particles.get(Field.MASS, i) * particles.get(Field.AX, i);
  }

  private static double[] means(double[] sums, double[] counts) {
    return IntStream.range(0, sums.length)
        .filter(row -> counts[row] > 0)
        .mapToDouble(row -> sums[row] / counts[row])
        .toArray();
  }

  @Override
  public void close() {
    simulation.close();
  }
}
