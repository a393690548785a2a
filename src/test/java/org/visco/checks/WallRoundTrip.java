package org.visco.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonObject;
import com.samskivert.mustache.Mustache;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.base.table.Heading;
import org.visco.base.table.PlainTable;

/**
 * Exported fluids between their exported walls, in the real engines: the viscosity that the flow
 * rate shows.
 */
final class WallRoundTrip {
  static final List<String> PARTS = List.of("lammps-walls", "dualsphysics-walls", "pysph-walls");

  private static final double NU = 5e-5;
  private static final double H = 1e-4;
  private static final double TOP_SPEED = 0.03;
  private static final double FLAT = 0.03;
  private static final double STEPPED = 0.08;

  /** A run lasts for so many gaps of travel, and its later half counts. */
  private static final double TRAVEL = 2;

  /** A film's g d / c0². */
  private static final double WEIGHT = 0.005;

  private static final List<WalledShape> SHAPES =
      List.of(
          WalledShape.channel(10),
          WalledShape.channel(20),
          WalledShape.channel(40),
          WalledShape.film(20),
          WalledShape.staircase(20, 2),
          WalledShape.staircase(20, 3),
          WalledShape.cylinders(20),
          WalledShape.pipe(14));

  /** Runs a filled template in a folder, and gives the fluid's mean speed along the force. */
  private interface Engine {
    double speed(Path folder, Map<String, Object> values);
  }

