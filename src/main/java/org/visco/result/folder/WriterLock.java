package org.visco.result.folder;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Refusal;

/**
 * Makes a job the one writer of an output folder.
 *
 * <p>Each job locks a file of its own, and only then looks at those of the others, so of two jobs
 * at least one sees the other. The one that goes on writes its name in its file. As no name is used
 * twice, a lock file can be deleted without a race.
 */
final class WriterLock implements AutoCloseable {
  static final String NAME = "lock";

  private static final int PATIENCE_MILLIS = 2000;
  private static final int PAUSE_MILLIS = 10;

  /** The writers here, by their drafts' names: to close any channel on a file drops its lock. */
  private static final Map<String, String> OF_THIS_PROCESS = new HashMap<>();

  private final Path out;
  private final Path drafts;
  private final Volume volume;
  private final FileChannel held;
  private final List<Path> abandoned = new ArrayList<>();
  private final List<Path> doubtful = new ArrayList<>();

  /**
   * Takes the folder.
   *
   * @param drafts the job's own new folder, beside those of the other jobs
   * @throws BadInputException if another job has it
   */
  WriterLock(Path out, Path drafts, String command, Volume volume) throws IOException {
    this.out = out;
    this.drafts = drafts;
    this.volume = volume;
    synchronized (OF_THIS_PROCESS) {
      try {
        held =
            FileChannel.open(
                drafts.resolve(NAME), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      } catch (NoSuchFileException clearedByTheWriter) {
        throw refusal("");
      }
      try {
        take("visco " + command + ", process " + ProcessHandle.current().pid());
      } catch (IOException | RuntimeException e) {
        held.close();
        throw e;
      }
    }
  }

  /** The drafts of jobs that have died. */
  List<Path> abandoned() {
    return abandoned;
  }

  /** The drafts of jobs that may still run: without locks, there is no telling. */
  List<Path> doubtful() {
    return doubtful;
  }

  @Override
  public void close() throws IOException {
    synchronized (OF_THIS_PROCESS) {
      OF_THIS_PROCESS.remove(name(drafts));
      held.close();
    }
  }

  private void take(String writer) throws IOException {
    try {
      volume.lock(held, false);
    } catch (IOException unsupported) {
      // Some shared file systems have no locks, and must still be usable.
    }
    for (Path other : Disk.list(out.resolve(Drafts.FOLDER), Drafts.NAMES)) {
      if (!other.equals(drafts) && Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)) {
        outwait(other);
      }
    }
    if (!Files.exists(drafts.resolve(NAME))) {
      // A writer took these drafts for abandoned, in the moment before they were locked.
      throw refusal("");
    }
    held.write(StandardCharsets.UTF_8.encode(writer));
    OF_THIS_PROCESS.put(name(drafts), writer);
  }

  /** Of two jobs that start together and see each other, the later by name gives way. */
  private void outwait(Path other) {
    for (int waited = 0; ; waited += PAUSE_MILLIS) {
      Optional<String> rival;
      try {
        rival = holder(other);
      } catch (IOException cannotTell) {
        doubtful.add(other);
        return;
      }
      if (rival.isEmpty()) {
        abandoned.add(other);
        return;
      }
      if (!rival.get().isEmpty() || other.compareTo(drafts) < 0 || waited >= PATIENCE_MILLIS) {
        throw refusal(rival.get());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
    }
  }

  /** What the living owner of some drafts calls itself: nothing, until it has the folder. */
  private Optional<String> holder(Path other) throws IOException {
    String here = OF_THIS_PROCESS.get(name(other));
    if (here != null) {
      return Optional.of(here);
    }
    try (FileChannel channel = FileChannel.open(other.resolve(NAME))) {
      return volume.lock(channel, true)
          ? Optional.empty()
          : Optional.of(
              new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8));
    } catch (OverlappingFileLockException ofAnotherClassLoader) {
      return Optional.of("in this process");
    } catch (NoSuchFileException gone) {
      return Optional.empty();
    }
  }

  private Refusal refusal(String writer) {
    return new BadInputException(
            "another command"
                + (writer.isEmpty() ? "" : " (" + writer + ")")
                + " is writing to "
                + out
                + ". Wait until it ends, or choose another --out")
        .coded("folder_busy");
  }

  private static String name(Path drafts) {
    return drafts.getFileName().toString();
  }
}
