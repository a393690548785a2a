package org.visco.plot.data;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;
import org.visco.physics.law.Constant;
import org.visco.physics.law.Law;
import org.visco.plot.Dataset;
import org.visco.result.DataColumn;
import org.visco.result.Doubts;

/** The JSON of any command's result as rows: one for each fluid, curve or check that it has. */
final class ResultRows {
  private final Map<String, DataColumn> columns = new LinkedHashMap<>();
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private Map<String, Object> cells = new HashMap<>();
  private boolean si = true;

  private ResultRows() {}

  static Dataset of(String name, JsonObject result) {
    ResultRows read = new ResultRows();
    if (result.has("fluids")) {
      objects(result, "fluids").forEach(fluid -> read.fluid(fluid, result));
    } else if (result.has("checks")) {
      objects(result, "checks").forEach(read::check);
    } else if (result.has("curves")) {
      objects(result, "curves").forEach(read::curve);
    } else {
      read.measured(result);
    }
    Map<DataColumn, List<Object>> cells = new LinkedHashMap<>();
    read.columns.forEach(
        (key, column) ->
            cells.put(column, read.rows.stream().map(row -> row.getOrDefault(key, "")).toList()));
    return Dataset.of(name, cells);
  }

  /** Whether inputs are those of a fluid in SI. */
  static boolean areInSi(JsonObject inputs) {
    return !(inputs.get(Parameter.SCHEME.key()) instanceof JsonPrimitive scheme)
        || Schemes.ALL.stream()
            .noneMatch(
                each ->
                    each.name().equals(scheme.getAsString())
                        && each.has(Scheme.Trait.REDUCED_UNITS));
  }

  static Object cell(@Nullable JsonElement json) {
    return !(json instanceof JsonPrimitive value)
        ? ""
        : value.isNumber() ? (Object) value.getAsDouble() : value.getAsString();
  }

  /** Of {@code measure} or {@code fit}, or of a card. A fit may be in its file's units. */
  private void measured(JsonObject result) {
    JsonObject inputs = object(result, "inputs");
    si = areInSi(inputs) && (!result.has("units") || cell(result.get("units")).equals("SI"));
    inputs(inputs);
    if (!si && !object(result, "si").isEmpty()) {
      si = true;
      results(object(result, "si"));
    } else {
      results(result);
    }
    if (result.has("inferred")) {
      put(DataColumn.of(Parameter.FLOW, si), result.get("flow"));
    }
    end(result.get("warnings"));
  }

  private void fluid(JsonObject fluid, JsonObject result) {
    si = areInSi(fluid);
    inputs(fluid);
    put(DataColumn.of("fluid", "", DataColumn.Role.INPUT), fluid.get("name"));
    Stream.of(Key.NU, Key.NU_UNCERTAINTY)
        .forEach(key -> put(DataColumn.of(key, si), fluid.get(key.key())));
    Stream.of(Key.values())
        .forEach(
            key ->
                key.flow()
                    .ifPresent(
                        flow -> put(DataColumn.of(key, si), object(fluid, "flows").get(flow))));
    JsonArray traps = new JsonArray();
    objects(result, "findings")
        .filter(each -> !cell(each.get("kind")).equals("note"))
        .forEach(each -> traps.add(each.get("message")));
    end(traps);
  }

  private void check(JsonObject check) {
    put(DataColumn.of("check", "", DataColumn.Role.INPUT), check.get("name"));
    Stream.of("value", "limit")
        .forEach(key -> put(DataColumn.of(key, "", DataColumn.Role.OTHER), check.get(key)));
    String verdict =
        cell(check.get("passed")).equals("true")
            ? "pass"
            : cell(check.get("advisory")).equals("true") ? "note" : "FAIL";
    put(DataColumn.of("verdict", "", DataColumn.Role.OTHER), new JsonPrimitive(verdict));
    end(null);
  }

  private void curve(JsonObject curve) {
    put(DataColumn.of("curve", "", DataColumn.Role.INPUT), curve.get("label"));
    put(DataColumn.of("law", "", DataColumn.Role.OTHER), curve.get("law"));
    Law law = Law.named(curve.get("law").getAsString());
    for (Constant constant : law.constants()) {
      // The unit of K depends on the law, and one heading serves all curves.
      String unit = constant.key().equals("K") ? "Pa·sⁿ" : constant.unit(law);
      put(
          DataColumn.of(constant.key(), unit, DataColumn.Role.RESULT),
          object(curve, "parameters").get(constant.key()));
      put(
          DataColumn.of(constant.key() + DataColumn.UNCERTAINTY, unit, DataColumn.Role.RESULT),
          object(curve, "uncertainties").get(constant.key()));
    }
    put(DataColumn.of(Key.RMS_RESIDUAL, true), curve.get(Key.RMS_RESIDUAL.key()));
    end(curve.get("doubts"));
  }

  private void inputs(JsonObject inputs) {
    // A deck's fluid has its results among its inputs.
    Stream.of(Parameter.values())
        .filter(each -> each != Parameter.NU)
        .forEach(each -> put(DataColumn.of(each, si), inputs.get(each.key())));
  }

  private void results(JsonObject result) {
    Stream.of(Key.values()).forEach(each -> put(DataColumn.of(each, si), result.get(each.key())));
  }

  private void put(DataColumn column, @Nullable JsonElement value) {
    if (!cell(value).equals("")) {
      columns.putIfAbsent(column.key(), column);
      cells.put(column.key(), cell(value));
    }
  }

  private void end(@Nullable JsonElement warnings) {
    if (warnings instanceof JsonArray all) {
      put(
          DataColumn.of(DataColumn.WARNINGS, "", DataColumn.Role.OTHER),
          new JsonPrimitive(
              all.asList().stream()
                  .map(JsonElement::getAsString)
                  .collect(Collectors.joining(Doubts.BETWEEN))));
    }
    rows.add(cells);
    cells = new HashMap<>();
  }

  private static JsonObject object(JsonObject json, String key) {
    return json.get(key) instanceof JsonObject object ? object : new JsonObject();
  }

  private static Stream<JsonObject> objects(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
  }
}
