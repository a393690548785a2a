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
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.base.table.Heading;
import org.visco.base.table.PlainTable;
import org.visco.engines.run.ForcedFlow;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Box;
import org.visco.physics.Fluid;

/**
 * Exported fluids between their exported walls, in the real engines: the viscosity that the flow
 * rate shows.
 */
final class WallRoundTrip {
  static final List<String> PARTS = List.of("lammps-walls", "dualsphysics-walls", "pysph-walls");

  private static final double NU = 5e-5;
  private static final double H = 1e-4;
  private static final double TOP_SPEED = 0.03;

  /** The mean speed that the force is to give. */
  private static final double SPEED = TOP_SPEED / 2;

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

  /**
   * Runs the export in a folder between walls, and gives the viscosity that its flow rate shows.
   */
  private interface Engine {
    double viscosity(Path folder, WalledShape shape, ForcedFlow flow);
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
                            trips(card, scheme + " --export lammps --wall-types 2", of(lammps))));
    Engines.named("DUALSPHYSICS")
        .filter(found -> parts.contains("dualsphysics-walls"))
        .ifPresent(
            solver ->
                trips(
                    card,
                    "dualsphysics --viscosity laminar --export dualsphysics",
                    (folder, shape, flow) ->
                        NU * SPEED / dualSphysics(folder, solver, values(shape, flow))));
    Engines.named("PYSPH")
        .filter(found -> parts.contains("pysph-walls"))
        .ifPresent(python -> trips(card, "pysph --viscosity laminar --export pysph", of(python)));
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
      Fluid calibrated = Engines.card(folder).fluid();
      shapes.forEach(
          shape -> {
            double shown = engine.viscosity(folder, shape, driven(shape, calibrated));
            card.row(
                name,
                fluid.get("wall_factor").getAsDouble(),
                shape.name() + ", " + shape.rows(),
                card.versus(shown, NU, shape.isStepped() ? STEPPED : FLAT));
          });
    }
  }

  private static Engine of(List<String> program) {
    return (folder, shape, flow) -> Engines.driven(folder, program, Engines.card(folder), flow);
  }

  /** From rest. */
  private static ForcedFlow driven(WalledShape shape, Fluid fluid) {
    double mobility = shape.mobility() * H * H;
    double weight =
        shape.name().equals("film") ? WEIGHT * Math.pow(fluid.c0(), 2) / (shape.rows() * H) : 0;
    int[] size = shape.size();
    return new ForcedFlow(
        "walls",
        new Box(shape.dim(), size[0] * H, shape.wraps() ? size[1] * H : 0, size[2] * H),
        () ->
            new Specimen(fluid, 77)
                .addSites(
                    Stream.of(WalledShape.FLUID, WalledShape.WALL)
                        .flatMap(kind -> shape.sites(kind).stream()),
                    site -> shape.holds().at(site[0], site[1], site[2]) == WalledShape.WALL ? 1 : 0)
                .particles(),
        new ForcedFlow.Drive(
            DoubleStream.of(shape.along()).mapToObj(Text::exact).toList(),
            SPEED * NU / mobility,
            1 / mobility,
            weight,
            false),
        Math.max(TRAVEL * shape.rows() * H / SPEED, 14 * mobility / NU));
  }

  /** What DualSPHysics's case is filled with. */
  private static Map<String, Object> values(WalledShape shape, ForcedFlow flow) {
    double[] along = shape.along();
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "is-3d",
                shape.dim() == 3,
                "h",
                H,
                "wraps",
                shape.wraps(),
                "duration",
                flow.duration(),
                "interval",
                flow.duration() / 40,
                "gx",
                flow.drive().force() * along[0],
                "gy",
                flow.drive().force() * along[1] - flow.drive().weight(),
                "ax",
                along[0],
                "ay",
                along[1]));
    Map.of("fluid", WalledShape.FLUID, "wall", WalledShape.WALL)
        .forEach(
            (key, kind) ->
                values.put(
                    key,
                    shape.sites(kind).stream()
                        .map(
                            site ->
                                Map.of(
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
