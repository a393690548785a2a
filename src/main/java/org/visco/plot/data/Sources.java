package org.visco.plot.data;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.input.SourceText;
import org.visco.plot.DataSource;
import org.visco.plot.Dataset;
import org.visco.result.ConditionFile;
import org.visco.result.DataColumn;
import org.visco.result.Json;
import org.visco.result.Plot;
import org.visco.result.PlotsFile;

/**
 * Reads what is to be plotted or tabulated: the folder of any command's result, or a user's table.
 */
public final class Sources {
  private static final String CONDITIONS = "results.csv";
  private static final String SAVED = "conditions";
  private static final String CARD = "fluid.toml";

  /** The tables of a report that are worth drawing by themselves, the main one first. */
  private static final List<String> TABLES =
      List.of("history", "flow-curve", "profiles", "density", "slip", "rdf", "tagged", "stress");

  private Sources() {}

  /**
   * Reads each path.
   *
   * @param labels what to call them, in their order; the rest are called after their folders
   * @param wanted the columns that were asked for. A folder's further tables are read if its main
   *     one lacks any
   */
  public static List<DataSource> read(
      List<Path> paths, List<String> labels, List<String> wanted, Consumer<Warning> warnings) {
    if (labels.size() > paths.size()) {
      throw new BadInputException(
          "there are "
              + labels.size()
              + " labels for "
              + paths.size()
              + (paths.size() == 1 ? " folder or file" : " folders and files")
              + ". --label names those; --heading KEY=TEXT names a column");
    }
    List<String> plain = paths.stream().map(path -> name(path, 1)).toList();
    List<DataSource> sources = new ArrayList<>();
    for (int k = 0; k < paths.size(); k++) {
      String name =
          k < labels.size()
              ? labels.get(k)
              : Collections.frequency(plain, plain.get(k)) > 1
                  ? name(paths.get(k), 2)
                  : plain.get(k);
      boolean taken = sources.stream().map(DataSource::name).anyMatch(name::equals);
      sources.add(
          read(
              paths.get(k),
              Text.oneLine(taken ? name + " (" + (k + 1) + ")" : name),
              wanted,
              warnings));
    }
    return sources;
  }

  private static DataSource read(
      Path path, String name, List<String> wanted, Consumer<Warning> warnings) {
    String file = String.valueOf(path.getFileName());
    if (Files.isDirectory(path)) {
      return folder(path, name, wanted);
    }
    if (!Files.exists(path)) {
      throw new BadInputException("there is no folder or file " + path);
    }
    Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
    if (file.equals("report.html") || file.equals(PlotsFile.NAME)) {
      return folder(folder, name, wanted);
    }
    boolean ofSweep = file.equals(CONDITIONS) && Files.isDirectory(folder.resolve(SAVED));
    boolean own = !ofSweep && !file.endsWith(".json") && !file.endsWith(".toml");
    Dataset table =
        own
            ? TableFile.ofUser(path, warnings)
            : ofSweep ? sweep(path) : ResultRows.of(name, result(path));
    return new DataSource(name, own, List.of(table), List.of(), List.of(path));
  }

  private static DataSource folder(Path folder, String name, List<String> wanted) {
    List<Path> files = new ArrayList<>();
    Function<String, Optional<Path>> find =
        file -> Optional.of(folder.resolve(file)).filter(Files::isRegularFile).filter(files::add);
    List<Dataset> tables = new ArrayList<>();
    find.apply(CONDITIONS).map(Sources::sweep).ifPresent(tables::add);
    // The card of visco fluid has more of what was measured than its JSON has.
    Optional<JsonObject> result =
        find.apply(Json.RESULT)
            .map(Sources::result)
            .filter(json -> !(json.has("nu_target") && json.has("match")));
    result
        .map(json -> rows(folder.resolve(Json.RESULT), json))
        .filter(table -> !table.columns().isEmpty())
        .ifPresent(tables::add);
    boolean si =
        result
            .map(
                json ->
                    json.has("file_units")
                        ? json.getAsJsonObject("file_units").get("style")
                                instanceof JsonPrimitive style
                            && style.getAsString().equals("si")
                        : !json.has("units") || json.get("units").getAsString().equals("SI"))
            .orElse(true);
    List<Plot> plots = find.apply(PlotsFile.NAME).map(PlotsFile::read).orElse(List.of());
    // Release 1.1.0 saved which points are doubtful, and left the reasons to its table.
    plots.stream()
        .filter(plot -> plot.doubts.isEmpty())
        .forEach(
            plot ->
                tables.forEach(
                    table -> table.rows().forEach(row -> plot.doubts.addAll(row.doubts()))));
    List<String> stems =
        Stream.concat(TABLES.stream(), plots.stream().map(plot -> plot.name)).distinct().toList();
    if (tables.isEmpty() && !Files.exists(folder.resolve(TABLES.get(0) + ".csv"))) {
      find.apply(CARD).map(card -> rows(card, result(card))).ifPresent(tables::add);
    }
    boolean enough =
        !tables.isEmpty()
            && (wanted.isEmpty()
                ? !plots.isEmpty()
                : wanted.stream().allMatch(word -> tables.get(0).find(word).isPresent()));
    for (String stem : enough ? List.<String>of() : stems) {
      find.apply(stem + ".csv")
          .map(file -> TableFile.ofReport(file, si))
          .filter(table -> table.size() > 0)
          .ifPresent(tables::add);
    }
    if (tables.isEmpty() && plots.isEmpty()) {
      throw new BadInputException(
          folder
              + " holds no result of Visco's: it has no results.csv, result.json, history.csv or"
              + " fluid.toml");
    }
    return new DataSource(name, false, tables, plots, files);
  }

