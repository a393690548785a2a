package org.visco.input;

import static org.visco.base.units.Dimension.ACCELERATION;
import static org.visco.base.units.Dimension.DYNAMIC_VISCOSITY;
import static org.visco.base.units.Dimension.NONE;
import static org.visco.base.units.Dimension.SPEED;
import static org.visco.base.units.Dimension.TIME;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

/**
 * Everything that can be set about a fluid and the cell that it is measured in. Options, file keys,
 * sweep axes and table columns all follow from this list.
 */
public enum Parameter implements Option {
  SCHEME("scheme", Kind.WORD, "lammps-smd", "the engine's equations"),
  KERNEL("kernel", Kind.WORD, null, "the kernel; replaces the scheme's"),
  EOS("eos", Kind.WORD, null, "the equation of state; replaces the scheme's"),
  DENSITY("density", Kind.WORD, null, "how the density is found; replaces the scheme's way"),
  PRESSURE("pressure", Kind.WORD, null, "the form of the pressure force; replaces the scheme's"),
  VISCOSITY("viscosity", Kind.WORD, null, "the viscous terms, joined by +; replace the scheme's"),
  SUPPORT("support", NONE, 1, 6, 3.0, "kernel reach in particle spacings; 2.4 for pysph"),
  COEFH(
      "coefh", NONE, 0.3, 2.2, null, "dualsphysics: sets support = 2 coefh sqrt(dim) (default: 1)"),
  DIM("dim", Kind.WHOLE, 2.0, "2 or 3 dimensions; 3 for dpd"),
  H("h", Dimension.LENGTH, 1e-12, 1e6, 1e-5, "particle spacing"),
  RHO("rho", Dimension.DENSITY, 1e-6, 1e9, 1000.0, "rest density"),
  C0("c0", SPEED, 1e-12, 1e9, 0.2, "numerical speed of sound"),
  GAMMA("gamma", NONE, 1, 20, 7.0, "Tait exponent"),
  Q1("q1", NONE, 0, 1e9, 50.0, "linear artificial viscosity, Monaghan's alpha"),
  Q2("q2", NONE, 0, 1e9, 0.0, "quadratic artificial viscosity, for monaghan and pysph-wcsph"),
  MU(
      "mu",
      DYNAMIC_VISCOSITY,
      0,
      1e12,
      null,
      "coefficient of a laminar viscosity (default: rho q1 c0 h / 8)"),
  NU(
      "nu",
      Dimension.KINEMATIC_VISCOSITY,
      1e-15,
      1e6,
      null,
      "the viscosity to which each condition is calibrated"),
  LAW(
      "law",
      Kind.WORD,
      null,
      "a flow law in place of mu; power, bingham, herschel-bulkley, casson, cross or carreau"),
  YIELD_STRESS("yield-stress", Dimension.PRESSURE, 0, 1e12, null, "the law's yield stress"),
  K("K", NONE, 1e-12, 1e12, null, "the law's consistency in Pa·s^n, or its plastic viscosity"),
  N("n", NONE, 1e-3, 10, null, "the law's flow index"),
  MU_0("mu-0", DYNAMIC_VISCOSITY, 1e-12, 1e18, null, "cross, carreau: the viscosity at rest"),
  MU_INF("mu-inf", DYNAMIC_VISCOSITY, 0, 1e12, null, "cross, carreau: that at high rates"),
  LAMBDA("lambda", TIME, 1e-18, 1e18, null, "cross, carreau: the time constant"),
  M("m", NONE, 1e-3, 10, null, "cross: the exponent"),
  CUTOFF_RATE(
      "cutoff-rate",
      Dimension.SHEAR_RATE,
      0,
      1e12,
      null,
      "the shear rate below which the law's viscosity is constant"),
  MASS(
      "mass",
      Dimension.MASS,
      1e-45,
      1e30,
      null,
      "mass of a particle; in 2D, for a metre of depth (default: rho h^dim)"),
  COMPRESSION(
      "compression", NONE, 0.5, 2, null, "density at the start over the rest density (default: 1)"),
  ADJUST_RADIUS(
      "adjust-radius",
      Kind.WORD,
      null,
      "lammps-smd: \"F MIN MAX\" changes a particle's reach by the factor F a step, until it has"
          + " MIN to MAX neighbours"),
  CONTACT_RADIUS(
      "contact-radius",
      NONE,
      0.01,
      2.4,
      null,
      "lammps-smd: contact radius in spacings, which bounds the adjusted reach (default: 0.5)"),
  GRADIENT_CORRECTION(
      "gradient-correction",
      Kind.FLAG,
      null,
      "lammps-smd: correct the kernel's gradient in the pressure force and the density"),
  XSPH("xsph", NONE, 0, 1, 0.0, "XSPH smoothing of the motion"),
  SHIFT("shift", Kind.FLAG, false, "lammps-rheo: particle shifting"),
  ARTIFICIAL_VISC("artificial-visc", NONE, 0, 1e3, 0.0, "lammps-rheo: its artificial/visc"),
  RHO_DAMP("rho-damp", Dimension.KINEMATIC_VISCOSITY, 0, 1e9, 0.0, "lammps-rheo: its rho/damp"),
  TEMPERATURE(
      "temperature",
      Dimension.TEMPERATURE,
      0,
      1e30,
      0.0,
      "lammps-sdpd: temperature of its noise; 0 for none"),
  DENSITY_DIFFUSION(
      "density-diffusion",
      Kind.WORD,
      "none",
      "dualsphysics: none, molteni, fourtakas or fourtakas-full"),
  DELTA("delta", NONE, 0, 1, 0.1, "dualsphysics: strength of the density diffusion"),
  SPS("sps", Kind.FLAG, null, "dualsphysics: adds sub-particle turbulence to a laminar viscosity"),
  SHIFTING("shifting", Kind.WORD, null, "dualsphysics: none, no-bound, no-fixed or full"),
  SHIFT_COEF(
      "shift-coef", NONE, -100, 0, null, "dualsphysics: strength of the shifting (default: -2)"),
  SHIFT_TFS(
      "shift-tfs",
      NONE,
      0,
      3,
      null,
      "dualsphysics: no shifting where the divergence of position is under this (default: 0)"),
  WATER("water", NONE, 0, 10, null, "water content, which turns on the tahini bond"),
  BOND_ENERGY("bond-energy", NONE, 1e-12, 1e9, null, "depth of that bond, in J/kg (default: 0.5)"),
  NUMBER_DENSITY("number-density", NONE, 1, 20, 3.0, "dpd: beads a unit volume"),
  REPULSION("repulsion", NONE, 0, 1000, 25.0, "dpd: conservative amplitude a"),
  FRICTION("friction", NONE, 0.01, 1000, 4.5, "dpd: dissipative amplitude"),
  KT("kT", NONE, 0.01, 100, 1.0, "dpd: temperature"),

