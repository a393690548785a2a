package org.visco.engines.dualsphysics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.density.DensityDiffusion;

/** The {@code <parameters>} of a case: its kernel, viscosity, density diffusion and time step. */
final class CaseParameters {
  private static final int LAMINAR_WITH_SPS = 2;
  private static final int SYMPLECTIC = 2;
  private static final int MDBC = 2;
  private static final int NO_SLIP = 2;
  private static final int FREE_SLIP = 3;
  private static final String FACTOR = "ViscoBoundFactor";
  private static final int USUAL_VERLET_STEPS = 40;
  private static final double USUAL_COEF_DT_MIN = 0.05;

  private final CaseXml xml;
  private final CaseNumbers numbers;
  private final DeckFluid fluid;
  private final Map<String, CaseElement> given = new HashMap<>();

  CaseParameters(CaseXml xml, CaseNumbers numbers, DeckFluid fluid) {
    this.xml = xml;
    this.numbers = numbers;
    this.fluid = fluid;
    xml.root()
        .find("execution", "parameters")
        .ifPresent(
            all ->
                all.children().forEach(each -> given.put(each.attribute("key").orElse(""), each)));
  }

  void read(CaseElement constants) {
    choose("Kernel", Parameter.KERNEL, 1, List.of("cubic", "wendland"));
    choose("ViscoTreatment", Parameter.VISCOSITY, 1, List.of("artificial", "laminar", "laminar"));
    readViscosity();
    choose(
        "DensityDT",
        Parameter.DENSITY_DIFFUSION,
        0,
        Stream.of(DensityDiffusion.Form.values()).map(Text::word).toList());
    if (number("DeltaSPH", 0) > 0) {
      fluid.set(
          Parameter.DENSITY_DIFFUSION, Text.word(DensityDiffusion.Form.MOLTENI), place("DeltaSPH"));
    }
    Stream.of("DeltaSPH", "DensityDTvalue")
        .filter(given::containsKey)
        .forEach(key -> take(key, Parameter.DELTA, 1));
    readUnmodelled();
    if (fluid.isComplete()) {
      readStep(constants);
      if (outrunsVerlet(fluid.settings())) {
        fluid.add(
            Finding.trap(
                place("StepAlgorithm"),
                "with so much viscosity the Verlet integrator blows up past a step of "
                    + Text.number(verletLimit(fluid.settings()), 2)
                    + " s, and DualSPHysics, whose step ignores viscosity, takes "
                    + Text.number(fluid.settings().number(Parameter.DT), 2)
                    + " s. It may still end with status 0. Use the symplectic one, StepAlgorithm 2",
                set("StepAlgorithm", SYMPLECTIC)));
      }
    }
  }

  private void readViscosity() {
    boolean laminar = fluid.settings().text(Parameter.VISCOSITY).equals("laminar");
    Parameter coefficient = laminar ? Parameter.MU : Parameter.Q1;
    double unit = laminar ? fluid.known(Parameter.RHO).orElse(1) : 1;
    take("Visco", coefficient, unit);
    fluid.editable(
        coefficient,
        value -> {
          boolean blowsUp =
              !outrunsVerlet(fluid.settings())
                  && outrunsVerlet(fluid.settings().with(coefficient, value));
          return Stream.concat(
                  set("Visco", value / unit).stream(),
                  set("StepAlgorithm", SYMPLECTIC).stream().filter(edit -> blowsUp))
              .toList();
        });
  }

  private boolean outrunsVerlet(Settings settings) {
    return number("StepAlgorithm", 1) != SYMPLECTIC
        && settings.numberOr(Parameter.DT, 0) > verletLimit(settings);
  }

  private double verletLimit(Settings settings) {
    return VerletLimit.longestStep(
        Fluid.of(settings), (int) number("VerletSteps", USUAL_VERLET_STEPS));
  }

  private void readUnmodelled() {
    if (number("ViscoTreatment", 1) == LAMINAR_WITH_SPS) {
      fluid.cannotModel(
          place("ViscoTreatment"),
          "the sub-particle turbulence model, SPS, adds an eddy viscosity that grows with the shear"
              + " rate");
    }
    Map.of(
            "Shifting",
            "DualSPHysics's shifting has no part in Visco",
            "DivCleanKp",
            "divergence cleaning has no part in Visco")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(each -> number(each.getKey(), 0) != 0)
        .forEach(each -> fluid.cannotModel(place(each.getKey()), each.getValue()));
    xml.root()
        .find("execution", "special", "shifting")
        .ifPresent(
            zones ->
                fluid.cannotModel(zones.place(), "DualSPHysics's shifting has no part in Visco"));
    if (!text("ViscoTime").isEmpty()) {
      fluid.cannotModel(place("ViscoTime"), "a file changes the viscosity as the run goes");
    }
    if (!Parameter.WALL_FACTOR.allows(number(FACTOR, 1))) {
      fluid.lacks(
          Parameter.WALL_FACTOR, place(FACTOR), FACTOR + " is no number that Visco can try");
    }
  }

