package org.visco.engines.lammps.atoms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Variables;

/** A deck's regions. One that cannot be worked out may hold any atom. */
public final class Regions {
  /** A union may be made of so many shapes, with those of the unions in it. */
  private static final int MOST_SHAPES = 1000;

  /**
   * @param box the box that {@code create_box} makes of it
   * @param shapes what a test of one point costs
   */
  record Region(Predicate<double[]> holds, Bounds bounds, Parallelepiped box, int shapes) {
    Region(Predicate<double[]> holds, Bounds bounds) {
      this(holds, bounds, bounds.cell(), 1);
    }
  }

  private final Map<String, Supplier<Region>> regions = new HashMap<>();
  private final Space space;
  private final Variables variables;

  Regions(Space space, Variables variables) {
    this.space = space;
    this.variables = variables;
  }

  public boolean has(String name) {
    return regions.containsKey(name);
  }

  /** Follows the {@code region} command. */
  public void define(Command command) {
    if (command.is(2, "delete")) {
      regions.remove(command.word(1));
    } else {
      regions.put(command.word(1), Space.settled(command, () -> sided(command)));
    }
  }

  Region named(String name) {
    Supplier<Region> region = regions.get(name);
    if (region == null) {
      throw new Unknown("there is no region " + Text.quote(name));
    }
    return region.get();
  }

  /** Which atoms lie in a region at the start. */
  IntFunction<Answer> selection(String name, Atoms atoms) {
    try {
      Region region = named(name);
      atoms.spend((long) atoms.size() * (region.shapes - 1));
      return i ->
          atoms.batch(i).isStandIn()
              ? Answer.MAYBE
              : Answer.of(region.holds.test(atoms.position(i)));
    } catch (Unknown e) {
      return i -> Answer.MAYBE;
    }
  }

  private Region sided(Command command) {
    if (command.indexOf("open", 3) > 0) {
      throw new Unknown("the region is open");
    }
    if (command.indexOf("move", 3) > 0 || command.indexOf("rotate", 3) > 0) {
      throw new Unknown("the region moves");
    }
    Region inside = shape(command);
    return command.option("side", 3).equals(Optional.of("out"))
        ? new Region(inside.holds.negate(), Bounds.ALL, inside.box, inside.shapes)
        : inside;
  }

  private Region shape(Command command) {
    String style = command.word(2);
    if (style.equals("union") || style.equals("intersect")) {
      return joined(command, style.equals("union"));
    }
    double[] scale = space.scale(command, 3);
    IntFunction<double[]> vector =
        from -> Bounds.each(axis -> scale[axis] * variables.number(command, from + axis));
    return switch (style) {
      case "block" -> {
        Bounds bounds = block(command, scale);
        if (IntStream.range(0, 3).anyMatch(axis -> bounds.length(axis) < 0)) {
          throw command.error("LAMMPS refuses a block that ends before it starts");
        }
        yield new Region(bounds::holds, bounds);
      }
      case "prism" -> {
        Bounds bounds = block(command, scale);
        Parallelepiped cell =
            Parallelepiped.of(
                bounds.low(),
                bounds.high(),
                Bounds.each(k -> scale[k / 2] * command.number(9 + k)));
        UnaryOperator<double[]> shares = cell.shares();
        Bounds unit = new Bounds(new double[3], new double[] {1, 1, 1});
        boolean upright = IntStream.range(9, 12).allMatch(k -> command.number(k) == 0);
        yield new Region(
            upright ? bounds::holds : point -> unit.holds(shares.apply(point)),
            upright ? bounds : cell.bounds(),
            cell,
            1);
      }
      case "sphere" -> {
        double[] centre = vector.apply(3);
        double radius = scale[0] * variables.number(command, 6);
        yield new Region(
            point -> MathArrays.distance(point, centre) <= radius,
            ellipsoid(centre, Bounds.each(axis -> radius)).bounds);
      }
      case "ellipsoid" -> ellipsoid(vector.apply(3), vector.apply(6));
      case "plane" -> {
        double[] point = vector.apply(3);
        double[] given = vector.apply(6);
        double[] normal =
            Bounds.each(axis -> given[axis] / MathArrays.distance(given, new double[3]));
        yield new Region(
            other ->
                StatUtils.sum(MathArrays.ebeMultiply(MathArrays.ebeSubtract(other, point), normal))
                    >= 0,
            Bounds.ALL);
      }
      case "cylinder" -> cone(command, scale, 6);
      case "cone" -> cone(command, scale, 7);
      default -> throw new Unknown("Visco does not know the region style " + Text.quote(style));
    };
  }

