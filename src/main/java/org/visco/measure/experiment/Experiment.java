package org.visco.measure.experiment;

import java.util.List;
import org.visco.base.NoAnswerException;
import org.visco.input.Settings;
import org.visco.physics.solver.Execution;
import org.visco.result.ReportFile;

/** One way to measure a fluid, set up for one condition. Setting it up checks the condition. */
public interface Experiment {
  /** Every input, defaults included, as it is used. */
  Settings inputs();

  /** The work in particle-steps, foreseen without running it. */
  double cost();

  /** What would make it cheaper, as a sentence. */
  String cheaper();

  /** All that the sections of its measurement may hold. */
  List<ReportFile> exhibits();

  /**
   * Moves the particles, and reads the result.
   *
   * @throws NoAnswerException if the run holds no viscosity
   */
  Measurement run(Detail detail, Execution execution);
}
