package org.visco.engines.run;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Counts the lines of a file that another program is writing. */
final class GrowingFile {
  private final Path file;
  private long bytes;
  private long lines;

  GrowingFile(Path file) {
    this.file = file;
  }

  long lines() {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.skipNBytes(bytes);
      for (int next = in.read(); next >= 0; next = in.read()) {
        bytes++;
        lines += next == '\n' ? 1 : 0;
      }
      return lines;
    } catch (IOException notBegun) {
      return lines;
    }
  }
}
