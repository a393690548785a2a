package org.visco.base.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files for tests. */
public final class Workbooks {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

  private Workbooks() {}

  /** One sheet, named "data". Empty rows and cells are left out of the file, as Excel does. */
  public static Path write(Path file, List<List<String>> rows) {
    StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
    for (int r = 0; r < rows.size(); r++) {
      if (!rows.get(r).isEmpty()) {
        sheet.append("<row r='").append(r + 1).append("'>");
        for (int c = 0; c < rows.get(r).size(); c++) {
          sheet.append(cell("" + (char) ('A' + c) + (r + 1), rows.get(r).get(c)));
        }
        sheet.append("</row>");
      }
    }
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      add(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='"
              + TYPE
              + ".sheet.main+xml'/></Types>");
      add(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='"
              + RELATIONS
              + "'><sheets><sheet name='data' sheetId='1' r:id='a'/></sheets></workbook>");
      add(
          zip,
          "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>");
      add(zip, "xl/worksheets/sheet1.xml", sheet + "</sheetData></worksheet>");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  private static String cell(String place, String text) {
    if (text.isEmpty()) {
      return "";
    }
    if (text.startsWith("#")) {
      return "<c r='" + place + "' t='e'><v>" + text + "</v></c>";
    }
    return text.matches("-?(?!0\\d)[\\d.]+(e-?\\d+|E-\\d+)?")
        ? "<c r='" + place + "'><v>" + text + "</v></c>"
        : "<c r='" + place + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(StandardCharsets.UTF_8));
  }
}