  /**
   * The table has the inputs that vary. Those that do not are in any one of its saved conditions.
   */
  private static Dataset sweep(Path file) {
    Dataset table = TableFile.ofConditions(file, true);
    Path saved = file.toAbsolutePath().resolveSibling(SAVED);
    Set<Object> times = new HashSet<>(table.values(Key.SECONDS.key()));
    JsonObject inputs =
        (Files.isDirectory(saved) ? Disk.list(saved, ".*\\.json") : List.<Path>of())
            .stream()
                .flatMap(each -> condition(each).stream())
                .filter(
                    json ->
                        times.contains(
                            ResultRows.cell(json.getAsJsonObject("result").get(Key.SECONDS.key()))))
                .map(json -> json.getAsJsonObject("inputs"))
                .findFirst()
                .orElseGet(JsonObject::new);
    boolean si =
        ResultRows.areInSi(inputs)
            && table.rows().stream().allMatch(row -> row.isFailed() || row.has(Parameter.H.key()));
    Dataset known = table.described(column -> DataColumn.known(column.key(), si).orElse(column));
    Map<DataColumn, List<Object>> constant = new LinkedHashMap<>();
    for (Parameter parameter : Parameter.values()) {
      DataColumn column = DataColumn.of(parameter, si);
      if (inputs.has(parameter.key()) && !known.columns().contains(column)) {
        constant.put(
            column,
            Collections.nCopies(table.size(), ResultRows.cell(inputs.get(parameter.key()))));
      }
    }
    return known.with(constant);
  }

  private static Optional<JsonObject> condition(Path file) {
    try {
      return Optional.of(result(file))
          .filter(
              json ->
                  json.get("result") instanceof JsonObject
                      && json.get("inputs") instanceof JsonObject);
    } catch (BadInputException damaged) {
      return Optional.empty();
    }
  }

  private static Dataset rows(Path file, JsonObject json) {
    try {
      return ResultRows.of(String.valueOf(file.getFileName()), json);
    } catch (RuntimeException e) {
      throw new BadInputException(file + " is not a result of Visco's, or is damaged", e);
    }
  }

  /** A result's JSON, or a card in the same form. */
  private static JsonObject result(Path file) {
    if (file.toString().endsWith(".toml")) {
      ConditionFile card = ConditionFile.read(SourceText.of(file));
      return Json.of(
              card.measured()
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              file + " is not a fluid card, and holds no result")),
              Set.of())
          .with("inputs", card.production())
          .tree();
    }
    try {
      return JsonParser.parseString(new String(Disk.read(file), StandardCharsets.UTF_8))
          .getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new BadInputException(file + " is not a result of Visco's, or is damaged", e);
    }
  }

  /** The last so many parts of a path. A result's own file goes by its folder's name. */
  private static String name(Path path, int parts) {
    Path whole = path.toAbsolutePath().normalize();
    if (List.of(CONDITIONS, CARD, Json.RESULT, "report.html", PlotsFile.NAME)
        .contains(String.valueOf(whole.getFileName()))) {
      whole = Objects.requireNonNull(whole.getParent());
    }
    int count = whole.getNameCount();
    String name =
        count == 0 ? whole.toString() : whole.subpath(Math.max(0, count - parts), count).toString();
    return Files.isDirectory(whole) ? name : name.replaceFirst("(?<=.)\\.\\w{1,4}(\\.gz)?$", "");
  }
}
