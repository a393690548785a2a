package org.visco.engines.run;

import java.nio.file.Path;
import org.visco.base.Progress;
import org.visco.estimate.Reading;
import org.visco.fluid.validate.EngineRun;
import org.visco.physics.solver.Execution;

/** A run that Visco and an engine both make, from the same particles. */
interface Twin {
  /** That of its files. */
  String name();

  /** The work in pairs. */
  double effort();

  /** The limit of Visco's own check of such a flow. */
  double limit();

  EngineRun.Figure inVisco(Execution execution);

  /** The same in a build, given what Visco found. */
  EngineRun.Figure in(Build build, Reading own, Path folder, Progress progress);
}
