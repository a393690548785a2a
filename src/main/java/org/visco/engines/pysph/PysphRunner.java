package org.visco.engines.pysph;

import java.util.List;
import java.util.Map;
import org.visco.base.Template;
import org.visco.engines.Runner;
import org.visco.fluid.Export;
import org.visco.measure.plates.CouetteCell;

/** Gives Python a script that holds the exported fluid. */
final class PysphRunner implements Runner {
  @Override
  public String program() {
    return "PySPH";
  }

  @Override
  public String input(String run) {
    return run + "_pysph.py";
  }

  @Override
  public List<String> arguments(String input) {
    return List.of(input);
  }

  @Override
  public String recordOfStartUp() {
    return "couette.csv";
  }

  @Override
  public int linesOfAFrame(CouetteCell cell) {
    return cell.rows() + 2 * cell.layers();
  }

  @Override
  public Export walled(Export export) {
    return export;
  }

  @Override
  public String driven(Map<String, Object> values) {
    return Template.plain("driven_pysph.py", values);
  }
}
