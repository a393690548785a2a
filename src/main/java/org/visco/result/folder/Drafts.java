package org.visco.result.folder;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.visco.base.Disk;

/**
 * Where the files of a folder's one writer wait until its result is whole. Opening them undoes and
 * clears away what a killed job left.
 */
final class Drafts implements AutoCloseable {
  /** Visco's own corner of an output folder. */
  static final String FOLDER = ".visco";

  static final String NAMES = "drafts-[0-9a-f-]{36}";

  /** A file, and what the manifest is to say of it once it is in its place. */
  record Draft(Path file, Manifest.Entry entry) {}

  private final Path own;
  private final AtomicInteger count = new AtomicInteger();
  private final WriterLock lock;
  private final MoveLog moves;

  Drafts(Path out, String command, Volume volume, Consumer<String> notes) throws IOException {
    own =
        Files.createDirectory(
            Disk.folder(out.resolve(FOLDER)).resolve("drafts-" + UUID.randomUUID()));
    moves = new MoveLog(out, own, volume);
    try {
      lock = new WriterLock(out, own, command, volume);
    } catch (IOException | RuntimeException e) {
      delete(own);
      throw e;
    }
    try {
      recover(out, volume, notes);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** A path for one more draft. */
  Path next() {
    return own.resolve(Integer.toString(count.incrementAndGet()));
  }

  MoveLog moves() {
    return moves;
  }

  /** Drafts that hold part of the previous result stay, for the next job to put back. */
  @Override
  public void close() throws IOException {
    try (lock) {
      if (moves.isPending()) {
        return;
      }
      for (Path draft : entries(own)) {
        if (!draft.endsWith(WriterLock.NAME)) {
          delete(draft);
        }
      }
    }
    delete(own);
  }

  /** Deletes drafts with all that they hold, and follows no link. */
  static void delete(Path draft) throws IOException {
    for (Path inner : entries(draft)) {
      delete(inner);
    }
    try {
      Files.deleteIfExists(draft);
    } catch (DirectoryNotEmptyException beingLocked) {
      // Their job is just starting. It will be refused, and clear them itself.
    }
  }

  private void recover(Path out, Volume volume, Consumer<String> notes) throws IOException {
    for (Path other : Stream.concat(lock.abandoned().stream(), lock.doubtful().stream()).toList()) {
      if (new MoveLog(out, other, volume).recover()) {
        notes.accept(
            "a command was stopped while it saved to "
                + out
                + ": the result before it is back in place");
      }
    }
    for (Path other : lock.abandoned()) {
      delete(other);
    }
    for (Path other : lock.doubtful()) {
      notes.accept(
          "warning: Visco cannot lock files in "
              + out
              + ", so it cannot tell whether another command still writes there. If none does,"
              + " delete "
              + other);
    }
  }

  /** None where another job has just deleted the folder. */
  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    } catch (NoSuchFileException gone) {
      return List.of();
    }
  }
}
