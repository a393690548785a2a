package org.visco.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.visco.Fixtures;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.deck.DeckReading;
import org.visco.engines.lammps.deck.Material;
import org.visco.engines.lammps.script.Remarks;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** One seeded deck, as the reader finds it and as LAMMPS does in no steps. */
final class DeckTrial {
  /** The distance to the nearest neighbour, in spacings. */
  private static final Map<String, Double> NEAREST =
      Map.of(
          "square",
          1.0,
          "centred-square",
          1.0,
          "cubic",
          1.0,
          "hexagonal",
          Math.sqrt(2 / Math.sqrt(3)),
          "body-centred",
          Math.cbrt(2) * Math.sqrt(3) / 2,
          "face-centred",
          Math.pow(2, 1.0 / 6));

  /**
   * @param groups one bit for each, in the reader's order
   */
  private record Atom(int type, int groups, double mass, double own, double[] position) {}

  final List<String> differences = new ArrayList<>();
  boolean refused;
  int probed;

  private final DeckGrammar deck;
  private final Path folder = Engines.folder("deck-grammar");
  private final DeckReading reading;
  private final List<String> groups;

  DeckTrial(int seed, List<String> lammps) {
    deck = new DeckGrammar(seed);
    deck.files.forEach((name, text) -> Fixtures.write(folder, name, text));
    reading =
        DeckReading.of(
            new DeckRequest(
                folder.resolve("in.deck"), Map.of("steps", "10"), Settings.reference(), Set.of()));
    groups = List.copyOf(reading.matter().groups().names());
    List<String> stops =
        Stream.concat(
                reading.refusal().filter(why -> !why.contains("no atoms of this type")).stream(),
                reading.findings().stream()
                    .filter(
                        each ->
                            each.kind() != Finding.Kind.NOTE
                                && each.message()
                                    .matches(
                                        "(?s)"
                                            + Remarks.STOPS
                                            + ".*|.*(knows no|there is no file|is not defined).*"))
                    .map(Finding::toString))
            .toList();
    List<DeckFluid> fluids =
        stops.isEmpty()
            ? reading.fluids().stream().filter(DeckFluid::isComplete).toList()
            : List.of();
    List<PairProbe> probes =
        fluids.stream().map(fluid -> new PairProbe(deck, fluid, cohort(fluid))).toList();
    Fixtures.write(
        folder,
        "in.trial",
        "include in.deck\nprint RAN\n"
            + (stops.isEmpty() ? dump() : "")
            + IntStream.range(0, probes.size())
                .mapToObj(k -> probes.get(k).inDeck("deck" + k))
                .collect(Collectors.joining())
            + IntStream.range(0, probes.size())
                .mapToObj(k -> probes.get(k).twin("twin" + k))
                .collect(Collectors.joining()));
    String error = "";
    try {
      Engines.run(
          folder,
          lammps,
          "-in",
          "in.trial",
          "-var",
          "steps",
          "0",
          "-nonbuf",
          "-screen",
          "screen.txt",
          "-log",
          "none");
    } catch (IllegalStateException stopped) {
      error = "stopped";
    }
    String screen = Fixtures.read(folder.resolve("screen.txt"));
    refused = !screen.contains("\nRAN\n");
    error =
        error.isEmpty()
            ? ""
            : screen.lines().filter(line -> line.startsWith("ERROR")).findFirst().orElse("a crash");
    if (refused == stops.isEmpty()) {
      differences.add(refused ? "no trap for " + error : "LAMMPS runs, but " + stops.get(0));
    } else if (!refused && !error.isEmpty()) {
      differences.add("the probe ends in " + error);
    } else if (!refused) {
      List<Atom> atoms = atoms();
      compareAtoms(atoms);
      for (int k = 0; k < probes.size(); k++, probed++) {
        compareForces(screen, k);
        compareRoom(fluids.get(k), probes.get(k), atoms, Engines.find(screen, "volume (\\S+)\n"));
      }
    }
  }

  /** Some atoms of a fluid, by its name. */
  private Cohort cohort(DeckFluid fluid) {
    String[] name = fluid.name().split("-", -1);
    return reading.cohorts().stream()
        .filter(
            cohort ->
                name[0].equals("type")
                    ? cohort.type() == Integer.parseInt(name[1])
                    : cohort.isIn(reading.matter().groups().bit(name[0])) == Answer.YES)
        .findFirst()
        .orElseThrow();
  }

  private String dump() {
    return "variable groups atom "
        + IntStream.range(0, groups.size())
            .mapToObj(k -> (1 << k) + "*gmask(" + groups.get(k) + ")")
            .collect(Collectors.joining("+"))
        + "\ncompute own all "
        + (deck.isDpd() ? "ke/atom" : deck.style.startsWith("smd") ? "smd/vol" : "sph/rho/atom")
        + "\n"
        + "dump seen all custom 1 atoms.txt type v_groups mass c_own x y z\n"
        + "dump_modify seen format float %.15g\n"
        + "run 0\n"
        + "undump seen\n"
        + "print \"volume $(vol)\"\n";
  }

