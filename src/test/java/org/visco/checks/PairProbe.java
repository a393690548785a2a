package org.visco.checks;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Property;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/**
 * Holds a fluid's parameters against its deck, with no formula of ours. Two atoms meet under the
 * deck's own coefficients, and two under a plain deck of what was found. LAMMPS must accelerate
 * both pairs alike.
 */
final class PairProbe {
  /** A mass that is this near to the usual one is taken for it. */
  static final double TOLERANCE = 1e-3;

  private final DeckGrammar deck;
  private final Settings found;
  private final Cohort atoms;

  /** The deck's units of length, time and density, in the fluid's. */
  private final double length;

  private final double time;
  private final double density;
  private final double reach;

  PairProbe(DeckGrammar deck, DeckFluid fluid, Cohort atoms) {
    this.deck = deck;
    this.atoms = atoms;
    found = fluid.settings();
    time = deck.isDpd() ? found.number(Parameter.DT) / DeckGrammar.DPD_STEP : 1;
    length =
        deck.isDpd()
            ? Math.sqrt(time / fluid.viscosityUnit())
            : deck.units.equals("cgs") ? 0.01 : 1;
    density = deck.units.equals("cgs") ? 1000 : 1;
    reach = deck.isDpd() ? 1 : found.number(Parameter.SUPPORT) * found.number(Parameter.H);
  }

  double length() {
    return length;
  }

  /** What follows the deck. Each of its lines "probe NAME X Y" must be that of {@link #twin}. */
  String inDeck(String name) {
    String own =
        Stream.of(Map.entry("mass", Property.MASS), Map.entry("diameter", Property.DIAMETER))
            .flatMap(
                each ->
                    atoms
                        .largest(each.getValue())
                        .map(
                            value -> "set group all " + each.getKey() + " " + value.number() + "\n")
                        .stream())
            .collect(Collectors.joining());
    String unfix =
        DeckGrammar.FIXES.stream()
            .filter(fix -> !fix.equals("go"))
            .map(fix -> "if '$(is_defined(fix," + fix + "))' then 'unfix " + fix + "'\n")
            .collect(Collectors.joining());
    return unfix
        + "delete_atoms group all\nchange_box all boundary p p p\nchange_box all "
        + Stream.of("x", "y", "z")
            .limit(deck.dim)
            .map(axis -> axis + " final " + -2 * reach / length + " " + 2 * reach / length)
            .collect(Collectors.joining(" "))
        + " units box\n"
        + pair(name, atoms.type(), own, length, time, density);
  }

  /** What follows {@code pair_style}, down to the fixes. */
  private String forces() {
    String state = deck.isDpd() ? "" : words(Parameter.RHO, Parameter.C0);
    boolean summed = found.text(Parameter.DENSITY).equals("summation");
    boolean tait = !found.text(Parameter.EOS).equals("linear");
    String style = deck.style;
    return switch (style) {
      case "dpd" ->
          "dpd "
              + words(Parameter.KT)
              + " 1 1\npair_coeff * * "
              + words(Parameter.REPULSION, Parameter.FRICTION)
              + "\nfix go all nve";
      case "smd/ulsph" ->
          style
              + " *DENSITY_CONTINUITY *VELOCITY_GRADIENT *NO_GRADIENT_CORRECTION\n"
              + "pair_coeff 1 1 *COMMON "
              + words(Parameter.RHO, Parameter.C0, Parameter.Q1)
              + " 1 0 "
              + (tait ? "*EOS_TAIT " + words(Parameter.GAMMA) : "*EOS_LINEAR")
              + " *END\nfix go all smd/integrate_ulsph";
      case "rheo" ->
          "rheo "
              + reach
              + "\npair_coeff * *\nfix go all rheo "
              + reach
              + " "
              + found.text(Parameter.KERNEL).replace('-', '/')
              + " 0 density "
              + words(Parameter.RHO)
              + " speed/sound "
              + words(Parameter.C0)
              + "\nfix thick all rheo/viscosity * constant "
              + words(Parameter.MU)
              + "\nfix state all rheo/pressure * "
              + (found.text(Parameter.EOS).equals("tait")
                  ? "tait/general " + words(Parameter.GAMMA) + " 0"
                  : "linear");
      case "sdpd/taitwater/isothermal" ->
          style
              + " 1e-40 "
              + words(Parameter.MU)
              + " 1\npair_coeff * * "
              + state
              + " "
              + reach
              + "\nfix go all sph";
      default ->
          "hybrid/overlay "
              + style
              + (summed ? " sph/rhosum 1\npair_coeff * * sph/rhosum " + reach : "")
              + "\npair_coeff * * "
              + style
              + " "
              + state
              + " "
              + words(style.endsWith("morris") ? Parameter.MU : Parameter.Q1)
              + " "
              + reach
              + "\nfix go all sph";
    };
  }

  String twin(String name) {
    String style = deck.style;
    double mass =
        deck.isDpd()
            ? 1
            : found.has(Parameter.MASS)
                ? found.number(Parameter.MASS)
                : found.number(Parameter.RHO) * Math.pow(found.number(Parameter.H), deck.dim);
    boolean smd = style.startsWith("smd");
    return "clear\nunits "
        + (deck.isDpd() ? "lj" : "si")
        + "\ndimension "
        + deck.dim
        + "\natom_style "
        + (smd ? "smd" : style.equals("rheo") ? style : "sph")
        + "\ncomm_modify vel yes\nregion all block"
        + (" " + -2 * reach + " " + 2 * reach).repeat(3)
        + " units box\ncreate_box 1 all\nmass 1 "
        + mass
        + "\npair_style "
        + forces()
        + "\n"
        + pair(
            name,
            1,
            smd ? "set group all mass " + mass + " diameter " + reach + "\n" : "",
            1,
            1,
            1);
  }

  /**
   * First at rest, and then so fast that only the viscous force counts. DPD's noise hides its
   * repulsion, but not its energy.
   */
  private String pair(
      String name, int type, String own, double length, double time, double density) {
    double fast = (deck.isDpd() ? 1e9 : 100 * found.number(Parameter.C0)) * time / length;
    double squeezed = deck.isDpd() ? 0 : 1.01 * found.number(Parameter.RHO) / density;
    String acceleration = "$(fcm(first,AXIS)/mass(first)*" + length / (time * time) + ")";
    String printed =
        "print \"probe "
            + name
            + " "
            + acceleration.replace("AXIS", "x")
            + " "
            + acceleration.replace("AXIS", "y")
            + "\"\n";
    String run = deck.isDpd() ? "run 0\n" : "run 1\n";
    return "create_atoms "
        + type
        + " single 0 0 0 units box\ngroup first union all\ncreate_atoms "
        + type
        + " single "
        + 0.3 * reach / length
        + " "
        + 0.2 * reach / length
        + " 0 units box\n"
        + own
        + (deck.isDpd()
            ? ""
            : (deck.style.startsWith("smd")
                    ? "set group all volume $(mass(first)/" + squeezed + ")"
                    : "set group all sph/rho " + squeezed)
                + "\ntimestep "
                + 1e-12 * reach / length / fast
                + "\n")
        + "neighbor 0 nsq\nthermo_style custom step pe\nthermo_modify norm no\n"
        + run
        + (deck.isDpd() ? "print \"probe " + name + " $(pe) 1\"\n" : printed)
        + "velocity first set "
        + fast
        + " 0 0 units box\n"
        + run
        + printed;
  }

  private String words(Parameter... parameters) {
    return Stream.of(parameters)
        .map(each -> "" + found.number(each))
        .collect(Collectors.joining(" "));
  }
}