  /**
   * Only mDBC in its no-slip mode gives the wall's particles a velocity of their own. Free slip is
   * no drag at all.
   */
  DeckWalls walls() {
    double slip = number("Boundary", 1) == MDBC ? number("SlipMode", 1) : 1;
    if (slip == FREE_SLIP) {
      return DeckWalls.of(
          place("SlipMode"),
          "frozen",
          0,
          (thicker, factor) ->
              Stream.concat(set("SlipMode", 1).stream(), set(FACTOR, factor).stream()).toList());
    }
    return DeckWalls.of(
        place(FACTOR),
        slip == NO_SLIP ? "mdbc" : "frozen",
        fluid.known(Parameter.WALL_FACTOR).orElse(number(FACTOR, 1)),
        (thicker, factor) -> factor == number(FACTOR, 1) ? List.of() : set(FACTOR, factor));
  }

  /** The step of a fluid at rest, which is the longest: it follows sound, and ignores viscosity. */
  private void readStep(CaseElement constants) {
    Fluid whole = Fluid.of(fluid.settings());
    double crossing = whole.smoothingLength() / whole.c0();
    Optional<CaseElement> cfl = constants.find("cflnumber");
    String floor = number("DtMin", 0) > 0 ? "DtMin" : "CoefDtMin";
    double floorUnit = floor.equals("DtMin") ? 1 : crossing;
    double least = number(floor, USUAL_COEF_DT_MIN) * floorUnit;
    boolean isFixed = number("DtFixed", 0) > 0;
    double step =
        isFixed
            ? number("DtFixed", 0)
            : crossing
                * cfl.map(each -> numbers.of(each, "value").orElse(Double.NaN)).orElse(Double.NaN);
    if (!List.of("", "none").contains(Text.lower(text("DtFixedFile"))) || !(step > 0)) {
      fluid.note(place("DtFixedFile"), "the time step cannot be worked out, so it is not checked");
      return;
    }
    fluid.set(
        Parameter.DT,
        Math.max(step, least),
        isFixed ? place("DtFixed") : cfl.orElseThrow().place());
    fluid.editable(
        Parameter.DT,
        dt -> {
          List<Edit> edits =
              new ArrayList<>(
                  isFixed
                      ? set("DtFixed", dt)
                      : xml.edit(cfl.orElseThrow(), Text.roundDown(dt / crossing, 2)));
          if (least > dt) {
            edits.addAll(set(floor, Text.roundDown(dt / floorUnit / 2, 2)));
          }
          return edits;
        });
  }

  private List<Edit> set(String key, double value) {
    return given.containsKey(key) ? xml.edit(given.get(key), value) : insert(key, value);
  }

  /** Adds a parameter under the line that opens the list, or on it if that also closes it. */
  private List<Edit> insert(String key, double value) {
    return xml.root().find("execution", "parameters").stream()
        .map(CaseElement::place)
        .map(
            place -> {
              String line = xml.lines().get(place.line() - 1);
              String element =
                  "<parameter key=\"" + key + "\" value=\"" + Text.number(value) + "\" />";
              return line.matches(".*<parameters[^>]*>\\s*")
                  ? new Edit(place, line.replaceFirst("\\S.*", "    ") + element, true)
                  : new Edit(place, line.replaceFirst("(<parameters[^>]*>)", "$1 " + element));
            })
        .toList();
  }

  /** A parameter that is a number from {@code first} on, one for each word. */
  private void choose(String key, Parameter parameter, int first, List<String> words) {
    if (given.containsKey(key)) {
      double index = number(key, 0) - first;
      if (index >= 0 && index < words.size() && index == Math.rint(index)) {
        fluid.set(parameter, words.get((int) index), place(key));
      } else {
        fluid.lacks(
            parameter,
            place(key),
            key
                + " = "
                + Text.quote(text(key))
                + " is not from "
                + first
                + " to "
                + (first + words.size() - 1));
      }
    }
  }

  private void take(String key, Parameter parameter, double unit) {
    double value = number(key, Double.NaN);
    if (Double.isNaN(value)) {
      fluid.lacks(
          parameter,
          place(key),
          "the parameter " + key + " is missing, or is no number that can be worked out");
    } else {
      fluid.set(parameter, value * unit, place(key));
    }
  }

  /** NaN where it is there, and cannot be worked out. */
  private double number(String key, double usual) {
    return given.containsKey(key) ? numbers.of(given.get(key), "value").orElse(Double.NaN) : usual;
  }

  private String text(String key) {
    return given.containsKey(key) ? given.get(key).attribute("value").orElse("").strip() : "";
  }

  private Place place(String key) {
    return given.containsKey(key) ? given.get(key).place() : fluid.place();
  }
}
