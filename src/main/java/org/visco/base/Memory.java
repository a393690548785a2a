package org.visco.base;

import java.util.function.Supplier;

/** Says what ran out of memory, and how to get more. */
public final class Memory {
  public static final String CODE = "out_of_memory";

  private Memory() {}

  /** Reads a file, and blames it if the heap is too small for that. */
  public static <T> T reading(String file, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError e) {
      throw new BadInputException("out of memory while reading " + file + ": " + cause(e), e);
    }
  }

  /** A larger heap does not help where threads or other memory ran out. */
  public static String cause(OutOfMemoryError error) {
    String said = String.valueOf(error.getMessage());
    return said.matches("(?s).*(?:heap|GC overhead|null).*")
        ? "Java's "
            + Text.count(Math.rint((double) Runtime.getRuntime().maxMemory() / (1 << 20)))
            + " MB are used up. Give it more, as with VISCO_JAVA_OPTS=-Xmx8g"
        : said;
  }
}
