package org.visco.physics.solver;

/** What a scene does around each step: moving bodies, pouring water, reflecting at boundaries. */
public interface StepHook {
  StepHook NONE = new StepHook() {};

  default void beforeStep(double time, double dt) {}

  default void afterStep() {}
}
