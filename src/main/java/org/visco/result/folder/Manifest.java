package org.visco.result.folder;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.result.Json;

/**
 * What Visco wrote in an output folder. A command has one result there.
 *
 * @param entries a name has two while its file is being replaced
 * @param madeFrom for each command, the files of this folder that its result was made from
 */
record Manifest(List<Entry> entries, Map<String, List<String>> madeFrom) {
  static final String NAME = Drafts.FOLDER + "/manifest.json";
  private static final int FORMAT = 1;

  /**
   * One file.
   *
   * @param name its path in the folder, with forward slashes
   * @param stays whether it keeps its place when another command's report takes the folder
   * @param origin stands for the input files that it was made from; empty up to release 1.1.0
   */
  record Entry(String command, String name, String sha256, boolean stays, String origin) {
    Entry(String command, String name, String sha256, boolean stays) {
      this(command, name, sha256, stays, "");
    }

    private Json json() {
      return new Json()
          .with("command", command)
          .with("name", name)
          .with("sha256", sha256)
          .with("stays", stays)
          .with("origin", origin);
    }

    Entry named(String other) {
      return new Entry(command, other, sha256, stays, origin);
    }
  }

  /** A damaged manifest vouches for no file. Release 1.0.0 kept none. */
  static Manifest of(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)) {
      return FirstReleaseFiles.in(folder);
    }
    String text = new String(Disk.read(file), StandardCharsets.UTF_8);
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      if (json.get("format").getAsInt() > FORMAT) {
        throw new BadInputException(
            folder + " was written by a newer Visco. Upgrade, or choose another --out");
      }
      return parse(json);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException damaged) {
      return new Manifest(List.of(), Map.of());
    }
  }

  String text() {
    return Json.file(FORMAT)
        .with("made_from", madeFrom)
        .with("files", entries.stream().map(Entry::json))
        .text();
  }

  /** Vouches for the files of both, so that a job killed between the two disowns none. */
  Manifest joined(Manifest next) {
    return new Manifest(
        Stream.concat(entries.stream(), next.entries.stream()).distinct().toList(), madeFrom);
  }

  private static Manifest parse(JsonObject json) {
    List<Entry> entries = new ArrayList<>();
    for (JsonElement element : json.getAsJsonArray("files")) {
      JsonObject file = element.getAsJsonObject();
      Entry entry =
          new Entry(
              file.get("command").getAsString(),
              file.get("name").getAsString(),
              file.get("sha256").getAsString(),
              file.get("stays").getAsBoolean(),
              file.has("origin") ? file.get("origin").getAsString() : "");
      if (entry.command.matches("[a-z-]+") && isInside(entry.name)) {
        entries.add(entry);
      }
    }
    Map<String, List<String>> madeFrom = new TreeMap<>();
    json.getAsJsonObject("made_from")
        .asMap()
        .forEach((command, names) -> madeFrom.put(command, Json.texts(names)));
    return new Manifest(entries, madeFrom);
  }

  /** A folder may come from anybody, so its manifest must not reach out of it. */
  private static boolean isInside(String name) {
    return Stream.of(name.split("/", -1)).allMatch(part -> part.matches("\\w[\\w.-]*"));
  }
}
