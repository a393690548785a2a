package org.visco.engines.dualsphysics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.deck.Confines;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Place;
import org.visco.input.Parameter;

/** The constants of a case: as GenCase has written them, or else as it will work them out. */
record CaseConstants(CaseElement root, CaseNumbers numbers, DeckFluid fluid) {
  /** GenCase's automatic speed of sound is at least this many times a dam break's speed. */
  private static final double LEAST_COEFSOUND = 10;

  /** A mass within this share of ρ dp^dim is that, to the digits that GenCase writes. */
  private static final double SAME_MASS = 1e-4;

  /** Reads them into the fluid, and gives the element that holds them. */
  CaseElement read() {
    Optional<CaseElement> written = root.find("execution", "constants");
    CaseElement constants =
        written
            .or(() -> root.find("casedef", "constantsdef"))
            .orElseThrow(
                () ->
                    new BadInputException(
                        root.place() + ": the case has neither <constantsdef> nor <constants>"));
    take(Parameter.RHO, constants, "rhop0");
    take(Parameter.GAMMA, constants, "gamma");
    if (written.isPresent()) {
      readWritten(constants);
    } else {
      readDefined(constants);
    }
    double usual =
        fluid.known(Parameter.RHO).orElse(Double.NaN)
            * Math.pow(
                value(written.isPresent() ? constants.find("dp") : Optional.empty())
                    .orElse(known(Parameter.H)),
                known(Parameter.DIM));
    if (Math.abs(fixed(constants, "massfluid").orElse(usual) / usual - 1) > SAME_MASS
        && !fluid.isOverridden(Parameter.RHO)
        && !fluid.isOverridden(Parameter.DIM)) {
      fluid.cannotModel(place(constants, "massfluid"), "the fluid's mass is not rhop0 dp^dim");
    }
    return constants;
  }

  private void readWritten(CaseElement constants) {
    take(Parameter.H, constants, "dp");
    constants
        .find("data2d")
        .ifPresentOrElse(
            flat -> fluid.set(Parameter.DIM, flat.isTrue("value") ? 2 : 3, flat.place()),
            () -> fluid.lacks(Parameter.DIM, constants.place(), "<constants> has no <data2d>"));
    smoothing(
        value(constants.find("h")).orElse(Double.NaN)
            / value(constants.find("dp")).orElse(Double.NaN),
        place(constants, "h"));
    stiffness(constants);
  }

  private void readDefined(CaseElement constants) {
    CaseElement definition = root.find("casedef", "geometry", "definition").orElse(constants);
    set(Parameter.H, numbers.of(definition, "dp"), definition.place(), "the dp of <definition>");
    double depth =
        coordinate(definition, "pointmax", "y") - coordinate(definition, "pointmin", "y");
    set(
        Parameter.DIM,
        Double.isNaN(depth) ? OptionalDouble.empty() : OptionalDouble.of(depth == 0 ? 2 : 3),
        definition.place(),
        "the y of <pointmin> and <pointmax>");
    Optional<CaseElement> coefh = constants.find("coefh").or(() -> constants.find("coefficient"));
    if (fixed(constants, "h").isPresent()) {
      smoothing(fixed(constants, "h").getAsDouble() / known(Parameter.H), place(constants, "h"));
    } else if (value(coefh).orElse(0) != 0 || constants.find("hdp").isEmpty()) {
      smoothing(
          value(coefh).orElse(Double.NaN) * Math.sqrt(known(Parameter.DIM)),
          coefh.orElse(constants).place());
    } else {
      smoothing(value(constants.find("hdp")).orElse(Double.NaN), place(constants, "hdp"));
    }
    constants
        .find("lattice")
        .filter(lattice -> numbers.of(lattice, "fluid").orElse(1) != 1)
        .ifPresent(
            lattice ->
                fluid.cannotModel(
                    lattice.place(), "the fluid has two particles at each site of its lattice"));
    if (fixed(constants, "b").isPresent()) {
      stiffness(constants);
    } else if (constants.find("speedsound").filter(each -> !each.isTrue("auto")).isPresent()) {
      take(Parameter.C0, constants, "speedsound");
    } else {
      automaticSound(constants);
    }
  }

  /** The smoothing length, in spacings. */
  private void smoothing(double length, Place place) {
    if (!fluid.isOverridden(Parameter.SUPPORT) && fluid.known(Parameter.DIM).isPresent()) {
      double coefh = length / Math.sqrt(known(Parameter.DIM));
      set(
          Parameter.COEFH,
          Double.isFinite(coefh) ? OptionalDouble.of(Text.round(coefh, 9)) : OptionalDouble.empty(),
          place,
          "the smoothing length");
    }
  }

