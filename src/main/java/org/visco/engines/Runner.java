package org.visco.engines;

import java.util.List;
import java.util.Map;
import org.visco.fluid.Export;
import org.visco.measure.plates.CouetteCell;

/** How an engine's program is given a run, and where it leaves the result. */
public interface Runner {
  /** The program's name, which it prints before its version in brackets. */
  String program();

  /** The name of a run's input. That of {@code couette} is the export's own check. */
  String input(String run);

  /** What follows the user's command. */
  List<String> arguments(String input);

  /** The file that the export's check writes. */
  String recordOfStartUp();

  /** The lines that each frame adds to that file. */
  int linesOfAFrame(CouetteCell cell);

  /** The export whose fluid has walls beside it. */
  Export walled(Export export);

  /** The input of a driven flow, from the values of the flow and of its fluid. */
  String driven(Map<String, Object> values);
}
