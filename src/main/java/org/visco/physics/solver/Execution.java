package org.visco.physics.solver;

import org.visco.base.Progress;
import org.visco.numerics.formula.Backend;
import org.visco.numerics.formula.Precision;

/**
 * How a job runs. Only the precision changes its result, and that by rounding.
 *
 * @param coarsest the lowest precision that a run may sum its pairs in
 */
public record Execution(int threads, Backend backend, Precision coarsest, Progress progress) {
  public Execution(int threads, Backend backend, Progress progress) {
    this(threads, backend, Precision.SINGLE, progress);
  }

  /** All cores, the fastest backend, and no progress reports. */
  public static Execution standard() {
    return new Execution(
        Runtime.getRuntime().availableProcessors(), Backend.fastest(), Progress.NONE);
  }

  public Execution withThreads(int count) {
    return new Execution(count, backend, coarsest, progress);
  }

  public Execution withBackend(Backend other) {
    return new Execution(threads, other, coarsest, progress);
  }

  public Execution withProgress(Progress other) {
    return new Execution(threads, backend, coarsest, other);
  }

  public Execution withCoarsest(Precision other) {
    return new Execution(threads, backend, other, progress);
  }

  /** For a step that takes the job's progress from one share to another. */
  public Execution part(double from, double to) {
    return withProgress(progress.part(from, to));
  }
}
