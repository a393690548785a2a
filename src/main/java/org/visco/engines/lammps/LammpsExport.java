package org.visco.engines.lammps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.Template;
import org.visco.engines.ExportLimits;
import org.visco.engines.ExportValues;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.fluid.MixtureExport;
import org.visco.fluid.Placement;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;

/** A fragment to include in a LAMMPS script, and a script that checks it. */
record LammpsExport(Placement placement) implements Export {
  private static final int TAITWATER_GAMMA = 7;

  @Override
  public String name() {
    return "lammps";
  }

  @Override
  public List<String> names() {
    return List.of("in.fluid", "in.couette");
  }

  @Override
  public Export at(Placement other) {
    return new LammpsExport(other);
  }

  @Override
  public void requireFits(Settings settings) {
    boolean fixedGamma = List.of(Lammps.TAITWATER, Lammps.MORRIS).contains(Schemes.of(settings));
    new ExportLimits(this, settings)
        .schemes(new Lammps().schemes())
        .without(Parameter.XSPH, "it is for pysph")
        .refuse(
            Parameter.GAMMA,
            fixedGamma && settings.number(Parameter.GAMMA) != TAITWATER_GAMMA,
            "sph/taitwater always has gamma = 7");
  }

  /** Release 1.0.0 gave this scheme Hertz beads. */
  @Override
  public Optional<String> ownWall(Settings settings) {
    return Optional.of("hertz")
        .filter(any -> Schemes.of(settings).equals(Lammps.SMD) && !placement.walls().isEmpty());
  }

  /** Without the types of its walls, it leaves their shorter step to the user. */
  @Override
  public double step(Card card) {
    return placement.walls().isEmpty() ? card.dt() : card.walledDt();
  }

  @Override
  public MixtureExport together(Settings settings) {
    if (Schemes.of(settings).equals(Lammps.DPD)) {
      throw settings.refuse(
          Parameter.SCHEME,
          "cannot hold several calibrated fluids: its beads mix unless they repel each other"
              + " harder, and that makes the fluids slip on each other. Use an SPH scheme");
    }
    return new MixtureDeck(
        card -> placed(card, ExportValues.withStartUp(card), placement), OptionalDouble.empty());
  }

  /** The check has the fluid as its only type, wherever the fragment puts it. */
  @Override
  public Map<String, String> files(Card card) {
    requireFits(card.settings());
    if (card.fluid().scheme().equals(Lammps.SMD)) {
      ExportLimits.requireReachable(card.wall());
    }
    boolean dpd = card.fluid().scheme().equals(Lammps.DPD);
    List<String> templates =
        dpd
            ? List.of("dpd.fluid", "dpd.couette")
            : List.of(
                card.fluid().scheme().equals(Lammps.SMD) ? "smd.fluid" : "sph.fluid", "in.couette");
    Map<String, Object> values = dpd ? DpdExport.values(card) : ExportValues.withStartUp(card);
    Map<String, String> files =
        ExportValues.fill(names(), templates, placed(card, values, Placement.ALONE));
    files.put(names().get(0), Template.plain(templates.get(0), placed(card, values, placement)));
    return files;
  }

  /** A pair style has its name on each line of coefficients once it is one of several. */
  private static Map<String, Object> placed(
      Card card, Map<String, Object> values, Placement placement) {
    Map<String, Object> placed = ExportValues.placed(values, placement);
    Fluid fluid = card.fluid();
    boolean overlaid =
        fluid.scheme().equals(Lammps.SMD)
            ? !placement.walls().isEmpty() && card.wall().onlyRepels()
            : fluid.density().isSummed();
    placed.put("is-overlaid", overlaid);
    placed.put("is-named", overlaid || placement.hybrid());
    placed.put("style", "sph/taitwater" + (fluid.scheme().equals(Lammps.MORRIS) ? "/morris" : ""));
    return placed;
  }
}
