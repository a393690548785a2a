package org.visco.measure.specimen;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.exact.SuspensionLaws;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.extra.ParticleSizes;
import org.visco.physics.solver.Model;
import org.visco.physics.wall.FreeBody;
import org.visco.physics.wall.ImmersedBody;
import org.visco.physics.wall.Walls;

/**
 * Equal rigid beads of the fluid's density. Their number is whole, so their diameter is changed a
 * little to give the solid fraction that was asked for.
 */
public final class Beads {
  /**
   * A bead's particles can nest between another's, by 0.13 spacings in 2D and 0.29 in 3D. So the
   * contact starts this far out, and the true surfaces do not overlap.
   */
  private static final FreeBody CONTACT = new FreeBody(0.3);

  /** The first bead's body number; the walls have those below. */
  private static final int FIRST_BODY = 3;

  /** The usual diameter in spacings: about the least at which the kernel resolves a bead. */
  private static final double USUAL = 8;

  /** Under this many spacings across, a bead has no particle inside its outer shell. */
  private static final double SMALLEST = 3;

  /** A cell for beads wider than this would pass the limit of particles. */
  private static final double LARGEST = 1000;

  /** A cell is at least this many diameters across, so that two beads can pass each other. */
  private static final double LEAST_ROOM = 2;

  /** Beads with their clearance can be placed at random up to this share of jamming. */
  private static final double MOST_CROWDED = 0.87;

  /** A change of the diameter by more than this is worth a word. */
  private static final double RESIZED = 0.1;

  /** Where more of the fluid than this share of the beads' volume lies inside them, they leak. */
  private static final double LEAKED = 0.02;

  private final Settings settings;
  private final Fluid fluid;
  private final Space space;
  private final int count;
  private final BeadShape shape;

  private Beads(Settings settings, Fluid fluid, Space space) {
    this.settings = settings;
    this.fluid = fluid;
    this.space = space;
    int dim = fluid.dim();
    double solid = settings.number(Parameter.SOLID_FRACTION) * sites();
    double asked = BeadShape.volume(dim, askedDiameter(settings, fluid) / fluid.spacing() / 2);
    count = (int) Math.max(1, Math.rint(solid / asked));
    shape = new BeadShape(dim, (int) Math.rint(solid / count));
    requireRoom(asked / sites());
  }

  /** The beads that the settings put into a space, if any. */
  public static Optional<Beads> in(Space space, Settings settings, Fluid fluid) {
    return settings.numberOr(Parameter.SOLID_FRACTION, 0) > 0
        ? Optional.of(new Beads(settings, fluid, space))
        : Optional.empty();
  }

  /**
   * The diameter that a cell must have room for; 0 without a solid fraction. A fraction of 0 gets
   * the same cell as any other, so that the two can be compared.
   */
  public static double askedDiameter(Settings settings, Fluid fluid) {
    if (!settings.has(Parameter.SOLID_FRACTION)) {
      return 0;
    }
    double h = fluid.spacing();
    double usual = Text.round(USUAL * h, 12);
    double diameter = settings.numberOr(Parameter.BEAD_SIZE, usual);
    if (diameter < SMALLEST * h * (1 - 1e-9)) {
      throw settings.refuse(
          Parameter.BEAD_SIZE,
          "is too small a diameter for a rigid bead: it must be at least "
              + Text.number(SMALLEST * h)
              + " m, which is 3 spacings. For single particles of another size, use salt-fraction");
    }
    if (diameter > LARGEST * h) {
      throw settings.refuse(
          Parameter.BEAD_SIZE,
          "is over "
              + Text.count(LARGEST)
              + " spacings. It is a length, such as "
              + Text.number(usual)
              + " m");
    }
    return diameter;
  }

  /** A model with the parts that beads need. */
  public static Model carrying(Model model) {
    return model.with(CONTACT).with(new ImmersedBody());
  }

  public double diameter() {
    return 2 * shape.radius() * fluid.spacing();
  }

  /** The beads' true volume over the cell's. */
  public double fraction() {
    return count * (double) shape.particles() / sites();
  }

  /** The factor by which beads are predicted to raise the viscosity, at a solid fraction. */
  public double thickening(double fraction) {
    SuspensionLaws laws = new SuspensionLaws(fluid.dim());
    return laws.kriegerDougherty(Math.min(fraction, MOST_CROWDED * laws.jammingFraction()));
  }

  /**
   * Makes each bead of the fluid particles that are nearest to its place, so no mass is gained or
   * lost. The model must be {@link #carrying} them.
   *
   * @param slope dy/dx of the flow's streamlines
   */
  public void insert(Particles particles, double slope) {
    double h = fluid.spacing();
    double distance = diameter() + CONTACT.clearance() * h;
    long seed = (long) settings.number(Parameter.SEED);
    double[][] centres = BeadPlaces.of(space, count, distance, distance / 2 + h / 4, slope, seed);
    List<double[]> offsets = shape.offsets();
    for (int bead = 0; bead < count; bead++) {
      int[] taken = nearestFluid(particles, centres[bead]);
      for (int k = 0; k < taken.length; k++) {
        int i = taken[k];
        for (int axis = 0; axis < fluid.dim(); axis++) {
          particles.set(Field.X.along(axis), i, centres[bead][axis] + h * offsets.get(k)[axis]);
          particles.set(Field.WRAPPED_X.along(axis), i, 0);
        }
        particles.set(Field.FLUID, i, 0);
        particles.set(Field.BODY, i, FIRST_BODY + bead);
        particles.set(Field.MASS, i, fluid.mass());
        ParticleSizes.reset(particles, i);
      }
    }
    FreeBody.release(particles, body -> body < FIRST_BODY ? 0 : fluid.rho());
  }

