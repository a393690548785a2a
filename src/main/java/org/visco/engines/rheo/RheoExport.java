package org.visco.engines.rheo;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.visco.base.Template;
import org.visco.engines.ExportLimits;
import org.visco.engines.ExportValues;
import org.visco.engines.lammps.MixtureDeck;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.fluid.MixtureExport;
import org.visco.fluid.Placement;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.density.DensityDamping;
import org.visco.physics.extra.MidpointViscosity;
import org.visco.physics.extra.ParticleShifting;
import org.visco.physics.kernel.QuinticKernel;
import org.visco.physics.law.FlowLaw;

/** A fragment to include in a RHEO script, and a script that checks it. */
record RheoExport(Placement placement) implements Export {
  private static final int WATER_GAMMA = 7;

  @Override
  public Export at(Placement other) {
    return new RheoExport(other);
  }

  @Override
  public String name() {
    return "lammps";
  }

  @Override
  public List<String> names() {
    return List.of("in.fluid", "in.couette");
  }

  @Override
  public List<String> names(Settings settings) {
    return FlowLaw.of(settings).isPresent() ? List.of("in.fluid", "in.shear") : names();
  }

  @Override
  public boolean takesLaws() {
    return true;
  }

  @Override
  public void requireFits(Settings settings) {
    new ExportLimits(this, settings)
        .schemes(List.of(Rheo.SCHEME))
        .refuse(
            Parameter.LAW,
            FlowLaw.of(settings).filter(law -> !law.isHerschelBulkley()).isPresent(),
            "RHEO has only the power, Bingham and Herschel-Bulkley laws")
        .without(Parameter.XSPH, "it is for pysph");
  }

  @Override
  public Map<String, String> files(Card card) {
    requireFits(card.settings());
    Fluid fluid = card.fluid();
    Map<String, Object> values = values(card);
    ExportLimits.requireReachable(card.wall());
    // The check's wall moves, which a reconstructed one does not follow.
    Map<String, Object> alone = ExportValues.placed(values, Placement.ALONE);
    alone.put("is-reconstructed", false);
    Map<String, String> files =
        ExportValues.fill(
            names(card.settings()),
            List.of("rheo.fluid", fluid.law().isPresent() ? "rheo.shear" : "rheo.couette"),
            alone);
    files.put(names().get(0), Template.plain("rheo.fluid", ExportValues.placed(values, placement)));
    return files;
  }

  /**
   * A type has one viscosity, so only the harmonic mean with a far thicker wall suits every fluid.
   */
  @Override
  public MixtureExport together(Settings settings) {
    return new MixtureDeck(RheoExport::values, OptionalDouble.of(2));
  }

  private static Map<String, Object> values(Card card) {
    Fluid fluid = card.fluid();
    Map<String, Object> values =
        fluid.law().isPresent() ? ShearCheck.values(card) : ExportValues.withStartUp(card);
    values.put("is-water", fluid.get(Parameter.GAMMA) == WATER_GAMMA);
    values.put("has-law", fluid.law().isPresent());
    values.put("kernel", fluid.kernel() instanceof QuinticKernel ? "quintic" : "wendland/c4");
    values.put("is-shifted", new ParticleShifting().isActive(fluid));
    values.put("is-summed", fluid.density().isSummed());
    values.put("is-linear", fluid.get(Parameter.GAMMA) == 1);
    values.put("has-artificial-visc", new MidpointViscosity().isActive(fluid));
    values.put("has-rho-damp", new DensityDamping().isActive(fluid));
    return values;
  }
}
