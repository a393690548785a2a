package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonObject;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.visco.Fixtures;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.engines.Engine;
import org.visco.engines.check.DeckChecker;
import org.visco.engines.check.Decks;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.estimate.Key;
import org.visco.fluid.generate.Generator;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;

/** {@code visco check} on LAMMPS's examples, and what decks use against LAMMPS itself. */
final class DeckChecks {
  private static final Scorecard CARD = new Scorecard();

  private static final List<String> MUST_ANSWER =
      List.of("cavity_flow", "water_collapse", "funnel_flow", "fluid_structure_interaction");

  private DeckChecks() {}

  /**
   * Arguments choose among {@code examples}, {@code million}, {@code parts}, {@code mill}, {@code
   * exports} and {@code grammar}, whose first seed and number of decks are {@code -Dseed} and
   * {@code -Ddecks}.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Predicate<String> asked = part -> args.length == 0 || List.of(args).contains(part);
    Optional<Path> examples =
        Optional.ofNullable(System.getenv("LAMMPS_EXAMPLES"))
            .map(folder -> Path.of(folder, "PACKAGES"));
    Optional<List<String>> lammps = Engines.named("LMP");
    if (asked.test("examples") && examples.isPresent()) {
      examples(examples.get());
    }
    if (asked.test("million")) {
      million();
    }
    lammps.filter(found -> asked.test("parts")).ifPresent(DeckChecks::parts);
    lammps.filter(found -> asked.test("mill")).ifPresent(DeckChecks::mill);
    if (asked.test("exports") && examples.isPresent() && lammps.isPresent()) {
      exports(examples.get(), lammps.get());
    }
    lammps.filter(found -> asked.test("grammar")).ifPresent(DeckChecks::grammar);
    CARD.exit();
  }

  /** LAMMPS judges the reader. The files of the last deck stay in the check's folder. */
  private static void grammar(List<String> lammps) {
    int first = Integer.getInteger("seed", 1);

    int decks = Integer.getInteger("decks", 500);
    int refused = 0;
    int probed = 0;
    int differing = 0;
    for (int seed = first; seed < first + decks; seed++) {
      DeckTrial trial = new DeckTrial(seed, lammps);
      refused += trial.refused ? 1 : 0;
      probed += trial.probed;
      if (!trial.differences.isEmpty()) {
        differing++;
        System.out.println("seed " + seed + ": " + trial.differences.get(0));
      }
    }
    CARD.table(
        "seeded decks",
        "that LAMMPS refuses",
        "fluids whose forces were compared",
        "decks with a difference");
    CARD.row(decks, refused, probed, CARD.judge(differing == 0, String.valueOf(differing)));
  }

  /** Each script gives an answer or a refusal with a line, and each log the fluid of its script. */
  private static void examples(Path packages) {
    CARD.table("example", "answer", "its logs");
    for (String name : List.of("sph", "machdyn", "dpd-basic")) {
      for (Path folder : Disk.list(packages.resolve(name), "[a-z].*")) {
        for (Path script : Disk.list(folder, "in\\..*|.*\\.lmp")) {
          Fixtures.Output output =
              visco("check", script, "--quick", "--json", "--out", Engines.folder("deck"));
          boolean needed = MUST_ANSWER.contains(folder.getFileName().toString());
          String answer =
              output.status() == 0
                  ? "ν = " + Text.number(nu(output.json()))
                  : output
                      .err()
                      .lines()
                      .findFirst()
                      .orElse("")
                      .replaceFirst(".*? line ", "line ")
                      .replaceFirst("\\. Visco measures.*", "");
          List<Path> logs = Disk.list(folder, "log\\..*");
          CARD.row(
              name + "/" + script.getFileName(),
              CARD.judge(
                  output.status() == 0
                      || (!needed && output.status() == 2 && answer.startsWith("line ")),
                  answer),
              logs.isEmpty()
                  ? ""
                  : CARD.judge(
                      logs.stream().allMatch(log -> fluids(log).equals(fluids(script))),
                      "the same"));
        }
      }
    }
  }

  private static List<Settings> fluids(Path file) {
    try {
      return DeckChecker.chosen(Decks.read(DeckRequest.of(file)), Optional.empty())
          .fluids()
          .stream()
          .map(DeckFluid::settings)
          .toList();
    } catch (BadInputException refused) {
      return List.of();
    }
  }

  private static void million() throws IOException, InterruptedException {
    Path folder = Engines.folder("million");
    Disk.write(
        folder.resolve("pool.data"),
        out -> {
          out.write(
              "\n1000000 atoms\n1 atom types\n0 0.02 xlo xhi\n0 0.02 ylo yhi\n\nMasses\n\n1 4e-7\n\nAtoms\n\n"
                  .getBytes(StandardCharsets.UTF_8));
          for (int k = 0; k < 1_000_000; k++) {
            out.write(
                ((k + 1)
                        + " 1 "
                        + (1000 + k * 1e-9)
                        + " 0 1 "
                        + 2e-5 * (k % 1000 + 0.5)
                        + " "
                        + 2e-5 * (k / 1000 + 0.5)
                        + " 0 0 0 0\n")
                    .getBytes(StandardCharsets.UTF_8));
          }
        });
    // The name of a fluid that is not there ends the command once the deck is read.
    Process process =
        Fixtures.process(
                "check", write(folder, "in.pool", resource("decks/in.pool")), "--fluid", "none")
            .redirectErrorStream(true)
            .start();
    long started = System.nanoTime();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    double seconds = (System.nanoTime() - started) * 1e-9;
    CARD.table("data file", "read in a 256 MB heap");
    CARD.row(
        "a million atoms",
        CARD.judge(
            printed.contains("choose from type-1") && seconds < 10,
            Text.number(seconds, 2) + " s"));
  }

