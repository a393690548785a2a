package org.visco.checks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small seeded deck of what people write, slips and all. Its runs take {@code ${steps}} steps.
 */
final class DeckGrammar extends AtomGrammar {
  static final List<String> FIXES = List.of("go", "hold", "flat", "pull");
  static final double DPD_STEP = 0.01;

  DeckGrammar(int seed) {
    super(seed);
    header();
    atoms();
    times(4, this::shape);
    properties();
    forces();
    times(3, this::thin);
    if (chance(0.12)) {
      draw();
    }
    fixes();
    for (int run = chance(0.3) ? 2 : 1; run > 0; run--) {
      add(slip() ? "run 1e1" : "run ${steps}");

      if (run > 1) {
        times(3, this::change);
      }
    }
    files.put("in.deck", String.join("\n", lines) + "\n");
  }

  private void header() {
    add("units", units);
    add("dimension", dim);
    add("boundary", slip() ? "p p" : boundary);
    String atoms =
        isDpd()
            ? "atomic"
            : style.equals("rheo") ? "rheo" : style.equals("smd/ulsph") ? "smd" : "sph";
    add(
        "atom_style",
        slip()
            ? "charge"
            : !ownMasses || atoms.equals("smd") ? atoms : isDpd() ? "sphere" : "hybrid sph sphere");
    add("newton", atoms.equals("smd") ? "off" : pick("on", "on", "off"));
    if (!slip()) {
      add("comm_modify vel", slip() ? "no" : "yes");
    }
    if (slip()) {
      add(pick("mass 1 1", "group early type 1", "neighbour 0.3 bin", "pair_modify shift yes"));
    }
  }

  private void properties() {
    if (style.equals("smd/ulsph")) {
      add("set group all volume", number(Math.pow(h, dim)), "diameter", number(2.6 * h));
      add(
          "set",
          pick("group all", "type *"),
          chance(0.5) ? "smd/mass/density " + number(rho) : "mass " + number(mass()));
      return;
    }
    if (!(isDpd() && ownMasses) || slip()) {
      if (chance(0.5)) {
        add("mass *", number(mass()));
      } else {
        IntStream.rangeClosed(1, types)
            .filter(type -> !slip())
            .forEach(type -> add("mass", type, number(mass())));
      }
      if (chance(0.3)) {
        add("mass", range(), number(slip() ? 0 : mass()));
      }
    }
    if (ownMasses ? chance(0.8) : slip()) {
      add("set group all", pick("mass " + number(2 * mass()), "diameter " + h + " density " + rho));
    }
    if (!isDpd() || slip()) {
      String keyword = style.equals("rheo") ? "rheo/rho" : "sph/rho";
      if (chance(0.2)) {
        add("variable deep atom", rho + "*(1+0.001*y/" + cells * h + ")");
        add("set group all", keyword, "v_deep");
      } else {
        add("set", pick("group all", "type *", "atom *"), keyword, number(rho));
      }
    }
  }

  private void forces() {
    add(
        "pair_style",
        hybrid,
        style,
        settings(),
        hybrid.isEmpty() ? "" : slip() ? "soft 1" : "",
        isSummed() ? "sph/rhosum 1" : "");
    if (style.equals("smd/ulsph") || chance(0.4)) {
      IntStream.rangeClosed(1, types)
          .filter(type -> !slip())
          .forEach(type -> coefficients(type + " " + type));
      for (int one = 1; one < types; one++) {
        for (int other = one + 1; other <= types; other++) {
          String both = chance(0.2) ? other + " " + one : one + " " + other;
          if (!hybrid.isEmpty() && chance(0.15)) {
            add("pair_coeff", both, "none");
          } else if (style.equals("smd/ulsph") && !slip()) {
            add("pair_coeff", both, hybrid.isEmpty() ? "" : style, "*CROSS");
          } else if (chance(0.93)) {
            coefficients(both);
          }
        }
      }
    } else {
      coefficients("* *");
    }
    if (isSummed()) {
      add("pair_coeff * * sph/rhosum", 2.6 * h);
    }
    times(2, this::override);
    add("neighbor", 0.3 * h, "bin");
  }

  private boolean isSummed() {
    return hybrid.equals("hybrid/overlay") && style.startsWith("sph/") && cells % 2 == 0;
  }

  private void override() {
    int type = type();
    coefficients(
        style.equals("smd/ulsph")
            ? type + " " + type
            : pick(range() + " *", "* " + range(), type + " " + type, type + " " + range()));
  }

