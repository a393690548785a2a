package org.visco.measure.plates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.startup.Channel;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.specimen.Beads;
import org.visco.measure.specimen.Salt;
import org.visco.measure.specimen.Settling;
import org.visco.measure.specimen.Space;
import org.visco.measure.specimen.WalledCell;
import org.visco.numerics.exact.CouetteSeries;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/** The geometry of a Couette cell: the lower wall is fixed at y = 0, and the upper one moves. */
public final class CouetteCell {
  public static final int FEWEST_ROWS = 5;

  /** Between walls that only repel, the fluid is this much denser, to press it on them. */
  public static final double CONFINEMENT = 1.007;

  /** The length of a start-up run, in half-times. */
  public static final double START_UP_LENGTH = 1.5;

  /** A cell in which particles are disordered is this many spacings long, and in 3D deep. */
  private static final int DISORDERED_LENGTH = 20;

  private static final int DISORDERED_DEPTH = 6;

  /** With beads, the cell is this many diameters long in 2D; in 3D, long and deep. */
  private static final double BEADS_ALONG_2D = 8;

  private static final double BEADS_ALONG_3D = 3;

  private final Settings settings;
  private final Fluid fluid;
  private final Wall wall;
  private final Lattice lattice;
  private final boolean random;
  private final int rows;
  private final double gap;
  private final int columns;
  private final int depth;
  private final double predictedViscosity;
  private final WallShape wallShape;
  private final Salt salt;
  private final Optional<Beads> beads;

  private CouetteCell(Settings settings, boolean sheared) {
    this.settings = settings;
    fluid = Fluid.of(settings);
    wall = Walls.of(settings);
    int dim = fluid.dim();
    lattice = Lattice.of(settings, dim);
    wallShape = WallShape.of(settings, lattice, dim);
    salt = Salt.of(settings, fluid);
    random = settings.text(Parameter.PACKING).equals(Lattice.RANDOM) || salt.isPresent();
    boolean disordered =
        random
            || sheared
            || !wallShape.isPlain()
            || fluid.thermalSpeed() > 0
            || settings.number(Parameter.PRE_SHEAR) > 0;
    double rowCount = Math.rint(settings.number(Parameter.D) / rowHeight());
    double forBeads =
        (dim == 2 ? BEADS_ALONG_2D : BEADS_ALONG_3D)
            * Beads.askedDiameter(settings, fluid)
            / fluid.spacing();
    double wanted = Math.max(Math.rint(forBeads), Math.ceil(wallShape.shortestCell()));
    double columnCount =
        periods(Parameter.LENGTH, disordered ? DISORDERED_LENGTH : 1, wanted, sheared);
    double depthCount =
        dim == 2
            ? 1
            : periods(
                Parameter.DEPTH, disordered ? DISORDERED_DEPTH : 1, Math.rint(forBeads), sheared);
    check(rowCount, (rowCount + 2 * layers()) * columnCount * depthCount * lattice.sitesACell());
    rows = (int) rowCount;
    gap = Text.round(rows * rowHeight(), 14);
    columns = (int) columnCount;
    depth = (int) depthCount;
    predictedViscosity = LatticeSum.viscosity(fluid, random ? Lattice.closePacked(dim) : lattice);
    wallShape.requireRoom(settings, columns, lattice);
    beads =
        Beads.in(new Space(dim, box().x(), gap(), box().z(), true, roughness()), settings, fluid);
  }

  /** The cell of a start-up run. On a lattice, one period along the flow is enough. */
  public static CouetteCell of(Settings settings) {
    return new CouetteCell(settings, false);
  }

  /** The cell of a steady-shear run, which is long enough for the lattice to break. */
  public static CouetteCell sheared(Settings settings) {
    return new CouetteCell(settings, true);
  }

  public Settings settings() {
    return settings;
  }

  public Fluid fluid() {
    return fluid;
  }

  public Wall wall() {
    return wall;
  }

  public Lattice lattice() {
    return lattice;
  }

  public WallShape wallShape() {
    return wallShape;
  }

  /** The amplitude of the walls' ridges. */
  public double roughness() {
    return wallShape.roughness() * fluid.spacing();
  }

  public Salt salt() {
    return salt;
  }

  public Optional<Beads> beads() {
    return beads;
  }

  /** Whether the fluid starts as a glass, as a salted one always does. */
  public boolean isRandom() {
    return random;
  }

  /** Whether the fluid starts on a perfect lattice, at its rest density. */
  public boolean isPlainLattice() {
    return !random && wallShape.isPlain() && !CouetteSimulation.needsRelaxing(this);
  }

  public int rows() {
    return rows;
  }

  public double rowHeight() {
    return lattice.rowHeight() * fluid.spacing();
  }

