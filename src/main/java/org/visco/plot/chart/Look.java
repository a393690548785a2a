package org.visco.plot.chart;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How plots are drawn. Lengths are in mm, and the rest in points.
 *
 * @param width of the whole figure; without one, a journal's column, or two for panels
 * @param height without one, what the figure needs
 * @param font a TrueType file, in place of Liberation Sans
 * @param dpi of the PNG
 */
public record Look(
    OptionalDouble width,
    OptionalDouble height,
    double fontSize,
    Optional<Path> font,
    double lineWidth,
    double markerSize,
    double dpi,
    boolean grey,
    boolean grid,
    LegendPlace legend) {
  /** Where legends go. */
  public enum LegendPlace {
    /** In a corner that has no data, and else above. */
    AUTO,
    ABOVE,
    RIGHT,
    NONE
  }

  public static final Look STANDARD =
      new Look(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          8,
          Optional.empty(),
          1,
          4,
          300,
          false,
          true,
          LegendPlace.AUTO);
}