  private List<Atom> atoms() {
    return Fixtures.read(folder.resolve("atoms.txt"))
        .lines()
        .skip(9)
        .map(
            line ->
                Stream.of(line.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray())
        .map(
            row ->
                new Atom((int) row[0], (int) row[1], row[2], row[3], Arrays.copyOfRange(row, 4, 7)))
        .toList();
  }

  private void compareAtoms(List<Atom> atoms) {
    expect("atoms", Cohort.count(reading.cohorts()), atoms.size(), 0);
    if (reading.refusal().isPresent()
        && atoms.stream()
            .anyMatch(
                atom ->
                    !groups.contains("held") || (atom.groups >> groups.indexOf("held") & 1) == 0)) {
      differences.add("there are free atoms, but " + reading.refusal().get());
    }
    for (Cohort cohort : deck.drawn ? List.<Cohort>of() : reading.cohorts()) {
      int bits =
          IntStream.range(0, groups.size())
              .map(
                  k ->
                      cohort.isIn(reading.matter().groups().bit(groups.get(k))) == Answer.YES
                          ? 1 << k
                          : 0)
              .sum();
      List<Atom> alike =
          atoms.stream().filter(atom -> atom.type == cohort.type() && atom.groups == bits).toList();
      String which = " of type " + cohort.type() + " in the groups " + Integer.toBinaryString(bits);
      expect("atoms" + which, cohort.count(), alike.size(), 0);
      OptionalDouble fresh = reading.matter().style().newMass();
      expect(
          "the mass" + which,
          fresh.isPresent()
              ? cohort.largest(Property.MASS).map(Value::number).orElse(fresh.getAsDouble())
              : reading.matter().types().mass(cohort.type()).orElseThrow().number(),
          alike.stream().mapToDouble(Atom::mass).max().orElse(0),
          1e-9);
      if (!deck.isDpd() && !deck.files.get("in.deck").contains("rhosum")) {
        cohort
            .largest(deck.style.startsWith("smd") ? Property.VOLUME : Property.DENSITY)
            .ifPresent(
                own ->
                    expect(
                        "the density or volume" + which,
                        own.number(),
                        alike.stream().mapToDouble(Atom::own).max().orElse(0),
                        1e-9));
      }
    }
  }

  private void compareForces(String screen, int k) {
    Function<String, double[]> printed =
        side ->
            screen
                .lines()
                .filter(line -> line.startsWith("probe " + side + k + " "))
                .flatMap(line -> Stream.of(line.split(" ")).skip(2))
                .mapToDouble(Double::parseDouble)
                .toArray();
    double[] own = printed.apply("twin");
    double[] real = printed.apply("deck");
    expect("the pressure of fluid " + k, own[0], real[0], PairProbe.TOLERANCE);
    expect("the viscous force of fluid " + k, own[2], real[2], PairProbe.TOLERANCE);
    if (real[2] == real[0]) {
      differences.add("the probe feels no viscous force");
    }
  }

  /** The number density of DPD in a periodic box, or the spacing of a lattice. */
  private void compareRoom(DeckFluid fluid, PairProbe probe, List<Atom> atoms, double volume) {
    int type = cohort(fluid).type();
    if (deck.isDpd()
        && !groups.contains("held")
        && deck.files.get("in.deck").contains("boundary p p p")) {
      double count =
          fluid.settings().number(Parameter.NUMBER_DENSITY)
              * volume
              * Math.pow(probe.length(), deck.dim);
      boolean traced =
          reading.findings().stream().anyMatch(each -> each.message().contains("too few"));
      expect("beads", count, atoms.size(), traced ? Material.TRACE : 1e-6);
    } else if (!deck.isDpd()
        && NEAREST.containsKey(fluid.settings().text(Parameter.PACKING))
        && fluid.findings().stream()
            .noneMatch(each -> each.message().contains("sites that have one"))) {
      List<String> head =
          Fixtures.read(folder.resolve("atoms.txt")).lines().skip(4).limit(4).toList();
      double[] periods =
          IntStream.range(0, 3)
              .mapToDouble(
                  axis -> {
                    String[] sides = head.get(axis + 1).split(" ");
                    return head.get(0).split(" ")[3 + axis].equals("pp")
                        ? Double.parseDouble(sides[1]) - Double.parseDouble(sides[0])
                        : Double.POSITIVE_INFINITY;
                  })
              .toArray();
      double[] nearest =
          atoms.stream()
              .filter(atom -> atom.type == type)
              .limit(60)
              .mapToDouble(
                  atom ->
                      atoms.stream()
                          .mapToDouble(other -> distance(atom, other, periods))
                          .sorted()
                          .skip(1)
                          .findFirst()
                          .orElse(0))
              .toArray();
      if (nearest.length >= 12) {
        expect(
            "the spacing",
            fluid.settings().number(Parameter.H)
                * NEAREST.get(fluid.settings().text(Parameter.PACKING)),
            StatUtils.percentile(nearest, 50) * probe.length(),
            0.07);
      }
    }
  }

  private static double distance(Atom one, Atom other, double[] periods) {
    return MathArrays.safeNorm(
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    Math.IEEEremainder(one.position[axis] - other.position[axis], periods[axis]))
            .toArray());
  }

  private void expect(String what, double found, double real, double tolerance) {
    if (!(Math.abs(found - real) <= tolerance * Math.abs(real))) {
      differences.add(what + ": " + found + ", and in LAMMPS " + real);
    }
  }
}
