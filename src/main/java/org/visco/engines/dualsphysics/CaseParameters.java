package org.visco.engines.dualsphysics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.density.DensityDiffusion;
import org.visco.physics.extra.FickianShifting;

/**
 * Gives a fluid the kernel, viscosity, density diffusion, shifting, walls and time step of its
 * case.
 */
record CaseParameters(ParameterList given, CaseNumbers numbers, DeckFluid fluid) {
  static final int ADVANCED_SHIFTING = 4;
  static final int MDBC = 2;

  private static final int LAMINAR_WITH_SPS = 2;
  private static final double SYMPLECTIC = 2;
  private static final int NO_SLIP = 2;
  private static final int FREE_SLIP = 3;
  private static final String FACTOR = "ViscoBoundFactor";
  private static final int USUAL_VERLET_STEPS = 40;
  private static final double USUAL_COEF_DT_MIN = 0.05;

  void read(CaseElement constants, CaseElement special) {
    choose("Kernel", Parameter.KERNEL, 1, List.of("cubic", "wendland"));
    choose("ViscoTreatment", Parameter.VISCOSITY, 1, List.of("artificial", "laminar", "laminar"));
    if (given.number("ViscoTreatment", 1) == LAMINAR_WITH_SPS) {
      fluid.set(Parameter.SPS, true, given.place("ViscoTreatment"));
    }
    readViscosity();
    choose(
        "DensityDT",
        Parameter.DENSITY_DIFFUSION,
        0,
        Stream.of(DensityDiffusion.Form.values()).map(Text::word).toList());
    if (given.number("DeltaSPH", 0) > 0) {
      fluid.set(
          Parameter.DENSITY_DIFFUSION,
          Text.word(DensityDiffusion.Form.MOLTENI),
          given.place("DeltaSPH"));
    }
    String delta = given.number("DeltaSPH", 0) > 0 ? "DeltaSPH" : "DensityDTvalue";
    if (!given.text(delta).isEmpty()) {
      take(Parameter.DELTA, given.number(delta, 0), given.place(delta), delta);
    }
    readShifting(special.at("shifting"));
    if (!given.text("ViscoTime").isEmpty()) {
      fluid.cannotModel(given.place("ViscoTime"), "a file changes the viscosity as the run goes");
    }
    if (!Parameter.WALL_FACTOR.allows(given.number(FACTOR, 1))) {
      fluid.lacks(
          Parameter.WALL_FACTOR, given.place(FACTOR), FACTOR + " is no number that Visco can try");
    }
    if (fluid.isComplete()) {
      readStep(constants.at("cflnumber"));
      if (outrunsVerlet(fluid.settings())) {
        fluid.add(
            Finding.trap(
                given.place("StepAlgorithm"),
                "with so much viscosity the Verlet integrator blows up past a step of "
                    + Text.number(verletLimit(fluid.settings()), 2)
                    + " s, and DualSPHysics, whose step ignores viscosity, takes "
                    + Text.number(fluid.settings().number(Parameter.DT), 2)
                    + " s. It may still end with status 0. Use the symplectic one, StepAlgorithm 2",
                given.edits(Map.of("StepAlgorithm", SYMPLECTIC))));
      }
    }
  }

  private void readViscosity() {
    boolean laminar = fluid.settings().text(Parameter.VISCOSITY).equals("laminar");
    Parameter coefficient = laminar ? Parameter.MU : Parameter.Q1;
    double unit = laminar ? fluid.known(Parameter.RHO).orElse(1) : 1;
    take(coefficient, given.number("Visco", Double.NaN) * unit, given.place("Visco"), "Visco");
    fluid.editable(
        coefficient,
        value ->
            given.edits(
                !outrunsVerlet(fluid.settings())
                        && outrunsVerlet(fluid.settings().with(coefficient, value))
                    ? Map.of("Visco", value / unit, "StepAlgorithm", SYMPLECTIC)
                    : Map.of("Visco", value / unit)));
  }

  /** It is set in a section of its own, or else by parameters. */
  private void readShifting(CaseElement section) {
    boolean own = section.has("mode");
    double mode = own ? numbers.value(section, "mode") : given.number("Shifting", 0);
    Place place = own ? section.at("mode").place() : given.place("Shifting");
    CaseElement coefficient = own ? section.at("coefficient") : given.element("ShiftCoef");
    CaseElement surface = own ? section.at("fsthreshold") : given.element("ShiftTFS");
    double threshold = numbers.or(surface, "value", 0);
    if (mode == ADVANCED_SHIFTING && !own) {
      fluid.unknown(place, "Visco has no model of the advanced shifting, mode 4");
    } else if (mode != 0 && threshold >= fluid.known(Parameter.DIM).orElse(3)) {
      fluid.note(
          surface.place(),
          "a threshold of the number of dimensions or more takes all of the fluid for its surface,"
              + " so nothing is shifted");
    } else if (mode != 0) {
      choose(
          "Shifting",
          mode,
          place,
          Parameter.SHIFTING,
          0,
          Stream.of(FickianShifting.Mode.values()).map(Text::word).toList());
      take(
          Parameter.SHIFT_COEF,
          numbers.or(coefficient, "value", FickianShifting.USUAL_COEFFICIENT),
          coefficient.place(),
          "ShiftCoef");
      take(Parameter.SHIFT_TFS, threshold, surface.place(), "ShiftTFS");
      section
          .named("shiftingzone")
          .findFirst()
          .ifPresent(
              zone ->
                  fluid.note(
                      zone.place(),
                      "shifting acts only in these zones, and the fluid is measured as it is inside"
                          + " them. --shifting none measures the rest"));
    }
  }

