package org.visco.base.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.visco.base.Text;

/** Reads a stream in which words, numbers and raw bytes follow each other. */
public final class Words extends InputStream {
  private static final int BLOCK = 1 << 16;

  /** No word is longer, and of a line only so much is kept. */
  private static final int LONGEST = 512;

  private final InputStream in;
  private final byte[] bytes = new byte[BLOCK];
  private final Digits digits = new Digits();
  private int next;
  private int filled;
  private long before;

  public Words(InputStream in) {
    this.in = in;
  }

  /** How many bytes have been used. */
  public long position() {
    return before + next;
  }

  /** Empty at the end. */
  public String word() throws IOException {
    if (!skipBlanks()) {
      return "";
    }
    int from = next;
    while (next < filled && next - from < LONGEST && !isBlank(bytes[next])) {
      next++;
    }
    return new String(bytes, from, next - from, StandardCharsets.UTF_8);
  }

  /** The rest of the current line, which is used up with its end. */
  public String line() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int value = read(); value >= 0 && value != '\n'; value = read()) {
      if (text.length() < LONGEST) {
        text.append((char) value);
      }
    }
    return text.toString().strip();
  }

  /** Whether the next bytes are this ASCII text. Nothing is used up. */
  public boolean startsWith(String text) throws IOException {
    fill(text.length());
    return new String(
            bytes, next, Math.min(text.length(), filled - next), StandardCharsets.ISO_8859_1)
        .equals(text);
  }

  /** Moves to the next word; false if there is none. */
  public boolean skipBlanks() throws IOException {
    while (fill(1) && isBlank(bytes[next])) {
      next++;
    }
    return fill(LONGEST) || next < filled;
  }

  /** NaN for nan and inf. */
  public double number() throws IOException {
    if (!skipBlanks()) {
      throw new EOFException();
    }
    double value = digits.read(bytes, next, filled, '.', '.');
    if (!Double.isNaN(value) && (digits.end == filled || isBlank(bytes[digits.end]))) {
      next = digits.end;
      return value;
    }
    String word = word();
    if (!word.matches("(?i)[-+]?(nan|inf|[\\d.]+e\\+?\\d+).*")) {
      throw new IOException("a number is expected, not " + Text.quote(word));
    }
    return Double.NaN;
  }

  @Override
  public int read() throws IOException {
    return fill(1) ? bytes[next++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0 || !fill(1)) {
      return length == 0 ? 0 : -1;
    }
    int count = Math.min(length, filled - next);
    System.arraycopy(bytes, next, into, offset, count);
    next += count;
    return count;
  }

  /** Reads bytes that are at hand, up to but not including a mark, and gives how many. */
  public int readBefore(char mark, byte[] into, int offset, int length) {
    int limit = Math.min(filled, next + length);
    int end = next;
    while (end < limit && bytes[end] != mark) {
      end++;
    }
    int count = end - next;
    System.arraycopy(bytes, next, into, offset, count);
    next = end;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static boolean isBlank(byte value) {
    return value <= ' ' && value > 0;
  }

  /** Whether so many bytes are at hand, once all that can be have been fetched. */
  private boolean fill(int wanted) throws IOException {
    if (filled - next >= wanted) {
      return true;
    }
    System.arraycopy(bytes, next, bytes, 0, filled - next);
    before += next;
    filled -= next;
    next = 0;
    for (int count = 0; count >= 0 && filled < wanted; ) {
      count = in.read(bytes, filled, BLOCK - filled);
      filled += Math.max(0, count);
    }
    return filled >= wanted;
  }
}
