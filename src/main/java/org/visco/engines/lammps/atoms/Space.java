package org.visco.engines.lammps.atoms;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;

/** The box that a deck's atoms lie in, and the lattice that measures its lengths. */
public final class Space {
  /** A side that shrinks around the atoms starts this share of the box further out. */
  private static final double SLACK = 1e-4;

  private final String[] sides = {"p", "p", "p"};
  private int dim = 3;
  private Optional<Place> dimPlace = Optional.empty();

  private Supplier<Parallelepiped> box =
      () -> {
        throw new Unknown("there is no box yet");
      };
  private Supplier<Sites> lattice = () -> Sites.none(1);

  public int dim() {
    return dim;
  }

  /** The line of the {@code dimension} command. */
  public Optional<Place> dimPlace() {
    return dimPlace;
  }

  public void dimension(Command command) {
    dim = command.whole(1);
    dimPlace = Optional.of(command.place());
    if (dim != 2 && dim != 3) {
      throw command.error("the dimension must be 2 or 3");
    }
  }

  /** Reads the three words of a boundary. */
  public void boundary(Command command, int from) {
    Arrays.setAll(sides, axis -> command.word(from + axis));
  }

  /**
   * Follows the {@code lattice} command.
   *
   * @param reduced whether its number is a density, as in LJ units, and not a length
   */
  public void lattice(Command command, boolean reduced) {
    lattice = settled(command, () -> Sites.of(command, dim, reduced));
  }

  /** The thermo keywords of the box and the lattice. */
  public OptionalDouble keyword(String word) {
    if (word.matches("[xyz]lat")) {
      return OptionalDouble.of(sites().spacing()[word.charAt(0) - 'x']);
    }
    if (!word.matches("vol|l[xyz]|[xyz](lo|hi)")) {
      return OptionalDouble.empty();
    }
    if (Stream.of(sides).anyMatch(side -> side.matches(".?[sm].?"))) {
      throw new Unknown(word + " is that of a box that shrinks around its atoms");
    }
    int axis = word.equals("vol") ? 0 : word.charAt(word.length() == 2 ? 1 : 0) - 'x';
    double low = box().corner()[axis];
    double length = box().edges()[axis][axis];
    return OptionalDouble.of(
        word.equals("vol")
            ? box().volume(dim)
            : word.length() == 2 ? length : word.endsWith("lo") ? low : low + length);
  }

  /** What a command's lengths are in: the lattice's spacings, unless it says {@code units box}. */
  public double[] scale(Command command, int from) {
    return command.option("units", from).equals(Optional.of("box"))
        ? new double[] {1, 1, 1}
        : sites().spacing();
  }

  public boolean isPeriodic(int axis) {
    return sides[axis].equals("p");
  }

  /** Whether both sides along an axis shrink around the atoms. */
  public boolean shrinks(int axis) {
    return sides[axis].matches("ss?");
  }

  /** Where the box starts along an axis, and where it ends. */
  public double[] sides(int axis) {
    return new double[] {box().corner()[axis], box().high()[axis]};
  }

  /** 0 along an axis that does not repeat by itself. */
  double[] periods() {
    try {
      double[][] edges = box().edges();
      return Bounds.each(
          axis ->
              isPeriodic(axis) && MathArrays.safeNorm(edges[axis]) == edges[axis][axis]
                  ? edges[axis][axis]
                  : 0);
    } catch (Unknown noBox) {
      return new double[3];
    }
  }

  /** The box that LAMMPS makes of a region's. */
  Parallelepiped widened(Parallelepiped region) {
    double[][] edges = region.edges();
    return Parallelepiped.of(
        Bounds.each(
            axis ->
                region.corner()[axis]
                    - (sides[axis].startsWith("s") ? SLACK * edges[axis][axis] : 0)),
        Bounds.each(
            axis ->
                region.high()[axis] + (sides[axis].endsWith("s") ? SLACK * edges[axis][axis] : 0)),
        new double[] {edges[1][0], edges[2][0], edges[2][1]});
  }

  Parallelepiped box() {
    return box.get();
  }

  void box(Command command, Supplier<Parallelepiped> made) {
    box = settled(command, made);
  }

  Sites sites() {
    return lattice.get();
  }

  /** Makes something now. If it is unknown, that shows only when it is used. */
  static <T> Supplier<T> settled(Command command, Supplier<T> maker) {
    try {
      T made = maker.get();
      return () -> made;
    } catch (Unknown e) {
      return () -> {
        throw e.reason().contains(" line ")
            ? e
            : new Unknown(e.reason() + ", at " + command.place());
      };
    }
  }
}
