package org.visco.base.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Progress;
import org.visco.base.Text;

/**
 * Reads any text file that users give, line by line, in bounded memory. This is the one place that
 * deals with gzip, byte-order marks, UTF-16, Windows code pages and the three kinds of line end.
 */
public final class Lines implements AutoCloseable {
  /** The longest line, in bytes. */
  public static final int LONGEST = 1 << 20;

  private static final int BLOCK = 1 << 16;

  /** The current line is {@code bytes[start]} up to {@code bytes[end]}, without its line end. */
  final byte[] bytes = new byte[LONGEST + BLOCK];

  int start;
  int end;

  private final String name;
  private final InputStream in;
  private int next;
  private int filled;
  private long number;
  private boolean afterReturn;
  private boolean unfinished;
  private boolean streamCut;
  private boolean exhausted;
  private boolean held;
  private boolean zerosEndLines;
  private long zeros;

  public Lines(String name, InputStream raw) throws IOException {
    this.name = name;
    in = decoded(Compressed.unzipped(raw));
  }

  public static Lines open(Path file) {
    return open(file, Progress.NONE);
  }

  /** Says what share of the file, as it is on disk, has been read. */
  public static Lines open(Path file, Progress progress) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder, and a file is needed");
      }
      long size = Files.size(file);
      return new Lines(
          file.toString(), new CountedStream(Files.newInputStream(file), size, progress));
    } catch (EOFException e) {
      throw new BadInputException(file + ": the gzip stream ends before its first line", e);
    } catch (IOException e) {
      throw Disk.failure("cannot read", file, e);
    }
  }

  public String name() {
    return name;
  }

  /** Moves to the next line; false at the end of the file. */
  public boolean next() {
    if (held) {
      held = false;
      return true;
    }
    if (afterReturn && (next < filled || fill()) && bytes[next] == '\n') {
      next++;
    }
    int length = 0;
    do {
      for (int at = next + length; at < filled; at++) {
        if (bytes[at] <= '\r' && bytes[at] >= 0 && isLineEnd(bytes[at])) {
          afterReturn = bytes[at] == '\r';
          return take(at, 1);
        }
      }
      length = filled - next;
      if (length > LONGEST) {
        throw new BadInputException(
            name
                + " line "
                + (number + 1)
                + " is longer than the limit of "
                + Text.count(LONGEST)
                + " bytes");
      }
    } while (fill());
    unfinished = length > 0 || unfinished;
    afterReturn = false;
    return length > 0 && take(filled, 0);
  }

  /** Moves to the next line that is not blank. */
  public boolean nextFilled() {
    while (next()) {
      for (int at = start; at < end; at++) {
        if (bytes[at] != ' ' && bytes[at] != '\t') {
          return true;
        }
      }
    }
    return false;
  }

  /** Up to so many of the bytes that are still to come, as Latin-1. They are not used up. */
  public String peek(int count) {
    fillKeepingLine(count);
    return new String(bytes, next, Math.min(count, filled - next), StandardCharsets.ISO_8859_1);
  }

  /**
   * The current line and those after it, as far as {@link #LONGEST} bytes reach. None is used up,
   * and the stream holds until the next move.
   */
  public Stream<String> ahead() {
    fillKeepingLine(LONGEST);
    return IntStream.iterate(
            start,
            from -> from < filled && (exhausted || endOf(from) < filled),
            from -> after(endOf(from)))
        .mapToObj(from -> text(from, endOf(from)));
  }

  /** Makes one line of the current one and so many more, which {@link #ahead} has just shown. */
  public void join(int more) {
    for (int k = 0; k < more; k++) {
      end = endOf(after(end));
      number++;
    }
    next = Math.min(filled, after(end));
    afterReturn = false;
  }

  /** Makes {@link #next} give the current line again. */
  public void hold() {
    held = true;
  }

  /** From here on, zero bytes are the hole that a crash leaves in a text file, and end a line. */
  public void tolerateZeros() {
    zerosEndLines = true;
  }

  /** How many zero bytes have been passed. */
  public long zeros() {
    return zeros;
  }

  /** If the current line holds this ASCII text, makes {@link #next} give the line from there. */
  public boolean holdFrom(String text) {
    int at = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1).lastIndexOf(text);
    if (at >= 0) {
      start += at;
      hold();
    }
    return at >= 0;
  }

  /** The current line: UTF-8 if it is valid as that, else Windows-1252. */
  public String text() {
    return text(start, end);
  }

  private String text(int from, int to) {
    return text(bytes, from, to);
  }

  /** Some bytes, read as a line is. */
  public static String text(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0
        ? text.replace("\uFEFF", "")
        : new String(bytes, from, to - from, Charset.forName("windows-1252"));
  }

  /** Whether the current line starts with this ASCII character. It makes no string. */
  public boolean startsWith(char first) {
    return start < end && bytes[start] == first;
  }

  /** Whether the current line is the last and lacks a line end, so that it may be half written. */
  public boolean isUnfinished() {
    return unfinished;
  }

  /** Whether a gzip stream stopped before its proper end. */
  public boolean isStreamCut() {
    return streamCut;
  }

  public long number() {
    return number;
  }

  public BadInputException error(String message) {
    return new BadInputException(name + " line " + number + ": " + message);
  }

  private boolean isLineEnd(byte value) {
    if (value == 0 && zerosEndLines) {
      zeros++;
      return true;
    }
    if (value == 0) {
      throw new BadInputException(
          name
              + " is not a text file: line "
              + (number + 1)
              + " holds a zero byte. Save or dump it as text");
    }
    return value == '\n' || value == '\r';
  }

  private boolean take(int lineEnd, int skipped) {
    start = next;
    end = lineEnd;
    next = lineEnd + skipped;
    number += skipped > 0 && bytes[lineEnd] == 0 ? 0 : 1;
    return true;
  }

  private int endOf(int from) {
    int at = from;
    while (at < filled && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  private int after(int lineEnd) {
    return lineEnd
        + (lineEnd + 1 < filled && bytes[lineEnd] == '\r' && bytes[lineEnd + 1] == '\n' ? 2 : 1);
  }

  private void fillKeepingLine(int count) {
    int length = end - start;
    int passed = next - start;
    next = start;
    boolean more = !exhausted;
    while (more && filled - next < Math.min(LONGEST, passed + count)) {
      more = fill();
    }
    start = next;
    end = start + length;
    next += passed;
  }

  private boolean fill() {
    System.arraycopy(bytes, next, bytes, 0, filled - next);
    filled -= next;
    start = Math.max(0, start - next);
    end = Math.max(0, end - next);
    next = 0;
    try {
      int count = exhausted ? -1 : in.read(bytes, filled, BLOCK);
      exhausted = count < 0;
      filled += Math.max(0, count);
    } catch (EOFException e) {
      streamCut = true;
      exhausted = true;
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read "
              + name
              + ": "
              + (e instanceof ZipException ? "the gzip data is damaged" : e.getMessage()),
          e);
    }
    return !exhausted;
  }

  /** UTF-16 shows by its mark, or by the zero half of its first two characters. */
  private static InputStream decoded(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, 4);
    byte[] head = in.readNBytes(4);
    String hex = HexFormat.of().formatHex(head);
    int skipped = hex.startsWith("efbbbf") ? 3 : 0;
    in.unread(head, skipped, head.length - skipped);
    if (hex.matches("fffe0000|0000feff")) {
      return new Recoded(new InputStreamReader(in, Charset.forName("UTF-32")));
    }
    if (hex.matches("(fffe|feff).*")) {
      return new Recoded(new InputStreamReader(in, StandardCharsets.UTF_16));
    }
    if (hex.matches("(?!00)..00(?!00)..00|00(?!00)..00(?!00)..")) {
      return new Recoded(
          new InputStreamReader(
              in, hex.startsWith("00") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE));
    }
    return in;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A reader's characters as UTF-8. */
  private static final class Recoded extends InputStream {
    private final Reader reader;
    private InputStream ready = InputStream.nullInputStream();

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (ready.available() == 0) {
        char[] characters = new char[BLOCK / 4];
        int count = Math.max(0, reader.read(characters));
        ready =
            new ByteArrayInputStream(
                new String(characters, 0, count).getBytes(StandardCharsets.UTF_8));
      }
      return ready.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
