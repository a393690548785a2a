package org.visco.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Resources;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.viscosity.LaminarTerm;
import org.visco.physics.wall.Wall;

/** A methods paragraph, built sentence by sentence, and the works that it cites. */
public final class Methods {
  /** The works behind schemes, kernels and viscous terms, by how their names begin. */
  private static final Map<String, Citation> ENGINES =
      Map.of(
          "lammps",
          Citation.LAMMPS,
          "pysph",
          Citation.PYSPH,
          "dualsphysics",
          Citation.DUALSPHYSICS);

  private static final Map<String, Citation> KERNELS =
      Map.of(
          "lucy",
          Citation.LUCY,
          "wendland",
          Citation.WENDLAND,
          "quintic",
          Citation.MORRIS,
          "spiky",
          Citation.DESBRUN,
          "muller",
          Citation.MULLER,
          "cubic",
          Citation.MONAGHAN);
  private static final Map<String, Citation> TERMS =
      Map.of(
          "morris",
          Citation.MORRIS,
          "adami",
          Citation.ADAMI,
          "espanol",
          Citation.ESPANOL,
          "muller",
          Citation.MULLER,
          "monaghan",
          Citation.MONAGHAN);

  private static final Map<String, Citation> WALLS =
      Map.of("no-slip", Citation.ADAMI, "mdbc", Citation.DUALSPHYSICS);

  /** What the sentences on the fluid say in words, and so is not listed again. */
  private static final Set<Parameter> IN_WORDS =
      EnumSet.of(
          Parameter.SCHEME,
          Parameter.KERNEL,
          Parameter.SUPPORT,
          Parameter.DIM,
          Parameter.EOS,
          Parameter.DENSITY,
          Parameter.VISCOSITY);

  private final List<String> sentences = new ArrayList<>();
  private final Set<Citation> cited = EnumSet.noneOf(Citation.class);

  /** Such as "Visco 1.1.0". */
  public static String program() {
    return "Visco " + Resources.version();
  }

  public Methods say(String sentence) {
    if (!sentences.contains(sentence)) {
      sentences.add(sentence);
    }
    return this;
  }

  /** With the sentences that something else has to say. */
  public Methods with(Consumer<Methods> more) {
    more.accept(this);
    return this;
  }

  /** The model of a fluid and its parameters, but for those that were varied. */
  public Methods fluid(Settings settings, Collection<Parameter> varied) {
    Fluid fluid = Fluid.of(settings);
    Settings all = fluid.settings().overriddenBy(settings);
    String space =
        varied.contains(Parameter.DIM)
            ? ""
            : " in " + (fluid.dim() == 3 ? "three" : "two") + " dimensions";
    if (!fluid.isInSi()) {
      say(
          "The fluid was simulated by dissipative particle dynamics"
              + cite(Citation.GROOT)
              + space
              + ", in reduced units.");
    } else {
      String sph =
          "The fluid was simulated by weakly compressible smoothed particle hydrodynamics (SPH; "
              + Citation.MONAGHAN.inText
              + ")"
              + space;
      cited.add(Citation.MONAGHAN);
      String scheme = fluid.scheme().name();
      if (varied.contains(Parameter.SCHEME)) {
        say(sph + ", with each scheme's own kernel, density and forces.");
      } else {
        String engine = cite(ENGINES, scheme);
        say(
            sph
                + ", with the scheme "
                + scheme
                + (engine.isEmpty()
                    ? ""
                    : ", which follows the equations of "
                        + (scheme.startsWith("lammps")
                            ? "LAMMPS"
                            : scheme.startsWith("pysph") ? "PySPH" : "DualSPHysics")
                        + engine)
                + ".");
        parts(fluid, all, varied);
      }
    }
    String values =
        values(all, each -> each.ofFluid() && !IN_WORDS.contains(each) && !varied.contains(each));
    if (!values.isEmpty()) {
      say("Its parameters were: " + values + ".");
    }
    return fluid.holdsWater()
        ? say(
            "Neighbouring particles were bonded according to their water content"
                + cite(Citation.PERRY)
                + ".")
        : this;
  }

  /** Says where heavier particles stood in for the fluid's. */
  public Methods masses(List<Reading> readings) {
    double[] scales =
        readings.stream()
            .flatMapToDouble(each -> each.get(Key.MASS_SCALE).stream())
            .sorted()
            .toArray();
    return scales.length == 0
        ? this
        : say(
            "To shorten "
                + (readings.size() == 1 ? "the run" : scales.length + " of the runs")
                + ", the particles were made "
                + (scales[0] < scales[scales.length - 1] ? "up to " : "")
                + Text.number(scales[scales.length - 1], 3)
                + " times as heavy, at the same dynamic viscosity and stiffness, and the result was"
                + " scaled back.");
  }

