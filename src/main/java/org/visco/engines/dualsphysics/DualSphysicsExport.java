package org.visco.engines.dualsphysics;

import java.util.List;
import java.util.Map;
import org.visco.base.Template;
import org.visco.base.Text;
import org.visco.engines.ExportLimits;
import org.visco.engines.ExportValues;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.fluid.MixtureExport;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.Fluid;
import org.visco.physics.density.DensityDiffusion;
import org.visco.physics.extra.FickianShifting;
import org.visco.physics.kernel.Coefh;
import org.visco.physics.kernel.CubicKernel;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.viscosity.SubParticleStress;

/** The XML to paste into a case, and a whole Couette case that checks it. */
final class DualSphysicsExport implements Export {
  /** DualSPHysics's usual Courant number, by which it multiplies ℓ/c0 for its step. */
  static final double USUAL_CFL = 0.2;

  /** It drops particles outside these shares of the rest density, which by default are water's. */
  static final double LEAST_DENSITY = 0.7;

  static final double MOST_DENSITY = 1.3;

  @Override
  public String name() {
    return "dualsphysics";
  }

  @Override
  public List<String> names() {
    return List.of("fluid_dualsphysics.xml", "Couette_Def.xml");
  }

  @Override
  public void requireFits(Settings settings) {
    ExportLimits limits =
        new ExportLimits(this, settings)
            .schemes(List.of(DualSphysics.SCHEME))
            .withoutGravity()
            .withUsualParticles()
            .without(Parameter.XSPH, "it is for pysph");
    Fluid fluid = Fluid.of(settings);
    limits.refuse(
        Parameter.SPS,
        new SubParticleStress().isActive(fluid) && fluid.coefficient() != Parameter.MU,
        "it comes only with --viscosity laminar");
    String simple = Text.word(Lattice.simple(fluid.dim()));
    limits.refuse(
        Parameter.PACKING,
        !List.of("", simple).contains(settings.text(Parameter.PACKING)),
        "GenCase fills a " + simple + " lattice");
  }

  @Override
  public Map<String, String> files(Card card) {
    requireFits(card.settings());
    Map<String, Object> values = ExportValues.withStartUp(card);
    putFluid(values, card);
    putCell(values, CouetteCell.of(card.checkCell().with(Parameter.WALL, "frozen")));
    values.put("duration", Text.number(time(values, "steps"), 12));
    values.put("interval", Text.number(time(values, "every"), 12));
    values.put("constants", Template.plain("dualsphysics-constants.xml", values).stripTrailing());
    values.put("parameters", Template.plain("dualsphysics-parameters.xml", values).stripTrailing());
    return ExportValues.fill(names(), names(), values);
  }

  @Override
  public MixtureExport together(Settings settings) {
    throw settings
        .refuse(
            Parameter.SCHEME,
            "cannot hold several fluids: the solver has one Visco and one rest density for all"
                + " particles. Try --scheme lammps-morris --export lammps")
        .mendedBy("--scheme", "lammps-morris");
  }

  private static double time(Map<String, Object> values, String steps) {
    return Double.parseDouble(String.valueOf(values.get(steps)))
        * Double.parseDouble(String.valueOf(values.get("check-dt")));
  }

  private static void putFluid(Map<String, Object> values, Card card) {
    Fluid fluid = card.fluid();
    boolean laminar = fluid.coefficient() == Parameter.MU;
    values.put("coefh", Text.number(Coefh.of(fluid), 11));
    values.put("kernel-number", fluid.kernel() instanceof CubicKernel ? 1 : 2);
    values.put("is-laminar", laminar);
    values.put("has-sps", new SubParticleStress().isActive(fluid));
    int shifting =
        List.of(FickianShifting.Mode.values()).indexOf(FickianShifting.Mode.of(card.settings()));
    values.put("shifting-number", shifting);
    values.put("is-shifted", shifting > 0);
    values.put(
        "visco", Text.number(fluid.get(fluid.coefficient()) / (laminar ? fluid.rho() : 1), 12));
    values.put(
        "density-dt",
        List.of(DensityDiffusion.Form.values()).indexOf(DensityDiffusion.Form.of(card.settings())));
    values.put("least-density", Text.number(LEAST_DENSITY * fluid.rho(), 12));
    values.put("most-density", Text.number(MOST_DENSITY * fluid.rho(), 12));
    // Through its Courant number, the step still shortens when the flow is violent.
    double cfl = Math.min(USUAL_CFL, card.dt() * fluid.c0() / fluid.smoothingLength());
    values.put("cfl", Text.number(Text.roundDown(cfl, 3)));
    values.put("least-cfl", Text.number(Text.roundDown(cfl / 4, 3)));
  }

  /** Particles sit at whole spacings, the first row of fluid at z = 0. */
  private static void putCell(Map<String, Object> values, CouetteCell cell) {
    double h = cell.fluid().spacing();
    int layers = cell.layers();
    // A period must hold two of DualSPHysics's cells, each as wide as the kernel's reach.
    int columns = 2 * layers + 1;
    boolean deep = cell.fluid().dim() == 3;
    Map.of(
            "length",
            columns - 1.0,
            "width",
            deep ? columns - 1.0 : 0,
            "floor",
            (double) -layers,
            "thickness",
            layers - 1.0,
            "height",
            cell.rows() - 1.0,
            "lid",
            (double) cell.rows(),
            "top",
            cell.rows() + layers + 1.0,
            "bottom",
            -layers - 2.0,
            "before",
            -2.0,
            "beyond",
            columns + 1.0)
        .forEach((key, spacings) -> values.put(key, Text.number(spacings * h, 12)));
  }
}
