package org.visco.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.IdleOptions;
import org.visco.numerics.particles.Box;
import org.visco.physics.Fluid;
import org.visco.physics.density.DensityBounds;
import org.visco.physics.solver.Model;
import org.visco.physics.tahini.FixedWallVolume;
import org.visco.physics.tahini.WaterDiffusion;
import org.visco.physics.tahini.WaterUptake;
import org.visco.physics.wall.FreeBody;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/** A fluid, where it is, what acts on it, and how long it is watched. */
public record Scene(
    String name, Fluid fluid, Layout layout, Forces forces, Clock clock, Look look) {
  public Scene {
    if (forces.wall.onlyRepels() && fluid.density().isSummed()) {
      throw new BadInputException(
          forces.wall.name()
              + " walls cannot hold a "
              + fluid.scheme().name()
              + " fluid, whose density is summed over neighbours. Use no-slip walls");
    }
  }

  /** What is where at the start. */
  public record Layout(Container container, List<Region> regions, List<Body> bodies, long seed) {}

  /**
   * What acts on the fluid.
   *
   * @param ramp the time over which gravity comes on
   * @param ofWalls the parameters of walls that were given
   * @param fixedWallVolume whether the pressure force sees walls as {@link FixedWallVolume} says
   * @param boundedDensity whether {@link DensityBounds} holds
   * @param tension whether the pressure may be negative
   */
  public record Forces(
      double[] gravity,
      double ramp,
      Wall wall,
      Settings ofWalls,
      boolean fixedWallVolume,
      boolean boundedDensity,
      boolean tension,
      Water water) {
    double gravityShare(double time) {
      return time >= ramp ? 1 : (1 - Math.cos(Math.PI * time / ramp)) / 2;
    }

    /** The energy of a unit of mass at a point, under full gravity. */
    double potential(double[] point) {
      return -(gravity[0] * point[0] + gravity[1] * point[1] + gravity[2] * point[2]);
    }

    public double gravitySize() {
      return Math.sqrt(Arrays.stream(gravity).map(part -> part * part).sum());
    }
  }

  /**
   * When the run ends and is looked at.
   *
   * @param dt the longest time step; a shorter one is taken where stability needs it
   * @param secondOrder whether XSPH and the velocity of bodies are kept from lagging half a step
   */
  public record Clock(double until, double frameInterval, double dt, boolean secondOrder) {
    /** The most frames of one run. */
    public static final int MOST_FRAMES = 20_000;

    public Clock {
      if (until / frameInterval > MOST_FRAMES) {
        throw new BadInputException(
            "until = "
                + Text.number(until)
                + " s needs "
                + Text.count(until / frameInterval)
                + " frames; the limit is "
                + Text.count(MOST_FRAMES)
                + ". Raise frame-interval");
      }
    }

    public int lastFrame() {
      return (int) Math.ceil(until / frameInterval - 1e-9);
    }

    /** Frames lie on a fixed grid, but for a last one that the end cuts short. */
    double timeOf(int frame) {
      return Math.min(until, Text.round(frame * frameInterval, 12));
    }

    boolean isOnGrid(int frame) {
      return Text.round(frame * frameInterval, 12) <= until;
    }
  }

  /**
   * How the run is shown.
   *
   * @param filled whether the liquid is drawn as a body, and not as particles
   * @param experiments surge fronts to plot beside the run's, as Z against T
   * @param columnWidth the length a in T = t √(2g/a) and Z = front/a
   */
  public record Look(Colour colour, boolean filled, List<Curve> experiments, double columnWidth) {}

  /** What the animation's colours show. */
  public enum Colour {
    SPEED,
    WATER,
    DENSITY,
    /** The coefficient of the viscous term, where regions differ in it. */
    VISCOSITY
  }

  /** Another fluid, with the wall as thick as its kernel needs unless the scene fixes that. */
  public Scene withFluid(Fluid other) {
    Container container = layout.container;
    return withFluid(
        other, container.followsKernel() ? Container.thicknessFor(other) : container.thickness());
  }

  public Scene withFluid(Fluid other, double wallThickness) {
    Layout walled =
        new Layout(
            layout.container.withThickness(wallThickness),
            layout.regions,
            layout.bodies,
            layout.seed);
    return new Scene(name, other, walled, forces, clock, look);
  }

  /** The fluid among the materials of all the regions. */
  Fluid mixture() {
    return fluid.among(materials().stream().map(region -> region.material(fluid)).toList());
  }

  /** The regions, and the water that is poured as particles. */
  public List<Region> materials() {
    return Stream.concat(layout.regions.stream(), forces.water.drops().map(Drops::region).stream())
        .toList();
  }

  /** The physics of the scene. */
  Model model() {
    Model model =
        Model.of(mixture().withTension(forces.tension), forces.wall, Box.open(fluid.dim()));
    if (forces.water.diffusion() > 0) {
      model =
          model.with(
              new WaterDiffusion(forces.water.diffusion(), forces.water.drops().isPresent()));
    }
    if (forces.fixedWallVolume && FixedWallVolume.suits(fluid)) {
      model = model.with(new FixedWallVolume());
    }
    if (forces.boundedDensity) {
      model = model.with(new DensityBounds());
    }
    if (forces.water.drops().isPresent()) {
      model = model.with(new WaterUptake(forces.water.drops().get().uptake()));
    }

    return layout.bodies.stream().anyMatch(body -> body.free().isPresent())
        ? model.with(new FreeBody(0))
        : model;
  }

  /** What the scene's inputs alone give reason to say. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(IdleOptions.of(fluid));
    for (Region region : materials()) {
      region.coefficients().keys().stream()
          .filter(each -> !fluid.uses(each))
          .forEach(
              each ->
                  warnings.add(
                      new Warning(
                          "idle_option",
                          region.coefficients().describe(each)
                              + " has no effect on the "
                              + fluid.scheme().name()
                              + " scheme, whose viscosity is set by "
                              + fluid.coefficient().key())));
    }
    warnings.addAll(IdleOptions.among(forces.ofWalls, Walls.idleBeside(forces.wall.parameters())));
    if (forces.boundedDensity && !fluid.density().isIntegrated()) {
      warnings.add(
          new Warning(
              "idle_option", "bounded-density has no effect here: this density is not integrated"));
    }
    if (forces.fixedWallVolume && !FixedWallVolume.suits(fluid)) {
      warnings.add(
          new Warning(
              "idle_option",
              "fixed-wall-volume has no effect here: only the adami pressure force reads it"));
    }
    Container container = layout.container;
    if (!container.reflects()
        && !forces.wall.onlyRepels()
        && container.thickness() < fluid.reach() - fluid.spacing() / 2) {
      warnings.add(
          new Warning(
              "thin_wall",
              "the container's wall is "
                  + Text.number(container.thickness())
                  + " m thick and the kernel reaches "
                  + Text.number(fluid.reach())
                  + " m, so it holds the fluid less firmly. Raise its thickness, or leave that"
                  + " out"));
    }
    return warnings;
  }

  /** Warnings for the options that change nothing in this scene. */
  public List<Warning> idle(Settings options) {
    Map<Parameter, String> idle = new EnumMap<>(Parameter.class);
    if (layout.container.reflects() && layout.bodies.isEmpty()) {
      Stream.of(Parameter.WALL, Parameter.WALL_FACTOR)
          .forEach(each -> idle.put(each, "in a scene without walls of particles"));
    }
    if (layout.regions.stream().allMatch(region -> region.count() == 0)
        && layout.bodies.stream().noneMatch(body -> body.motion().isRandom())) {
      idle.put(Parameter.SEED, "in a scene where nothing is random");
    }
    if (layout.regions.stream().allMatch(region -> region.water().isPresent())) {
      idle.put(Parameter.WATER, "where every region has its own");
    }
    return IdleOptions.among(options, idle);
  }

  public Scene until(double end) {
    return new Scene(
        name,
        fluid,
        layout,
        forces,
        new Clock(end, clock.frameInterval, clock.dt, clock.secondOrder),
        look);
  }
}
