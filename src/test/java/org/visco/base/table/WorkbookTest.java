package org.visco.base.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.base.BadInputException;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void rowsAndCellsKeepTheirPlaces() {
    List<List<String>> rows =
        List.of(List.of("τ in Pa", "", "y"), List.of(), List.of("", "0.125", "#DIV/0!"));
    Path file = Workbooks.write(folder.resolve("a.xlsx"), rows);
    assertTrue(Workbook.isOne(file));
    TableSource.Sheet sheet = TableSource.read(file).get(0);
    assertEquals("data", sheet.name());
    assertEquals(
        List.of(rows.get(0), rows.get(2)), sheet.rows().stream().map(TableRow::cells).toList());
    assertEquals(3, sheet.rows().get(1).line());
  }

  @Test
  void aCutOrAnOldWorkbookIsNamed() throws IOException {
    Path file = Workbooks.write(folder.resolve("a.xlsx"), List.of(List.of("1")));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
    assertTrue(failure(file).contains("damaged"));
    Files.write(file, HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
    assertTrue(failure(file).contains("old .xls"));
  }

  private static String failure(Path file) {
    return assertThrows(BadInputException.class, () -> TableSource.read(file)).getMessage();
  }
}
