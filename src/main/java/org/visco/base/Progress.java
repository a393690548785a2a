package org.visco.base;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Hears how far a job has come. It may be called from any thread. The time left is foreseen from
 * the first seconds, so shares must go as the work, and come every second or so.
 */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /** Reports the share of the job that is done, from 0 to 1. */
  void at(double fraction);

  /** The progress of a step that takes this job from one share to another. */
  default Progress part(double from, double to) {
    return fraction -> at(from + (to - from) * Math.min(1, fraction));
  }

  /**
   * For a job whose length is a guess. It takes shares of that guess, which may pass 1, and slows
   * down near the end so as never to reach it.
   */
  default Progress openEnded() {
    double tail = 0.2;
    return share -> at(share <= 1 - tail ? share : 1 - tail * tail / (share - 1 + 2 * tail));
  }

  /** Does work that cannot stop to report, while another thread reads its share now and then. */
  default <T> T following(DoubleSupplier share, Supplier<T> work) {
    return Follower.during(() -> at(share.getAsDouble()), work);
  }

  /** The same for work without a result. */
  default void follow(DoubleSupplier share, Runnable work) {
    following(
        share,
        () -> {
          work.run();
          return work;
        });
  }
}
