package org.visco.base;

/** Shares a job's progress among stages that run one after another, by the work of each. */
public final class Stages {
  private final Progress progress;
  private final double foreseen;
  private double begun;

  /** The stages may turn out to be more work than is foreseen, or less. */
  public Stages(Progress progress, double foreseen) {
    this.progress = progress.openEnded();
    this.foreseen = Math.max(Double.MIN_NORMAL, foreseen);
  }

  /** The progress of the stage that now begins. */
  public Progress next(double work) {
    begun += work;
    return progress.part((begun - work) / foreseen, begun / foreseen);
  }
}