  FLOW("flow", Kind.WORD, "couette", "the flow that is measured"),
  U0(
      "U0",
      SPEED,
      1e-15,
      1e9,
      1e-3,
      "speed of the moving wall; in other flows, the peak speed; in a squeeze, the closing speed"),
  D(
      "d",
      Dimension.LENGTH,
      1e-12,
      1e9,
      1e-3,
      "gap between the walls; or a box's side, a film's depth, a pipe's diameter or a wavelength"),
  WALL(
      "wall",
      Kind.WORD,
      "no-slip",
      "no-slip, frozen, mdbc, reconstructed, hertz or monaghan-kajtar"),
  WALL_FACTOR(
      "wall-factor", NONE, 0, 100, 1.0, "multiplies the viscous force between fluid and wall"),
  WALL_FORCE(
      "wall-force",
      NONE,
      1e-9,
      1,
      null,
      "monaghan-kajtar walls: K/beta over c0^2 (default: what bears 1% of rho c0^2)"),
  LENGTH(
      "length",
      Dimension.LENGTH,
      1e-12,
      1e9,
      null,
      "cell length along the flow (default: the shortest that gives the same answer)"),
  DEPTH("depth", Dimension.LENGTH, 1e-12, 1e9, null, "cell depth in 3D (default: likewise)"),
  PACKING(
      "packing",
      Kind.WORD,
      null,
      "square (default), centred-square, hexagonal or random; in 3D cubic, body-centred,"
          + " face-centred or random"),
  WALL_PACKING(
      "wall-packing", Kind.WORD, null, "square or hexagonal walls (default: the fluid's lattice)"),
  WALL_ROUGHNESS(
      "wall-roughness",
      Dimension.LENGTH,
      0,
      1e9,
      null,
      "amplitude of ridges across the walls (default: 0)"),
  SOLID_FRACTION(
      "solid-fraction", NONE, 0, 0.6, null, "share of the volume that free rigid beads take"),
  BEAD_SIZE(
      "bead-size", Dimension.LENGTH, 1e-12, 1e9, null, "diameter of those beads (default: 8 h)"),
  SALT_FRACTION(
      "salt-fraction", NONE, 0, 0.5, null, "share of the particles that have another size"),
  SALT_SIZE("salt-size", NONE, 0.5, 2, null, "their diameter over the others' (default: 1.4)"),
  SHEARED("sheared", Kind.FLAG, false, "also measure in steady shear, from the wall stress"),
  STRAIN(
      "strain",
      NONE,
      1,
      1e5,
      20.0,
      "length of a steady shear or a flow, in strain units; without it, a run that has not settled"
          + " goes on"),
  PRE_SHEAR(
      "pre-shear", NONE, 0, 1e3, 0.0, "strain applied before the fluid is relaxed and started"),
  GRAVITY("gravity", ACCELERATION, 0, 1e9, 0.0, "gravity towards the fixed wall"),
  STIFFNESS(
      "stiffness",
      Dimension.PRESSURE,
      1e-6,
      1e18,
      1e12,
      "contact stiffness E of hertz walls; in 3D the default is times h in metres"),
  DT(
      "dt",
      TIME,
      1e-18,
      1e6,
      null,
      "a fixed time step (default: a stable one, found as the run goes)"),
  PRECISION(
      "precision", NONE, 0.001, 0.5, 0.015, "dpd: the relative error bar at which the run stops"),
  SEED("seed", Kind.WHOLE, 1.0, "seed of all randomness");

