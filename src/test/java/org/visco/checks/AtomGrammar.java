package org.visco.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The lines of a seeded deck that make, choose and delete atoms. */
class AtomGrammar extends DeckDraft {
  private final List<String> groups = new ArrayList<>(List.of("all"));
  private final List<String> regions = new ArrayList<>();

  AtomGrammar(int seed) {
    super(seed);
  }

  void atoms() {
    String lattice =
        dim == 2 ? pick("sq", "sq", "sq", "hex", "sq2") : pick("sc", "sc", "bcc", "fcc");
    add(
        "lattice",
        lattice,
        number(units.equals("lj") ? Math.pow(h, -dim) : h),
        pick("", "origin 0.5 0.5 0", "origin 0.25 0.5 0", slip() ? "origin 1 0 0" : ""),
        chance(0.05) ? "orient x 1 1 0 orient y -1 1 0" : "");
    if (chance(0.15) && !ownMasses && !style.equals("rheo")) {
      dataFile();
      return;
    }
    int low = pick(0, 0, -3);
    String sides =
        low
            + " "
            + number(low + cells)
            + " "
            + low
            + " "
            + (low + cells)
            + (dim == 2 ? " -0.5 0.5" : " 0 " + cells);
    add("region box block", sides);
    add("create_box", slip() ? types + ".0" : types, "box");
    switch (random.nextInt(8)) {
      case 0 ->
          add(
              "create_atoms",
              type(),
              "random",
              60 + random.nextInt(200),
              seed(),
              pick("NULL", "box"),
              chance(0.3) ? "overlap 0.3 units box maxtry 20".replace("0.3", "" + 0.4 * h) : "");
      case 1 -> {
        String part = region();
        add("create_atoms", type(), "region", part);
        add("region rest block INF INF", cells / 2 + pick(".3", ""), "INF INF INF");
        add("create_atoms", type(), "region rest");
      }
      case 2 -> {
        add("variable sx internal 0");
        add("variable keep equal 'v_sx <", 3.3 * h + "'");
        add("create_atoms", type(), "box var keep set x sx");
      }
      case 3 -> add("create_atoms", type(), "box", "basis 1", type());
      default -> add("create_atoms", type(), "box");
    }
    if (chance(0.1)) {
      add("create_atoms", type(), "single 1.3 1.7 0");
    }
    if (chance(0.1) && boundary.equals("p p p")) {
      add("replicate 2 1 1");
    }
  }

  void shape() {
    switch (random.nextInt(9)) {
      case 0, 1 -> group();
      case 2 -> add("set region", region(), "type", type());
      case 3 -> add("set group", group(), "type", type());
      case 4 ->
          add(
              "set atom",
              (1 + random.nextInt(9)) + "*" + (10 + random.nextInt(20)),
              "type",
              type());
      case 5 -> add("delete_atoms region", region());
      case 6 -> {
        if (boundary.equals("p p p")) {
          add("displace_atoms all move 0.31", pick("0", "-1.27"), "0");
        }
      }
      case 7 -> {
        if (boundary.equals("p p p")) {
          add("change_box all x scale", pick(1.1, 1.5), pick("", "remap"));
        }
      }
      default -> {
        if (slip()) {
          add(
              pick(
                  "units si",
                  "dimension 2",
                  "unfix nothing",
                  "region box block 0 1 0 1 0 1",
                  "set group all colour 1",
                  "compute c nobody ke/atom",
                  "thermo_style custom step c_none",
                  "velocity all set 1 0"));
        }
      }
    }
  }

  void thin() {
    switch (random.nextInt(7)) {
      case 0 ->
          add(
              "delete_atoms overlap",
              pick(0.3, 0.6, 1.05) * h,
              pick("all all", group() + " all", group() + " " + group()));
      case 1 -> {
        String part = group();
        add("delete_atoms group", part, pick("", "compress no"));
      }
      case 2 -> {
        String name = name();
        add("variable", name, "atom 'x >", 4.2 * h, "&& type ==", type() + "'");
        add("delete_atoms variable", name);
      }
      case 3 -> group();
      default -> {}
    }
  }

  void draw() {
    drawn = true;
    add(
        pick(
            "delete_atoms random fraction 0.2 yes all NULL",
            "delete_atoms random count 7 no all NULL",
            "set group all type/ratio " + type() + " 0.3"),
        seed());
  }

  String region() {
    if (!regions.isEmpty() && chance(0.2)) {
      return slip() ? "nowhere" : regions.get(random.nextInt(regions.size()));
    }
    String at = pick("1", "2", "2.5", "3.1");
    String shape =
        switch (random.nextInt(regions.size() > 1 ? 7 : 6)) {
          case 0 -> "block INF " + at + " INF INF INF INF";
          case 1 -> "block EDGE EDGE " + (slip() ? "9 " : "1 ") + at + " EDGE EDGE";
          case 2 -> "sphere 2 " + at + " 0 " + pick("1", "2", "1.6");
          case 3 -> "cylinder z " + at + " 2 " + pick("1.5", "2") + " INF INF";
          case 4 -> "block " + 0.9 * h + " " + 2.7 * h + " INF " + 3.2 * h + " INF INF units box";
          case 5 -> pick("block -9 4 -9 9 INF INF side out", "plane 3.7 0 0 1 -0.3 0");
          default -> pick("union", "intersect") + " 2 " + regions.get(0) + " " + regions.get(1);
        };
    String name = name();
    add("region", name, shape);
    regions.add(name);
    return name;
  }

  String group() {
    String other = slip() ? "nobody" : groups.get(random.nextInt(groups.size()));
    String choice =
        switch (random.nextInt(7)) {
          case 0, 1 -> "region " + region();
          case 2 -> "id " + pick("> 30", "<> 5 20", "1:40:3", "<= 12", "3 5 8");
          case 3 -> "intersect " + other + " " + (groups.size() > 1 ? groups.get(1) : "all");
          case 4 -> {
            String test = name();
            add("variable", test, "atom", "y<" + 1.4 * h);
            yield "variable " + test;
          }
          case 5 -> "type " + pick("" + types, "> 1", "2:3");
          default -> "subtract all " + other;
        };
    String name = groups.size() > 1 && chance(0.15) ? groups.get(1) : name();
    add("group", name, choice);
    if (!groups.contains(name)) {
      groups.add(name);
    }
    return name;
  }

  private void dataFile() {
    int count = (int) Math.pow(cells, dim);
    StringBuilder text =
        new StringBuilder(
            "atoms\n\n"
                + count
                + " atoms\n"
                + types
                + " atom types\n0 "
                + cells * h
                + " xlo xhi\n0 "
                + cells * h
                + " ylo yhi\n"
                + (dim == 2 ? -h + " " + h : "0 " + cells * h)
                + " zlo zhi\n\nMasses\n\n");
    IntStream.rangeClosed(1, types).forEach(type -> text.append(type + " " + mass() + "\n"));
    text.append("\nAtoms\n\n");
    for (int k = 0; k < count; k++) {
      text.append(
          (k + 1)
              + " "
              + (1 + k * types / count)
              + (isDpd() ? " " : " " + rho + " 0 1 ")
              + (k % cells + 0.5) * h
              + " "
              + (k / cells % cells + 0.5) * h
              + " "
              + (dim == 2 ? 0 : (k / cells / cells + 0.5) * h)
              + "\n");
    }
    files.put("atoms.data", text.toString());
    add("read_data", slip() ? "missing.data" : "atoms.data");
  }
}
