package org.visco.physics.solver;

import java.util.List;
import java.util.stream.Stream;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Precision;
import org.visco.numerics.particles.Box;
import org.visco.physics.Fluid;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.wall.FreeBody;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/**
 * The physics of a simulation.
 *
 * @param extras the parts that act beside the fluid's own, such as contacts or a driving force
 * @param seed of the thermal noise
 * @param precision that its pairs need
 * @param skinShare how much it needs of the margin that its parts ask for the neighbour lists
 */
public record Model(
    Fluid fluid,
    Wall wall,
    Box box,
    List<Part> extras,
    long seed,
    Precision precision,
    double skinShare) {
  /**
   * Floats round a summed density, and with it the speeds by some 1e-7 of c0. Under this Mach
   * number that would begin to show.
   */
  private static final double SLOWEST_IN_SINGLE = 1e-3;

  public Model(Fluid fluid, Wall wall, Box box, List<Part> extras, long seed) {
    this(fluid, wall, box, extras, seed, Precision.DOUBLE, 1);
  }

  public static Model of(Fluid fluid, Wall wall, Box box) {
    return new Model(fluid, wall, box, List.of(), 0);
  }

  /** For particles that are all fluid. */
  public static Model withoutWalls(Fluid fluid, Box box) {
    return of(fluid, Walls.FROZEN, box);
  }

  public Model with(Part part) {
    return new Model(
        fluid,
        wall,
        box,
        Stream.concat(extras.stream(), Stream.of(part)).toList(),
        seed,
        precision,
        skinShare);
  }

  public Model withSeed(long other) {
    return new Model(fluid, wall, box, extras, other, precision, skinShare);
  }

  /**
   * For particles in disorder that move at about this speed, which single precision serves. A
   * lattice needs double: its forces cancel exactly, and rounding is what breaks an unstable one.
   */
  public Model disordered(double speed) {
    boolean serves = speed >= SLOWEST_IN_SINGLE * fluid.c0();
    return new Model(
        fluid, wall, box, extras, seed, serves ? Precision.SINGLE : Precision.DOUBLE, skinShare);
  }

  /** For particles that take hundreds of steps to move a tenth of a spacing. */
  public Model creeping() {
    return new Model(fluid, wall, box, extras, seed, precision, 0.25);
  }

  boolean hasFreeBodies() {
    return extras.stream().anyMatch(FreeBody.class::isInstance);
  }

  /** The mass that gravity and driving forces act on, over the particle's own; 0 for a wall. */
  Expr heft(Particle particle) {
    return hasFreeBodies()
        ? particle.isFluid().plus(particle.get(FreeBody.HEFT))
        : particle.isFluid();
  }

  List<Part> parts() {
    return Stream.of(fluid.parts(), List.of(wall), extras)
        .<Part>flatMap(List::stream)
        .flatMap(this::withNeeds)
        .distinct()
        .toList();
  }

  private Stream<Part> withNeeds(Part part) {
    return Stream.concat(part.needs(fluid).stream().flatMap(this::withNeeds), Stream.of(part));
  }
}
