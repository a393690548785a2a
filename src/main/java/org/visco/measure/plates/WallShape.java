package org.visco.measure.plates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.particles.Box;
import org.visco.physics.lattice.Lattice;

/**
 * The packing and the roughness of a cell's walls, in spacings.
 *
 * @param packing empty where the walls go on with the fluid's own lattice
 * @param roughness the amplitude of ridges that run across the flow, as a sine
 */
public record WallShape(int dim, Optional<Packing> packing, double roughness) {
  /** Layers with one particle in each volume h^dim. In 3D the name is that of a layer's pattern. */
  public enum Packing {
    SQUARE,
    HEXAGONAL
  }

  /** The ridges' wavelength is about so many spacings, and amplitudes: a slope of 0.63 at most. */
  private static final double WAVELENGTH = 10;

  /** Ridges may take this share of the gap, on each side of each wall's plane. */
  private static final double ROUGHEST = 0.125;

  /** In a cell this long, another packing is stretched by a twentieth at most. */
  private static final double SHORTEST_FOR_A_PACKING = 10;

  static WallShape of(Settings settings, Lattice ofFluid, int dim) {
    double roughest = ROUGHEST * settings.number(Parameter.D);
    if (settings.numberOr(Parameter.WALL_ROUGHNESS, 0) > roughest * (1 + 1e-9)) {
      throw settings.refuse(
          Parameter.WALL_ROUGHNESS,
          "is too much for the gap: it is a length, of at most "
              + Text.number(roughest)
              + " m here");
    }
    Packing packing =
        settings.choice(Parameter.WALL_PACKING, List.of(Packing.values()), Text::word);
    Lattice same = packing == Packing.SQUARE ? Lattice.simple(dim) : Lattice.HEXAGONAL;
    return new WallShape(
        dim,
        Optional.of(packing)
            .filter(each -> settings.has(Parameter.WALL_PACKING) && ofFluid != same),
        settings.numberOr(Parameter.WALL_ROUGHNESS, 0) / settings.number(Parameter.H));
  }

  /** Whether the walls are flat and on the fluid's lattice. */
  public boolean isPlain() {
    return packing.isEmpty() && roughness == 0;
  }

  /** The shortest cell that holds a ridge. */
  double shortestCell() {
    return roughness > 0 ? WAVELENGTH * Math.max(1, roughness) : 0;
  }

  /** Refuses a cell of so many periods of a lattice, if it is too short. */
  void requireRoom(Settings settings, int periods, Lattice lattice) {
    double shortest = Math.max(shortestCell(), isPlain() ? 0 : SHORTEST_FOR_A_PACKING);
    if ((periods + 0.5) * lattice.period() < shortest) {
      throw settings.refuse(
          Parameter.LENGTH,
          "is too short for these walls: it must be at least "
              + Text.number(shortest * settings.number(Parameter.H))
              + " m");
    }
  }

  /** 2π over the wavelength that fits a cell of this length. */
  double wavenumber(double length) {
    return roughness > 0
        ? 2 * Math.PI * Math.max(1, Math.rint(length / shortestCell())) / length
        : 0;
  }

  /**
   * The sites of a layer of the walls' own packing, with y its depth behind the wall's plane. The
   * layer is stretched a little to fit the box, and is as much thinner.
   */
  List<double[]> layer(int layer, Box box, double h) {
    boolean staggered = packing.orElseThrow() == Packing.HEXAGONAL;
    double length = box.x() / h;
    double depth = dim == 3 ? box.z() / h : 1;
    int columns = (int) Math.max(1, Math.rint(length / pitch()));
    // Triangles repeat after two lines.
    double linesAPeriod = dim == 3 && staggered ? 2 : 1;
    double period = dim == 3 && staggered ? Math.sqrt(3) * pitch() : 1;
    int lines = (int) (linesAPeriod * Math.max(1, Math.rint(depth / period)));
    double thickness = columns * lines / (length * depth);
    double shift = staggered ? layer % 2 : 0;
    List<double[]> sites = new ArrayList<>();
    for (int line = 0; line < lines; line++) {
      for (int column = 0; column < columns; column++) {
        double x = column + 0.25 + (staggered ? (shift + line) % 2 / 2 : 0);
        double z = line + 0.25 + shift / 3;
        sites.add(
            new double[] {x * length / columns, (layer + 0.5) * thickness, z * depth / lines});
      }
    }
    return sites;
  }

  /** How near a layer of beads lets the centre of a fluid particle come, in one of its hollows. */
  double nestingHeight() {
    double toHollow =
        dim == 2
            ? 0.5
            : packing.equals(Optional.of(Packing.HEXAGONAL)) ? Math.sqrt(1.0 / 3) : Math.sqrt(0.5);
    return Math.sqrt(1 - Math.pow(toHollow * pitch(), 2));
  }

  /** The distance between neighbours. */
  private double pitch() {
    return packing.equals(Optional.of(Packing.HEXAGONAL))
        ? (dim == 2 ? Lattice.HEXAGONAL.period() : Lattice.FACE_CENTRED.period() / Math.sqrt(2))
        : 1;
  }
}
