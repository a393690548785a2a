package org.visco.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.input.Settings;
import org.visco.result.Json;

/**
 * Keeps each condition of a sweep in a JSON file of its own, named by a hash of its inputs. Each
 * file vouches for itself with a checksum, so that tasks on many nodes need no lock to save theirs.
 */
public record ConditionFolder(Path folder) implements OutcomeStore {
  private static final int FORMAT = 1;
  private static final String CHECKSUM = "checksum";
  private static final int LARGEST = 1 << 20;

  /** The store of a sweep whose report goes to this folder. */
  public static ConditionFolder under(Path out) {
    return new ConditionFolder(out.resolve("conditions"));
  }

  /**
   * Inputs that have their default are left out, so that the name stays the same when a default is
   * spelled out, and when a later release adds a parameter.
   */
  public static String key(Settings condition) {
    Settings inputs = Outcome.inputs(condition);
    return digest(inputs.only(each -> !inputs.value(each).equals(each.fallback())).toString());
  }

  public static String digest(String text) {
    byte[] hash = Disk.newDigest().digest(text.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().formatHex(hash, 0, 10);
  }

  /**
   * Checks, before any work, that saving these conditions would replace nothing of the user's.
   *
   * @throws BadInputException if one of their files was edited
   */
  public void requireUnedited(List<Settings> conditions) {
    for (Settings condition : conditions) {
      Path file = file(condition);
      if ((Files.isSymbolicLink(file) && find(condition).isEmpty())
          || parse(file).filter(ConditionFolder::isEdited).isPresent()) {
        throw new BadInputException(
                file
                    + " (changed since Visco wrote it) is in the way. Move it, choose another"
                    + " --out, or give --overwrite to measure that condition again")
            .coded("in_the_way")
            .mendedBy("--overwrite");
      }
    }
  }

  /** What is saved for a condition, out of date or not. A damaged or edited file is not. */
  public Optional<SavedOutcome> read(Settings condition) {
    Optional<JsonObject> json = parse(file(condition)).filter(saved -> !isEdited(saved));
    try {
      return json.map(
          saved ->
              new SavedOutcome(
                  new Outcome(
                      condition,
                      saved.get("status").getAsString(),
                      Json.reading(saved.getAsJsonObject("result"))),
                  saved.get("version").getAsString(),
                  saved.has("physics") ? saved.get("physics").getAsInt() : 0));
    } catch (RuntimeException damaged) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<Outcome> find(Settings condition) {
    return read(condition)
        .filter(saved -> saved.whyOutdated().isEmpty())
        .map(SavedOutcome::outcome);
  }

  @Override
  public void save(Outcome outcome) {
    Json saved =
        Json.file(FORMAT)
            .with("physics", Correction.currentRevision())
            .with("inputs", Outcome.inputs(outcome.settings()))
            .with("status", outcome.status())
            .with("result", Json.of(outcome.reading(), Set.of()));
    saved.with(CHECKSUM, checksum(saved.tree()));
    Disk.writeDurably(file(outcome.settings()), Disk.text(saved.text()));
  }

  private static Optional<JsonObject> parse(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST) {
        return Optional.empty();
      }
      JsonObject saved = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      if (saved.get("format").getAsInt() > FORMAT) {
        throw new BadInputException(
            file + " was saved by a newer Visco. Upgrade, or choose another --out");
      }
      return Optional.of(saved);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /** Release 1.0.0 saved no checksum. */
  private static boolean isEdited(JsonObject saved) {
    return saved.has(CHECKSUM) && !saved.get(CHECKSUM).equals(new JsonPrimitive(checksum(saved)));
  }

  /** Of the values, and not of their spelling, which a tool that tidies JSON may change. */
  private static String checksum(JsonObject saved) {
    Stream<JsonElement> parts = Stream.of("inputs", "status", "result").map(saved::get);
    return digest(parts.map(ConditionFolder::canonical).toList().toString());
  }

  private static String canonical(@Nullable JsonElement element) {
    if (element instanceof JsonObject object) {
      Map<String, String> members = new TreeMap<>();
      object.asMap().forEach((key, value) -> members.put(key, canonical(value)));
      return members.toString();
    }
    return element instanceof JsonPrimitive value && value.isNumber()
        ? Double.toHexString(value.getAsDouble())
        : String.valueOf(element);
  }

  private Path file(Settings condition) {
    return folder.resolve(key(condition) + ".json");
  }
}
