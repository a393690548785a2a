package org.visco.measure.plates;

import java.util.Arrays;
import java.util.List;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.specimen.Glass;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.solver.Execution;

/** Fills a cell with particles at rest. */
final class CellPacker {
  static final int FIXED_WALL = 1;
  static final int MOVING_WALL = 2;

  /** A glass starts so many half rows from a wall's plane, so that none is deep inside a bead. */
  private static final double CLEAR_OF_BEADS = 1.27;

  private CellPacker() {}

  /**
   * @param disorder how far each fluid particle is moved at random, in spacings
   */
  static Particles pack(CouetteCell cell, double disorder, Execution execution) {
    Particles particles = place(cell, cell.isRandom() ? Glass.SCRAMBLE : disorder);
    if (cell.isRandom()) {
      relaxInto(particles, cell, execution);
    }
    Fluid fluid = cell.fluid();
    for (int i = 0; i < particles.count(); i++) {
      if (particles.isFluid(i) && cell.wall().onlyRepels()) {
        particles.set(Field.MASS, i, confinement(cell) * particles.get(Field.MASS, i));
        particles.set(Field.DENSITY, i, confinement(cell) * fluid.rho());
      }

      // Each column of the cell rises with its walls, which keeps every volume.
      double phase = wavenumber(cell) * particles.get(Field.X, i) / fluid.spacing();
      particles.add(Field.Y, i, cell.roughness() * Math.sin(phase));
    }
    cell.beads().ifPresent(beads -> beads.insert(particles, 0));
    return particles;
  }

  /** The fluid comes first, so that it has the same ids whatever the walls. */
  private static Particles place(CouetteCell cell, double disorder) {
    Specimen specimen = new Specimen(cell.fluid(), cell.seed());
    for (int row = 0; row < cell.rows(); row++) {
      cell.sites(row)
          .forEach(site -> specimen.addFluid(Arrays.copyOf(site, cell.fluid().dim()), disorder));
    }
    for (int layer = 0; layer < cell.layers(); layer++) {
      for (int side : new int[] {-1, 1}) {
        wallSites(cell, layer, side)
            .forEach(site -> specimen.addWall(site, side < 0 ? FIXED_WALL : MOVING_WALL));
      }
    }
    return cell.salt().sprinkle(specimen.particles());
  }

  private static List<double[]> wallSites(CouetteCell cell, int layer, int side) {
    int edge = side < 0 ? 0 : cell.rows() - 1;
    boolean repels = cell.wall().onlyRepels();
    WallShape shape = cell.wallShape();
    if (shape.packing().isEmpty() && !repels) {
      return cell.sites(edge + side * (layer + 1));
    }
    List<double[]> sites =
        shape.packing().isEmpty()
            ? nested(cell, edge, side)
            : shape.layer(layer, cell.box(), cell.fluid().spacing());
    if (shape.isPlain()) {
      return sites;
    }
    double row = cell.lattice().rowHeight();
    for (double[] site : sites) {
      site[1] = (edge + 0.5) * row + side * (repels ? standOff(cell) : row / 2 + site[1]);
    }
    return sites;
  }

  /**
   * Beads that sit between the particles of the edge row and just touch them. Without this nesting
   * the flow starts late, and the viscosity reads a third of its value.
   */
  private static List<double[]> nested(CouetteCell cell, int edge, int side) {
    Lattice lattice = cell.lattice();
    double alongX = lattice.period() / 2;
    double alongZ = lattice == Lattice.CUBIC ? alongX : 0;
    double height = Math.sqrt(1 - alongX * alongX - alongZ * alongZ);
    return cell.sites(edge).stream()
        .map(site -> new double[] {site[0] + alongX, site[1] + side * height, site[2] + alongZ})
        .toList();
  }

  /** Beads that cannot nest start clear of the edge row, even on the steepest slope. */
  private static double standOff(CouetteCell cell) {
    return Math.hypot(1, slope(cell));
  }

  /** The fluid then has further to swell before it lies in their hollows, and is made denser. */
  private static double confinement(CouetteCell cell) {
    if (cell.wallShape().isPlain()) {
      return CouetteCell.CONFINEMENT;
    }
    double nested = cell.wallShape().nestingHeight() * Math.hypot(1, slope(cell) / Math.sqrt(2));
    double room = 2 * (standOff(cell) - nested) * cell.fluid().spacing();
    return CouetteCell.CONFINEMENT * (1 + room / cell.gap());
  }

  private static double slope(CouetteCell cell) {
    return cell.wallShape().roughness() * wavenumber(cell);
  }

  private static double wavenumber(CouetteCell cell) {
    return cell.wallShape().wavenumber(cell.box().x() / cell.fluid().spacing());
  }

  private static void relaxInto(Particles packed, CouetteCell cell, Execution execution) {
    Settings glass =
        cell.settings()
            .only(each -> !each.ofFluid())
            .without(Parameter.SOLID_FRACTION, Parameter.WALL_PACKING, Parameter.WALL_ROUGHNESS)
            .overriddenBy(Glass.fluid(cell.settings()))
            .with(Parameter.WALL, "frozen")
            .with(Parameter.LENGTH, cell.box().x())
            .with(Parameter.DEPTH, cell.box().z());
    CouetteCell mould = CouetteCell.of(glass);
    Glass.relax(
        place(mould, Glass.SCRAMBLE),
        mould.salt().into(mould.fluid()),
        mould.box(),
        packed,
        execution);
    double margin = CLEAR_OF_BEADS * (cell.wall().onlyRepels() ? cell.rowHeight() / 2 : 0);
    for (int i : packed.fluid().toArray()) {
      packed.set(
          Field.Y, i, Math.max(margin, Math.min(cell.gap() - margin, packed.get(Field.Y, i))));
    }
  }
}
