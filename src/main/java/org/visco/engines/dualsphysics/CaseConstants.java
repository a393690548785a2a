package org.visco.engines.dualsphysics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.dualsphysics.drawing.CaseLayout;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.scene.mesh.Point;

/**
 * The constants of a case: as GenCase will work them out, or as it has written them.
 *
 * @param element the one that holds them
 */
record CaseConstants(CaseElement element, CaseNumbers numbers, Map<Parameter, Constant> values) {
  /** GenCase's automatic speed of sound is at least this many times a dam break's speed. */
  private static final double LEAST_COEFSOUND = 10;

  /** Numbers within this share are the same, to the digits that GenCase writes. */
  private static final double SAME = 1e-4;

  /** An automatic speed of sound rests on the fluid's height, which is known to a row or two. */
  private static final double SAME_SOUND = 0.1;

  /** A value, which is NaN if it is not known, and the element that gives it. */
  record Constant(double value, CaseElement source) {}

  /**
   * Those of the definition, which also become variables. An automatic speed of sound is left open.
   */
  static CaseConstants defined(CaseElement root, CaseNumbers numbers, Settings options) {
    CaseElement element = root.at("casedef", "constantsdef");
    CaseElement definition = root.at("casedef", "geometry", "definition");
    CaseConstants constants = new CaseConstants(element, numbers, new EnumMap<>(Parameter.class));
    double spacing = numbers.of(definition, "dp");
    numbers.put("Dp", spacing);
    Point least = numbers.point(definition, "pointmin");
    Point most = numbers.point(definition, "pointmax");
    double dim =
        least.y() == most.y()
            ? 2
            : Double.isNaN(least.y() + most.y()) ? options.numberOr(Parameter.DIM, Double.NaN) : 3;
    constants.values.put(Parameter.H, new Constant(spacing, definition));
    constants.values.put(Parameter.DIM, new Constant(dim, definition));
    constants.readState();
    if (!constants.isFixed("h")) {
      CaseElement length =
          element
              .named("coefh|coefficient|hdp")
              .filter(each -> numbers.of(each, "value") != 0)
              .findFirst()
              .orElse(element.at("coefh"));
      constants.values.put(
          Parameter.COEFH,
          new Constant(
              numbers.of(length, "value") / (length.name().equals("hdp") ? Math.sqrt(dim) : 1),
              length));
    }
    if (!constants.isFixed("b")) {
      constants.values.put(
          Parameter.C0,
          new Constant(
              constants.fixed("speedsound", Double.NaN),
              element.at(element.has("speedsound") ? "speedsound" : "coefsound")));
    }
    Map.of("Gravity_", constants.gravity(), "PosMin_", least, "PosMax_", most)
        .forEach(
            (name, point) ->
                IntStream.range(0, 3)
                    .forEach(axis -> numbers.put(name + "xyz".charAt(axis), point.get(axis))));
    Map.of(
            "H",
            constants.get(Parameter.COEFH) * Math.sqrt(dim) * spacing,
            "Rhop0",
            constants.get(Parameter.RHO),
            "Data2D",
            3 - dim,
            "Data2DPosy",
            least.y(),
            "MassFluid",
            constants.get(Parameter.MASS),
            "MassBound",
            constants.get(Parameter.MASS))
        .forEach(numbers::put);
    return constants;
  }

  static CaseConstants written(CaseElement element, CaseNumbers numbers) {
    CaseConstants constants = new CaseConstants(element, numbers, new EnumMap<>(Parameter.class));
    constants.values.put(Parameter.H, new Constant(numbers.value(element, "dp"), element.at("dp")));
    constants.values.put(
        Parameter.DIM, new Constant(3 - numbers.value(element, "data2d"), element.at("data2d")));
    constants.readState();
    return constants;
  }

  /** Tait's B is ρ0 c0² / γ. */
  private void readState() {
    values.put(Parameter.RHO, new Constant(numbers.value(element, "rhop0"), element.at("rhop0")));
    values.put(Parameter.GAMMA, new Constant(numbers.value(element, "gamma"), element.at("gamma")));
    values.put(
        Parameter.COEFH,
        new Constant(
            fixed("h", Double.NaN) / get(Parameter.H) / Math.sqrt(get(Parameter.DIM)),
            element.at("h")));
    values.put(
        Parameter.C0,
        new Constant(
            Math.sqrt(fixed("b", Double.NaN) * get(Parameter.GAMMA) / get(Parameter.RHO)),
            element.at("b")));
    values.put(
        Parameter.MASS, new Constant(fixed("massfluid", usualMass()), element.at("massfluid")));
  }

  Point gravity() {
    return numbers.point(element, "gravity");
  }

  boolean hasAutomaticSound() {
    return element.name().equals("constantsdef") && !isFixed("b") && !isFixed("speedsound");
  }

