package org.visco.fluid;

import java.util.List;
import java.util.OptionalDouble;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.result.Json;

/**
 * How big a production run is, as far as that is known.
 *
 * @param sides those of its fluid: one for each dimension, or one for a square or a cube
 * @param volume that of its fluid, in place of the sides
 */
public record RunSize(List<Double> sides, OptionalDouble volume, OptionalDouble duration) {
  public static final RunSize UNKNOWN =
      new RunSize(List.of(), OptionalDouble.empty(), OptionalDouble.empty());

  /** What it takes; NaN for what is not known. */
  public record Work(double particles, double steps, double dt) {
    public Json json() {
      return new Json()
          .with("particles", count(particles))
          .with("steps", count(steps))
          .with("particle_steps", count(particles * steps));
    }

    /** A sentence after a space; empty if nothing is known. */
    public String text() {
      String has =
          Double.isNaN(particles) ? "" : "has " + Text.count(particles) + " particles of fluid";
      String takes =
          Double.isNaN(steps)
              ? ""
              : "takes " + Text.count(steps) + " steps of " + Text.number(dt) + " s";
      return has.isEmpty() && takes.isEmpty()
          ? ""
          : " Your run "
              + has
              + (has.isEmpty() || takes.isEmpty()
                  ? takes
                  : ", and " + takes + ": " + Text.number(particles * steps, 3) + " particle-steps")
              + ".";
    }

    private static Object count(double value) {
      return value < Long.MAX_VALUE ? (Object) (long) value : value;
    }
  }

  /** Refuses a size that is not that of a run of this fluid. */
  public void requireFits(Settings settings) {
    int dim = Fluid.of(settings).dim();
    if (!equals(UNKNOWN) && !Schemes.areInSi(settings)) {
      throw settings.refuse(
          Parameter.SCHEME, "is in reduced units, so it takes no --size or --duration");
    }
    if (volume.isPresent() ? dim != 3 : sides.size() > 1 && sides.size() != dim) {
      throw new BadInputException(
          "--size is "
              + (volume.isPresent() ? "a volume" : sides.size() + " lengths")
              + ", but the fluid is "
              + dim
              + "D: give "
              + dim
              + " lengths, or change --dim");
    }
  }

  public Work of(Fluid fluid, double dt) {
    double filled =
        volume.orElse(
            sides.size() == 1
                ? Math.pow(sides.get(0), fluid.dim())
                : sides.stream().reduce((one, other) -> one * other).orElse(Double.NaN));
    return new Work(
        Math.max(1, Math.rint(filled / Math.pow(fluid.spacing(), fluid.dim()))),
        Math.max(1, Math.ceil(duration.orElse(Double.NaN) / dt - 1e-6)),
        dt);
  }
}
