package org.visco.scene.job;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.startup.StartUpLimits;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Target;
import org.visco.fluid.generate.SceneFluid;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.experiment.Limits;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.viscosity.LaminarTerm;
import org.visco.physics.wall.Wall;
import org.visco.scene.Demands;
import org.visco.scene.Scene;
import org.visco.scene.file.SceneFile;

/**
 * What {@code visco fluid --scene} takes from a scene.
 *
 * @param options the user's, which come first
 */
public record SceneTarget(Scene scene, Settings options) {
  private static final Set<Parameter> OF_THE_GRID =
      EnumSet.of(Parameter.DIM, Parameter.H, Parameter.RHO);

  /** The support is left to the calibration. XSPH is left out, since it makes the flows differ. */
  private static final Set<Parameter> OF_THE_SCHEME =
      EnumSet.of(
          Parameter.SCHEME,
          Parameter.KERNEL,
          Parameter.EOS,
          Parameter.GAMMA,
          Parameter.DENSITY,
          Parameter.PRESSURE,
          Parameter.VISCOSITY,
          Parameter.DENSITY_DIFFUSION,
          Parameter.DELTA);

  /**
   * Above this g d³/ν², the fluid's weight buckles the rows of a start-up, which then says nothing
   * of it. Gravity then only sets the speed of sound.
   */
  private static final double BUCKLING = 100;

  public static SceneTarget of(Path file, Settings options) {
    Schemes.requireFitForScenes(options);
    // The distance to a mesh is known only up to a few reaches of the kernel.
    Settings surveyed =
        options.only(Parameter.H::equals).with(Parameter.SUPPORT, Parameter.SUPPORT.most());
    Scene scene = SceneFile.read(SourceText.of(file), surveyed);
    if (options.numberOr(Parameter.DIM, scene.fluid().dim()) != scene.fluid().dim()) {
      throw options.refuse(Parameter.DIM, "is not that of the scene " + Text.quote(scene.name()));
    }
    return new SceneTarget(scene, options);
  }

  /** The scene's grid and equations, under other settings. A flow curve keeps its usual scheme. */
  public Settings under(Settings given, boolean ofCurve) {
    Fluid fluid = scene.fluid();
    Settings own = fluid.settings();
    if (ofCurve || (given.has(Parameter.SCHEME) && !Schemes.of(given).equals(fluid.scheme()))) {
      return own.only(OF_THE_GRID::contains).overriddenBy(given);
    }
    Settings taken = own.only(each -> OF_THE_GRID.contains(each) || OF_THE_SCHEME.contains(each));
    // A force on approaching pairs alone has no one viscosity.
    boolean laminar =
        LatticeSum.isOneSided(fluid)
            && fluid.scheme().known().anyMatch(LaminarTerm.class::isInstance);
    return (laminar ? taken.with(Parameter.VISCOSITY, "laminar") : taken).overriddenBy(given);
  }

  /**
   * The target for the scene's speed, gap, gravity and walls. A scene flows far, so the usual match
   * is in the flows.
   */
  public Target complete(Target target, Optional<Target.Match> match, Consumer<Warning> warnings) {
    Boundaries walls = Boundaries.USUAL.inScene(Optional.of(scene.name()));
    Wall wall = scene.forces().wall();
    Target walled =
        target.within(
            wall.hasFriction() && !options.has(Parameter.WALL)
                ? walls.with(Parameter.WALL, wall.name())
                : walls);
    if (target.curve().isPresent()) {
      return walled;
    }
    Demands demands = Demands.of(scene);
    double gap = options.given(Parameter.D).orElseGet(() -> gap(demands, warnings));
    double gravity = scene.forces().gravitySize();
    boolean buckles = gravity * Math.pow(gap, 3) > BUCKLING * target.nu() * target.nu();
    Settings run =
        Settings.reference()
            .with(Parameter.U0, demands.speed())
            .with(Parameter.D, gap)
            .with(Parameter.GRAVITY, buckles ? 0 : gravity)
            .only(each -> !options.has(each));
    // The walls are the boundaries' by now. A start-up between frozen ones lags in so few rows.
    Settings bulk = target.settings().without(Parameter.WALL).overriddenBy(run);
    Target moving = walled.fixing(bulk).matching(match.orElse(Target.Match.FLOWS));
    double bearing = Text.roundUp(Math.sqrt(demands.head()) / Limits.MACH, 3);
    return options.has(Parameter.C0)
        ? moving
        : SceneFluid.withSound(moving, Math.max(scene.fluid().c0(), bearing));
  }

  private double gap(Demands demands, Consumer<Warning> warnings) {
    double h = scene.fluid().spacing();
    double gap = demands.gap(scene);
    double rows = Math.rint(gap / h);
    if (rows < StartUpLimits.ROWS) {
      warnings.accept(
          new Warning(
              "few_rows",
              "the scene's narrowest gap is "
                  + Text.number(gap, 2)
                  + " m, or "
                  + Text.count(rows)
                  + " rows, where the flow is not resolved. The card is for a gap of "
                  + StartUpLimits.ROWS
                  + " rows"));
    }
    return Text.round(Math.max(rows, StartUpLimits.ROWS) * h, 12);
  }
}
