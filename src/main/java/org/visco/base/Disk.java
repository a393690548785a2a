package org.visco.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Writes files so that a killed job leaves the old one or the new one, never half of either. */
public final class Disk {
  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private Disk() {}

  public static void write(Path file, String text) {
    write(file, text(text));
  }

  public static Content text(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, Content content) {
    writeThrough(file, content, false);
  }

  /** For what took long to compute: the data is on the disk before the file gets its name. */
  public static void writeDurably(Path file, Content content) {
    writeThrough(file, content, true);
  }

  /** Makes a folder if need be, and checks that it can be written to before any work is done. */
  public static Path folder(Path folder) {
    requireWritable(folder);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return folder;
    } catch (IOException e) {
      throw failure("cannot write to", folder, e);
    }
  }

  /** Checks that a folder can be written to, or else made, and changes nothing. */
  public static void requireWritable(Path folder) {
    Path nearest = folder;
    while (nearest != null && !Files.exists(nearest, LinkOption.NOFOLLOW_LINKS)) {
      nearest = nearest.getParent();
    }
    if (nearest != null && !(Files.isDirectory(nearest) && Files.isWritable(nearest))) {
      throw new BadInputException(
          "cannot write to "
              + nearest
              + (Files.isDirectory(nearest)
                  ? ": it is read-only, or permission is denied. Choose another --out"
                  : ": it is a file, and a folder is needed"));
    }
  }

  public static void removeIfEmpty(Path folder) throws IOException {
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        if (entries.iterator().hasNext()) {
          return;
        }
      }
      Files.delete(folder);
    }
  }

  /** Replaces the target in one step, even where a linked folder puts it on another disk. */
  public static void move(Path file, Path target) throws IOException {
    try {
      Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException anotherDisk) {
      write(target, out -> Files.copy(file, out));
      Files.delete(file);
    }
  }

  /** The hash of a file's content, in hexadecimal. */
  public static String sha256(Path file) {
    try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), newDigest())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw failure("cannot read", file, e);
    }
  }

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes a new file. Libraries wrap the disk's failures in their own, which are unwrapped. */
  public static void create(Path file, Content content, boolean durable) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
      content.writeTo(out);
      out.flush();
      if (durable) {
        channel.force(false);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      if (root instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
  }

  /** The entries of a folder whose whole names match a pattern, in order of name. */
  public static List<Path> list(Path folder, String pattern) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    } catch (IOException e) {
      throw failure("cannot read", folder, e);
    }
  }

  public static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw failure("cannot read", file, e);
    }
  }

  public static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException eitherIsMissing) {
      return false;
    }
  }

  /** A path without its links, as far as it exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return location(path).normalize();
    }
  }

  /** Where a file is, even if it is a link. */
  public static Path location(Path file) {
    Path absolute = file.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
  }

  /** A failure of the file system, in plain words. */
  public static BadInputException failure(String action, Path path, IOException e) {
    String reason =
        String.valueOf(e instanceof FileSystemException known ? known.getReason() : e.getMessage());
    if (e instanceof NoSuchFileException) {
      reason = "there is no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      reason = "it is a file, and a folder is needed";
    }
    return new BadInputException(action + " " + path + ": " + reason, e);
  }

  private static void writeThrough(Path file, Content content, boolean durable) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling("." + unique + ".part");
    try {
      folder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      try {
        create(draft, content, durable);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure("cannot write", file, e);
    }
  }
}