  /** What sort of value a parameter takes. */
  public enum Kind {
    QUANTITY,
    WHOLE,
    WORD,
    FLAG
  }

  private static final Set<Parameter> OF_THE_CELL = EnumSet.range(FLOW, SEED);

  private final String key;
  private final Kind kind;
  private final Dimension dimension;
  private final double least;
  private final double most;

  @SuppressWarnings("ImmutableEnumChecker") // A Double, String or Boolean.
  private final @Nullable Object fallback;

  private final String help;

  Parameter(
      String key,
      Dimension dimension,
      double least,
      double most,
      @Nullable Double fallback,
      String help) {
    this(key, Kind.QUANTITY, dimension, least, most, fallback, help);
  }

  Parameter(String key, Kind kind, @Nullable Object fallback, String help) {
    this(key, kind, NONE, 0, Integer.MAX_VALUE, fallback, help);
  }

  Parameter(
      String key,
      Kind kind,
      Dimension dimension,
      double least,
      double most,
      @Nullable Object fallback,
      String help) {
    this.key = key;
    this.kind = kind;
    this.dimension = dimension;
    this.least = least;
    this.most = most;
    this.fallback = fallback;
    this.help = help;
  }

  /** The parameter with this key, in any letter case. */
  public static Parameter named(String key) {
    for (Parameter parameter : values()) {
      if (parameter.key.equalsIgnoreCase(key.strip().replace('_', '-'))) {
        return parameter;
      }
    }
    List<String> keys = Stream.of(values()).map(Parameter::key).toList();
    throw new BadInputException(
        "unknown key "
            + Text.quote(key)
            + "; the nearest is \""
            + alsoCalled(key).map(Parameter::key).orElseGet(() -> Text.nearest(key, keys))
            + '"');
  }

  /** The parameter that engines and papers know by another word. */
  public static Optional<Parameter> alsoCalled(String word) {
    return Optional.ofNullable(
        Map.of(
                "alpha", Q1, "beta", Q2, "spacing", H, "dx", H, "dp", H, "speed", U0, "gap", D,
                "cs", C0, "rho0", RHO)
            .get(Text.lower(word)));
  }

  /** The name in files, options and tables. */
  @Override
  public String key() {
    return key;
  }

  @Override
  public String form() {
    return switch (kind) {
      case QUANTITY -> "X";
      case WHOLE -> "N";
      case WORD -> "NAME";
      case FLAG -> Option.FLAG;
    };
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public Dimension dimension() {
    return dimension;
  }

  /** Whether a number is in its range. */
  public boolean allows(double value) {
    return value >= least && value <= most;
  }

  /** The top of its range. */
  public double most() {
    return most;
  }

  @Override
  public String help() {
    return help;
  }

  /** The value of the reference condition, where there is one. */
  public Optional<Object> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** Whether this describes the fluid, and not the cell. */
  public boolean ofFluid() {
    return !OF_THE_CELL.contains(this);
  }

  /** The parameter that says the same in other terms. Overriding either drops the other. */
  Optional<Parameter> twin() {
    return this == SUPPORT
        ? Optional.of(COEFH)
        : this == COEFH ? Optional.of(SUPPORT) : Optional.empty();
  }

  /** Checks a number, a boolean or a text, and gives it as a Double, Boolean or String. */
  Object accept(Object value) {
    String text = value.toString().strip();
    return switch (kind) {
      case WORD -> Text.lower(text);
      case FLAG -> flag(text);
      case QUANTITY, WHOLE -> inRange(value instanceof Number n ? n.doubleValue() : parse(text));
    };
  }

  private double parse(String text) {
    try {
      return dimension.parse(text);
    } catch (BadInputException e) {
      throw e.at(key);
    }
  }

  private boolean flag(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new BadInputException(key + " = " + Text.quote(text) + " must be true or false");
    }
    return Boolean.parseBoolean(text);
  }

  private double inRange(double value) {
    if (!(value >= least && value <= most) || (kind == Kind.WHOLE && value != Math.rint(value))) {
      String allowed =
          kind == Kind.WHOLE
              ? "a whole number from 0 to " + Text.count(most)
              : "from " + Text.number(least) + " to " + dimension.format(most);
      String given = Double.isFinite(value) ? Text.exact(value) : "not a finite number, which";
      throw new BadInputException(key + " = " + given + " is out of range: it must be " + allowed);
    }
    return value;
  }
}
