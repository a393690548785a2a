package org.visco.engines.sdpd;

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

/** A fragment to include in a LAMMPS script, and a script that checks it. */
record SdpdExport(Placement placement) implements Export {
  private static final int GAMMA = 7;

  /** LAMMPS adds the number of atoms to the seed, and takes a sum of up to 900,000,000. */
  private static final long LARGEST_SEED = 100_000_000;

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
    return new SdpdExport(other);
  }

  @Override
  public void requireFits(Settings settings) {
    new ExportLimits(this, settings)
        .schemes(List.of(Sdpd.SCHEME))
        .without(Parameter.XSPH, "it is for pysph")
        .refuse(
            Parameter.GAMMA,
            settings.number(Parameter.GAMMA) != GAMMA,
            "sdpd/taitwater/isothermal always has gamma = 7");
  }

  @Override
  public Map<String, String> files(Card card) {
    requireFits(card.settings());
    Map<String, Object> values = values(card);
    Map<String, String> files =
        ExportValues.fill(
            names(), List.of("sdpd.fluid", "sdpd.couette"), placed(card, values, Placement.ALONE));
    files.put(names().get(0), Template.plain("sdpd.fluid", placed(card, values, placement)));
    return files;
  }

  @Override
  public MixtureExport together(Settings settings) {
    return new MixtureDeck(SdpdExport::values, OptionalDouble.empty());
  }

  private static Map<String, Object> values(Card card) {
    Map<String, Object> values = ExportValues.withStartUp(card);
    values.put("is-thermal", card.fluid().thermalSpeed() > 0);
    values.put("seed", (long) card.settings().number(Parameter.SEED) % LARGEST_SEED);
    values.put(
        "kelvin",
        card.fluid().thermalSpeed() > 0 ? card.settings().text(Parameter.TEMPERATURE) : "1e-100");
    return values;
  }

  /** The style has one viscosity for all pairs, so those with a wall take a second copy of it. */
  private static Map<String, Object> placed(
      Card card, Map<String, Object> values, Placement placement) {
    Map<String, Object> placed = ExportValues.placed(values, placement);
    boolean twice = !placement.walls().isEmpty() && card.wall().factor() != 1;
    String style = new SdpdStyle().name() + " ";
    placed.put("is-twice", twice);
    placed.put("own-style", twice ? style + "1 " : placement.hybrid() ? style : "");
    placed.put("wall-style", twice ? style + "2 " : placement.hybrid() ? style : "");
    return placed;
  }
}