  /** The gap that is used: the whole number of rows that is nearest to d. */
  public double gap() {
    return gap;
  }

  public double speed() {
    return settings.number(Parameter.U0);
  }

  public long seed() {
    return (long) settings.number(Parameter.SEED);
  }

  /** Rows in each wall. */
  public int layers() {
    int reached =
        (int)
            Math.ceil(
                Math.max(fluid.reach(), LatticeSum.settled(fluid, lattice).reach())
                        * salt.largest()
                        / rowHeight()
                    - 1e-9);
    // Hexagonal layers are thinner than rows, and a slope thins any wall.
    return wall.layers(fluid, reached + (wallShape.isPlain() ? 0 : 1));
  }

  public int particles() {
    return (rows + 2 * layers()) * columns * depth * lattice.sitesACell();
  }

  public Box box() {
    double period = lattice.period() * fluid.spacing();
    return new Box(fluid.dim(), columns * period, 0, depth * period);
  }

  /** The area of a wall; in 2D, its length. */
  public double area() {
    return box().x() * (fluid.dim() == 3 ? box().z() : 1);
  }

  public Channel channel() {
    return new Channel(0, gap(), 0, speed(), OptionalDouble.of(wall.setBack() * rowHeight()));
  }

  /**
   * The lattice sum. For a random packing, that of the close-packed lattice, which is isotropic.
   */
  public double predictedViscosity() {
    return predictedViscosity;
  }

  public Settling settling() {
    return new Settling(fluid, predictedViscosity, gap);
  }

  public double predictedHalfTime() {
    return CouetteSeries.HALF_TIME_FOURIER * gap() * gap() / predictedViscosity;
  }

  /** Every input, defaults included, as it is used. */
  public Settings inputs() {
    Settings all =
        wall.complete(fluid.settings().overriddenBy(settings.only(each -> !each.ofFluid())));
    List<Parameter> shown =
        new ArrayList<>(
            List.of(
                Parameter.U0,
                Parameter.D,
                Parameter.WALL,
                Parameter.SHEARED,
                Parameter.PRE_SHEAR,
                Parameter.GRAVITY,
                Parameter.SEED));
    if (settings.flag(Parameter.SHEARED)) {
      shown.add(Parameter.STRAIN);
    }

    for (Parameter parameter : shown) {
      all = all.withDefault(parameter, parameter.fallback().orElseThrow());
    }
    return salt.shown(all).withDefault(Parameter.PACKING, Text.word(lattice));
  }

  /** Warnings for what was given and changes nothing. */
  public List<Warning> idleOptions() {
    boolean sheared = settings.flag(Parameter.SHEARED);
    boolean orderly =
        !sheared && !random && fluid.thermalSpeed() == 0 && !settings.has(Parameter.SOLID_FRACTION);
    return new IdleOptions(settings)
        .add("on a fluid other than dpd", Parameter.PRECISION)
        .addIf(!sheared, "without steady shear", Parameter.STRAIN)
        .addIf(orderly, "on a lattice at start-up, where nothing is random", Parameter.SEED)
        .beside(Optional.of(wall))
        .with(fluid);
  }

  /** The sites of a row, in units of h. */
  public List<double[]> sites(int row) {
    return lattice.row(row, columns, depth);
  }

  private double periods(Parameter size, int usual, double wanted, boolean atLeastUsual) {
    double spacings =
        settings.numberOr(size, Math.max(usual, wanted) * fluid.spacing()) / fluid.spacing();
    if (settings.has(size) && spacings < 0.5) {
      throw settings.refuse(
          size, "is shorter than one particle, " + settings.describe(Parameter.H));
    }
    double periods = Math.max(1, Math.rint(spacings / lattice.period()));
    return atLeastUsual ? Math.max(periods, Math.ceil(usual / lattice.period())) : periods;
  }

  private void check(double rowCount, double particleCount) {
    if (rowCount < FEWEST_ROWS) {
      throw settings.refuse(
          Parameter.D,
          "holds "
              + Text.count(rowCount)
              + " rows at "
              + settings.describe(Parameter.H)
              + "; the gap needs at least "
              + FEWEST_ROWS
              + " particles");
    }
    if (particleCount > Particles.LIMIT) {
      String length =
          settings.has(Parameter.LENGTH) ? " and " + settings.describe(Parameter.LENGTH) : "";
      throw settings.refuse(
          Parameter.D,
          "at "
              + settings.describe(Parameter.H)
              + length
              + " needs "
              + Text.count(particleCount)
              + " particles; the limit is "
              + Text.count(Particles.LIMIT));
    }
    WalledCell.requireMeasurable(settings, fluid);
  }
}
