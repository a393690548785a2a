package org.visco.result.job;

import org.visco.base.Progress;
import org.visco.base.Warning;
import org.visco.physics.solver.Execution;

/** Whoever asked for a job: says what it may run on, and hears how it goes. */
public interface Caller {
  /** All cores, and not a word. */
  Caller SILENT =
      new Caller() {
        @Override
        public Execution execution(Activity activity) {
          return Execution.standard();
        }

        @Override
        public Progress progress(Activity activity) {
          return Progress.NONE;
        }

        @Override
        public void note(String text) {}
      };

  /** For a step that moves particles. */
  Execution execution(Activity activity);

  /** For any other step that takes a while. */
  Progress progress(Activity activity);

  /** Something worth knowing now, that is not the result. */
  void note(String text);

  /** A warning about this call, and not about its result. It is given at once, and is not saved. */
  default void warn(Warning warning) {
    note("warning: " + warning.message());
  }
}