  private String settings() {
    return switch (style) {
      case "dpd" ->
          number(pick(1.0, 0.5)) + " " + number(pick(1.0, 1.2)) + " " + (slip() ? 0 : seed());
      case "rheo" -> "" + 2.6 * h;
      case "smd/ulsph" -> "*DENSITY_CONTINUITY *VELOCITY_GRADIENT *NO_GRADIENT_CORRECTION";
      case "sdpd/taitwater/isothermal" -> "1e-40 " + number(pick(0.5, 2.0)) + " " + seed();
      default -> slip() ? "1" : "";
    };
  }

  private void coefficients(String pair) {
    String state = number(rho) + " " + number(pick(10.0, 20.0, 35.0));
    String numbers =
        switch (style) {
          case "dpd" ->
              chance(0.7)
                  ? "25 4.5"
                  : number(pick(18.75, 25.0)) + " " + number(pick(4.5, 9.0)) + pick("", " 1.1");
          case "rheo" -> "";
          case "smd/ulsph" ->
              "*COMMON "
                  + state
                  + " "
                  + number(pick(0.5, 2.5))
                  + " 1 0 "
                  + pick("*EOS_TAIT 7", "*EOS_TAIT 3", "*EOS_LINEAR")
                  + " *END";
          case "sdpd/taitwater/isothermal" -> state + " " + number(pick(2.6, 2.6, 3.0) * h);
          default ->
              state
                  + " "
                  + number(pick(0.1, 0.5, 2.5, 3.5))
                  + " "
                  + number(pick(2.6, 2.6, 3.0) * h);
        };
    String line =
        String.join(
            " ", "pair_coeff", pair, hybrid.isEmpty() ? "" : style, numbers, slip() ? "1 2" : "");
    switch (random.nextInt(12)) {
      case 0 ->
          add(
              "if '" + pick("1 > 2", "2 >= 2 && !0") + "' then 'print a'",
              "else 'print b'\nif '1 == 1' then \"" + line + "\"");
      case 1 -> {
        String file = name() + ".inc";
        files.put(file, line + "\n");
        add("include", file);
      }
      case 2 -> {
        String loop = name();
        add(
            "variable",
            loop,
            "loop 2\nlabel",
            loop + "\n" + line + "\nnext",
            loop + "\njump SELF",
            loop);
      }
      case 3 -> add(line.replaceFirst(" ", " &\n  "), "# a comment");
      default -> add(line);
    }
  }

  private void fixes() {
    if (style.equals("rheo")) {
      String each = " " + rho;
      add(
          "fix go",
          slip() ? group() : "all",
          "rheo",
          slip() ? h : 2.6 * h,
          pick("quintic", "wendland/c4"),
          "0 density" + each.repeat(types),
          "speed/sound",
          IntStream.range(0, types)
              .mapToObj(type -> "" + pick(10, 25))
              .collect(Collectors.joining(" ")));
      add(
          "fix thick all rheo/viscosity * constant",
          number(0.5),
          chance(0.5) ? range() + " constant 2" : "");
      if (!slip()) {
        add(
            "fix state all rheo/pressure *",
            pick("linear", "tait/water", "tait/general 3 0"),
            chance(0.3) ? type() + " tait/water" : "");
      }
    } else {
      add(
          "fix go",
          slip() ? "nobody" : "all",
          isDpd() ? "nve" : style.equals("smd/ulsph") ? "smd/integrate_ulsph" : "sph");
    }
    if (!drawn && chance(0.25)) {
      add(
          "region floor block INF INF INF 1.2 INF INF\n"
              + "group held region floor\n"
              + "fix hold held setforce 0 0 0");
    }
    if (dim == 2 ? chance(0.5) : slip()) {
      add("fix flat all enforce2d");
    }
    if (chance(0.2)) {
      add("fix", slip() ? "go" : "pull", "all addforce 1e-3 0 0");
    }
    add("timestep", isDpd() ? DPD_STEP : number(1e-4 * h));
  }

  private void change() {
    switch (random.nextInt(5)) {
      case 0, 1 -> override();
      case 2 -> {
        if (!ownMasses) {
          add("mass", range(), number(mass()));
        }
      }
      case 3 -> {
        if (!drawn) {
          add("delete_atoms region", region());
        }
      }
      default -> add("pair_style", hybrid, style, settings());
    }
  }
}