  /** The exported start-up runs in LAMMPS. Both it and Visco's own are read by their half-times. */
  private static void parts(List<String> lammps) {
    CARD.table("fluid", "LAMMPS", "Visco", "difference");
    for (String words :
        List.of(
            "adjust-radius=1.01,10,15",
            "adjust-radius=1.01,30,40 dim=3",
            "mass=6.4e-6",
            "compression=1.02",
            "packing=hexagonal",
            "packing=centred-square",
            "dim=3 packing=body-centred",
            "density=summation",
            "gradient-correction=true compression=1.01",
            "eos=linear compression=1.02",
            "scheme=lammps-morris mu=0.05 mass=6.4e-6",
            "scheme=lammps-morris mu=0.05 density=summation",
            "scheme=lammps-taitwater q1=2 c0=2 density=summation")) {
      Settings cell = settings("h=1e-4 d=4e-3 c0=0.5 q1=4 U0=1e-3 wall=frozen " + words);
      Path folder = Engines.folder("deck-part");
      Engine.exportNamed("lammps")
          .files(Fixtures.card(cell, 6e-6))
          .forEach((name, text) -> write(folder, name, text));
      Engines.run(folder, lammps, "-in", "in.couette");
      double real =
          visco("fit", folder.resolve("couette.dump"), "--out", folder.resolve("fit"), "--json")
              .number("nu_half_time");
      double own = Viscometer.read(cell, FAST).require(Key.NU_HALF_TIME);
      CARD.row(words, real, own, CARD.versus(own, real, 0.01));
    }
  }

  private static void mill(List<String> lammps) {
    CARD.table("fluid, in the mill", "LAMMPS", "Visco", "difference");
    for (String words :
        List.of(
            "adjust-radius=1.01,10,15",
            "density=summation",
            "gradient-correction=true",
            "eos=linear",
            "scheme=lammps-morris mu=0.05 mass=6.4e-6",
            "scheme=lammps-morris mu=0.05 density=summation")) {
      Settings cell = settings("h=1e-4 d=3e-3 c0=0.5 q1=4.48 U0=0.05 " + words);
      double own =
          Viscometer.read(cell.with(Parameter.FLOW, "mill").with(Parameter.STRAIN, 30), FAST).nu();
      boolean smd = !words.contains("morris");
      Map<String, Object> values =
          new HashMap<>(
              Map.of(
                  "fluid",
                  Engine.exportNamed("lammps")
                      .files(Fixtures.card(cell, Generator.step(cell, FAST)))
                      .get("in.fluid"),
                  "style",
                  smd ? "smd" : "sph",
                  "newton",
                  smd ? "off" : "on",
                  "guess",
                  own,
                  "integrator",
                  words.contains("adjust")
                      ? ""
                      : "fix move all " + (smd ? "smd/integrate_ulsph" : "sph")));
      Path folder = Engines.folder("deck-mill");
      write(
          folder,
          "in.mill",
          Mustache.compiler().escapeHTML(false).compile(resource("decks/in.mill")).execute(values));
      double real = Engines.find(Engines.run(folder, lammps, "-in", "in.mill"), "(?m)^nu = (\\S+)");
      CARD.row(words, real, own, CARD.versus(own, real, 0.03));
    }
  }

  /**
   * An exported fluid takes the place of an example's own. The example must run, and check must
   * find the target in it.
   */
  private static void exports(Path packages, List<String> lammps) {
    CARD.table("example", "options", "target", "visco check", "LAMMPS");
    export(
        packages.resolve("sph/cavity_flow/cavity_flow.lmp"),
        2e-6,
        lammps,
        "--scheme=lammps-morris",
        "--h=2.5e-5",
        "--c0=0.1",
        "--support=2.6",
        "--wall-types=2,3",
        "--hybrid");
    export(
        packages.resolve("machdyn/fluid_structure_interaction/in.fluid_structure_interaction"),
        2,
        lammps,
        "--h=0.05",
        "--c0=10",
        "--U0=1",
        "--support=2.5",
        "--adjust-radius=1.01,10,15",
        "--contact-radius=1",
        "--hybrid");
  }

  private static void export(Path example, double nu, List<String> lammps, String... options) {
    Path folder = Engines.folder("deck-" + example.getParent().getFileName());
    visco(
            Stream.concat(
                    Stream.of("fluid", "--nu", nu, "--export", "lammps", "--json", "--out", folder),
                    Stream.of(options))
                .toArray())
        .json();
    Path deck =
        write(
            folder,
            "in.example",
            read(example)
                .replaceAll("(?m)^run\\s.*", "include in.fluid\nrun 2000")

                // LAMMPS of September 2024 stops on the solids' contact with themselves, with any
                // fluid.
                .replaceAll("(?m)^pair_coeff +2 2 smd/hertz.*", "")
                .replaceAll("(?m)^dump(.*&\\s*\n)*.*", ""));
    double found =
        nu(visco("check", deck, "--quick", "--json", "--out", folder.resolve("check")).json());
    CARD.row(
        example.getFileName(),
        String.join(" ", options),
        nu,
        CARD.versus(found, nu, 0.01),
        CARD.judge(
            Engines.run(folder, lammps, "-in", "in.example").contains("for 2000 steps"),
            "runs 2,000 steps"));
  }

  private static double nu(JsonObject result) {
    return result.getAsJsonArray("fluids").get(0).getAsJsonObject().get("nu").getAsDouble();
  }
}