  public Methods walls(Wall wall) {
    say("The walls " + wall.description() + cite(WALLS, wall.name()) + ".");
    return wall.factor() == 1
        ? this
        : say(
            "Their viscous force on the fluid was multiplied by "
                + Text.number(wall.factor())
                + ".");
  }

  /**
   * The cell of these settings, after words such as "The conditions were".
   *
   * @param size what d is, such as "gap"
   */
  public Methods conditions(
      String lead, Settings settings, Collection<Parameter> varied, String size) {
    String cell =
        values(
            settings,
            each ->
                !each.ofFluid()
                    && !varied.contains(each)
                    && each != Parameter.FLOW
                    && each != Parameter.SHEARED);
    return cell.isEmpty() ? this : say(lead + ": " + cell.replace("gap d", size + " d") + ".");
  }

  public String paragraph() {
    return String.join(" ", sentences);
  }

  /** In the order of the alphabet, and then Visco's own. */
  public List<String> references() {
    return Stream.concat(
            cited.stream().map(work -> work.reference),
            Stream.of(
                "The Visco contributors. Visco: a virtual viscometer for particle fluids, version "
                    + Resources.version()
                    + ". Software."))
        .toList();
  }

  /** Such as "a, b and c". */
  public static String listed(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  private void parts(Fluid fluid, Settings all, Collection<Parameter> varied) {
    List<String> parts = new ArrayList<>();
    if (!varied.contains(Parameter.KERNEL)) {
      boolean held = !varied.contains(Parameter.SUPPORT) && !varied.contains(Parameter.COEFH);
      parts.add(
          "the "
              + proper(fluid.kernel().name())
              + " kernel"
              + cite(KERNELS, fluid.kernel().name())
              + (held
                  ? " with a reach of "
                      + Text.number(all.number(Parameter.SUPPORT))
                      + " particle spacings"
                  : ""));
    }
    if (!varied.contains(Parameter.EOS)) {
      parts.add("the " + proper(fluid.equationOfState().name()) + " equation of state");
    }
    if (!varied.contains(Parameter.DENSITY)) {
      parts.add(
          fluid.density().name().contains("summation")
              ? "a summed density"
              : "a density integrated from the continuity equation");
    }
    if (!varied.contains(Parameter.VISCOSITY)) {
      fluid
          .viscousTerms()
          .forEach(
              term ->
                  parts.add(
                      (term instanceof LaminarTerm ? "a laminar" : "an artificial")
                          + " viscosity"
                          + cite(TERMS, term.name())));
    }
    if (!parts.isEmpty()) {
      say("It had " + listed(parts) + ".");
    }
  }

  /** Those that are off, or zero, go without saying. */
  private static String values(Settings settings, Predicate<Parameter> shown) {
    boolean si = Schemes.areInSi(settings);
    return settings.keys().stream()
        .filter(shown)
        .filter(each -> !List.of("0", "false", "none").contains(settings.text(each)))
        .map(
            each -> {
              DataColumn column = DataColumn.of(each, si);
              String name = column.key().endsWith(DataColumn.INPUT) ? each.key() : column.title();
              return settings.value(each).orElseThrow() instanceof Double value
                  ? name + " = " + ShownUnit.suiting(column.unit(), value).format(value, 6)
                  : inWords(each, name, settings.text(each));
            })
        .collect(Collectors.joining(", "));
  }

  private static String inWords(Parameter parameter, String name, String value) {
    return parameter == Parameter.WALL
        ? value + " walls"
        : parameter == Parameter.PACKING
            ? value + " packing"
            : name + " " + value.replace("true", "on");
  }

  private static String proper(String part) {
    return part.replace("lucy", "Lucy")
        .replace("wendland", "Wendland")
        .replace("-c4", " C4")
        .replace("muller", "Müller")
        .replace("tait", "Tait");
  }

  private String cite(Map<String, Citation> works, String name) {
    return works.entrySet().stream()
        .filter(each -> name.startsWith(each.getKey()))
        .findFirst()
        .map(each -> cite(each.getValue()))
        .orElse("");
  }

  /** The citation in brackets, after a space. The work goes into the references. */
  public String cite(Citation work) {
    cited.add(work);
    return " (" + work.inText + ")";
  }
}
