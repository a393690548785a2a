package org.visco.scene.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.input.Toml;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;
import org.visco.scene.Body;
import org.visco.scene.Container;
import org.visco.scene.Motion;
import org.visco.scene.Region;
import org.visco.scene.Scene;
import org.visco.scene.Solid;
import org.visco.scene.Water;
import org.visco.scene.mesh.MeshShape;
import org.visco.sweep.ConditionFolder;

/** Reads a scene. */
public final class SceneFile {
  private final Toml root;
  private final Fluid fluid;
  private final ShapeTables shapes;
  private final int dim;
  private final long seed;

  private SceneFile(Toml root, Settings overrides, MeshFiles meshes) {
    this.root = root;
    Settings given =
        root.table("fluid")
            .orElseThrow(() -> root.error("fluid", "a scene needs a [fluid] table"))
            .settings()
            .overriddenBy(overrides);
    for (Parameter parameter : given.keys()) {
      if (!parameter.ofFluid() && !overrides.has(parameter)) {
        throw given.refuse(parameter, "does not belong in a scene's [fluid] table");
      }
    }
    boolean wet =
        root.has("water") || root.tables("region").stream().anyMatch(region -> region.has("water"));
    fluid = Fluid.of(wet ? given.withDefault(Parameter.WATER, 0) : given);
    Schemes.requireFitForScenes(given);
    dim = fluid.dim();
    shapes = new ShapeTables(fluid, meshes);
    seed = (long) fromRoot(Parameter.SEED, overrides).number(Parameter.SEED);
  }

  /** The overrides are fluid parameters, those of the walls, {@code dt} and {@code seed}. */
  public static Scene read(SourceText source, Settings overrides) {
    return read(source, overrides, new MeshFiles(Path.of(source.name())));
  }

  /** The same, for a caller that wants to know which meshes were read. */
  public static Scene read(SourceText source, Settings overrides, MeshFiles meshes) {
    Toml root = Toml.parse(source);
    if (!root.has("region") || !root.has("container")) {
      throw new BadInputException(
          source.name()
              + " is not a scene: it needs a [container] and at least one [[region]]"
              + (root.has("target")
                  ? ". To run a card's fluid, give visco run SCENE --fluid " + source.name()
                  : ""));
    }
    root.only(
        "format",
        "name",
        "until",
        "frame-interval",
        "dt",
        "second-order",
        "seed",
        "wall",
        "wall-factor",
        "wall-force",
        "fixed-wall-volume",
        "bounded-density",
        "tension",
        "gravity",
        "gravity-ramp",
        "colour",
        "view",
        "column-width",
        "fluid",
        "container",
        "region",
        "body",
        "water",
        "experiment");
    SceneFile file = new SceneFile(root, overrides, meshes);
    double until = root.positive("until", Dimension.TIME);
    double interval = root.positive("frame-interval", Dimension.TIME, until / 100);
    double dt =
        file.fromRoot(Parameter.DT, overrides).numberOr(Parameter.DT, Double.POSITIVE_INFINITY);
    boolean secondOrder = root.flag("second-order", false);
    return new Scene(
        root.text("name", source.stem()),
        file.fluid,
        file.layout(),
        file.forces(overrides),
        root.at("until", () -> new Scene.Clock(until, interval, dt, secondOrder)),
        file.look());
  }

  /** What must be the same for a checkpoint to fit: all but the end time, the look and comments. */
  public static String fingerprint(SourceText source, Settings overrides, Fluid fluid) {
    String text =
        Text.lower(source.text())
            .replaceAll("(?m)#.*|^\\s*(until|colour|view)\\s*=.*", "")
            .replaceAll("\\s+", "");
    return ConditionFolder.digest(
        text
            + overrides
            + fluid.settings().only(each -> !fluid.settings().value(each).equals(each.fallback())));
  }

  /** A scene's walls under others. A factor belongs to its wall, and goes when that does. */
  public static Settings walls(Settings own, Settings overrides) {
    boolean same =
        !overrides.has(Parameter.WALL)
            || overrides.text(Parameter.WALL).equals(own.text(Parameter.WALL));
    return (same ? own : own.without(Parameter.WALL_FACTOR))
        .overriddenBy(overrides.only(Walls::isOfWalls));
  }

