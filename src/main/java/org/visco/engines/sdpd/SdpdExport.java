package org.visco.engines.sdpd;

import java.util.List;
import java.util.Map;
import org.visco.engines.ExportLimits;
import org.visco.engines.ExportValues;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** A fragment to include in a LAMMPS script, and a script that checks it. */
final class SdpdExport implements Export {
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
    Map<String, Object> values = ExportValues.withStartUp(card);
    values.put("is-thermal", card.fluid().thermalSpeed() > 0);
    values.put("seed", (long) card.settings().number(Parameter.SEED) % LARGEST_SEED);
    return ExportValues.fill(names(), List.of("sdpd.fluid", "sdpd.couette"), values);
  }
}
