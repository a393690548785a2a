package org.visco.result;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Settings;

/** Results as JSON. */
public final class Json {
  /** The file that holds a command's result as JSON. */
  public static final String RESULT = "result.json";

  private static final Gson GSON =
      new GsonBuilder().serializeNulls().setPrettyPrinting().disableHtmlEscaping().create();

  private Json() {}

  public static String text(JsonElement element) {
    return GSON.toJson(element) + "\n";
  }

  /**
   * The reading's numbers and warnings; the keys in {@code always} are null where it lacks them.
   */
  public static JsonObject of(Reading reading, Set<Key> always) {
    JsonObject object = new JsonObject();
    for (Key key : Key.values()) {
      OptionalDouble value = reading.get(key);
      if (value.isPresent() && key.isCount()) {
        object.addProperty(key.key(), (long) value.getAsDouble());
      } else if (value.isPresent() || always.contains(key)) {
        object.add(key.key(), number(value));
      }
    }
    addWarnings(object, reading.doubts());
    return object;
  }

  public static JsonObject of(Settings settings) {
    JsonObject object = new JsonObject();
    settings
        .keys()
        .forEach(
            each -> object.add(each.key(), GSON.toJsonTree(settings.value(each).orElseThrow())));
    return object;
  }

  public static JsonElement number(OptionalDouble value) {
    return value.isPresent() && Double.isFinite(value.getAsDouble())
        ? new JsonPrimitive(value.getAsDouble())
        : JsonNull.INSTANCE;
  }

  /** The viscosity in each flow that a reading has, by the flow's name; null without any. */
  public static JsonElement flows(Reading reading) {
    JsonObject flows = new JsonObject();
    reading
        .values()
        .forEach((key, nu) -> key.flow().ifPresent(flow -> flows.addProperty(flow, nu)));
    return flows.isEmpty() ? JsonNull.INSTANCE : flows;
  }

  public static JsonArray strings(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  public static Reading reading(JsonObject object) {
    Reading reading = Reading.EMPTY;
    for (Key key : Key.values()) {
      if (object.has(key.key())) {
        reading = reading.with(key, object.get(key.key()).getAsDouble());
      }
    }
    return reading.warning(
        Warning.saved(
            texts(object.getAsJsonArray("warnings")),
            object.get("warning_codes") instanceof JsonArray codes ? texts(codes) : List.of(),
            object.get("warning_remedies") instanceof JsonArray remedies
                ? remedies.asList().stream().map(each -> texts(each.getAsJsonArray())).toList()
                : List.of()));
  }

  /** The messages, and beside them their codes and remedies, in the same order. */
  public static void addWarnings(JsonObject object, List<Warning> warnings) {
    JsonArray remedies = new JsonArray();
    warnings.forEach(each -> remedies.add(strings(each.remedy())));
    object.add("warnings", strings(Warning.messages(warnings)));
    object.add("warning_codes", strings(warnings.stream().map(Warning::code).toList()));
    object.add("warning_remedies", remedies);
  }

  private static List<String> texts(JsonArray array) {
    return array.asList().stream().map(JsonElement::getAsString).toList();
  }
}
