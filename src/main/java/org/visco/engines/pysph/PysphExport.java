package org.visco.engines.pysph;

import java.util.List;
import java.util.Map;
import org.visco.base.Text;
import org.visco.engines.ExportLimits;
import org.visco.engines.ExportValues;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.kernel.QuinticKernel;

/** A Python module with the fluid, and a script that checks it. */
final class PysphExport implements Export {
  private static final Map<String, String> KERNELS =
      Map.of("cubic", "CubicSpline", "wendland", "WendlandQuintic", "quintic", "QuinticSpline");

  @Override
  public String name() {
    return "pysph";
  }

  @Override
  public List<String> names() {
    return List.of("fluid_pysph.py", "couette_pysph.py");
  }

  @Override
  public void requireFits(Settings settings) {
    ExportLimits limits =
        new ExportLimits(this, settings)
            .schemes(new Pysph().schemes())
            .withoutGravity()
            .withUsualParticles()
            .refuse(
                Parameter.PACKING,
                settings.text(Parameter.PACKING).equals("body-centred"),
                "it cannot lay out that lattice");
    Fluid fluid = Fluid.of(settings);
    limits.refuse(
        Parameter.XSPH,
        fluid.scheme().equals(Pysph.WCSPH) && fluid.get(Parameter.XSPH) != Pysph.WCSPH_XSPH,
        "WCSPHScheme always has 0.5");
  }

  @Override
  public Map<String, String> files(Card card) {
    requireFits(card.settings());
    Map<String, Object> values = ExportValues.withStartUp(card);
    Fluid fluid = card.fluid();
    values.put("kernel-class", KERNELS.get(fluid.kernel().name()));
    values.put("share", fluid.kernel() instanceof QuinticKernel ? "a third of" : "half");
    values.put("alpha", fluid.uses(Parameter.Q1) ? Text.exact(fluid.get(Parameter.Q1)) : "0");
    values.put("beta", fluid.uses(Parameter.Q2) ? Text.exact(fluid.get(Parameter.Q2)) : "0");
    values.put(
        "laminar-nu",
        fluid.uses(Parameter.MU) ? Text.number(fluid.get(Parameter.MU) / fluid.rho(), 12) : "");
    return ExportValues.fill(names(), names(), values);
  }
}
