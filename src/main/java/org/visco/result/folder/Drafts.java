package org.visco.result.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.visco.base.Disk;

/**
 * Where one job's files wait until its result is whole. The job holds a lock on them, so the drafts
 * of a killed job can be told from those of a running one, and cleared away.
 */
final class Drafts implements AutoCloseable {
  /** Visco's own corner of an output folder. */
  static final String FOLDER = ".visco";

  private static final String LOCK = "lock";

  /** Locks belong to a process, and any of its threads would release one by trying it. */
  private static final Set<String> OF_THIS_PROCESS = ConcurrentHashMap.newKeySet();

  /** Work on a folder that no other job may do at the same time. */
  interface Exclusive {
    void run() throws IOException;
  }

  private final Path corner;
  private final String name = "drafts-" + UUID.randomUUID();
  private final AtomicInteger count = new AtomicInteger();
  private final FileChannel held;

  Drafts(Path out) throws IOException {
    corner = Disk.folder(out.resolve(FOLDER));
    OF_THIS_PROCESS.add(name);
    synchronized (OF_THIS_PROCESS) {
      try (FileChannel turn = open(corner)) {
        lock(turn);
        for (Path other : Disk.list(corner, "drafts-[0-9a-f-]{36}")) {
          if (isAbandoned(other)) {
            delete(other);
          }
        }
        held = open(Files.createDirectory(corner.resolve(name)));
        lock(held);
      }
    }
  }

  /** A path for one more draft. */
  Path next() {
    return corner.resolve(name).resolve(Integer.toString(count.incrementAndGet()));
  }

  void exclusively(Exclusive work) throws IOException {
    synchronized (OF_THIS_PROCESS) {
      try (FileChannel turn = open(corner)) {
        lock(turn);
        work.run();
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      exclusively(
          () -> {
            held.close();
            delete(corner.resolve(name));
          });
    } finally {
      OF_THIS_PROCESS.remove(name);
    }
  }

  private static FileChannel open(Path folder) throws IOException {
    return FileChannel.open(
        folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Gives whether it did: some shared file systems have no locks, and must still be usable. */
  private static boolean lock(FileChannel channel) {
    try {
      return channel.lock().isValid();
    } catch (IOException unsupported) {
      return false;
    }
  }

  private static boolean isAbandoned(Path drafts) {
    if (OF_THIS_PROCESS.contains(drafts.getFileName().toString())
        || !Files.isDirectory(drafts, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (FileChannel channel = open(drafts)) {
      return channel.tryLock() != null;
    } catch (IOException cannotTell) {
      return false;
    }
  }

  private static void delete(Path drafts) throws IOException {
    for (Path file : Disk.list(drafts, ".*")) {
      Files.deleteIfExists(file);
    }
    Files.deleteIfExists(drafts);
  }
}