  /** What the beads were, and any reason to doubt them after a run. */
  public Reading reading(Particles particles) {
    Reading reading =
        Reading.EMPTY
            .with(Key.BEADS, count)
            .with(Key.BEAD_DIAMETER, diameter())
            .with(Key.BEAD_FRACTION, fraction());
    if (Math.abs(diameter() / askedDiameter(settings, fluid) - 1) > RESIZED) {
      reading =
          reading.warning(
              new Warning(
                  "beads_resized",
                  "so few beads fit that their diameter was made "
                      + Text.number(diameter(), 3)
                      + " m, to give the solid fraction. A larger cell keeps bead-size"));
    }
    double overlap = -leastGap(particles) / fluid.spacing();
    if (overlap > 0) {
      reading =
          reading.warning(
              new Warning(
                  "beads_overlap",
                  "the stress presses beads into each other, by "
                      + Text.number(overlap, 2)
                      + " spacings. Raise c0, or lower U0"));
    }
    double leaked = leaked(particles);
    return leaked > LEAKED
        ? reading.warning(
            new Warning(
                "beads_leak",
                "fluid has got inside the beads, "
                    + Text.percent(leaked)
                    + " of their volume, so the viscosity is rough. Raise c0, or lower U0"))
        : reading;
  }

  /** The beads' centres. */
  public List<double[]> centres(Particles particles) {
    double[][] centres = new double[count][3];
    for (int i = 0; i < particles.count(); i++) {
      for (int axis = 0; axis < fluid.dim() && FreeBody.holds(particles, i); axis++) {
        centres[(int) particles.get(Field.BODY, i) - FIRST_BODY][axis] =
            particles.get(Field.X.along(axis), i) - particles.get(FreeBody.ARM.along(axis), i);
      }
    }
    return List.of(centres);
  }

  /** The least distance from a bead's true surface to another's, or to a wall's plane. */
  public double leastGap(Particles particles) {
    List<double[]> centres = centres(particles);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double[] one = centres.get(k);
      if (space.walled()) {
        least =
            Math.min(least, Math.min(one[1], space.y() - one[1]) + space.ridges() - diameter() / 2);
      }
      for (double[] other : centres.subList(0, k)) {
        least = Math.min(least, space.distance(one, other) - diameter());
      }
    }
    return least;
  }

  /** The fluid that has passed the beads' outer particles, over their volume. */
  private double leaked(Particles particles) {
    double inner = diameter() / 2 - fluid.spacing();
    return (double)
            centres(particles).stream()
                .flatMapToInt(
                    centre -> particles.fluid().filter(i -> distance(particles, i, centre) < inner))
                .count()
        / (count * (double) shape.particles());
  }

  private int[] nearestFluid(Particles particles, double[] centre) {
    double[] distances =
        IntStream.range(0, particles.count())
            .mapToDouble(i -> distance(particles, i, centre))
            .toArray();
    return particles
        .fluid()
        .filter(i -> distances[i] < 2 * diameter())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> distances[i]))
        .limit(shape.particles())
        .mapToInt(i -> i)
        .toArray();
  }

  private double distance(Particles particles, int i, double[] point) {
    return space.distance(
        new double[] {
          particles.get(Field.X, i), particles.get(Field.Y, i), particles.get(Field.Z, i)
        },
        point);
  }

  private double sites() {
    return space.volume() / Math.pow(fluid.spacing(), fluid.dim());
  }

  private void requireRoom(double oneBead) {
    if (Walls.of(settings).onlyRepels()) {
      throw settings.refuse(
          Parameter.WALL,
          "does not go with solid-fraction: beads meet the fluid as the walls do, and need a"
              + " surface that holds it. Use no-slip");
    }
    double asked = askedDiameter(settings, fluid);
    List<Parameter> sizes = List.of(Parameter.LENGTH, Parameter.D, Parameter.DEPTH);
    for (int axis = fluid.dim() - 1; axis >= 0; axis--) {
      if (space.size(axis) < LEAST_ROOM * asked * (1 - 1e-9)) {
        throw settings.refuse(
            Parameter.SOLID_FRACTION,
            "needs a larger cell for beads "
                + Text.number(asked)
                + " m across: "
                + sizes.get(axis).key()
                + " must be at least "
                + Text.number(LEAST_ROOM * asked)
                + " m. Or lower bead-size, which is a length");
      }
    }
    if (settings.number(Parameter.SOLID_FRACTION) < oneBead / 2) {
      throw settings.refuse(
          Parameter.SOLID_FRACTION,
          "is far less than one bead, which fills "
              + Text.number(oneBead, 2)
              + " of this cell. Raise d, or lower bead-size");
    }
    double widened = Math.pow(1 + CONTACT.clearance() * fluid.spacing() / asked, fluid.dim());
    double most =
        MOST_CROWDED
            * new SuspensionLaws(fluid.dim()).jammingFraction()
            * (space.walled() ? 1 - (asked / 2 + 2 * space.ridges()) / space.y() : 1)
            / widened;
    if (settings.number(Parameter.SOLID_FRACTION) > most) {
      throw settings.refuse(
          Parameter.SOLID_FRACTION,
          "would jam: these beads have room in this cell up to "
              + Text.number(Text.roundDown(most, 2)));
    }
  }
}
