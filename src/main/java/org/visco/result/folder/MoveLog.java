package org.visco.result.folder;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Disk;

/**
 * Moves files within an output folder so that a failure, or the next job after a kill, can move
 * them all back. Each move is a line of a file among the drafts before it is made.
 */
final class MoveLog {
  static final String NAME = "moves";

  /** From and to, as URIs in the folder, which keep a name's bytes in any locale; and a hash. */
  private static final Pattern LINE =
      Pattern.compile("((?:[\\w.~!$&'()*+,;=:@/-]|%\\p{XDigit}{2})++) ".repeat(2) + "(\\w*)\n");

  /** One line, and where in the file it starts. */
  private record Move(Path from, Path to, String sha256, int start) {}

  private final Path out;
  private final Path log;
  private final Volume volume;

  MoveLog(Path out, Path drafts, Volume volume) {
    this.out = out.toAbsolutePath();
    this.volume = volume;
    log = drafts.resolve(NAME);
  }

  /** Moves a file or folder of the present result. */
  void move(Path from, Path to) throws IOException {
    move(from, to, "");
  }

  /** Moves a file that is taken back only while it has this hash. */
  void move(Path from, Path to, String sha256) throws IOException {
    String line = relative(from) + " " + relative(to) + " " + sha256 + "\n";
    Files.writeString(log, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    volume.move(from, to);
  }

  boolean isPending() {
    return Files.isRegularFile(log, LinkOption.NOFOLLOW_LINKS);
  }

  /** From here on, the moves stand. */
  void forget() throws IOException {
    Files.deleteIfExists(log);
  }

  void undo() throws IOException {
    undo(move -> true);
  }

  /**
   * Undoes a dead job's moves, and gives whether it did. A folder may come from anybody, so a log
   * that reaches out of it, as through a link, is not followed.
   */
  boolean recover() throws IOException {
    List<Move> moves = read();
    boolean trusted = !moves.isEmpty() && moves.stream().allMatch(this::staysInside);
    if (trusted) {
      undo(this::staysInside);
    }
    return trusted;
  }

  /** The log shrinks move by move, so that this too may be killed. */
  private void undo(Predicate<Move> allowed) throws IOException {
    List<Move> moves = read();
    for (int k = moves.size() - 1; k >= 0; k--) {
      Move move = moves.get(k);
      if (allowed.test(move) && canGoBack(move)) {
        Disk.folder(Objects.requireNonNull(move.from.getParent()));
        volume.move(move.to, move.from);
      }
      try (FileChannel channel = FileChannel.open(log, StandardOpenOption.WRITE)) {
        channel.truncate(move.start);
      }
    }
    forget();
  }

  /** What a user has put there or edited since is neither replaced nor taken into the drafts. */
  private boolean canGoBack(Move move) {
    if (Files.exists(move.from, LinkOption.NOFOLLOW_LINKS)
        || !Files.exists(move.to, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    if (move.sha256.isEmpty()
        && !Disk.location(move.from).startsWith(Disk.real(out.resolve(Drafts.FOLDER)))) {
      return true;
    }
    return Files.isDirectory(move.to, LinkOption.NOFOLLOW_LINKS)
        ? Disk.list(move.to, "(?s).*").isEmpty()
        : Files.isRegularFile(move.to) && Disk.sha256(move.to).equals(move.sha256);
  }

  private boolean staysInside(Move move) {
    return Stream.of(move.from, move.to)
        .allMatch(file -> Disk.location(file).normalize().startsWith(Disk.real(out)));
  }

  private List<Move> read() throws IOException {
    if (!isPending()) {
      return List.of();
    }
    return LINE.matcher(Files.readString(log, StandardCharsets.ISO_8859_1))
        .results()
        .filter(line -> !line.group().contains("%00"))
        .map(
            line ->
                new Move(
                    resolve(line.group(1)), resolve(line.group(2)), line.group(3), line.start()))
        .toList();
  }

  private String relative(Path file) {
    return file.toUri().toASCIIString().substring(out.toUri().toASCIIString().length());
  }

  private Path resolve(String uri) {
    return Path.of(URI.create(out.toUri().toASCIIString() + uri));
  }
}
