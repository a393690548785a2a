package org.visco.plot.drawing;

/**
 * How an outline is painted.
 *
 * @param fill a colour as 0xRRGGBB, or {@link #NONE}; so is {@code stroke}
 * @param dashes the lengths of the dashes and of the gaps; empty for a solid line
 */
public record Pen(int fill, int stroke, double width, float[] dashes) {
  public static final int NONE = -1;
  public static final int BLACK = 0;
  public static final int WHITE = 0xFFFFFF;

  public static Pen filling(int colour) {
    return new Pen(colour, NONE, 0, new float[0]);
  }

  public static Pen line(int colour, double width) {
    return new Pen(NONE, colour, width, new float[0]);
  }

  public Pen filled(int colour) {
    return new Pen(colour, stroke, width, dashes);
  }
}