  private boolean outrunsVerlet(Settings settings) {
    return given.takesVerletSteps() && settings.numberOr(Parameter.DT, 0) > verletLimit(settings);
  }

  private double verletLimit(Settings settings) {
    return VerletLimit.longestStep(
        Fluid.of(settings), (int) given.number("VerletSteps", USUAL_VERLET_STEPS));
  }

  /**
   * Only mDBC in its no-slip mode gives the wall's particles a velocity of their own. Free slip is
   * no drag at all.
   */
  DeckWalls walls() {
    double slip = given.number("Boundary", 1) == MDBC ? given.number("SlipMode", 1) : 1;
    double own = given.number(FACTOR, 1);
    if (slip == FREE_SLIP || own == 0) {
      fluid.note(
          given.place(slip == FREE_SLIP ? "SlipMode" : FACTOR),
          "the walls are free-slip ones, which do not hold the fluid");
    }
    if (slip == FREE_SLIP) {
      return DeckWalls.of(
          given.place("SlipMode"),
          "frozen",
          0,
          (thicker, factor) -> given.edits(Map.of("SlipMode", 1.0, FACTOR, factor)));
    }
    return DeckWalls.of(
        given.place(FACTOR),
        slip == NO_SLIP ? "mdbc" : "frozen",
        fluid.known(Parameter.WALL_FACTOR).orElse(own),
        (thicker, factor) -> factor == own ? List.of() : given.edits(Map.of(FACTOR, factor)));
  }

  /** The step of a fluid at rest, which is the longest: it follows sound, and ignores viscosity. */
  private void readStep(CaseElement cfl) {
    Fluid whole = Fluid.of(fluid.settings());
    double crossing = whole.smoothingLength() / whole.c0();
    String floor = given.number("DtMin", 0) > 0 ? "DtMin" : "CoefDtMin";
    double floorUnit = floor.equals("DtMin") ? 1 : crossing;
    double least = given.number(floor, USUAL_COEF_DT_MIN) * floorUnit;
    boolean isFixed = given.number("DtFixed", 0) > 0;
    double step = isFixed ? given.number("DtFixed", 0) : crossing * numbers.of(cfl, "value");
    boolean inFile = !List.of("", "none").contains(Text.lower(given.text("DtFixedFile")));
    if (inFile || !(step > 0) || Double.isNaN(least + given.number("DtFixed", 0))) {
      fluid.unknown(
          inFile ? given.place("DtFixedFile") : cfl.place(), "the time step cannot be worked out");
      return;
    }
    fluid.set(
        Parameter.DT,
        Math.max(step, least),
        least > step ? given.place(floor) : isFixed ? given.place("DtFixed") : cfl.place());
    fluid.editable(
        Parameter.DT,
        dt -> {
          Map<String, Double> values = new HashMap<>(isFixed ? Map.of("DtFixed", dt) : Map.of());
          if (least > dt) {
            values.put(floor, Text.roundDown(dt / floorUnit / 2, 2));
          }
          return given.edits(
              values, given.setting(cfl, Text.roundDown(dt / crossing, 2)).filter(any -> !isFixed));
        });
  }

  private void choose(String key, Parameter parameter, int first, List<String> words) {
    if (!given.text(key).isEmpty()) {
      choose(key, given.number(key, 0), given.place(key), parameter, first, words);
    }
  }

  /** A number from {@code first} on, one for each word. */
  private void choose(
      String key, double number, Place place, Parameter parameter, int first, List<String> words) {
    double index = number - first;
    if (index >= 0 && index < words.size() && index == Math.rint(index)) {
      fluid.set(parameter, words.get((int) index), place);
    } else {
      fluid.lacks(
          parameter,
          place,
          key + " is not a whole number from " + first + " to " + (first + words.size() - 1));
    }
  }

  private void take(Parameter parameter, double value, Place place, String key) {
    if (Double.isNaN(value)) {
      fluid.lacks(
          parameter,
          place,
          "the parameter " + key + " is missing, or is no number that can be worked out");
    } else {
      fluid.set(parameter, value, place);
    }
  }
}
