package org.visco.result;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.visco.base.Resources;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** A JSON object in the making, with its keys in the order in which they are given. */
public final class Json {
  /** The file that holds a command's result as JSON. */
  public static final String RESULT = "result.json";

  private static final Gson GSON =
      new GsonBuilder().serializeNulls().setPrettyPrinting().disableHtmlEscaping().create();

  private final JsonObject members = new JsonObject();

  /** The start of a stored file: its format, and the release that writes it. */
  public static Json file(int format) {
    return new Json().with("format", format).withVersion();
  }

  /**
   * The reading's numbers and warnings; the keys in {@code always} are null where it lacks them.
   */
  public static Json of(Reading reading, Set<Key> always) {
    Json json = new Json();
    for (Key key : Key.values()) {
      OptionalDouble value = reading.get(key);
      if (value.isPresent() && key.isCount()) {
        json.with(key.key(), (long) value.getAsDouble());
      } else if (value.isPresent() || always.contains(key)) {
        json.with(key.key(), value);
      }
    }
    return json.withWarnings(reading.doubts());
  }

  /** The viscosity in each flow that a reading has, by the flow's name; empty without any. */
  public static Optional<Json> flows(Reading reading) {
    Json flows = new Json();
    reading.values().forEach((key, nu) -> key.flow().ifPresent(flow -> flows.with(flow, nu)));
    return Optional.of(flows).filter(some -> !some.members.isEmpty());
  }

  /** Reads what {@link #of} wrote. */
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
                ? remedies.asList().stream().map(Json::texts).toList()
                : List.of()));
  }

  public static List<String> texts(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  public static String text(JsonElement element) {
    return GSON.toJson(element) + "\n";
  }

  /**
   * Sets a key. One that is there already keeps its place.
   *
   * @param value a text, number, boolean, {@code Json} or {@code Settings}; or an optional, list,
   *     stream or map of those. What is empty or not finite becomes null
   */
  public Json with(String key, @Nullable Object value) {
    members.add(key, element(value));
    return this;
  }

  /** Leaves the key out where there is no value. */
  public Json withAny(String key, Optional<?> value) {
    return value.isPresent() ? with(key, value) : this;
  }

  /** Sets each key of a {@code Json}, of {@code Settings} or of a map. */
  public Json withAll(Object object) {
    members.asMap().putAll(element(object).getAsJsonObject().asMap());
    return this;
  }

  public Json withVersion() {
    return with("version", Resources.version());
  }

  /** The messages, and beside them their codes and remedies, in the same order. */
  public Json withWarnings(List<Warning> warnings) {
    return with("warnings", Warning.messages(warnings))
        .with("warning_codes", warnings.stream().map(Warning::code))
        .with("warning_remedies", warnings.stream().map(Warning::remedy));
  }

  public JsonObject tree() {
    return members;
  }

  public String text() {
    return text(members);
  }

  private static JsonElement element(@Nullable Object value) {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return JsonNull.INSTANCE;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof String text) {
      return new JsonPrimitive(text);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Json json) {
      return json.members;
    } else if (value instanceof Optional<?> optional) {
      return element(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      return element(optional.orElse(Double.NaN));
    } else if (value instanceof Collection<?> items) {
      return element(items.stream());
    } else if (value instanceof BaseStream<?, ?> items) {
      JsonArray array = new JsonArray();
      items.iterator().forEachRemaining(item -> array.add(element(item)));
      return array;
    }
    Json object = new Json();
    if (value instanceof Settings settings) {
      for (Parameter each : settings.keys()) {
        boolean whole = each.kind() == Parameter.Kind.WHOLE;
        object.with(
            each.key(), whole ? (Object) Math.round(settings.number(each)) : settings.value(each));
      }
    } else {
      ((Map<?, ?>) value).forEach((key, each) -> object.with((String) key, each));
    }
    return object.members;
  }
}
