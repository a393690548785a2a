package org.visco.engines.run;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * A process and all that it starts, which are ended when this is closed, or when Visco is
 * interrupted.
 */
final class ProcessTree implements AutoCloseable {
  private static final long MOST_MILLIS_BETWEEN_LOOKS = 250;

  /**
   * The time that they get to end by themselves. A launcher such as mpirun needs it to end its
   * ranks on other machines.
   */
  private static final long GRACE_SECONDS = 3;

  /** All that were ever seen, since a child whose parent has gone is nobody's descendant. */
  private final Set<ProcessHandle> members = new HashSet<>();

  private final Thread onExit = new Thread(this::end);
  private boolean ended;

  ProcessTree() {
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(onExit));
  }

  /** Gives the exit status. */
  int run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = start(builder);
    process.getOutputStream().close();
    for (long millis = 1;
        !process.waitFor(millis, TimeUnit.MILLISECONDS);
        millis = Math.min(2 * millis, MOST_MILLIS_BETWEEN_LOOKS)) {
      gather();
    }
    return process.exitValue();
  }

  @Override
  public void close() {
    end();
    unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(onExit));
  }

  private synchronized Process start(ProcessBuilder builder)
      throws IOException, InterruptedException {
    if (ended) {
      throw new InterruptedException();
    }
    Process process = builder.start();
    members.add(process.toHandle());
    return process;
  }

  private synchronized void gather() {
    members.removeIf(each -> !each.isAlive());
    members.addAll(
        members.stream()
            .filter(each -> each.parent().filter(members::contains).isEmpty())
            .flatMap(ProcessHandle::descendants)
            .toList());
  }

  private synchronized void end() {
    ended = true;
    signal(ProcessHandle::destroy);
    signal(ProcessHandle::destroyForcibly);
  }

  private void signal(Consumer<ProcessHandle> how) {
    gather();
    members.forEach(how);
    CompletableFuture.allOf(
            members.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, GRACE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** A run that was cut short must not become a verdict, so its thread waits for Java to halt. */
  private static void unlessExiting(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException exiting) {
      while (true) {
        LockSupport.park();
      }
    }
  }
}
