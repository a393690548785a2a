package org.visco.engines;

import java.util.List;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.fluid.Export;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;
import org.visco.physics.wall.Wall;

/** Refuses what an export cannot carry. */
public record ExportLimits(Export export, Settings settings) {
  /** What no engine runs: another's scheme or parts, tahini, and a start that is not a lattice. */
  public ExportLimits schemes(List<Scheme> own) {
    Scheme scheme = Schemes.of(settings);
    if (!own.contains(scheme)) {
      throw new BadInputException(
          "--export "
              + export.name()
              + " does not fit the "
              + scheme.name()
              + " scheme: it is for "
              + own.stream().map(Scheme::name).collect(Collectors.joining(", ")));
    }
    Fluid.of(settings)
        .foreignParts()
        .forEach(option -> refuse(option, true, scheme.name() + " has no such choice"));
    refuse(
        Parameter.LAW,
        Fluid.of(settings).law().isPresent() && !export.takesLaws(),
        "that engine has one viscosity. Use --scheme lammps-rheo");
    return refuse(Parameter.WATER, settings.has(Parameter.WATER), "that engine has no tahini bond")
        .refuse(
            Parameter.PACKING,
            settings.text(Parameter.PACKING).equals("random"),
            "that engine cannot make Visco's relaxed packing. Use a lattice")
        .without(Parameter.PRE_SHEAR, "an exported fluid starts on its lattice");
  }

  /** For an engine that gives a pair the mean of its two types' viscosities. */
  public static void requireReachable(Wall wall) {
    if (wall.factor() < 0.5) {
      throw new BadInputException(
          "wall-factor = "
              + Text.number(wall.factor())
              + " cannot be exported: under 0.5, the walls' own viscosity would be negative");
    }
  }

  public ExportLimits withUsualParticles() {
    String why = "its particles have the mass rho h^dim, and start at the rest density";
    return refuse(Parameter.MASS, settings.has(Parameter.MASS), why)
        .refuse(Parameter.COMPRESSION, settings.numberOr(Parameter.COMPRESSION, 1) != 1, why);
  }

  public ExportLimits withoutGravity() {
    return without(
        Parameter.GRAVITY,
        "it has no check with gravity. Give the c0 that gravity needs with --c0 instead");
  }

  /** Refuses a parameter that is above zero. */
  public ExportLimits without(Parameter parameter, String why) {
    return refuse(parameter, settings.number(parameter) > 0, why);
  }

  public ExportLimits refuse(Parameter parameter, boolean misfit, String why) {
    if (misfit) {
      throw settings.refuse(parameter, "does not fit --export " + export.name() + ": " + why);
    }
    return this;
  }
}
