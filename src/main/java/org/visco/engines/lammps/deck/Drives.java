package org.visco.engines.lammps.deck;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.engines.deck.Drive;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Clearance;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.atoms.Space;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;

/**
 * Finds what makes a fluid faster than its deck prescribes: a fall, a push along a channel, or a
 * squeeze. It works in the deck's units, and records SI.
 *
 * @param room empty where the atoms' places are not known
 * @param gap the narrowest; not a number if it is not known
 */
record Drives(Setup setup, Material material, Optional<Clearance> room, double gap) {
  /** A spreading edge stays about a spacing clear of each dry plate. */
  private static final double DRY = 2;

  void read() {
    for (Fix fix : material.fixes()) {
      try {
        if (fix.style().equals("gravity")) {
          pull(fix, gravity(fix.command()));
        } else if (fix.style().equals("addforce")) {
          pull(
              fix,
              MathArrays.scale(
                  setup.units.force() / material.inertia().number(),
                  vector(fix.command(), Fix.ARGUMENTS)));
        } else if (fix.is(Fix.Role.DRIVE)) {
          unbounded(fix);
        }
      } catch (Unknown e) {
        unbounded(fix);
      }
    }
    IntStream.range(0, material.dim()).forEach(this::squeeze);
  }

  /** Under {@code chute} and {@code spherical}, angles give the direction. */
  double[] gravity(Command command) {
    int at = Fix.ARGUMENTS + 2;
    double[] way;
    if (command.is(at - 1, "vector")) {
      way = vector(command, at);
    } else {
      boolean chute = command.is(at - 1, "chute");
      double phi = chute ? 0 : Math.toRadians(number(command, at));
      double theta = Math.toRadians(chute ? 180 - number(command, at) : number(command, at + 1));
      way =
          material.dim() == 2
              ? new double[] {Math.sin(theta), Math.cos(theta), 0}
              : new double[] {
                Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)
              };
    }
    double[] unit = Arrays.stream(way).map(each -> Math.abs(each) < 1e-12 ? 0 : each).toArray();
    return MathArrays.scale(number(command, Fix.ARGUMENTS) / MathArrays.safeNorm(unit), unit);
  }

  private void pull(Fix fix, double[] acceleration) {
    double[] along = new double[material.dim()];
    double[] across = new double[material.dim()];
    for (int axis = 0; axis < along.length; axis++) {
      (isEndless(axis) ? along : across)[axis] = acceleration[axis];
    }
    double push = MathArrays.safeNorm(along);
    if (push != 0) {
      DoubleSupplier time = time();
      record(
          fix.place(),
          "as this drives it along its period",
          nu ->
              Double.isNaN(gap)
                  ? gap
                  : DoubleStream.of(push * gap * gap / (8 * nu), push * time.getAsDouble())
                      .filter(Double::isFinite)
                      .min()
                      .orElse(Double.NaN));
    }
    if (MathArrays.safeNorm(across) != 0) {
      fall(fix, across);
    }
  }

  private void fall(Fix fix, double[] acceleration) {
    int axis =
        IntStream.range(0, acceleration.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> Math.abs(acceleration[k])))
            .orElseThrow();
    double up = -Math.signum(acceleration[axis]);
    double g = MathArrays.safeNorm(acceleration);
    if (Double.isNaN(up)) {
      throw new Unknown("the mass that it pulls is not known");
    }
    Clearance known = room.orElseThrow(() -> new Unknown("not every atom's place is known"));
    boolean boxed = material.fixes().stream().anyMatch(each -> each.is(Fix.Role.WALL));
    boolean aloft = known.isAloft(axis, up, boxed);
    if (!aloft && Math.abs(acceleration[axis]) == g && known.isLevel(axis, up, boxed)) {
      return;
    }
    double height =
        Cohort.furthest(material.cohorts(), axis, up)
            + spacing() / 2
            + (aloft
                ? known.floor(axis, up)
                : Cohort.furthest(material.free(), axis, -up) + spacing() / 2);
    record(
        fix.place(),
        "in a fall of " + Text.number(height * material.toSi(Dimension.LENGTH), 2) + " m",
        nu ->
            Math.min(
                Math.sqrt(2 * g * height),
                aloft ? Double.POSITIVE_INFINITY : g * height * height / (2 * nu)));
  }

  /**
   * Walls that close in from either side drive the fluid out between them, at 1.5 times its mean
   * speed.
   */
  private void squeeze(int axis) {
    List<Cohort> fluid = material.free();
    double middle = Cohort.middle(fluid, axis);
    ToDoubleFunction<Cohort> inwards =
        wall -> Math.signum(middle - Cohort.middle(List.of(wall), axis)) * velocity(wall)[axis];
    Map<Boolean, List<Cohort>> sides =
        material.walls().stream()
            .collect(
                Collectors.partitioningBy(wall -> Cohort.middle(List.of(wall), axis) > middle));
    double closing =
        sides.values().stream()
            .mapToDouble(
                side ->
                    side.stream()
                        .mapToDouble(inwards)
                        .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a))
            .sum();
    int[] outlets =
        IntStream.range(0, material.dim())
            .filter(other -> other != axis && !isEndless(other))
            .toArray();
    if (!(closing > 0) || outlets.length == 0) {
      return;
    }
    Cohort plate = Collections.max(material.walls(), Comparator.comparingDouble(inwards));
    double way = Math.signum(middle - Cohort.middle(List.of(plate), axis));
    // A wall that slides along the fluid, as a lid does, has no face towards it.
    if (Cohort.extent(List.of(plate), axis) > Cohort.extent(fluid, axis) / 2
        && Cohort.furthest(List.of(plate), axis, way) > way * middle) {
      return;
    }
    double height = Cohort.extent(fluid, axis) + spacing();
    double first = Cohort.furthest(fluid, axis, way) - Cohort.furthest(List.of(plate), axis, way);
    ToDoubleFunction<List<Cohort>> width =
        atoms ->
            IntStream.of(outlets)
                .mapToDouble(other -> Cohort.extent(atoms, other) + spacing())
                .max()
                .orElseThrow();
    double wide = width.applyAsDouble(fluid);
    double widest = width.applyAsDouble(List.of(plate));
    DoubleSupplier time = time();
    record(
        motion(plate).orElseThrow().place(),
        "as this squeezes it",
        nu -> {
          double last = Math.min(height, first - closing * time.getAsDouble());
          double spread = Math.min(widest, wide * Math.pow(height / last, 1.0 / outlets.length));
          // Plates that would meet are stopped by something that is not followed.
          return last > 2 * DRY * spacing()
              ? 0.75 * closing * spread / outlets.length / (last - DRY * spacing())
              : Double.NaN;
        });
  }

  /** The line that gives a wall a steady velocity. */
  private Optional<Command> motion(Cohort wall) {
    List<Fix> fixes = setup.fixesOf(wall);
    return fixes.stream()
        .filter(fix -> fix.isMove() || fix.style().equals("smd/setvel"))
        .map(Fix::command)
        .reduce((first, last) -> last)
        .or(
            () ->
                wall.largest(Property.SPEED)
                    .map(speed -> setup.velocities.get(speed.place()))
                    .filter(any -> fixes.stream().anyMatch(fix -> fix.is(Fix.Role.INTEGRATOR))));
  }

  /** Nought where it is not steady, or not known. */
  private double[] velocity(Cohort wall) {
    try {
      return motion(wall)
          .map(
              command ->
                  command.is(3, "smd/setvel")
                      ? vector(command, Fix.ARGUMENTS)
                      : command.is(2, "set")
                          ? MathArrays.ebeMultiply(
                              vector(command, 3), setup.matter.space().scale(command, 6))
                          : command.is(Fix.ARGUMENTS, "linear")
                              ? MathArrays.ebeMultiply(
                                  vector(command, Fix.ARGUMENTS + 1),
                                  setup.matter.space().scale(command, Fix.ARGUMENTS))
                              : new double[3])
          .orElse(new double[3]);
    } catch (Unknown e) {
      return new double[3];
    }
  }

  /** How long the deck runs from here, which is known once all of it is read. */
  private DoubleSupplier time() {
    double before = setup.steps;
    double step = material.fluid().known(Parameter.DT).orElse(Double.NaN) / material.timeUnit();
    return () -> setup.steps > before ? (setup.steps - before) * step : Double.NaN;
  }

  private void unbounded(Fix fix) {
    record(fix.place(), "under fix " + fix.style(), nu -> Double.NaN);
  }

  private void record(Place place, String cause, DoubleUnaryOperator speed) {
    double perViscosity = 1 / material.toSi(Dimension.KINEMATIC_VISCOSITY);
    double unit = material.toSi(Dimension.SPEED);
    material
        .fluid()
        .driven(new Drive(place, cause, nu -> unit * speed.applyAsDouble(nu * perViscosity)));
  }

  private double[] vector(Command command, int from) {
    return IntStream.range(from, from + 3)
        .mapToDouble(at -> command.is(at, "NULL") ? 0 : number(command, at))
        .toArray();
  }

  private double number(Command command, int at) {
    if (setup.matter.variables().mentioned(command).stream()
        .anyMatch(name -> name.matches("step|time|elapsed|elaplong"))) {
      throw new Unknown("it changes as the deck runs");
    }
    return setup.matter.variables().number(command, at);
  }

  /** Whether the fluid fills a period of the box. */
  private boolean isEndless(int axis) {
    Space space = setup.matter.space();
    return space.isPeriodic(axis)
        && !(Cohort.extent(material.free(), axis) + 2 * spacing()
            < Value.from(material.term().place(), () -> space.sides(axis)[1] - space.sides(axis)[0])
                .number());
  }

  private double spacing() {
    return material.fluid().settings().number(Parameter.H) / material.toSi(Dimension.LENGTH);
  }
}
