package org.visco.engines.rheo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Finding;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.deck.Fix;
import org.visco.engines.lammps.deck.FluidStyle;
import org.visco.engines.lammps.deck.Material;
import org.visco.engines.lammps.deck.Term;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Keywords;
import org.visco.engines.lammps.script.Remarks;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.physics.kernel.WendlandC4Kernel;
import org.visco.physics.law.Law;

/**
 * {@code pair_style rheo}. Most of its fluid is in three fixes: {@code rheo}, {@code
 * rheo/viscosity} and {@code rheo/pressure}.
 */
final class RheoStyle implements FluidStyle {
  /** The word of {@code fix rheo} that names its kernel. Its keywords start two later. */
  private static final int KERNEL = Fix.ARGUMENTS + 1;

  /** The models of viscosity, and the equations of state. */
  private static final String MODELS = "constant|power|linear|tait/(water|general)|cubic";

  /** Those of {@code fix rheo}, but for the two that have a value for each type. */
  private static final String SWITCHES =
      "shift|thermal|interface/reconstruct|rho/sum|surface/detection|coordination|divergence|density|speed/sound";

  private static final int WATER_GAMMA = 7;

  /** What is left of a yield stress of zero once a deck has rounded its numbers, as a share. */
  private static final double ROUNDING = 1e-3;

  @Override
  public String name() {
    return "rheo";
  }

  @Override
  public List<String> integrators() {
    return List.of("rheo");
  }

  /** It acts between solid atoms only. */
  @Override
  public List<String> companions() {
    return List.of("rheo/solid");
  }

  @Override
  public Optional<String> faultOfMovingWalls(Material material) {
    return Optional.of(
            "under interface/reconstruct, a wall that moves drags the fluid half as much as it"
                + " should, in the LAMMPS of August 2024. Use walls without it")
        .filter(any -> required(material, "rheo").indexOf("interface/reconstruct", KERNEL) > 0);
  }

  @Override
  public void read(Material material) {
    material.scheme(Rheo.SCHEME.name());
    Command rheo = required(material, "rheo");
    material.set(Parameter.RHO, ofType(material, rheo, "density"));
    material.set(
        Parameter.C0,
        ofType(material, rheo, "speed/sound").times(Math.sqrt(material.units().force())));
    readKeywords(material, rheo);
    readViscosity(material, required(material, "rheo/viscosity"));
    readPressure(material, required(material, "rheo/pressure"));
    readDamping(material, "artificial/visc", Parameter.ARTIFICIAL_VISC);
    readDamping(material, "rho/damp", Parameter.RHO_DAMP);
    material.geometry(material.term().setting(0));
    material.mass(material.inertia());
    if (material.fluid().isComplete()
        && !material.fluid().settings().text(Parameter.DENSITY).equals("summation")) {
      material.startingDensity(material.own(Property.DENSITY, 1));
    }
    Stream.of("rheo/thermal", "rheo/oxidation")
        .flatMap(style -> material.fix(style).stream())
        .forEach(
            fix ->
                material
                    .fluid()
                    .cannotModel(
                        fix.place(),
                        "fix "
                            + fix.style()
                            + " can turn the fluid solid, and Visco has no model of that"));
  }

  private static Command required(Material material, String style) {
    return material
        .fix(style)
        .orElseThrow(
            () ->
                material
                    .term()
                    .style()
                    .error("pair_style rheo needs a fix " + style + ", and there is none"))
        .command();
  }

  /** A keyword has a value for each type. Without it, RHEO takes 1. */
  private static Value ofType(Material material, Command rheo, String keyword) {
    int at = rheo.indexOf(keyword, KERNEL);
    return at < 0 ? Value.of(1, rheo.place()) : rheo.value(at + material.type());
  }

  private static void readKeywords(Material material, Command rheo) {
    DeckFluid fluid = material.fluid();
    String kernel = rheo.word(KERNEL);
    switch (kernel) {
      case "quintic" -> fluid.set(Parameter.KERNEL, kernel, rheo.place());
      case "wendland/c4" ->
          fluid.set(Parameter.KERNEL, new WendlandC4Kernel().name(), rheo.place());
      case "RK0", "RK1", "RK2" ->
          fluid.note(
              rheo.place(),
              "the kernel "
                  + kernel
                  + " is the quintic one with a correction for disorder, which Visco lacks. It is"
                  + " measured without");
      default -> throw rheo.error("fix rheo has no kernel " + Text.quote(kernel));
    }
    IntStream.range(KERNEL + 2, rheo.size())
        .filter(at -> rheo.matches(at, "[a-zA-Z].*") && !rheo.matches(at, SWITCHES))
        .limit(1)
        .forEach(
            at ->
                fluid.unknown(
                    rheo.place(),
                    "Visco has no model of the keyword " + Text.quote(rheo.word(at))));
    if (Math.abs(rheo.value(Fix.ARGUMENTS).number() - material.term().setting(0).number()) > 0) {
      fluid.add(
          Finding.trap(
              rheo.place(), Remarks.STOPS + "its reach is not that of the pair style", List.of()));
    }
    Command style = material.term().style();
    if (style.matches(1, "rheo.*")) {
      material.vet(style, 3, new Keywords("harmonic/means", "rho/damp|artificial/visc"));
    }
    if (rheo.indexOf("shift", KERNEL) > 0) {
      fluid.set(Parameter.SHIFT, true, rheo.place());
    }
    if (rheo.indexOf("rho/sum", KERNEL) > 0) {
      fluid.set(Parameter.DENSITY, "summation", rheo.place());
    }
  }

