package org.visco.engines.lammps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.visco.base.Template;
import org.visco.engines.Runner;
import org.visco.fluid.Export;
import org.visco.fluid.Placement;
import org.visco.measure.plates.CouetteCell;

/**
 * Runs the fluids of one of LAMMPS's packages, as their export's comments say to.
 *
 * @param newton {@code on} or {@code off}
 * @param integrator the fix that moves the fluid; empty where the export has it
 * @param holder the fix that a still wall needs, if any
 */
public record LammpsRunner(String atomStyle, String newton, String integrator, String holder)
    implements Runner {
  public static final LammpsRunner SPH = new LammpsRunner("sph", "on", "sph", "sph/stationary");

  private static final int DUMP_HEADER = 11;

  @Override
  public String program() {
    return "LAMMPS";
  }

  @Override
  public String input(String run) {
    return "in." + run;
  }

  @Override
  public List<String> arguments(String input) {
    return List.of("-in", input);
  }

  @Override
  public String recordOfStartUp() {
    return "couette.dump";
  }

  @Override
  public int linesOfAFrame(CouetteCell cell) {
    return DUMP_HEADER + cell.particles();
  }

  @Override
  public Export walled(Export export) {
    return export.at(new Placement(1, List.of(2), false));
  }

  @Override
  public String driven(Map<String, Object> values) {
    Map<String, Object> all = new HashMap<>(values);
    all.putAll(
        Map.of(
            "atom-style", atomStyle, "newton", newton, "integrator", integrator, "holder", holder));
    return Template.plain("in.driven", all);
  }
}