  /**
   * GenCase takes √(g × the fluid's height) for the speed of the flow. That height is the longest
   * line of fluid along gravity.
   */
  void findSound(CaseLayout layout, IntPredicate floats) {
    Point gravity = gravity();
    double drawn = gravity.length() == 0 ? 0 : layout.height(gravity, floats);
    double falling = Math.sqrt(gravity.length() * fixed("hswl", drawn));
    double sound =
        Math.max(
            numbers.value(element, "coefsound") * fixed("speedsystem", falling),
            LEAST_COEFSOUND * falling);
    values.put(Parameter.C0, new Constant(sound, source(Parameter.C0)));
  }

  /**
   * The first constant that is known in both, and differs.
   *
   * @param drawn whether all of the drawing was followed, on which an automatic speed of sound
   *     rests
   */
  Optional<Parameter> differingFrom(CaseConstants other, boolean drawn) {
    double sameSound = !hasAutomaticSound() ? SAME : drawn ? SAME_SOUND : Double.POSITIVE_INFINITY;
    return Stream.of(
            Parameter.H,
            Parameter.DIM,
            Parameter.RHO,
            Parameter.GAMMA,
            Parameter.COEFH,
            Parameter.C0)
        .filter(
            each ->
                Math.abs(get(each) / other.get(each) - 1)
                    > (each == Parameter.C0 ? sameSound : SAME))
        .findFirst();
  }

  void giveTo(DeckFluid fluid) {
    Map<Parameter, Constant> own = new EnumMap<>(values);
    own.keySet()
        .removeIf(
            each ->
                each == Parameter.MASS
                    ? !(Math.abs(get(each) / usualMass() - 1) > SAME)
                    : each == Parameter.COEFH && fluid.isOverridden(Parameter.SUPPORT));
    own.forEach(
        (parameter, constant) -> {
          Place place = constant.source.place();
          if (parameter == Parameter.C0 && hasAutomaticSound()) {
            giveAutomaticSound(fluid, constant);
          } else if (Double.isFinite(constant.value)) {
            fluid.set(parameter, Text.round(constant.value, 9), place);
          } else {
            fluid.lacks(
                parameter,
                place,
                constant.source + " is missing, or is no number that can be worked out");
          }
        });
    CaseElement lattice = element.at("lattice");
    if (numbers.or(lattice, "fluid", 1) != 1) {
      fluid.cannotModel(lattice.place(), "the fluid has two particles at each site of its lattice");
    }
    if (numbers.or(lattice, "bound", 1) != 1
        || Math.abs(fixed("massbound", get(Parameter.MASS)) / get(Parameter.MASS) - 1) > SAME) {
      fluid.unknown(
          (isFixed("massbound") ? element.at("massbound") : lattice).place(),
          "the walls' particles have another mass or spacing than the fluid's");
    }
    if (element
            .named("coefh|coefficient|hdp")
            .filter(each -> numbers.of(each, "value") != 0)
            .count()
        > 1) {
      fluid.add(
          Finding.trap(
              element.at("hdp").place(),
              "GenCase stops here: it takes only one of <coefh> and <hdp>",
              List.of()));
    }
    if (numbers.value(element, "eps") > 0) {
      fluid.unknown(
          element.at("eps").place(),
          "<eps> turned on XSPH in old versions of DualSPHysics, and 5.4 has none");
    }
  }

  private void giveAutomaticSound(DeckFluid fluid, Constant sound) {
    if (!(sound.value > 0)) {
      fluid.lacks(
          Parameter.C0,
          sound.source.place(),
          sound.value == 0
              ? "the automatic speed of sound is zero, for want of gravity or of a <speedsystem>"
              : "the speed of sound is automatic, and it takes GenCase to tell the fluid's height"
                  + " here. The XML that GenCase writes has it, and can be checked instead");
    } else if (!fluid.isOverridden(Parameter.C0)) {
      fluid.set(Parameter.C0, Text.round(sound.value, 9), sound.source.place());
      fluid.note(
          sound.source.place(),
          "the automatic speed of sound is "
              + Text.number(sound.value)
              + " m/s. An artificial viscosity is in proportion to it");
    }
  }

  double get(Parameter parameter) {
    return Objects.requireNonNull(values.get(parameter)).value;
  }

  CaseElement source(Parameter parameter) {
    return Objects.requireNonNull(values.get(parameter)).source;
  }

  boolean isFixed(String name) {
    return element.has(name) && numbers.or(element.at(name), "auto", 0) == 0;
  }

  private double fixed(String name, double automatic) {
    return isFixed(name) ? numbers.value(element, name) : automatic;
  }

  private double usualMass() {
    return get(Parameter.RHO) * Math.pow(get(Parameter.H), get(Parameter.DIM));
  }
}
