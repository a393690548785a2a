package org.visco.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Disk;
import org.visco.base.Resources;

/** {@code plots.json}: the plots of a report with all their numbers, to be drawn again. */
public final class PlotsFile {
  public static final String NAME = "plots.json";
  private static final int FORMAT = 1;

  private PlotsFile() {}

  public static String text(List<Plot> plots) {
    JsonObject file = new JsonObject();
    file.addProperty("format", FORMAT);
    file.addProperty("version", Resources.version());
    file.add("plots", array(plots, PlotsFile::json));
    return file + "\n";
  }

  public static List<Plot> read(Path file) {
    String text = new String(Disk.read(file), StandardCharsets.UTF_8);
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      if (json.get("format").getAsInt() > FORMAT) {
        throw new BadInputException(file + " was written by a newer Visco. Upgrade to draw it");
      }
      return objects(json, "plots").map(PlotsFile::plot).toList();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException damaged) {
      throw new BadInputException(
          file + " is damaged. Run its command again, or choose columns with --x and --y", damaged);
    }
  }

  private static JsonObject json(Plot plot) {
    JsonObject json = new JsonObject();
    json.addProperty("name", plot.name);
    json.addProperty("caption", plot.caption);
    json.addProperty("legend", plot.legend.name());
    json.addProperty("points", plot.points);
    json.addProperty("lines", plot.lines);
    json.add("x", json(plot.x));
    json.add("y", json(plot.y));
    plot.colours.ifPresent(axis -> json.add("colours", json(axis)));
    json.add("traces", array(plot.traces, PlotsFile::json));
    json.add("cells", array(plot.cells, PlotsFile::json));
    return json;
  }

  private static Plot plot(JsonObject json) {
    String name = json.get("name").getAsString();
    require(name.matches("\\w[\\w.-]*"));
    Plot plot =
        new Plot(
                ReportFile.plot(name),
                json.get("caption").getAsString(),
                axis(json.getAsJsonObject("x")),
                axis(json.getAsJsonObject("y")))
            .legend(Plot.Legend.valueOf(json.get("legend").getAsString()))
            .linesAre(json.get("lines").getAsString());
    plot.points = json.get("points").getAsString();
    plot.colours = Optional.ofNullable(json.getAsJsonObject("colours")).map(PlotsFile::axis);
    objects(json, "traces").map(PlotsFile::trace).forEach(plot::add);
    objects(json, "cells").map(PlotsFile::cell).forEach(plot.cells::add);
    require(
        !plot.isEmpty()
            && (plot.cells.isEmpty()
                || (plot.colours.isPresent() && plot.x.isListing() && plot.y.isListing())));
    return plot;
  }

  private static JsonObject json(Axis axis) {
    JsonObject json = new JsonObject();
    json.addProperty("quantity", axis.quantity());
    json.addProperty("unit", axis.unit());
    json.addProperty("log", axis.logarithmic());
    json.add("names", Json.strings(axis.names()));
    return json;
  }

  private static Axis axis(JsonObject json) {
    return new Axis(
        json.get("quantity").getAsString(),
        json.get("unit").getAsString(),
        json.get("log").getAsBoolean(),
        json.getAsJsonArray("names").asList().stream().map(JsonElement::getAsString).toList());
  }

  private static JsonObject json(Plot.Trace trace) {
    JsonObject json = new JsonObject();
    json.addProperty("label", trace.curve().label());
    json.addProperty("style", trace.style().name());
    json.addProperty("colour", trace.colour());
    json.addProperty("panel", trace.panel());
    json.add("level", number(trace.level()));
    json.add("x", numbers(trace.curve().x()));
    json.add("y", numbers(trace.curve().y()));
    json.add("errors", numbers(trace.errors()));
    json.add("doubtful", array(trace.doubtful().stream().sorted().toList(), JsonPrimitive::new));
    return json;
  }

  private static Plot.Trace trace(JsonObject json) {
    Curve curve =
        new Curve(json.get("label").getAsString(), numbers(json, "x"), numbers(json, "y"));
    require(curve.x().length == curve.y().length);
    return new Plot.Trace(
        curve,
        Plot.Style.valueOf(json.get("style").getAsString()),
        json.get("colour").getAsInt(),
        numbers(json, "errors"),
        Arrays.stream(numbers(json, "doubtful"))
            .mapToObj(index -> (int) index)
            .collect(Collectors.toSet()),
        json.get("panel").getAsString(),
        number(json.get("level")));
  }

  private static JsonObject json(Plot.Cell cell) {
    JsonObject json = new JsonObject();
    json.addProperty("column", cell.column());
    json.addProperty("row", cell.row());
    json.add("value", number(cell.value()));
    json.add("error", number(cell.error()));
    json.addProperty("doubtful", cell.doubtful());
    json.addProperty("panel", cell.panel());
    return json;
  }

  private static Plot.Cell cell(JsonObject json) {
    return new Plot.Cell(
        json.get("column").getAsInt(),
        json.get("row").getAsInt(),
        number(json.get("value")),
        number(json.get("error")),
        json.get("doubtful").getAsBoolean(),
        json.get("panel").getAsString());
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> json) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(json.apply(item)));
    return array;
  }

  private static Stream<JsonObject> objects(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static JsonArray numbers(double[] values) {
    return array(Arrays.stream(values).boxed().toList(), value -> number(value));
  }

  private static double[] numbers(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().mapToDouble(value -> number(value)).toArray();
  }

  private static JsonElement number(double value) {
    return Json.number(OptionalDouble.of(value));
  }

  private static double number(JsonElement json) {
    return json.isJsonNull() ? Double.NaN : json.getAsDouble();
  }

  private static void require(boolean whole) {
    if (!whole) {
      throw new IllegalArgumentException();
    }
  }
}
