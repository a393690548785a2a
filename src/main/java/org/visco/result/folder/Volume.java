package org.visco.result.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.visco.base.Disk;

/** The two calls to the file system that tests make fail, or stop at. */
class Volume {
  /** Far past the text of a lock file, which Windows would otherwise keep others from reading. */
  private static final long LOCKED_BYTE = 1 << 20;

  void move(Path file, Path target) throws IOException {
    Disk.move(file, target);
  }

  /**
   * Locks a file until the channel closes or the process dies, and gives whether it did.
   *
   * @param shared only asks whether another holds the lock, and does not wait
   * @throws IOException where the file system has no locks
   */
  boolean lock(FileChannel channel, boolean shared) throws IOException {
    return (shared ? channel.tryLock(LOCKED_BYTE, 1, true) : channel.lock(LOCKED_BYTE, 1, false))
        != null;
  }
}