  /** Tait's B is ρ0 c0² / γ. */
  private void stiffness(CaseElement constants) {
    double sound =
        Math.sqrt(
            value(constants.find("b")).orElse(Double.NaN)
                * value(constants.find("gamma")).orElse(Double.NaN)
                / value(constants.find("rhop0")).orElse(Double.NaN));
    set(
        Parameter.C0,
        Double.isFinite(sound) ? OptionalDouble.of(Text.round(sound, 9)) : OptionalDouble.empty(),
        place(constants, "b"),
        "<b>");
  }

  private void automaticSound(CaseElement constants) {
    Place place =
        constants
            .find("speedsound")
            .or(() -> constants.find("coefsound"))
            .orElse(constants)
            .place();
    double falling = fallingSpeed(constants);
    double sound =
        Math.max(
            value(constants.find("coefsound")).orElse(Double.NaN)
                * fixed(constants, "speedsystem").orElse(falling),
            LEAST_COEFSOUND * falling);
    if (!(sound > 0)) {
      fluid.lacks(
          Parameter.C0,
          place,
          "the speed of sound is automatic, and it takes GenCase to tell the fluid's height here."
              + " The XML that GenCase writes has it, and can be checked instead");
    } else if (!fluid.isOverridden(Parameter.C0)) {
      fluid.set(Parameter.C0, Text.round(sound, 9), place);
      fluid.note(
          place,
          "the automatic speed of sound is "
              + Text.number(sound)
              + " m/s"
              + (falling == 0 ? "" : ", for fluid " + Text.number(height()) + " m high")
              + ". An artificial viscosity is in proportion to it");
    }
  }

  /** √(g × the fluid's height), which GenCase takes for the speed of the flow. NaN if not known. */
  double fallingSpeed(CaseElement constants) {
    return gravity(constants) == 0 ? 0 : Math.sqrt(gravity(constants) * height());
  }

  private double height() {
    OptionalDouble given =
        root.find("casedef", "constantsdef")
            .map(each -> fixed(each, "hswl"))
            .orElse(OptionalDouble.empty());
    return given.orElseGet(
        () -> WaterColumn.of(root, numbers).map(WaterColumn.Extent::height).orElse(Double.NaN));
  }

  private double gravity(CaseElement constants) {
    return Math.sqrt(
        Stream.of("x", "y", "z")
            .mapToDouble(axis -> Math.pow(coordinate(constants, "gravity", axis), 2))
            .sum());
  }

  /** The value of a constant that is not automatic. */
  private OptionalDouble fixed(CaseElement constants, String name) {
    return value(constants.find(name).filter(each -> !each.isTrue("auto")));
  }

  private OptionalDouble value(Optional<CaseElement> element) {
    return element.map(each -> numbers.of(each, "value")).orElse(OptionalDouble.empty());
  }

  private double coordinate(CaseElement parent, String name, String axis) {
    return parent
        .find(name)
        .map(each -> numbers.of(each, axis).orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  private double known(Parameter parameter) {
    return fluid.known(parameter).orElse(Double.NaN);
  }

  private void take(Parameter parameter, CaseElement constants, String name) {
    set(parameter, value(constants.find(name)), place(constants, name), "<" + name + ">");
  }

  private void set(Parameter parameter, OptionalDouble value, Place place, String what) {
    value.ifPresentOrElse(
        number -> fluid.set(parameter, number, place),
        () ->
            fluid.lacks(
                parameter, place, what + " is missing, or is no number that can be worked out"));
  }

  private static Place place(CaseElement parent, String name) {
    return parent.find(name).orElse(parent).place();
  }

  /** The fluid lies along z. Under gravity its top is free, unless a wall is seen to lie on it. */
  Confines confines(CaseElement constants, DeckWalls walls) {
    Optional<WaterColumn.Extent> column = WaterColumn.of(root, numbers);
    boolean lidded = column.filter(WaterColumn.Extent::lidded).isPresent();
    boolean free = !lidded && coordinate(constants, "gravity", "z") < 0;
    return new Confines(
        List.of(walls),
        List.of(),
        column.stream()
            .mapToDouble(
                extent -> Text.round((extent.height() + known(Parameter.H)) * (free ? 2 : 1), 6))
            .findFirst(),
        free
            ? Optional.of(new Confines.Gravity(place(constants, "gravity"), gravity(constants)))
            : Optional.empty());
  }
}
