package org.visco.scene;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.tahini.WaterUptake;
import org.visco.physics.wall.FreeBody;

/** Lays out a scene's particles. Lattice sites lie at (k + ½) h along each axis. */
public final class SceneParticles {
  /** The body number of the container; the scene's bodies follow it. */
  public static final int CONTAINER = 1;

  /** The body number of fluid that has left the container, and is held still. */
  public static final int ESCAPED = -1;

  /** The body number of water that is still to be poured. */
  public static final int WAITING = -2;

  /** The body number of water that the paste has taken up. */
  public static final int TAKEN_UP = -3;

  /** Water that is out of play lies under the container, in so many layers. */
  private static final int SHELVES = 4;

  private static final double MOST_SITES = 1e8;

  /**
   * The particles before the first step.
   *
   * @param lowestRoom the least potential energy of a site in the container that is left empty
   */
  record Start(Particles particles, double lowestRoom) {}

  private final Scene scene;
  private final Fluid fluid;
  private final Fluid mixture;
  private final IdentityHashMap<Region, Fluid> materials = new IdentityHashMap<>();
  private final Container container;
  private final Particles.Builder builder;

  /** The region of each particle, by id; null for a wall. */
  private final List<@Nullable Region> origins = new ArrayList<>();

  private double lowestRoom = Double.POSITIVE_INFINITY;

  private SceneParticles(Scene scene) {
    this.scene = scene;
    fluid = scene.fluid();
    mixture = scene.mixture();
    container = scene.layout().container();
    builder = new Particles.Builder(fluid.dim());
  }

  public static Particles of(Scene scene) {
    return start(scene).particles();
  }

  static Start start(Scene scene) {
    SceneParticles layout = new SceneParticles(scene);
    layout.forEachSite(layout::fillSite);
    SplittableRandom random = new SplittableRandom(scene.layout().seed());
    scene.layout().regions().forEach(region -> layout.scatter(region, random));
    scene.forces().water().drops().ifPresent(layout::stock);
    Particles particles = layout.builder.build();
    layout.requireEveryPart(particles);
    for (int i = 0; i < particles.count(); i++) {
      layout.initialise(particles, i);
    }
    layout.freeBodies(particles);
    return new Start(particles, layout.lowestRoom);
  }

  /** The body number of the scene's body with this index. */
  static int numberOf(int body) {
    return CONTAINER + 1 + body;
  }

  /** Fills in a particle's three coordinates. */
  static double[] position(Particles particles, int i, double[] into) {
    for (int axis = 0; axis < 3; axis++) {
      into[axis] = particles.get(Field.X.along(axis), i);
    }
    return into;
  }

  /** The lattice sites of a shape that lie in the container. */
  static List<double[]> sitesOf(Scene scene, Solid shape) {
    Solid room = shape.and(scene.layout().container().inside());
    List<double[]> sites = new ArrayList<>();
    new SceneParticles(scene)
        .forEachSite(
            point -> {
              if (shape.contains(point) && room.contains(point)) {
                sites.add(point.clone());
              }
            });
    return sites;
  }

  /** Takes a particle of water out of play. They lie apart, or listing neighbours would be slow. */
  static void shelve(Scene scene, Particles particles, int i, int state) {
    Container container = scene.layout().container();
    double h = scene.fluid().spacing();
    long rest = (long) particles.get(Field.ID, i);
    for (int axis = 0; axis < scene.fluid().dim(); axis++) {
      double from = container.bound(axis, -1);
      long places = axis == 1 ? SHELVES : (long) Math.ceil((container.bound(axis, 1) - from) / h);
      double along = (double) (rest % places) * h;
      rest /= places;
      particles.set(
          Field.X.along(axis),
          i,
          axis == 1 ? from - 4 * scene.fluid().reach() - along : from + along);
      particles.set(Field.VX.along(axis), i, 0);
      particles.set(Field.DRIFT_X.along(axis), i, 0);
    }
    particles.set(Field.FLUID, i, 0);
    particles.set(Field.BODY, i, state);
  }

  private void forEachSite(Consumer<double[]> visitor) {
    double h = fluid.spacing();
    double[] first = new double[3];
    double[] count = {1, 1, 1};
    for (int axis = 0; axis < fluid.dim(); axis++) {
      first[axis] = Math.floor(container.bound(axis, -1) / h);
      count[axis] = Math.max(0, Math.ceil(container.bound(axis, 1) / h) - first[axis]);
    }
    double sites = count[0] * count[1] * count[2];
    if (sites > MOST_SITES) {
      throw fluid
          .settings()
          .refuse(
              Parameter.H,
              "divides the container into "
                  + Text.count(sites)
                  + " cells; the limit is "
                  + Text.count(MOST_SITES));
    }
    double[] point = new double[3];
    for (long site = 0; site < (long) sites; site++) {
      long rest = site;
      for (int axis = 0; axis < fluid.dim(); axis++) {
        point[axis] = (first[axis] + (double) (rest % (long) count[axis]) + 0.5) * h;
        rest /= (long) count[axis];
      }
      visitor.accept(point);
    }
  }

  /** A body takes a site before the wall does, and the wall before the fluid. */
  private void fillSite(double[] point) {
    List<Body> bodies = scene.layout().bodies();
    for (int k = 0; k < bodies.size(); k++) {
      if (bodies.get(k).takes(point, fluid.spacing(), fluid.dim())) {
        if (bodies.get(k).free().isPresent()
            && point[1] < container.rim()
            && !container.inside().contains(point)) {
          throw new BadInputException(
              "the free body "
                  + Text.quote(bodies.get(k).name())
                  + " starts in the container's wall. Move it; or, for a mesh, check its up, scale"
                  + " and shift");
        }
        add(point, null, numberOf(k));
        return;
      }
    }
    if (container.isWall(point)) {
      add(point, null, CONTAINER);
    } else if (container.inside().contains(point)) {
      scene.layout().regions().stream()
          .filter(region -> region.count() == 0 && region.solid().contains(point))
          .findFirst()
          .ifPresentOrElse(
              region -> add(point, region, 0),
              () -> lowestRoom = Math.min(lowestRoom, scene.forces().potential(point)));
    }
  }

