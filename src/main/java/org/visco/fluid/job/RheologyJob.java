package org.visco.fluid.job;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.visco.base.BadInputException;
import org.visco.base.Resources;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.rheology.FittedCurve;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.Hysteresis;
import org.visco.fluid.rheology.LawFit;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.fluid.rheology.Rheology;
import org.visco.fluid.rheometer.RheometerFile;
import org.visco.physics.law.Constant;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.Law;
import org.visco.result.Json;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;

/** Finds the flow curves in a rheometer's files, and the laws that they follow. */
public record RheologyJob(List<Path> files, Rheology.Choices choices) {
  public RheologyJob {
    if (files.isEmpty()) {
      throw new BadInputException("give at least one file with a flow curve");
    }
    files = files.stream().map(RheometerFile::resolved).distinct().toList();
  }

  /** The flow curves of all files, whole. */
  List<FlowCurve> curves(Consumer<Warning> warnings) {
    boolean namesDiffer = files.stream().map(Path::getFileName).distinct().count() == files.size();
    return files.stream()
        .flatMap(
            file ->
                RheometerFile.read(
                    file, String.valueOf(namesDiffer ? file.getFileName() : file), warnings)
                    .stream())
        .toList();
  }

  /** The fits alone, which are not saved. */
  public Rheology fit() {
    List<Warning> warnings = new ArrayList<>();
    return Rheology.of(curves(warnings::add), choices, warnings);
  }

  public Saved<Rheology> run(Destination destination, Caller caller) {
    List<String> names = new ArrayList<>(RheologyReport.names());
    names.add(Json.RESULT);
    try (OutputFolder folder =
        destination.open("rheology", new OutputFolder.Plan("rheology", names, files), caller)) {
      Rheology rheology = fit();
      folder.write(Json.RESULT, Json.text(json(rheology)));
      List<Warning> problems = RheologyReport.write(rheology, folder);
      folder.commit();
      return new Saved<>(rheology, folder.path(), problems);
    }
  }

  /** What {@code result.json} holds: the main curve's law, and then every curve's. */
  public static JsonObject json(Rheology rheology) {
    JsonObject result = json(rheology, rheology.main());
    result.addProperty("criterion", FittedCurve.CRITERION);
    result.add("curves", array(rheology.curves(), each -> json(rheology, each)));
    result.add("hysteresis", array(rheology.loops(), each -> json(rheology, each)));
    Json.addWarnings(result, rheology.warnings());
    result.addProperty("version", Resources.version());
    return result;
  }

  /** What the result of {@code visco fluid} holds of a flow curve. */
  public static JsonObject json(MeasuredCurve curve) {
    FlowLaw target = curve.target().law();
    JsonObject json = new JsonObject();
    json.addProperty("law", target.law().word());
    json.add("parameters", constants(target.law(), target::get));
    json.addProperty("largest_miss", curve.miss());
    json.addProperty("rows", curve.rows());
    json.add(
        "points",
        array(
            curve.points(),
            each -> {
              JsonObject point = new JsonObject();
              point.addProperty("rate", each.rate());
              point.addProperty("stress", each.stress());
              point.addProperty("target", target.stress(each.rate()));
              return point;
            }));
    return json;
  }

  private static JsonObject constants(Law law, ToDoubleFunction<Constant> value) {
    JsonObject json = new JsonObject();
    law.constants()
        .forEach(
            each ->
                json.add(each.key(), Json.number(OptionalDouble.of(value.applyAsDouble(each)))));
    return json;
  }

  private static JsonObject json(Rheology rheology, FittedCurve fitted) {
    FlowCurve curve = fitted.curve();
    JsonObject json = json(fitted.chosen());
    json.addProperty("curve", rheology.number(curve));
    json.addProperty("label", curve.label());
    json.addProperty("direction", Text.word(curve.direction()));
    json.addProperty("points", curve.points().size());
    json.addProperty("rate_min", curve.rates().low());
    json.addProperty("rate_max", curve.rates().high());
    json.add("laws", array(fitted.fits(), RheologyJob::json));
    json.add("doubts", Json.strings(Warning.messages(fitted.doubts())));
    return json;
  }

  private static JsonObject json(LawFit fit) {
    Law law = fit.law().law();
    JsonObject json = new JsonObject();
    json.addProperty("law", law.word());
    json.add("parameters", constants(law, fit.law()::get));
    json.add("uncertainties", constants(law, fit::uncertainty));
    json.addProperty("rms_residual", fit.residual());
    json.addProperty("bic", fit.score());
    json.addProperty("determined", fit.undetermined().isEmpty());
    return json;
  }

  private static JsonObject json(Rheology rheology, Hysteresis loop) {
    JsonObject json = new JsonObject();
    json.addProperty("up", rheology.number(loop.up()));
    json.addProperty("down", rheology.number(loop.down()));
    json.addProperty("mean_gap", loop.gap());
    json.addProperty("largest_gap", loop.largest());
    json.addProperty("area", loop.area());
    return json;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonObject> json) {
    JsonArray array = new JsonArray();
    items.stream().map(json).forEach(array::add);
    return array;
  }
}
