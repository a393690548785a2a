package org.visco.base.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.visco.base.Progress;

/** Reports the share of a file that has been read in blocks. */
final class CountedStream extends FilterInputStream {
  /** Less than this is a small file, or a look at the head of one that another reader takes. */
  private static final long BYTES_BETWEEN_REPORTS = 1 << 22;

  private final long size;
  private final Progress progress;
  private long count;
  private long reported;

  /** A pipe has a size of 0, and no share. */
  CountedStream(InputStream in, long size, Progress progress) {
    super(in);
    this.size = size;
    this.progress = progress;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = in.read(bytes, offset, length);
    count += Math.max(0, read);
    if (size > 0 && count - reported >= BYTES_BETWEEN_REPORTS) {
      reported = count;
      progress.at((double) count / size);
    }
    return read;
  }
}
