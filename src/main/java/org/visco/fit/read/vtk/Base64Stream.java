package org.visco.fit.read.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.visco.base.text.Words;

/**
 * Decodes Base64 that may be padded in its middle, as VTK's is after a header. It never reads
 * ahead.
 */
final class Base64Stream extends InputStream {
  private static final int[] VALUES =
      IntStream.range(0, 256)
          .map("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"::indexOf)
          .toArray();

  private final Words in;
  private int bits;
  private int count;

  Base64Stream(Words in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    while (count < Byte.SIZE) {
      int letter = in.read();
      if (letter < 0) {
        return -1;
      }
      if (VALUES[letter] >= 0) {
        bits = bits << 6 | VALUES[letter];
        count += 6;
      } else if (letter == '=') {
        count = 0;
      } else if (letter > ' ') {
        throw new IOException("an array is not in Base64");
      }
    }
    count -= Byte.SIZE;
    return bits >> count & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    for (int k = 0; k < length; k++) {
      int value = read();
      if (value < 0) {
        return k == 0 ? -1 : k;
      }
      into[offset + k] = (byte) value;
    }
    return length;
  }
}
