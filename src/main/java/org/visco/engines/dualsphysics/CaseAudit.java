package org.visco.engines.dualsphysics;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.input.Parameter;

/**
 * Reports what a case holds that is neither modelled nor harmless, and what DualSPHysics 5.4 would
 * stop at.
 */
record CaseAudit(CaseElement root, ParameterList given, CaseNumbers numbers, DeckFluid fluid) {
  /** The children that each section may have. What lies deeper belongs to one of these. */
  private static final Map<String, String> SECTIONS =
      Map.of(
          "case", "casedef execution",
          "casedef",
              "constantsdef mkconfig patterns geometry initials floatings properties motion normals"
                  + " vres flexstrucs",
          "constantsdef",
              "lattice gravity rhop0 rhopgradient hswl gamma speedsystem coefsound speedsound coefh"
                  + " coefficient hdp cflnumber h b massbound massfluid eps",
          "geometry", "predefinition definition commands",
          "initials", "velocity velwave velmesh densitymesh move rotateaxis",
          "execution", "parameters special particles constants motion uservars vtkout vres",
          "parameters", "parameter simulationdomain",
          "special",
              "shifting initialize inout wavepaddles mlayerpistons relaxationzones accinputs"
                  + " damping chrono moorings forcepoints flexstrucs gauges outputparts savedt"
                  + " timeout boundcorr boundextrap");

  private static final List<String> MODELLED =
      List.of(
          "Kernel ViscoTreatment Visco ViscoTime ViscoBoundFactor Boundary SlipMode DensityDT DensityDTvalue DeltaSPH Shifting ShiftCoef ShiftTFS StepAlgorithm VerletSteps CoefDtMin DtMin DtFixed DtFixedFile RhopOutMin RhopOutMax TimeMax"
              .split(" "));