  private static void readViscosity(Material material, Command fix) {
    int at = model(material.type(), fix);
    double force = material.units().force();
    if (fix.is(at, "constant")) {
      material.set(Parameter.MU, fix, at + 1, force);
    } else {
      readPowerLaw(material, fix, at + 1, force);
    }
  }

  /** ETA GD0 K N is a Herschel-Bulkley law that meets the viscosity ETA at the rate GD0. */
  private static void readPowerLaw(Material material, Command fix, int first, double force) {
    DeckFluid fluid = material.fluid();
    double second = material.toSi(Dimension.TIME);
    double unit = force * material.toSi(Dimension.DYNAMIC_VISCOSITY);
    double cutoff = fix.value(first + 1).number() / second;
    double exponent = fix.value(first + 3).number();
    double consistency = fix.value(first + 2).number() * unit * Math.pow(second, exponent - 1);
    double atCutoff = fix.value(first).number() * unit * cutoff;
    double yieldStress = atCutoff - consistency * Math.pow(cutoff, exponent);
    if (!(yieldStress >= -ROUNDING * atCutoff)) {
      fluid.lacks(
          Parameter.LAW,
          fix.place(),
          "the power model's numbers are not all known, or imply a negative yield stress");
      return;
    }
    fluid.set(Parameter.LAW, Law.HERSCHEL_BULKLEY.word(), fix.place());
    fluid.set(Parameter.YIELD_STRESS, Math.max(0, yieldStress), fix.place());
    fluid.set(Parameter.K, consistency, fix.place());
    fluid.set(Parameter.N, exponent, fix.place());
    fluid.set(Parameter.CUTOFF_RATE, cutoff, fix.place());
  }

  private static void readPressure(Material material, Command fix) {
    int at = model(material.type(), fix);
    DeckFluid fluid = material.fluid();
    if (fix.word(at).startsWith("tait")) {
      fluid.set(Parameter.EOS, "tait", fix.place());
      material.set(
          Parameter.GAMMA,
          fix.is(at, "tait/water") ? Value.of(WATER_GAMMA, fix.place()) : fix.value(at + 1));
    }
    // Later releases have no second number here, and give a background as a model of its own.
    if (fix.indexOf("background", Fix.ARGUMENTS) > 0
        || (fix.is(at, "tait/general")
            && next(fix, at) > at + 2
            && fix.value(at + 2).number() != 0)) {
      fluid.cannotModel(fix.place(), "Visco has no model of a background pressure");
    } else if (fix.is(at, "cubic")) {
      fluid.note(
          fix.place(),
          "the cubic equation of state is measured as the linear one, from which it differs only to"
              + " third order in the density");
    }
  }

  private static void readDamping(Material material, String keyword, Parameter parameter) {
    Command style = material.term().style();
    int at = style.indexOf(keyword, material.term().styleAt());
    if (at > 0) {
      material.set(parameter, style, at + 1, 1);
    }
  }

  /** The index of the last model that a fix gives a type. */
  private static int model(int type, Command fix) {
    int found = -1;
    for (int at = Fix.ARGUMENTS; at < fix.size(); at = next(fix, at + 1)) {
      if (!fix.word(at + 1).matches(MODELS + "|background")
          || !fix.word(at).matches("\\d{0,6}\\*?\\d{0,6}")) {
        throw fix.error(
            "fix "
                + fix.word(Fix.ARGUMENTS - 1)
                + " needs types and a model, where it has "
                + Text.quote(fix.word(at) + " " + fix.word(at + 1)));
      }
      String[] ends = fix.word(at).split("\\*", -1);
      String last = ends[ends.length - 1];
      boolean holds =
          (ends[0].isEmpty() || Integer.parseInt(ends[0]) <= type)
              && (last.isEmpty() || type <= Integer.parseInt(last));
      found = holds && !fix.is(at + 1, "background") ? at + 1 : found;
    }
    if (found < 0) {
      throw fix.error("fix " + fix.word(Fix.ARGUMENTS - 1) + " has no model for type " + type);
    }
    return found;
  }

  /** Where the types of the next model stand, after that at an index. */
  private static int next(Command fix, int model) {
    return IntStream.range(model + 2, fix.size())
            .filter(at -> fix.matches(at, "[a-z].*"))
            .findFirst()
            .orElse(fix.size() + 1)
        - 1;
  }

  /** A pair has the mean viscosity of its two types. A fix that is given again replaces itself. */
  @Override
  public Optional<DeckWalls> walls(Material material, int type, Term between) {
    Command rheo = required(material, "rheo");
    Command fix = required(material, "rheo/viscosity");
    int own = model(material.type(), fix) + 1;
    boolean harmonic = between.style().indexOf("harmonic/means", between.styleAt()) > 0;
    boolean mendable = !harmonic && fix.is(own - 1, "constant") && type != material.type();
    DeckWalls.Mender mender =
        (thicker, factor) ->
            fix.repeating(
                Map.of(
                    own,
                    Text.number(thicker * fix.number(own), 5),
                    fix.size(),
                    type
                        + " constant "
                        + Text.number((2 * factor - 1) * thicker * fix.number(own), 5)));
    double ratio = fix.number(model(type, fix) + 1) / fix.number(own);
    double factor = harmonic ? 2 * ratio / (1 + ratio) : (1 + ratio) / 2;
    return Optional.of(between)
        .filter(term -> term.name().equals(name()))
        .map(
            term ->
                rheo.indexOf("interface/reconstruct", KERNEL) > 0
                    ? DeckWalls.of(rheo.place(), "reconstructed", 1, DeckWalls.Mender.NONE)
                    : DeckWalls.of(
                        fix.place(), "frozen", factor, mendable ? mender : DeckWalls.Mender.NONE));
  }
}
