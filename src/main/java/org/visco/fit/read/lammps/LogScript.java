package org.visco.fit.read.lammps;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.units.UnitStyle;
import org.visco.fit.FitOptions;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.Fact;
import org.visco.fit.data.Role;

/** What the commands and messages of a log have set so far. */
final class LogScript {
  static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)";

  /**
   * These styles' friction does not act along the line between two particles. LAMMPS's Pxy sums x
   * times the force along y, while a flow along x is held back by forces along x.
   */
  private static final Pattern OFF_CENTRE =
      Pattern.compile("sph/taitwater/morris.*|sdpd/.*|rheo|dpd/ext.*");

  /** What a thermo column may stand for, once the script has named it. */
  record Column(String name, boolean direct) {}

  final LogBox box = new LogBox();
  private final String file;

  /** Each from its style on, by its ID. */
  private final Map<String, List<String>> fixes = new LinkedHashMap<>();

  private final Map<String, List<String>> computes = new LinkedHashMap<>();
  private final Map<String, String> variables = new HashMap<>();
  private final Set<String> dumps = new HashSet<>();
  private final Set<Double> masses = new HashSet<>();
  private final Set<Double> densities = new HashSet<>();
  private List<String> pairStyles = List.of();
  private double[] lattice = {1, 1, 1};
  private double step = Double.NaN;
  private double lastTemperature = Double.NaN;
  private String units = "";
  private String norm = "";
  private boolean echoes;
  private boolean cylinder;

  LogScript(String file) {
    this.file = file;
  }

  /**
   * @param line without its comment, and with single blanks
   */
  void note(String line) {
    box.note(line);
    if (line.contains("$")) {
      // It is echoed again with its variables replaced.
      return;
    }
    List<String> words = List.of(line.split(" "));
    String last = words.get(words.size() - 1);
    if (line.matches("(?:units|Unit style :) [a-z]+")) {
      units = last;
    } else if (line.matches("(?:timestep|Time step :) " + NUMBER)) {
      step = number(last);
    } else if (line.matches("Lattice spacing in x,y,z =( " + NUMBER + "){3}")) {
      lattice = words.stream().skip(5).mapToDouble(LogScript::number).toArray();
    } else if (words.size() > 1) {
      command(words);
    }
  }

  private void command(List<String> words) {
    String id = words.get(1);
    List<String> rest = words.subList(Math.min(3, words.size()), words.size());
    switch (words.get(0)) {
      case "create_box", "read_data" -> echoes = true;
      case "fix", "compute" -> {
        if (!rest.isEmpty()) {
          (words.get(0).equals("fix") ? fixes : computes).put(id, rest);
        }
      }
      case "unfix" -> fixes.remove(id);
      case "uncompute" -> computes.remove(id);
      case "dump" -> dumps.add(id);
      case "undump" -> dumps.remove(id);
      case "variable" ->
          variables.put("v_" + id, String.join("", rest).replaceAll("^[\"']?-?|[\"']$", ""));
      case "pair_style" -> pairStyles = words;
      case "region" -> cylinder |= words.contains("cylinder");
      case "mass" -> masses.add(number(after(words, id)));
      case "thermo_style" -> norm = "";
      case "thermo_modify" -> norm = words.contains("norm") ? after(words, "norm") : norm;
      case "set" -> {
        Stream.of("sph/rho", "meso/rho", "meso_rho", "rheo/rho")
            .filter(rest::contains)
            .forEach(key -> densities.add(number(after(rest, key))));
        if (rest.contains("mass") || rest.contains("density")) {
          masses.add(number(after(rest, "mass")));
        }
      }
      default -> {}
    }
  }

  /** A script that sets none has LAMMPS's default, but only an echo shows that it set none. */
  String units() {
    return units.isEmpty() && echoes ? "lj" : units;
  }

  boolean records() {
    return !dumps.isEmpty() || fix("ave/.*|print").isPresent();
  }

  boolean adaptsItsStep() {
    return fix("dt/reset|smd/adjust_dt").isPresent();
  }

  Collection<List<String>> fixes() {
    return fixes.values();
  }

  /** Takes the temperature that a run ended with, which a run without a thermostat keeps. */
  void sawTemperature(double mean) {
    lastTemperature = mean;
  }

  /** A variable that is just another quantity, or its negative, stands for that. */
  Column column(String name) {
    String meant = variables.getOrDefault(name, "");
    return meant.matches("p[xyz]{2}|temp|vol|density|[cf]_\\w+(\\[\\d])?")
        ? new Column(meant, false)
        : new Column(name, true);
  }

  /** The role that a fix or a compute gives a column. */
  Optional<Role> role(String name) {
    Matcher parts = Pattern.compile("([cf])_(\\w+)(?:\\[(\\d)])?").matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    List<String> source =
        (parts.group(1).equals("f") ? fixes : computes).getOrDefault(parts.group(2), List.of(""));
    int index = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    int axis =
        switch (source.get(0)) {
          case "setforce", "aveforce", "group/group" -> index - 1;
          case "reduce" ->
              source.size() > 1 + Math.max(1, index) && source.get(1).equals("sum")
                  ? List.of("fx", "fy", "fz").indexOf(source.get(1 + Math.max(1, index)))
                  : -1;
          default -> -1;
        };
    return axis >= 0 && axis < 3
        ? Optional.of(Role.FORCES.get(axis))
        : source.get(0).equals("viscosity")
            ? Optional.of(Role.MOMENTUM)
            : Optional.of(Role.AMPLITUDE)
                .filter(role -> source.get(0).equals("viscosity/cos") && index == 7);
  }

  /**
   * The settings of a run.
   *
   * @param atoms NaN if the log does not say
   * @param showsForce whether its thermo output has a force straight from a fix or a compute
   */
  Map<Fact, Evidence.Claim> facts(double atoms, boolean showsForce) {
    Map<Fact, Evidence.Claim> facts = new EnumMap<>(Fact.class);
    box.state(facts, file);
    double mass = masses.size() == 1 ? masses.iterator().next() : Double.NaN;
    Map<Fact, Double> values = new EnumMap<>(Fact.class);
    values.put(
        Fact.DT,
        Double.isNaN(step) && echoes
            ? UnitStyle.find(units()).map(UnitStyle::defaultStep).orElse(Double.NaN)
            : step);
    values.put(Fact.PARTICLE_MASS, mass);
    values.put(Fact.MASS_OVER_VOLUME, mass * atoms / box.volume());
    values.put(Fact.DENSITY, densities.size() == 1 ? densities.iterator().next() : Double.NaN);
    values.put(Fact.TEMPERATURE, thermostat().orElse(lastTemperature));
    values.put(
        Fact.COSINE,
        fix("accelerate/cos").map(fix -> number(after(fix, fix.get(0)))).orElse(Double.NaN));
    values.put(Fact.AXIS, (double) axis());
    values.put(
        Fact.AVERAGED_OVER,
        ofProfiles(fix -> number(fix.get(2)) == 1 ? 0 : number(fix.get(1)) * number(fix.get(2))));
    values.put(Fact.RUNNING_FRAMES, ofProfiles(LogScript::runningFrames));
    Map.of(
            Fact.RINGS,
            bins().filter(style -> style.contains("bin/cylinder")).isPresent(),
            Fact.PIPE,
            cylinder && !box.isFlat(),
            Fact.RANDOM_FORCES,
            pairStyles.stream().anyMatch(style -> style.matches("s?dpd.*")))
        .forEach((fact, holds) -> values.put(fact, holds ? 1 : Double.NaN));
    values.put(Fact.DIMENSION, box.isFlat() ? 2 : Double.NaN);
    values.values().removeIf(value -> value.isNaN());
    values.forEach((fact, value) -> facts.put(fact, Evidence.Claim.of(value, file)));
    if (adaptsItsStep()) {
      facts.put(
          Fact.DT,
          Evidence.Claim.unknown(
              file,
              "a fix changes the time step as the run goes. Record the times, with dump_modify time"
                  + " yes"));
    }
    if (showsForce && (norm.isEmpty() ? units().equals("lj") : norm.matches("yes|on|true|1"))) {
      facts.put(
          Fact.FORCE_DIVISOR,
          (echoes || !norm.isEmpty()) && atoms > 0
              ? Evidence.Claim.of(atoms, file)
              : Evidence.Claim.unknown(file, "the script is not shown whole"));
    }
    fix("deform.*").flatMap(this::shearRate).ifPresent(rate -> facts.put(Fact.SHEAR_RATE, rate));
    pairStyles.stream()
        .filter(style -> OFF_CENTRE.matcher(style).matches())
        .findFirst()
        .ifPresent(
            style ->
                facts.put(
                    Fact.WHOLE_STRESS,
                    Evidence.Claim.unknown(
                        file,
                        "the pair style is "
                            + style
                            + ", and LAMMPS's Pxy lacks that style's viscous stress")));
    return facts;
  }

  /** The size of any fix gravity, as it is written. */
  Optional<String> gravity() {
    return fix("gravity").map(fix -> after(fix, "gravity"));
  }

  private Optional<Evidence.Claim> shearRate(List<String> deform) {
    List<String> tilts = Stream.of("xy", "xz", "yz").filter(deform::contains).toList();
    if (tilts.isEmpty()) {
      return Optional.empty();
    }
    String tilt = tilts.get(0);
    String style = after(deform, tilt);
    double size = number(after(deform.subList(deform.indexOf(tilt), deform.size()), style));
    double unit = after(deform, "units").equals("box") ? 1 : lattice[tilt.charAt(0) - 'x'];
    double rate =
        style.equals("erate")
            ? size
            : style.equals("vel") ? size * unit / box.side(tilt.charAt(1) - 'x') : Double.NaN;
    String remap = after(deform, "remap");
    if (remap.equals("none")
        || (!remap.equals("v")
            && pairStyles.stream().anyMatch(each -> each.matches(".*(dpd|sph).*")))) {
      return Optional.of(
          Evidence.Claim.unknown(
              file, "fix deform has no remap v, so the fluid need not follow the box"));
    }
    return rate == 0
        ? Optional.empty()
        : Optional.of(
            Double.isNaN(rate) || tilts.size() > 1
                ? Evidence.Claim.unknown(file, "fix deform gives no one steady shear rate")
                : Evidence.Claim.of(rate, file));
  }

  /** The temperature that a fix holds steady. */
  private Optional<Double> thermostat() {
    return fix("n[vp]t.*|langevin|temp/(berendsen|csvr|csld)")
        .map(
            fix -> fix.subList(fix.indexOf(fix.contains("temp") ? "temp" : fix.get(0)), fix.size()))
        .filter(words -> words.size() > 2)
        .map(
            words ->
                number(words.get(1)) == number(words.get(2)) ? number(words.get(1)) : Double.NaN);
  }

  /** What all the fixes that write profiles agree on; else NaN. */
  private double ofProfiles(ToDoubleFunction<List<String>> setting) {
    double[] all =
        fixes.values().stream()
            .filter(
                fix ->
                    fix.size() > 3
                        && fix.contains("file")
                        && (fix.get(0).matches("ave/(chunk|spatial)")
                            || after(fix, "mode").equals("vector")))
            .mapToDouble(setting)
            .distinct()
            .toArray();
    return all.length == 1 ? all[0] : Double.NaN;
  }

  private static double runningFrames(List<String> fix) {
    return switch (after(fix, "ave")) {
      case "running" -> FitOptions.ALL_FRAMES;
      case "window" -> number(after(fix, "window"));
      default -> fix.contains("&") ? Double.NaN : 1;
    };
  }

  private Optional<List<String>> bins() {
    return fix("ave/chunk")
        .filter(fix -> fix.size() > 4)
        .map(fix -> computes.get(fix.get(4)))
        .or(
            () ->
                computes.values().stream()
                    .filter(compute -> compute.get(0).equals("chunk/atom"))
                    .reduce((earlier, later) -> later));
  }

  private int axis() {
    return bins()
        .or(() -> fix("ave/spatial"))
        .or(() -> fix("viscosity").map(fix -> fix.subList(Math.min(3, fix.size()), fix.size())))
        .stream()
        .flatMap(List::stream)
        .filter(word -> word.matches("[xyz]"))
        .map(word -> "xyz".indexOf(word))
        .findFirst()
        .orElse(box.walledAxis().orElse(1));
  }

  /** The latest fix of some style. */
  private Optional<List<String>> fix(String styles) {
    return fixes.values().stream()
        .filter(fix -> fix.get(0).matches(styles))
        .reduce((earlier, later) -> later);
  }

  /** Empty if there is no such word, or none after it. */
  private static String after(List<String> words, String word) {
    int at = words.indexOf(word);
    return at >= 0 && at + 1 < words.size() ? words.get(at + 1) : "";
  }

  private static double number(String word) {
    return word.matches(NUMBER) ? Double.parseDouble(word) : Double.NaN;
  }
}
