package org.visco.numerics.particles;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that run one job together, many thousand times a second. They spin briefly between jobs
 * because waking a parked thread takes longer than a step, and they allocate nothing.
 *
 * <p>Each member does its own share of the pieces, which its cache holds from the last job. If it
 * then has long to wait, it takes what is left of the others'. So a member whose core is taken, as
 * it is by the JIT for the first seconds, holds nobody up.
 */
final class WorkerThreads implements AutoCloseable {
  /** About as long as it takes to move some pieces from one core's cache to another's. */
  private static final long PATIENCE_NANOS = 10_000;

  /** After so long, a thread that waits gives up its core. */
  private static final long SPIN_NANOS = 200_000;

  /** Counters lie this many longs apart, each on cache lines of its own. */
  private static final int APART = 16;

  /** Work that comes in pieces, which may be done in any order and by any member. */
  @FunctionalInterface
  interface Job {
    void run(int member, int piece);
  }

  private final Thread[] helpers;

  /** What is left of each share: its end in the high half, and its next piece in the low. */
  private final AtomicLongArray left;

  /** How many pieces each member has ever finished, and how many were ever given out. */
  private final AtomicLongArray finished;

  private final long[] givenOut = new long[2 * APART];

  /** In the middle, the job. A member reads it once it holds a piece, when it cannot change. */
  private final Job[] job = new Job[4 * APART];

  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  WorkerThreads(int size) {
    left = new AtomicLongArray(place(size));
    finished = new AtomicLongArray(place(size));
    helpers = new Thread[size - 1];
    for (int k = 0; k < helpers.length; k++) {
      int member = k + 1;
      helpers[k] = new Thread(() -> serve(member), "visco-step-" + member);
      helpers[k].setDaemon(true);
      helpers[k].start();
    }
  }

  int size() {
    return helpers.length + 1;
  }

  /**
   * Does all pieces of a job, the caller being member 0.
   *
   * @param shares member m starts on the pieces from {@code shares[m]} up to {@code shares[m + 1]}
   */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding frees the core when threads outnumber cores.
  void run(Job next, int[] shares) {
    if (helpers.length == 0) {
      for (int piece = 0; piece < shares[1]; piece++) {
        next.run(0, piece);
      }
      return;
    }
    job[2 * APART] = next;
    givenOut[APART] += shares[size()];
    for (int member = helpers.length; member >= 0; member--) {
      left.setRelease(place(member), (long) shares[member + 1] << Integer.SIZE | shares[member]);
    }
    wakeHelpers();
    work(0, 0);
    long since = System.nanoTime();
    while (!isFinished()) {
      long waited = System.nanoTime() - since;
      if (waited > PATIENCE_NANOS) {
        helpOthers(0);
      }
      if (waited > SPIN_NANOS) {
        Thread.yield();
      }
      Thread.onSpinWait();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private boolean isFinished() {
    long sum = 0;
    for (int member = 0; member < size(); member++) {
      sum += finished.get(place(member));
    }
    return sum == givenOut[APART];
  }

  private void serve(int member) {
    while (!closed) {
      long since = System.nanoTime();
      boolean helped = false;
      while (!closed && !holdsPieces(left.get(place(member)))) {
        long waited = System.nanoTime() - since;
        if (waited > PATIENCE_NANOS && !helped) {
          helpOthers(member);
          helped = true;
          since = System.nanoTime();
        } else if (waited > SPIN_NANOS) {
          LockSupport.park();
        }
        Thread.onSpinWait();
      }
      work(member, member);
    }
  }

  private void helpOthers(int member) {
    for (int k = 1; k < size(); k++) {
      work(member, (member + k) % size());
    }
  }

  /** An owner takes its pieces from the front, and any other member from the back. */
  private void work(int member, int owner) {
    int done = 0;
    int at = place(owner);
    for (long share = left.get(at); holdsPieces(share); share = left.get(at)) {
      boolean own = member == owner;
      if (left.compareAndSet(at, share, own ? share + 1 : share - (1L << Integer.SIZE))) {
        try {
          job[2 * APART].run(member, own ? (int) share : (int) (share >>> Integer.SIZE) - 1);
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        done++;
      }
    }
    if (done > 0) {
      finished.addAndGet(place(member), done);
    }
  }

  private static boolean holdsPieces(long share) {
    return (int) share < (int) (share >>> Integer.SIZE);
  }

  private static int place(int member) {
    return (member + 1) * APART;
  }

  private void wakeHelpers() {
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  @Override
  public void close() {
    closed = true;
    wakeHelpers();
  }
}