  private Region joined(Command command, boolean union) {
    List<Region> parts =
        IntStream.range(0, command.whole(3)).mapToObj(k -> named(command.word(4 + k))).toList();
    int shapes = 1 + parts.stream().mapToInt(Region::shapes).sum();
    if (parts.isEmpty() || shapes > MOST_SHAPES) {
      throw new Unknown("the region must be made of 1 to " + MOST_SHAPES + " shapes");
    }
    Bounds bounds =
        parts.stream()
            .map(Region::bounds)
            .reduce(union ? Bounds::joined : Bounds::within)
            .orElseThrow();
    Predicate<double[]> holds =
        point -> {
          for (Region part : parts) {
            if (part.holds.test(point) == union) {
              return union;
            }
          }
          return !union;
        };
    return new Region(holds, bounds, bounds.cell(), shapes);
  }

  private Bounds block(Command command, double[] scale) {
    return new Bounds(
        Bounds.each(axis -> bound(command, 3 + 2 * axis, axis, -1, scale)),
        Bounds.each(axis -> bound(command, 4 + 2 * axis, axis, 1, scale)));
  }

  private double bound(Command command, int index, int axis, int side, double[] scale) {
    return switch (command.word(index)) {
      case "INF" -> side * Bounds.FAR;
      case "EDGE" ->
          side < 0 ? space.box().bounds().low()[axis] : space.box().bounds().high()[axis];
      default -> scale[axis] * variables.number(command, index);
    };
  }

  private static Region ellipsoid(double[] centre, double[] radii) {
    return new Region(
        point ->
            MathArrays.safeNorm(Bounds.each(axis -> (point[axis] - centre[axis]) / radii[axis]))
                <= 1,
        new Bounds(MathArrays.ebeSubtract(centre, radii), MathArrays.ebeAdd(centre, radii)));
  }

  /** A cylinder is a cone whose two radii are one word. */
  private Region cone(Command command, double[] scale, int upperRadius) {
    int axis = List.of("x", "y", "z").indexOf(command.word(3));
    if (axis < 0) {
      throw command.error("the region's axis must be x, y or z");
    }
    int[] across = IntStream.range(0, 3).filter(other -> other != axis).toArray();
    double[] centre = new double[3];
    centre[across[0]] = scale[across[0]] * variables.number(command, 4);
    centre[across[1]] = scale[across[1]] * variables.number(command, 5);
    double lower = scale[across[0]] * variables.number(command, 6);
    double upper = scale[across[0]] * variables.number(command, upperRadius);
    double low = bound(command, upperRadius + 1, axis, -1, scale);
    double high = bound(command, upperRadius + 2, axis, 1, scale);
    double widest = Math.max(lower, upper);
    Bounds bounds =
        new Bounds(
            Bounds.each(k -> k == axis ? low : centre[k] - widest),
            Bounds.each(k -> k == axis ? high : centre[k] + widest));
    return new Region(
        point ->
            point[axis] >= low
                && point[axis] <= high
                && MathArrays.distance(Bounds.each(k -> k == axis ? 0 : point[k]), centre)
                    <= lower + (upper - lower) * (point[axis] - low) / (high - low),
        bounds);
  }
}
