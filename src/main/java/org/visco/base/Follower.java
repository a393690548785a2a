package org.visco.base;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Looks at running work from another thread. One stretch of a large cell can take minutes. */
final class Follower {
  private static final long MILLIS_BETWEEN_LOOKS = 200;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private final Runnable look;
  private boolean ended;

  private Follower(Runnable look) {
    this.look = look;
  }

  /** No look comes after the work has ended. */
  static <T> T during(Runnable look, Supplier<T> work) {
    Follower follower = new Follower(look);
    Future<?> looks =
        TIMER.scheduleWithFixedDelay(
            follower::look, MILLIS_BETWEEN_LOOKS, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
    try {
      return work.get();
    } finally {
      looks.cancel(false);
      follower.end();
    }
  }

  private synchronized void look() {
    if (!ended) {
      look.run();
    }
  }

  private synchronized void end() {
    ended = true;
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "visco-progress");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    return timer;
  }
}
