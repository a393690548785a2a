package org.visco.base.text;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.visco.base.Disk;

/** Unpacks what is compressed, and refuses what would expand without end. */
public final class Compressed {
  /** Numbers as text shrink 3 to 50 times, and the same bytes over and over up to 1,000 times. */
  private static final int MOST_RATIO = 200;

  /** So many bytes are unpacked whatever their ratio, as a frame at rest may be all zeros. */
  private static final long FREE_BYTES = 32L << 20;

  private static final int BLOCK = 1 << 16;

  private Compressed() {}

  /** A file's bytes, unpacked if it is gzip. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder, and a file is needed");
    }
    InputStream raw = Files.newInputStream(file);
    try {
      return unzipped(raw);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Unpacks a zip file once, to see that it ends. Other damage is left for its reader to name. */
  public static void requireEnd(Path zip) {
    try (ZipFile file = new ZipFile(zip.toFile())) {
      long total = 0;
      for (ZipEntry entry : file.stream().toList()) {
        try (InputStream in = new Bounded(file.getInputStream(entry), entry::getCompressedSize)) {
          total += in.transferTo(OutputStream.nullOutputStream());
        }
        requireBounded(total, Files.size(zip));
      }
    } catch (ZipException | EOFException damaged) {
      return;
    } catch (IOException e) {
      throw Disk.failure("cannot read", zip, e);
    }
  }

  static InputStream unzipped(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, 2);
    byte[] magic = in.readNBytes(2);
    in.unread(magic);
    if (!Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b})) {
      return in;
    }
    Bounded packed = new Bounded(in, () -> Long.MAX_VALUE / MOST_RATIO);
    return new Bounded(new GZIPInputStream(packed, BLOCK), () -> packed.count);
  }

  private static void requireBounded(long unpacked, long packed) throws IOException {
    if (unpacked > FREE_BYTES && unpacked > MOST_RATIO * packed) {
      throw new IOException(
          "it expands more than "
              + MOST_RATIO
              + " times, as no record of a run does. If it is one, unpack it first");
    }
  }

  /** Counts its bytes against those that they were unpacked from. */
  private static final class Bounded extends FilterInputStream {
    private final LongSupplier packed;
    private long count;

    Bounded(InputStream in, LongSupplier packed) {
      super(in);
      this.packed = packed;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      requireBounded(count, packed.getAsLong());
      return read;
    }
  }
}
