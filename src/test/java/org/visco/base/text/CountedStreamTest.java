package org.visco.base.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CountedStreamTest {
  @Test
  void oneLargeFileReportsAsItIsRead(@TempDir Path folder) throws IOException {
    int count = 10 << 10;
    Path file = Files.writeString(folder.resolve("dump"), ("1".repeat(1023) + "\n").repeat(count));
    List<Double> heard = new ArrayList<>();
    try (Lines lines = Lines.open(file, heard::add)) {
      while (lines.next()) {
        count--;
      }
    }
    assertEquals(List.of(0, 2), List.of(count, heard.size()));
    assertEquals(0.4, heard.get(0), 0.02);
    assertEquals(0.8, heard.get(1), 0.02);
  }
}
