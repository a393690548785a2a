package org.visco.scene.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.input.Toml;
import org.visco.physics.Fluid;
import org.visco.scene.Solid;
import org.visco.scene.Surface;
import org.visco.scene.mesh.Bounds;
import org.visco.scene.mesh.Mesh;
import org.visco.scene.mesh.MeshShape;
import org.visco.scene.mesh.Point;

/** Reads the shapes and vectors of a scene's tables. */
record ShapeTables(Fluid fluid, MeshFiles meshes) {
  private static final List<String> KEYS =
      List.of(
          "min", "max", "centre", "radius", "above", "below", "plane", "mesh", "vessel", "scale",
          "up", "shift");
  private static final int MOST_PARTS = 100;

  /** Distances to a mesh are needed up to so many kernel reaches beyond any wall. */
  private static final double RANGE = 3;

  /** No container that fits in memory is more spacings across, so the mesh is in other units. */
  private static final double MOST_SPACINGS = 5000;

  /** The shape that a table's keys describe together. It may have these other keys too. */
  Solid solid(Toml table, String... others) {
    table.only(Stream.concat(KEYS.stream(), Stream.of(others)).toArray(String[]::new));
    int dim = fluid.dim();
    List<Surface> surfaces = new ArrayList<>(meshed(table));
    for (int side : new int[] {-1, 1}) {
      String corner = side < 0 ? "min" : "max";
      String level = side < 0 ? "above" : "below";
      for (int axis = 0; axis < dim && table.has(corner); axis++) {
        surfaces.add(
            Surface.Plane.across(axis, side, vector(table, corner, Dimension.LENGTH)[axis]));
      }
      if (table.has(level)) {
        surfaces.add(Surface.Plane.across(1, side, table.number(level, Dimension.LENGTH)));
      }
    }
    if (table.has("centre") || table.has("radius")) {
      double[] centre = table.numbers("centre", Dimension.LENGTH);
      surfaces.add(
          new Surface.Round(
              centre.length == 2
                  ? centre
                  : Arrays.copyOf(vector(table, "centre", Dimension.LENGTH), dim),
              table.positive("radius", Dimension.LENGTH)));
    }
    for (Toml plane : few(table, "plane")) {
      double[] inward = vector(plane.only("point", "inward"), "inward", Dimension.NONE);
      if (Arrays.stream(inward).allMatch(part -> Math.abs(part) < 1e-100)) {
        throw plane.error("inward", "inward is a direction, so it cannot be zero");
      }
      surfaces.add(
          Surface.Plane.through(
              vector(plane, "point", Dimension.LENGTH),
              Arrays.stream(inward).map(part -> -part).toArray()));
    }
    Solid solid = new Solid(List.copyOf(surfaces));
    if (IntStream.range(0, dim).anyMatch(axis -> solid.bound(axis, -1) >= solid.bound(axis, 1))) {
      throw table.error(
          "max", "this shape is empty: its lower bounds must lie below its upper ones");
    }
    return solid;
  }

  /** As many numbers as the scene has dimensions, padded to three. */
  double[] vector(Toml table, String key, Dimension dimension) {
    int dim = fluid.dim();
    double[] values = table.numbers(key, dimension);
    if (values.length != dim) {
      throw table.error(
          key, key + " needs " + dim + " numbers in a " + dim + "D scene, not " + values.length);
    }
    return Arrays.copyOf(values, 3);
  }

  /** Zero where the key is absent. */
  double[] vectorOrZero(Toml table, String key, Dimension dimension) {
    return table.has(key) ? vector(table, key, dimension) : new double[3];
  }

  static List<Toml> few(Toml table, String key) {
    List<Toml> tables = table.tables(key);
    if (tables.size() > MOST_PARTS) {
      throw table.error(
          key, "there are " + tables.size() + " of [[" + key + "]]; the limit is " + MOST_PARTS);
    }
    return tables;
  }

  private List<Surface> meshed(Toml table) {
    if (!table.has("mesh") && !table.has("vessel")) {
      for (String key : List.of("scale", "up", "shift")) {
        if (table.has(key)) {
          throw table.error(key, key + " places a mesh or a vessel, and this table has neither");
        }
      }
      return List.of();
    }
    boolean vessel = table.has("vessel");
    if (vessel && table.has("mesh")) {
      throw table.error("vessel", "a shape has a mesh or a vessel, and not both");
    }
    String key = vessel ? "vessel" : "mesh";
    Mesh mesh = placed(table, key);
    double range = RANGE * fluid.reach() + table.positive("thickness", Dimension.LENGTH, 0);
    MeshShape shape =
        table.at(
            key,
            () -> {
              try {
                return vessel
                    ? MeshShape.heldBy(mesh, fluid.dim(), range)
                    : MeshShape.enclosedBy(mesh, fluid.dim(), range);
              } catch (BadInputException e) {
                throw e.at(table.text(key, ""));
              }
            });
    return vessel
        ? List.of(new Surface.Meshed(shape), Surface.Plane.across(1, 1, shape.brim().orElseThrow()))
        : List.of(new Surface.Meshed(shape));
  }

  private Mesh placed(Toml table, String key) {
    String name = table.text(key, "");
    double scale = table.positive("scale", Dimension.LENGTH, 1);
    boolean upright = table.choice("up", List.of("y", "z"), word -> word).equals("y");
    Point shift = Point.of(vectorOrZero(table, "shift", Dimension.LENGTH));
    Mesh mesh =
        table
            .at(key, () -> meshes.named(name))
            .moved(
                at -> (upright ? at : new Point(at.x(), at.z(), -at.y())).times(scale).plus(shift));
    double size = Bounds.of(mesh.triangles()).size();
    if (size < fluid.spacing() || !(size <= MOST_SPACINGS * fluid.spacing())) {
      throw table.error(
          key,
          name
              + " is "
              + Text.number(size)
              + " m across, which does not suit h = "
              + Text.number(fluid.spacing())
              + " m. STL has no units: give the length of its unit, such as scale = \"1 mm\"");
    }
    return mesh;
  }
}
