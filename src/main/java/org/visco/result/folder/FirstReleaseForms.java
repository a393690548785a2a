package org.visco.result.folder;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.visco.result.Json;

/** The exact forms in which release 1.0.0 wrote its files. Texts have a character a byte. */
final class FirstReleaseForms {
  /** The last line of each export. */
  static final Map<String, String> EXPORTS =
      Map.of(
          "in.fluid", "timestep \\S+",
          "in.couette", "run \\d+|print \"nu = .*",
          "fluid_pysph.py", " +return \\[Group\\(state, real=False\\), Group\\(rates\\)\\]",
          "couette_pysph.py", " +table\\.writelines\\(app\\.lines\\)",
          "fluid_pizza3.py", " +print\\(fluid\\.pair_diagcoeff\\(\\)\\)");

  /** A number as Java prints it, which few other programs do; or no value. */
  private static final String NUMBER = "(?:-?(?!0\\.000)\\d++\\.\\d++(?:e-?[1-9]\\d*+)?)?";

  private static final Pattern CARD_LINE =
      Pattern.compile(
          "|\\]|  \".*\",|\\[fluid\\]|\\[(cell|target|measured|derived|units)\\](  # .*)?"
              + "|[\\w-]+ = (\".*\"|\\[\\]?|true|false|-?[\\d.]+(e-?[1-9]\\d*)?)"
              + "(  # (\\S+|a start-up value: shear can change it|the value in steady shear))?",
          Pattern.DOTALL);

  private static final Pattern INDEX_LINE =
      Pattern.compile(
          "<\\?xml version=\"1.0\"\\?>|<VTKFile type=\"Collection\" version=\"1.0\">|</VTKFile>"
              + "|</?Collection>"
              + "|<DataSet timestep=\"\\S+\" part=\"0\" file=\"frame-\\d{5}\\.vtu\"/>");

  /** A PNG starts with its signature and header, and this release's went straight on to pixels. */
  private static final int PNG_WIDTH_AT = 16;

  private static final int PNG_PIXELS_AT = 37;

  private FirstReleaseForms() {}

  static boolean isPage(String text) {
    return text.startsWith("<!DOCTYPE html>\n")
        && text.endsWith("<footer>Made by Visco 1.0.0.</footer>\n</body>\n</html>\n");
  }

  static boolean isSvg(String text) {
    return text.contains("height=\"360px\" version=\"1.1\" viewBox=\"0 0 ")
        && text.endsWith("</g>\n</svg>\n");
  }

  /** A plot as PDF or PNG. */
  static boolean isPicture(String text) {
    if (text.startsWith("%PDF-1.6\n")) {
      return text.contains("80.0 360.0]") && text.indexOf("%%EOF\n") == text.length() - 6;
    }
    if (!text.startsWith("PNG", 1) || !text.startsWith("IDAT", PNG_PIXELS_AT)) {
      return false;
    }
    ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1));
    return List.of(1200, 1700).contains(bytes.getInt(PNG_WIDTH_AT))
        && bytes.getInt(PNG_WIDTH_AT + Integer.BYTES) == 900
        && text.startsWith("IEND", text.length() - 8);
  }

  /** {@code result.json}, if it is spelled as it was saved. */
  static Optional<JsonObject> result(String text) {
    try {
      String decoded =
          new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
      return Optional.of(JsonParser.parseString(decoded).getAsJsonObject())
          .filter(json -> json.has("nu_half_time") && Json.text(json).equals(decoded))
          .filter(json -> new JsonPrimitive("1.0.0").equals(json.get("version")))
          .filter(json -> text.endsWith("\"1.0.0\"\n}\n"));
    } catch (RuntimeException notAnObject) {
      return Optional.empty();
    }
  }

  /** Rows of numbers under this header, each after a label if the first column holds labels. */
  static boolean isTable(String text, String header) {
    long commas = header.chars().filter(each -> each == ',').count();
    Pattern row =
        Pattern.compile(
            (header.startsWith("t,") ? NUMBER : "(?:\"[^\"]*+\"|[^,]*+)")
                + ("," + NUMBER).repeat((int) commas));
    return text.startsWith(header + "\n")
        && text.endsWith("\n")
        && text.lines().skip(1).allMatch(row.asMatchPredicate());
  }

  /** A sweep's table. */
  static boolean isResults(String text) {
    String header = text.lines().findFirst().orElse("");
    int columns = header.split(",", -1).length;
    return header.matches("U0,d,q1,c0,h,.*nu,nu_uncertainty,nu_half_time,.*,warnings,status")
        && text.startsWith(header + "\n")
        && text.endsWith("\n")
        && text.lines()
            .allMatch(line -> line.replaceAll("\"[^\"]*+\"", "").split(",", -1).length == columns);
  }

  static boolean isCard(String text) {
    int derived = text.indexOf("\n[derived]");
    return text.startsWith("# A fluid card by Visco 1.0.0. ")
        && derived > 0
        && !text.substring(derived).contains("\"")
        && text.lines().skip(1).allMatch(CARD_LINE.asMatchPredicate());
  }

  static boolean isExport(String name, String text) {
    return text.contains(", calibrated by Visco 1.0.0.\n")
        && text.lines().reduce("", (a, b) -> b).matches(EXPORTS.getOrDefault(name, ""));
  }

  static boolean isIndex(String text) {
    return text.contains("<DataSet") && text.lines().allMatch(INDEX_LINE.asMatchPredicate());
  }

  static boolean isFrame(String text) {
    return text.startsWith("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\"")
        && text.contains(" Name=\"rest_density\" ")
        && text.endsWith("</Cells>\n</Piece></UnstructuredGrid>\n</VTKFile>\n");
  }

  static boolean isCheckpoint(Path file) {
    try {
      return Files.isRegularFile(file) && hasSignature(file);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean hasSignature(Path file) throws IOException {
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      return in.readUTF().equals("visco checkpoint");
    }
  }
}