  /**
   * Of this and earlier versions. Those of the advanced shifting act only with it, and a # or _
   * turns any key off.
   */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "[#_].*|(Save)?PosDouble|SaveExtraParts|TimeOut(Extra)?|DtIni|DtAllParticles|RigidAlgorithm|Ft(Pause|IgnoreRadius|SaveAce)|WrnPartsOut|PartsOutMax|MinFluidStop|NoPenetration|Symmetry"
              + "|MDBC(Corrector|FastSingle|Threshold)|ShiftAdv(Coef|ALE|NCPress)|IncZ|Domain(Fixed|Particles)\\w*|(XY|XZ|YZ)Periodic|([XYZ])PeriodicInc[XYZ]");

  /** These do nothing at zero. */
  private static final List<String> SWITCHES =
      List.of("DivCleanKp", "ShepardSteps", "DBCSteps", "KernelCorrection", "KGC");

  /** The least and the most of each choice that the fluid does not need. */
  private static final Map<String, List<Integer>> CHOICES =
      Map.of(
          "StepAlgorithm",
          List.of(1, 2),
          "Boundary",
          List.of(1, 2),
          "SlipMode",
          List.of(1, 3),
          "RigidAlgorithm",
          List.of(0, 3));

  /**
   * @throws BadInputException if the case has only solids, or is for one of the multiphase solvers
   */
  static void requireOneFluid(CaseElement root, ParameterList given) {
    CaseElement commands = root.at("casedef", "geometry", "commands");
    if (commands.all().anyMatch(each -> each.name().equals("setmkbound"))
        && commands.all().noneMatch(each -> each.name().matches("setmk.*fluid"))
        && !root.has("execution", "special", "inout")) {
      throw new BadInputException(commands.place() + ": the case draws no fluid, and has no inlet");
    }
    Stream.concat(
            root.all()
                .filter(each -> each.name().matches("nnphases|phases|phasetype"))
                .map(CaseElement::place),
            Stream.of("FlowType", "RheologyTreatment", "PhaseCount")
                .filter(key -> given.number(key, 1) > 1)
                .map(given::place))
        .findFirst()
        .ifPresent(
            place -> {
              throw new BadInputException(
                  place
                      + ": the case is for one of DualSPHysics's multiphase solvers, which Visco"
                      + " does not model");
            });
  }

  void run() {
    sections(root);
    root.all()
        .filter(each -> Double.isNaN(numbers.or(each, "active", 1)))
        .forEach(
            each -> fluid.unknown(each.place(), "it is not known whether " + each + " is active"));
    given.keys().forEach(this::key);
    CaseElement special = root.at("execution", "special");
    special
        .named("damping")
        .filter(each -> !each.children().isEmpty())
        .forEach(
            each ->
                fluid.unknown(
                    each.place(), "<damping> slows the fluid in its zones, as no viscosity does"));
    special
        .named("inout|relaxationzones")
        .forEach(
            each ->
                fluid.note(
                    each.place(),
                    each + " imposes the flow in its zones. The viscosity is that outside them"));
    special
        .named("boundcorr|boundextrap")
        .forEach(
            each ->
                fluid.unknown(
                    each.place(),
                    each
                        + " gives the walls a density that Visco has no model of, and DualSPHysics"
                        + " 5.4 refuses it"));
    root.at("casedef", "properties")
        .all()
        .filter(each -> each.name().equals("link") && !each.attribute("mkfluid").isEmpty())
        .forEach(
            each ->
                fluid.unknown(
                    each.place(),
                    "a fluid has properties of its own, which only a multiphase solver reads"));
    root.at("casedef", "initials")
        .named("densitymesh")
        .forEach(each -> fluid.unknown(each.place(), "a file sets the fluid's first density"));
    refined(root.at("casedef", "vres"), 1);
    refusals(special);
  }

  private void sections(CaseElement section) {
    List<String> known = List.of(SECTIONS.getOrDefault(section.name(), "").split(" "));
    for (CaseElement child : section.children()) {
      if (!known.contains(child.name())) {
        fluid.unknown(
            child.place(),
            "Visco does not know " + child + " in " + section + suggestion(child.name(), known));
      } else if (SECTIONS.containsKey(child.name())) {
        sections(child);
      }
    }
  }

  private void key(String key) {
    if (SWITCHES.contains(key)
        ? given.number(key, 0) != 0
        : !MODELLED.contains(key) && !HARMLESS.matcher(key).matches()) {
      fluid.unknown(
          given.place(key),
          SWITCHES.contains(key)
              ? "Visco has no model of " + key
              : "DualSPHysics 5.4 passes over the parameter "
                  + Text.quote(key)
                  + suggestion(key, MODELLED));
    }
    List<Integer> range = CHOICES.get(key);
    if (range != null
        && IntStream.rangeClosed(range.get(0), range.get(1))
            .noneMatch(each -> each == given.number(key, each))) {
      stops(
          given.place(key),
          key + " must be a whole number from " + range.get(0) + " to " + range.get(1));
    } else if (key.matches(
            "StepAlgorithm|Boundary|Kernel|ViscoTreatment|DensityDT|Shifting|VerletSteps")
        && !given.text(key).matches("#.*|[-+]?\\d*")) {
      stops(given.place(key), key + " must be written as a whole number");
    }
  }

  private static String suggestion(String word, List<String> known) {
    String nearest = Text.nearest(word, known);
    return Text.edits(Text.lower(word), Text.lower(nearest)) <= 2
        ? ", which may be a slip for " + nearest
        : "";
  }

  /** A zone's kernel shrinks with its spacing, and an artificial viscosity with it. */
  private void refined(CaseElement parent, double outer) {
    parent
        .named("bufferbox")
        .forEach(
            zone -> {
              double ratio =
                  outer * numbers.or(zone.at("dpratio"), "v", numbers.value(zone, "dpratio"));
              double spacing = fluid.known(Parameter.H).orElse(Double.NaN) / ratio;
              String zoned =
                  "the fluid is refined in this zone"
                      + (Double.isFinite(spacing)
                          ? ", which --h " + Text.number(spacing) + " measures"
                          : "");
              if (fluid.settings().has(Parameter.MU)) {
                fluid.note(zone.place(), zoned);
              } else {
                fluid.unknown(
                    zone.place(), zoned + ". Its artificial viscosity falls with its spacing");
              }
              refined(zone, ratio);
            });
  }

  private void refusals(CaseElement special) {
    if (given.has("DeltaSPH") && given.has("DensityDT")) {
      stops(given.place("DeltaSPH"), "DeltaSPH and DensityDT cannot be combined");
    }
    if (given.has("Shifting") && special.has("shifting")) {
      stops(special.at("shifting").place(), "shifting is also set in <parameters>");
    }
    if (given.number("Shifting", 0) == CaseParameters.ADVANCED_SHIFTING
        && given.takesVerletSteps()) {
      stops(given.place("Shifting"), "the advanced shifting needs StepAlgorithm 2");
    }
    if (given.number("RigidAlgorithm", 1) == 3 && !special.has("chrono")) {
      stops(given.place("RigidAlgorithm"), "RigidAlgorithm 3 needs a <chrono> section");
    }
    if (given.isPeriodic(1) && fluid.known(Parameter.DIM).orElse(3) == 2) {
      stops(
          given.place(
              given.keys().stream()
                  .filter(key -> key.matches("X?YZ?Periodic.*"))
                  .findFirst()
                  .orElse("")),
          "a 2D case cannot be periodic in y");
    }
    if (root.at("execution", "parameters", "simulationdomain")
        .all()
        .flatMap(each -> Stream.of("x", "y", "z").map(each::attribute))
        .anyMatch(limit -> !limit.matches("(?i)(default)?"))) {
      given.keys().stream()
          .filter(
              key ->
                  key.startsWith("DomainFixed")
                      || (key.equals("IncZ") && given.number(key, 0) != 0))
          .forEach(
              key -> stops(given.place(key), key + " and <simulationdomain> cannot be combined"));
    }
    if (root.has("casedef", "geometry", "commands")) {
      if (given.number("Boundary", 1) == CaseParameters.MDBC
          && !root.has("casedef", "normals")
          && special.at("initialize").named("boundnormal.*").findAny().isEmpty()) {
        stops(given.place("Boundary"), "mDBC needs the walls' <normals>");
      }
      Stream.of("TimeMax", "TimeOut")
          .filter(key -> !given.has(key))
          .findFirst()
          .ifPresent(
              key ->
                  fluid.note(given.place(key), "DualSPHysics needs a " + key + " before it runs"));
    }
    double least = given.number("RhopOutMin", 700);
    double most = given.number("RhopOutMax", 1300);
    fluid.known(Parameter.RHO).stream()
        .filter(rho -> least < most && (rho < least || rho > most))
        .forEach(
            rho ->
                fluid.add(
                    Finding.trap(
                        fluid.place(Parameter.RHO).orElse(fluid.place()),
                        "DualSPHysics stops here: the density is outside RhopOutMin to RhopOutMax,"
                            + " which are "
                            + Text.number(least)
                            + " and "
                            + Text.number(most),
                        given.edits(
                            Map.of(
                                "RhopOutMin",
                                DualSphysicsExport.LEAST_DENSITY * rho,
                                "RhopOutMax",
                                DualSphysicsExport.MOST_DENSITY * rho)))));
  }

  private void stops(Place place, String why) {
    fluid.add(Finding.trap(place, "DualSPHysics stops here: " + why, List.of()));
  }
}
