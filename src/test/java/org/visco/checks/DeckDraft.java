package org.visco.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A seeded deck as it is written: its main choices, its lines, and its ways to say a number. */
class DeckDraft {

  /** How often a chance for a slip is taken. About one deck in three then has one. */
  private static final double SLIP = 0.012;

  final String style;
  final String units;
  final int dim;
  final int types;
  final boolean ownMasses;
  final Map<String, String> files = new LinkedHashMap<>();

  /**
   * Whether some atoms are chosen by a generator that depends on the processors. Only totals are
   * then known.
   */
  boolean drawn;

  final SplittableRandom random;
  final List<String> lines = new ArrayList<>();
  final String hybrid;
  final String boundary;
  final double h;
  final double rho;
  final int cells;
  private int names;

  DeckDraft(int seed) {
    random = new SplittableRandom(seed);
    style =
        pick(
            "sph/taitwater",
            "sph/taitwater/morris",
            "sph/taitwater/morris",
            "dpd",
            "dpd",
            "smd/ulsph",
            "rheo",
            "sdpd/taitwater/isothermal");
    units = isDpd() ? "lj" : pick("si", "si", "cgs", "lj");
    dim = chance(0.75) ? 2 : 3;
    types = 1 + random.nextInt(3);
    ownMasses = style.equals("smd/ulsph") || (style.matches("sph.*|dpd") && chance(0.15));
    hybrid = pick("", "", "hybrid", "hybrid/overlay");
    boundary =
        isDpd() && chance(0.8)
            ? "p p p"
            : pick("p p p", "p p p", "p f p", "f f p", "p s p", "p fm p");
    h = isDpd() ? 0.6 : pick(1e-3, 0.02, 0.25, 1.0);
    rho = pick(1.0, 1000.0, 850.0);
    cells = dim == 2 ? 6 + random.nextInt(6) : 4 + random.nextInt(2);
  }

  boolean isDpd() {
    return style.equals("dpd");
  }

  /** A number as it is, or through a variable or a formula. */
  String number(double value) {
    String name = name();
    switch (random.nextInt(16)) {
      case 0 -> add("variable", name, "equal", slip() ? value + " * 1" : "'" + value / 2 + " * 2'");
      case 1 ->
          add(
              "variable",
              name,
              "index",
              value + "\nvariable",
              name,
              slip() ? "equal" : "index",
              7 * value);
      case 2 -> add("variable", name, "string 1\nvariable", name, "string", value);
      case 3 ->
          add(
              "variable",
              name + "h equal",
              value / 4 + "\nvariable",
              name,
              "equal",
              "v_" + name + "h*2^2");
      case 4 ->
          add(
              "variable",
              name + "h equal",
              value + "\nvariable",
              name,
              "format",
              name + "h",
              pick("%g", "%.10e", "%.15f"));
      case 5 -> {
        return "$(" + value + pick("", ":%.8g", ":%.7e", value > 2 ? ":%.0f" : "*sqrt(1)") + ")";
      }
      default -> {
        return slip() && chance(0.1) ? "${" + name + "}" : "" + value;
      }
    }
    return "${" + name + "}";
  }

  double mass() {
    return isDpd() ? pick(1.0, 1.0, 1.0, 1.0, 2.0) : rho * Math.pow(h, dim) * pick(1.0, 1.0, 1.05);
  }

  String range() {
    int type = type();
    return pick("" + type, type + "*", "*" + type, "1*" + type, "*");
  }

  int type() {
    return slip() && chance(0.3) ? types + 1 : 1 + random.nextInt(types);
  }

  int seed() {
    return 1 + random.nextInt(99_999);
  }

  String name() {
    return "n" + ++names;
  }

  void times(int most, Runnable rule) {
    for (int k = random.nextInt(most + 1); k > 0; k--) {
      rule.run();
    }
  }

  boolean slip() {
    return chance(SLIP);
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  void add(Object... words) {
    lines.add(
        Stream.of(words)
            .map(String::valueOf)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" ")));
  }
}