  private void scatter(Region region, SplittableRandom random) {
    Solid room = region.solid().and(container.inside());
    double[] point = new double[3];
    for (long placed = 0, tries = 0;
        placed < region.count() && tries < 1000 * (placed + 1);
        tries++) {
      for (int axis = 0; axis < fluid.dim(); axis++) {
        point[axis] =
            room.bound(axis, -1)
                + random.nextDouble() * (room.bound(axis, 1) - room.bound(axis, -1));
      }
      if (room.contains(point)
          && scene.layout().bodies().stream().noneMatch(body -> body.contains(point))) {
        add(point, region, 0);
        placed++;
      }
    }
  }

  /** Every particle that will be poured is there from the start, and comes after all others. */
  private void stock(Drops drops) {
    Region water = drops.region();
    for (int k = 0; k < drops.taps().size(); k++) {
      Drops.Tap tap = drops.taps().get(k);
      double count = tap.drops() * sitesOf(scene, tap.place()).size();
      if (count == 0 || count > Particles.LIMIT) {
        throw new BadInputException(
            "faucet "
                + (k + 1)
                + (count == 0
                    ? " holds no particle: it lies outside the container, or is thinner than h"
                    : " would pour "
                        + Text.count(count)
                        + " particles; the limit is "
                        + Text.count(Particles.LIMIT)));
      }
      for (int n = 0; n < count; n++) {
        add(new double[3], water, WAITING);
      }
    }
  }

  private void freeBodies(Particles particles) {
    List<Optional<Body.Free>> free = scene.layout().bodies().stream().map(Body::free).toList();
    if (free.stream().allMatch(Optional::isEmpty)) {
      return;
    }
    IntFunction<Optional<Body.Free>> numbered =
        body -> body > CONTAINER ? free.get(body - numberOf(0)) : Optional.empty();
    FreeBody.release(particles, body -> numbered.apply(body).map(Body.Free::rho).orElse(0.0));
    for (int i = 0; i < particles.count(); i++) {
      Optional<Body.Free> body = numbered.apply((int) particles.get(Field.BODY, i));
      for (int axis = 0; axis < fluid.dim() && body.isPresent(); axis++) {
        particles.set(Field.VX.along(axis), i, body.get().velocity()[axis]);
      }
    }
  }

  private void add(double[] point, @Nullable Region region, int body) {
    if (builder.count() == Particles.LIMIT) {
      throw fluid
          .settings()
          .refuse(
              Parameter.H,
              "needs more than the limit of " + Text.count(Particles.LIMIT) + " particles");
    }
    double rho = region == null ? fluid.rho() : region.rho().orElse(fluid.rho());
    builder.add(point, fluid.mass() * (rho / fluid.rho()), rho, body);
    origins.add(region);
  }

  private void requireEveryPart(Particles particles) {
    List<Region> regions = scene.layout().regions();
    for (int k = 0; k < regions.size(); k++) {
      if (!origins.contains(regions.get(k))) {
        throw new BadInputException(
            "region "
                + (k + 1)
                + " holds no particle: it lies outside the container, inside an earlier region, or"
                + " is thinner than h");
      }
    }
    List<Body> bodies = scene.layout().bodies();
    for (int k = 0; k < bodies.size(); k++) {
      int number = numberOf(k);
      if (IntStream.range(0, particles.count())
          .noneMatch(i -> particles.get(Field.BODY, i) == number)) {
        throw new BadInputException(
            "the body "
                + Text.quote(bodies.get(k).name())
                + " holds no particle: it lies outside the container, or is thinner than h");
      }
    }
  }

  private void initialise(Particles particles, int i) {
    Region region = origins.get(i);
    Fluid material =
        region == null ? fluid : materials.computeIfAbsent(region, key -> key.material(fluid));
    mixture.assign(particles, i, material);
    if (region == null) {
      particles.set(
          Field.COMPRESSIBLE,
          i,
          particles.get(Field.BODY, i) == CONTAINER && container.fixedDensity() ? 0 : 1);
      return;
    }
    for (int axis = 0; axis < fluid.dim(); axis++) {
      particles.set(Field.VX.along(axis), i, region.velocity()[axis]);
    }
    if (fluid.holdsWater()) {
      particles.set(WaterBond.WATER, i, region.water().orElse(fluid.get(Parameter.WATER)));
    }
    if (particles.get(Field.BODY, i) == WAITING) {
      particles.set(WaterUptake.DROP, i, 1);
      shelve(scene, particles, i, WAITING);
      // The solver makes a constant of what all particles share, and soaking will change these.
      for (Field varying : List.of(Field.MASS, Field.REST_DENSITY)) {
        particles.set(varying, i, Math.nextUp(particles.get(varying, i)));
      }
    }
    if (region.hydrostatic()) {
      double depth = region.solid().and(container.inside()).bound(1, 1) - particles.get(Field.Y, i);
      double gamma = fluid.get(Parameter.GAMMA);
      double load =
          Math.max(0, -scene.forces().gravity()[1]) * depth / (material.c0() * material.c0());
      particles.set(
          Field.DENSITY,
          i,
          particles.get(Field.REST_DENSITY, i) * Math.pow(1 + gamma * load, 1 / gamma));
    }
  }
}