  private Settings fromRoot(Parameter parameter, Settings overrides) {
    String key = parameter.key();
    return root.has(key) && !overrides.has(parameter)
        ? overrides.with(parameter, root.scalar(key), root.place(key))
        : overrides;
  }

  private Scene.Layout layout() {
    List<Body> bodies = new ArrayList<>();
    for (Toml table : ShapeTables.few(root, "body")) {
      Body body = body(table, bodies.size());
      if (bodies.stream().anyMatch(other -> other.name().equals(body.name()))) {
        throw table.error("name", "two bodies are named " + Text.quote(body.name()));
      }
      bodies.add(body);
    }
    if (ShapeTables.few(root, "region").isEmpty()) {
      throw root.error("region", "a scene needs at least one [[region]]");
    }
    Toml container =
        root.table("container")
            .orElseThrow(() -> root.error("container", "a scene needs a [container]"));
    return new Scene.Layout(
        container(container),
        ShapeTables.few(root, "region").stream().map(this::region).toList(),
        List.copyOf(bodies),
        seed);
  }

  private Container container(Toml table) {
    Solid inside =
        shapes.solid(
            table, "kind", "thickness", "rim", "fixed-density", "restitution", "hollow", "lid");
    for (int axis = 0; axis < dim; axis++) {
      if (!Double.isFinite(inside.bound(axis, 1) - inside.bound(axis, -1))) {
        throw table.error(
            "min",
            "the container has no end along "
                + "xyz".charAt(axis)
                + ": give it min and max, or centre and radius");
      }
    }
    if (inside.meshes().stream().anyMatch(MeshShape::isWallOfVessel)
        && !table.flag("hollow", false)) {
      throw table.error(
          "mesh",
          "this mesh looks like a vessel, and as a mesh it would have the fluid inside its wall."
              + " Write vessel in place of mesh; or, if that shape is meant, add hollow = true");
    }
    boolean reflects =
        table.choice("kind", List.of("particles", "reflecting"), word -> word).equals("reflecting");
    double restitution = table.number("restitution", Dimension.NONE, 0.4);
    if (restitution < 0 || restitution > 1) {
      throw table.error(
          "restitution",
          "restitution = " + Text.exact(restitution) + " is out of range: it must be from 0 to 1");
    }

    double thickness = table.positive("thickness", Dimension.LENGTH, Container.thicknessFor(fluid));
    double rim =
        reflects
            ? Double.POSITIVE_INFINITY
            : table.number(
                "rim",
                Dimension.LENGTH,
                table.has("vessel") ? inside.bound(1, 1) : Double.POSITIVE_INFINITY);
    return new Container(
        inside,
        reflects ? 0 : thickness,
        !reflects && !table.has("thickness"),
        rim,
        table.flag("lid", false),
        table.flag("fixed-density", false),
        restitution);
  }

  private Region region(Toml table) {
    Solid solid =
        shapes.solid(
            table, "rho", "water", "velocity", "count", "hydrostatic", "q1", "q2", "mu", "c0");
    double count = table.number("count", Dimension.NONE, 0);
    if (count < 0 || count > Particles.LIMIT || count != Math.rint(count)) {
      throw table.error(
          "count",
          "count = "
              + Text.exact(count)
              + " is out of range: it must be a whole number up to "
              + Text.count(Particles.LIMIT));
    }
    double[] velocity = shapes.vectorOrZero(table, "velocity", Dimension.SPEED);
    return new Region(
        solid,
        own(table, Parameter.RHO),
        own(table, Parameter.WATER),
        coefficients(table),
        velocity,
        (int) count,
        table.flag("hydrostatic", false));
  }

  /** A table's own values of the parameters in which materials may differ. */
  static Settings coefficients(Toml table) {
    Settings coefficients = Settings.reference();
    for (Parameter each : Fluid.OF_A_MATERIAL) {
      if (table.has(each.key())) {
        coefficients = coefficients.with(each, table.scalar(each.key()), table.place(each.key()));
      }
    }
    return coefficients;
  }

  static OptionalDouble own(Toml table, Parameter parameter) {
    String key = parameter.key();
    return table.has(key)
        ? OptionalDouble.of(
            Settings.reference()
                .with(parameter, table.scalar(key), table.place(key))
                .number(parameter))
        : OptionalDouble.empty();
  }