  /** What a row's name must hold, from {@code -Dwalls=REGEX}, for a shorter check. */
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("walls", ""));

  private WallRoundTrip() {}

  static void run(Scorecard card, List<String> parts) {
    if (parts.stream().noneMatch(PARTS::contains)) {
      return;
    }
    card.table("between its walls", "factor", "shape and rows", "in the engine");
    Engines.named("LMP")
        .filter(found -> parts.contains("lammps-walls"))
        .ifPresent(
            lammps ->
                Stream.of(
                        "lammps-morris",
                        "lammps-smd --wall frozen",
                        "lammps-sdpd",
                        "lammps-rheo",
                        "lammps-rheo --wall reconstructed")
                    .forEach(
                        scheme ->
                            trips(
                                card,
                                scheme + " --export lammps --wall-types 2",
                                (folder, values) ->
                                    printed(folder, lammps, "in.walls", values, "-in"))));
    Engines.named("DUALSPHYSICS")
        .filter(found -> parts.contains("dualsphysics-walls"))
        .ifPresent(
            solver ->
                trips(
                    card,
                    "dualsphysics --viscosity laminar --export dualsphysics",
                    (folder, values) -> dualSphysics(folder, solver, values)));
    Engines.named("PYSPH")
        .filter(found -> parts.contains("pysph-walls"))
        .ifPresent(
            python ->
                trips(
                    card,
                    "pysph --viscosity laminar --export pysph",
                    (folder, values) -> printed(folder, python, "walls_pysph.py", values)));
  }

  private static void trips(Scorecard card, String scheme, Engine engine) {
    for (int dim : List.of(2, 3)) {
      String name = scheme.replaceAll(" --export.*", "");
      List<WalledShape> shapes =
          SHAPES.stream()
              .filter(
                  shape ->
                      shape.dim() == dim
                          && CHOSEN.matcher(name + " " + shape.name() + " " + shape.rows()).find())
              .toList();
      if (shapes.isEmpty()) {
        continue;
      }
      Path folder = Engines.folder("walls-" + name.replace(" ", "") + dim);
      String command =
          "fluid --json --match flows --nu "
              + NU
              + " --h "
              + H
              + " --U0 "
              + TOP_SPEED
              + " --dim "
              + dim
              + " --scheme "
              + scheme;
      JsonObject fluid =
          visco(Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", folder)).toArray())
              .json();
      shapes.forEach(
          shape -> {
            double speed = TOP_SPEED / 2;
            double shown = NU * speed / engine.speed(folder, values(shape, fluid, speed));
            card.row(
                name,
                fluid.get("wall_factor").getAsDouble(),
                shape.name() + ", " + shape.rows(),
                card.versus(shown, NU, shape.isStepped() ? STEPPED : FLAT));
          });
    }
  }

  private static Map<String, Object> values(WalledShape shape, JsonObject fluid, double speed) {
    double mobility = shape.mobility() * H * H;
    double force = speed * NU / mobility;
    double duration = Math.max(TRAVEL * shape.rows() * H / speed, 14 * mobility / NU);
    double weight =
        shape.name().equals("film")
            ? WEIGHT * Math.pow(fluid.get("c0").getAsDouble(), 2) / (shape.rows() * H)
            : 0;
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "dim",
                shape.dim(),
                "is-3d",
                shape.dim() == 3,
                "h",
                H,
                "wraps",
                shape.wraps(),
                "duration",
                duration,
                "interval",
                duration / 40));
    values.put("steps", 200 * (long) Math.ceil(duration / fluid.get("dt").getAsDouble() / 200));
    Stream.of("smd", "rheo")
        .forEach(
            style ->
                values.put(
                    "is-" + style, fluid.get("scheme").getAsString().equals("lammps-" + style)));
    values.putAll(
        Map.of(
            "length",
            shape.size()[0] * H,
            "floor",
            shape.floor() * H,
            "top",
            (shape.floor() + shape.size()[1]) * H,
            "depth",
            shape.size()[2] * H));
    values.putAll(
        Map.of(
            "gx",
            force * shape.along()[0],
            "gy",
            force * shape.along()[1] - weight,
            "ax",
            shape.along()[0],
            "ay",
            shape.along()[1]));
    Map.of("fluid", WalledShape.FLUID, "wall", WalledShape.WALL)
        .forEach(
            (key, kind) ->
                values.put(
                    key,
                    shape.sites(kind).stream()
                        .map(
                            site ->
                                Map.of(
                                    "x",
                                    site[0] * H,
                                    "y",
                                    site[1] * H,
                                    "z",
                                    site[2] * H,
                                    "i",
                                    Math.floor(site[0]) * H,
                                    "j",
                                    Math.floor(site[1]) * H,
                                    "k",
                                    Math.floor(site[2]) * H))
                        .toList()));
    return values;
  }

  private static void fill(Path folder, String name, Map<String, Object> values) {
    write(
        folder,
        name,
        Mustache.compiler().escapeHTML(false).compile(resource(name)).execute(values));
  }

  private static double printed(
      Path folder,
      List<String> engine,
      String name,
      Map<String, Object> values,
      String... options) {
    fill(folder, name, values);
    return Engines.find(
        Engines.run(
            folder,
            engine,
            Stream.concat(Stream.of(options), Stream.of(name)).toArray(String[]::new)),
        "(?m)^speed = (\\S+)");
  }

  /** Its z is across the flow, and GenCase puts particles at whole spacings. */
  private static double dualSphysics(Path folder, List<String> solver, Map<String, Object> values) {
    String export =
        new String(Disk.read(folder.resolve("fluid_dualsphysics.xml")), StandardCharsets.UTF_8);
    Stream.of("constantsdef", "parameters")
        .forEach(
            tag ->
                values.put(
                    tag, export.replaceFirst("(?s).*<" + tag + ">(.*)</" + tag + ">.*", "$1")));
    fill(folder, "Walls_Def.xml", values);
    Engines.run(folder, Engines.named("GENCASE").orElseThrow(), "Walls_Def", "out/Walls");
    Engines.run(folder, solver, "out/Walls", "out", "-sv:csv", "-ompthreads:1");
    int walls = ((List<?>) values.get("wall")).size();
    return IntStream.rangeClosed(21, 40)
        .mapToObj(
            part ->
                PlainTable.read(
                    folder.resolve(String.format(Locale.ROOT, "out/data/PartCsv_%04d.csv", part)),
                    warning -> {}))
        .flatMapToDouble(
            table -> {
              assertEquals(walls + ((List<?>) values.get("fluid")).size(), table.rows().size());
              List<String> names = table.headings().stream().map(Heading::name).toList();
              BiFunction<List<Object>, String, Double> cell =
                  (row, name) -> (Double) row.get(names.indexOf(name));
              return table.rows().stream()
                  .filter(row -> cell.apply(row, "Idp") >= walls)
                  .mapToDouble(
                      row ->
                          cell.apply(row, "Vel.x") * (Double) values.get("ax")
                              + cell.apply(row, "Vel.z") * (Double) values.get("ay"));
            })
        .average()
        .orElseThrow();
  }
}
