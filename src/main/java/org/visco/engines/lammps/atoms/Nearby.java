package org.visco.engines.lammps.atoms;

import java.util.Arrays;

/** Finds the atoms within a reach of a point, through the sides of a periodic box too. */
final class Nearby {
  /** What is done with an atom that is near. */
  interface Visitor {
    /** An image is seen through a side of the box. */
    void visit(int atom, double[] offset, boolean image);
  }

  private final Atoms atoms;
  private final int dim;
  private final double reach;
  private final double[] periods;
  private final double[] cells;

  /** A list for each hash of a cell, of atoms counted from 1. */
  private final int[] first;

  private final int[] next;

  /** Starts empty, with room for the atoms that there are and so many more. */
  Nearby(AtomSystem matter, double reach, int more) {
    atoms = matter.atoms();
    dim = matter.space().dim();
    this.reach = reach;
    periods = matter.space().periods();
    cells = Bounds.each(axis -> Math.max(1, Math.floor(periods[axis] / reach)));
    next = new int[atoms.size() + more];
    first = new int[next.length + 1];
  }

  void add(int atom) {
    int list = list(atoms.position(atom), 0);
    next[atom] = first[list];
    first[list] = atom + 1;
  }

  boolean hasAny(double[] point) {
    boolean[] found = {false};
    visit(point, (atom, offset, image) -> found[0] = true);
    return found[0];
  }

  void visit(double[] point, Visitor visitor) {
    int[] lists = new int[dim == 2 ? 9 : 27];
    Arrays.setAll(lists, k -> list(point, k));
    Arrays.sort(lists);
    double[] offset = new double[3];
    for (int k = 0; k < lists.length; k++) {
      for (int entry = k > 0 && lists[k] == lists[k - 1] ? 0 : first[lists[k]];
          entry > 0;
          entry = next[entry - 1]) {
        atoms.spend(1);
        boolean image = false;
        for (int axis = 0; axis < dim; axis++) {
          double direct = atoms.position(entry - 1, axis) - point[axis];
          offset[axis] =
              periods[axis] > 0
                  ? direct - periods[axis] * Math.rint(direct / periods[axis])
                  : direct;
          image |= offset[axis] != direct;
        }
        if (offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2] < reach * reach) {
          visitor.visit(entry - 1, offset, image);
        }
      }
    }
  }

  /** That of the k-th cell around a point, of which its own is the first. */
  private int list(double[] point, int k) {
    long hash = 0;
    for (int axis = 0, rest = k; axis < dim; axis++, rest /= 3) {
      boolean repeats = periods[axis] > 0;
      long cell =
          (long) Math.floor(point[axis] / (repeats ? periods[axis] / cells[axis] : reach))
              + (rest + 1) % 3
              - 1;
      hash = hash * 1_000_003 + (repeats ? Math.floorMod(cell, (long) cells[axis]) : cell);
    }
    return Math.floorMod(hash, first.length);
  }
}
