package org.visco.numerics.formula;

/**
 * The neighbours of a run of consecutive particles, laid out so that vector lanes need no gathers.
 *
 * <p>Particles are taken in blocks of one per lane. An entry of the block that starts at particle i
 * names a particle j and a periodic image, and stands for the pairs (i, j), (i + 1, j + 1) and so
 * on: a diagonal of the pair matrix. Every pair lies on exactly one diagonal, so the order of the
 * particles decides only how many lanes do useful work. With one lane this is a Verlet list.
 */
public final class Diagonals {
  /** An entry holds the particle in its low bits and the image above them. */
  public static final int INDEX_BITS = 23;

  public static final int MAX_IMAGES = 1 << (Integer.SIZE - INDEX_BITS);

  /** The array index of the first particle of the run. */
  public final int first;

  /** Block b owns the entries from {@code starts[b]} up to {@code starts[b + 1]}. */
  public final int[] starts;

  /** How far each image is shifted along each axis. */
  public final double[] shifts;

  /** The same as floats, in the unit of length that {@link SingleColumns} has. */
  public final float[] singleShifts;

  public int[] entries = new int[0];

  public Diagonals(int first, int blocks, double[] shifts, float[] singleShifts) {
    this.singleShifts = singleShifts;
    this.first = first;
    this.starts = new int[blocks + 1];
    this.shifts = shifts;
  }

  public int blocks() {
    return starts.length - 1;
  }

  public static int entry(int image, int particle) {
    return image << INDEX_BITS | particle;
  }

  /** Where a shift is. */
  public static int placeOfShift(int image, int axis) {
    return 4 * image + axis;
  }
}
