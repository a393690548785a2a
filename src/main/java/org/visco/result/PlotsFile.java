package org.visco.result;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Disk;

/** {@code plots.json}: the plots of a report with all their numbers, to be drawn again. */
public final class PlotsFile {
  public static final String NAME = "plots.json";
  private static final int FORMAT = 1;

  private PlotsFile() {}

  /** A figure that joins others is left out, since it is made from the table again. */
  public static String text(List<Plot> plots) {
    return Json.file(FORMAT)
            .with(
                "plots", plots.stream().filter(plot -> plot.across.isEmpty()).map(PlotsFile::json))
            .tree()
        + "\n";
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

  private static Json json(Plot plot) {
    return new Json()
        .with("name", plot.name)
        .with("caption", plot.caption)
        .with("legend", plot.legend.name())
        .with("points", plot.points)
        .with("lines", plot.lines)
        .with("x", json(plot.x))
        .with("y", json(plot.y))
        .withAny("colours", plot.colours.map(PlotsFile::json))
        .withAny("doubts", Optional.of(plot.doubts).filter(some -> !some.isEmpty()))
        .with("traces", plot.traces.stream().map(PlotsFile::json))
        .with("cells", plot.cells.stream().map(PlotsFile::json));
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
    if (json.has("doubts")) {
      plot.doubts.addAll(Json.texts(json.get("doubts")));
    }
    objects(json, "traces").map(PlotsFile::trace).forEach(plot::add);
    objects(json, "cells").map(PlotsFile::cell).forEach(plot.cells::add);
    require(
        !plot.isEmpty()
            && (plot.cells.isEmpty()
                || (plot.colours.isPresent() && plot.x.isListing() && plot.y.isListing())));
    return plot;
  }

  private static Json json(Axis axis) {
    return new Json()
        .with("quantity", axis.quantity())
        .with("unit", axis.unit())
        .with("log", axis.logarithmic())
        .with("names", axis.names());
  }

  private static Axis axis(JsonObject json) {
    return new Axis(
        json.get("quantity").getAsString(),
        json.get("unit").getAsString(),
        json.get("log").getAsBoolean(),
        Json.texts(json.get("names")));
  }

  private static Json json(Plot.Trace trace) {
    return new Json()
        .with("label", trace.curve().label())
        .with("style", trace.style().name())
        .with("colour", trace.colour())
        .with("panel", trace.panel())
        .with("level", trace.level())
        .with("x", Arrays.stream(trace.curve().x()))
        .with("y", Arrays.stream(trace.curve().y()))
        .with("errors", Arrays.stream(trace.errors()))
        .with("doubtful", trace.doubtful().stream().sorted());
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

  private static Json json(Plot.Cell cell) {
    return new Json()
        .with("column", cell.column())
        .with("row", cell.row())
        .with("value", cell.value())
        .with("error", cell.error())
        .with("doubtful", cell.doubtful())
        .with("panel", cell.panel());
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

  private static Stream<JsonObject> objects(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static double[] numbers(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().mapToDouble(value -> number(value)).toArray();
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