  private Body body(Toml table, int index) {
    Solid common =
        shapes.solid(
            table, "name", "part", "motion", "amplitude", "orbit", "frequency", "rho", "velocity");
    String name = table.text("name", index == 0 ? "spoon" : "body" + (index + 1));
    if (!name.matches("[\\p{L}][\\p{L}\\p{M}\\p{N} _-]{0,39}")) {
      throw table.error(
          "name",
          "a body's name heads a column, so it is letters and digits, not " + Text.quote(name));
    }
    List<Solid> parts =
        ShapeTables.few(table, "part").stream()
            .map(part -> shapes.solid(part).and(common))
            .toList();
    if (parts.isEmpty() && common.surfaces().isEmpty()) {
      throw table.error(
          "name", "the body has no shape: give it min and max, centre and radius, or parts");
    }
    String kind =
        table.choice(
            "motion", List.of("still", "oscillating", "circular", "random", "free"), word -> word);
    List<Solid> shape = parts.isEmpty() ? List.of(common) : parts;
    if (kind.equals("free")) {
      return new Body(name, shape, Motion.STILL, Optional.of(free(table)));
    }
    for (String key : List.of("rho", "velocity")) {
      if (table.has(key)) {
        throw table.error(key, key + " is for a body with motion = \"free\"");
      }
    }
    double frequency = kind.equals("still") ? 0 : table.positive("frequency", Dimension.FREQUENCY);
    Motion motion =
        switch (kind) {
          case "oscillating" ->
              Motion.oscillating(shapes.vector(table, "amplitude", Dimension.LENGTH), frequency);
          case "circular" ->
              Motion.circular(table.number("orbit", Dimension.LENGTH), frequency, dim);
          case "random" ->
              Motion.random(
                  shapes.vector(table, "amplitude", Dimension.LENGTH), frequency, seed + index);
          default -> Motion.STILL;
        };
    return new Body(name, shape, motion, Optional.empty());
  }

  private Body.Free free(Toml table) {
    for (String key : List.of("amplitude", "orbit", "frequency")) {
      if (table.has(key)) {
        throw table.error(key, key + " is for a driven body, and this one is free");
      }
    }
    return new Body.Free(
        own(table, Parameter.RHO)
            .orElseThrow(() -> table.error("motion", "a free body needs its density, rho")),
        shapes.vectorOrZero(table, "velocity", Dimension.SPEED));
  }

  private Scene.Forces forces(Settings overrides) {
    Settings walls =
        walls(
            root.settings(List.of(Parameter.WALL, Parameter.WALL_FACTOR, Parameter.WALL_FORCE)),
            overrides);
    Wall wall = Walls.among(walls, Wall::suitsAnyShape);
    double[] gravity = shapes.vectorOrZero(root, "gravity", Dimension.ACCELERATION);
    Water water =
        root.table("water").map(table -> new WaterTable(table, shapes).read()).orElse(Water.FIXED);
    return new Scene.Forces(
        gravity,
        root.positive("gravity-ramp", Dimension.TIME, 0),
        wall,
        walls,
        root.flag("fixed-wall-volume", false),
        root.flag("bounded-density", false),
        root.flag("tension", true),
        water);
  }

  private Scene.Look look() {
    Scene.Colour colour =
        root.choice(
            "colour",
            List.of(
                Scene.Colour.SPEED,
                Scene.Colour.WATER,
                Scene.Colour.DENSITY,
                Scene.Colour.VISCOSITY),
            Text::word);
    if (colour == Scene.Colour.WATER && !fluid.holdsWater()) {
      throw root.error("colour", "colour = \"water\" needs a fluid with water");
    }
    List<Curve> experiments = new ArrayList<>();
    for (Toml table : ShapeTables.few(root, "experiment")) {
      table.only("name", "T", "Z");
      Curve points =
          new Curve(
              Text.oneLine(table.text("name", "experiment")),
              table.numbers("T", Dimension.NONE),
              table.numbers("Z", Dimension.NONE));
      if (points.x().length != points.y().length) {
        throw table.error(
            "Z", "T has " + points.x().length + " values and Z has " + points.y().length);
      }
      experiments.add(points);
    }
    boolean filled =
        root.choice("view", List.of("particles", "filled"), word -> word).equals("filled");
    return new Scene.Look(
        colour,
        filled,
        List.copyOf(experiments),
        experiments.isEmpty() ? 1 : root.positive("column-width", Dimension.LENGTH));
  }
}
