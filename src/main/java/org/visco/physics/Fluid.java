package org.visco.physics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.law.RegularisedLaw;

/** A particle fluid: its parts and the values of their parameters, checked and completed. */
public final class Fluid {
  /** The parameters in which the materials of one simulation may differ, beside their density. */
  public static final List<Parameter> OF_A_MATERIAL =
      List.of(Parameter.Q1, Parameter.Q2, Parameter.MU, Parameter.C0);

  /** Under a flow law: how far a particle's viscosity is from mu, which is that at rest. */
  public static final Field VISCOSITY_CHANGE = Field.scalar("VISCOSITY_CHANGE");

  private final Scheme scheme;
  private final List<Part> parts;
  private final Settings given;
  private final Settings values;
  private final Set<Parameter> varying;
  private final boolean tension;

  private Fluid(
      Scheme scheme,
      List<Part> parts,
      Settings given,
      Settings values,
      Set<Parameter> varying,
      boolean tension) {
    this.scheme = scheme;
    this.parts = parts;
    this.given = given;
    this.values = values;
    this.varying = varying;
    this.tension = tension;
  }

  public static Fluid of(Settings settings) {
    Scheme scheme = Schemes.of(settings);
    Settings given = settings.only(Parameter::ofFluid);
    if (given.has(Parameter.NU)) {
      throw given.refuse(
          Parameter.NU,
          "is a target, which only visco sweep calibrates to. visco fluid --nu makes a card that"
              + " has it");
    }
    if (given.number(Parameter.DIM) != 2 && given.number(Parameter.DIM) != 3) {
      throw given.refuse(Parameter.DIM, "is not possible: it must be 2 or 3");
    }
    List<Part> parts = scheme.parts();
    for (PartChoice choice : PartChoice.values()) {
      parts = choice.applied(parts, scheme, given);
    }
    Settings values =
        scheme
            .defaults()
            .overriddenBy(given)
            .with(Parameter.KERNEL, PartChoice.KERNEL.among(parts).get(0).name());
    Optional<RegularisedLaw> law = RegularisedLaw.of(given);
    if (law.isPresent()) {
      if (parts.stream().noneMatch(part -> part.parameters().contains(Parameter.LAW))) {
        throw given
            .refuse(
                Parameter.LAW,
                "needs a laminar viscosity, which this "
                    + scheme.name()
                    + " fluid lacks: add --viscosity laminar, or use --scheme lammps-rheo")
            .mendedBy("--viscosity", "laminar");
      }
      values = values.with(Parameter.MU, law.get().atRest(), "the law's viscosity at rest");
    }
    for (Part part : parts) {
      values = part.complete(values);
    }
    return new Fluid(scheme, parts, given, values, Set.of(), true);
  }

  /** The rule of thumb ν = q1 c0 h / 8, which ignores the kernel. */
  public static double textbookViscosity(Settings settings) {
    return settings.number(Parameter.Q1)
        * settings.number(Parameter.C0)
        * settings.number(Parameter.H)
        / 8;
  }

  /**
   * Without tension the pressure is never negative, so a free surface neither clumps nor sticks.
   */
  public Fluid withTension(boolean allowed) {
    return new Fluid(scheme, parts, given, values, varying, allowed);
  }

  /**
   * This fluid among other materials of the same parts. Each particle then carries the coefficients
   * in which they differ, which {@link #assign} sets.
   */
  public Fluid among(List<Fluid> materials) {
    Set<Parameter> differing =
        OF_A_MATERIAL.stream()
            .filter(
                each ->
                    uses(each)
                        && materials.stream().anyMatch(other -> other.get(each) != get(each)))
            .collect(Collectors.toUnmodifiableSet());
    return new Fluid(scheme, parts, given, values, differing, tension);
  }

  /** With a part that no parameter of the fluid chooses. */
  public Fluid with(Part part) {
    List<Part> all = Stream.concat(parts.stream(), Stream.of(part)).toList();
    return new Fluid(scheme, all, given, values, varying, tension);
  }

  /** Makes a particle one of a material. */
  public void assign(Particles particles, int particle, Fluid material) {
    varying.forEach(each -> particles.set(fieldOf(each), particle, material.get(each)));
  }

  /** The flow law that takes the place of a constant mu, if there is one. */
  public Optional<RegularisedLaw> law() {
    return given.has(Parameter.LAW) ? RegularisedLaw.of(given) : Optional.empty();
  }

  /**
   * A particle's value of a parameter: a constant, unless materials differ in it or shear sets it.
   */
  public Expr coefficient(Parameter parameter, Particle particle) {
    if (parameter == Parameter.MU && law().isPresent()) {
      return particle.get(VISCOSITY_CHANGE).plus(get(parameter));
    }
    return varying.contains(parameter) ? particle.get(fieldOf(parameter)) : Expr.of(get(parameter));
  }

  /** A particle's c0 over this fluid's. */
  public Expr relativeSound(Particle particle) {
    return varying.contains(Parameter.C0)
        ? coefficient(Parameter.C0, particle).times(1 / c0())
        : Expr.ONE;
  }

  public Scheme scheme() {
    return scheme;
  }

  /** The parts that are turned on. */
  public List<Part> parts() {
    return parts.stream().filter(part -> part.isActive(this)).toList();
  }

  public Kernel kernel() {
    return all(Kernel.class).get(0);
  }

  public EquationOfState equationOfState() {
    return all(EquationOfState.class).get(0);
  }

  public DensityUpdate density() {
    return all(DensityUpdate.class).get(0);
  }

  public List<ViscousTerm> viscousTerms() {
    return all(ViscousTerm.class);
  }

  public boolean isInSi() {
    return !scheme.has(Scheme.Trait.REDUCED_UNITS);
  }

  public double get(Parameter parameter) {
    return values.number(parameter);
  }

  /** Whether a parameter was given, or filled in by a part. */
  public boolean has(Parameter parameter) {
    return values.has(parameter);
  }

  public int dim() {
    return (int) get(Parameter.DIM);
  }

  /** The particle spacing h. */
  public double spacing() {
    return get(Parameter.H);
  }

  /** The kernel's reach H. */
  public double reach() {
    return get(Parameter.SUPPORT) * spacing();
  }

  public double smoothingLength() {
    return kernel().smoothingLength(reach());
  }

  public double rho() {
    return get(Parameter.RHO);
  }

  public double c0() {
    return get(Parameter.C0);
  }

  /** The mass of a particle; in 2D, a metre of depth. */
  public double mass() {
    return values.numberOr(Parameter.MASS, rho() * Math.pow(spacing(), dim()));
  }

  /** The density at which its particles start, over the rest density. */
  public double compression() {
    return density().isIntegrated() ? values.numberOr(Parameter.COMPRESSION, 1) : 1;
  }

  /** The furthest that any pair's kernel can come to reach. */
  public double longestReach() {
    return reach()
        * parts().stream().mapToDouble(part -> part.longestStretch(this)).max().orElse(1);
  }

  /** The parameter that sets the viscosity: that of the first viscous term. */
  public Parameter coefficient() {
    return viscousTerms().get(0).parameters().get(0);
  }

  /** The root mean square of one component of the velocity that thermal noise gives a particle. */
  public double thermalSpeed() {
    return Math.sqrt(parts().stream().mapToDouble(part -> part.thermalEnergy(this)).sum() / mass());
  }

  /** Whether particles carry water, and bond by it. */
  public boolean holdsWater() {
    return has(Parameter.WATER);
  }

  /** The pressure force and the viscous terms on a pair. */
  public Force force(Pair pair) {
    return Force.central(all(PressureForce.class).get(0).repulsion(pair))
        .plus(viscous(pair))
        .times(pair.slope());
  }

  public Force viscousForce(Pair pair) {
    return viscous(pair).times(pair.slope());
  }

  /** The fields that follow from a particle's density. */
  public Map<Field, Expr> state(Particle particle, Expr rho) {
    return state(particle, rho, equationOfState().pressure(this, particle, rho));
  }

  /** The same, where the pressure is known in another way. */
  public Map<Field, Expr> state(Particle particle, Expr rho, Expr pressure) {
    Expr limited = tension ? pressure : pressure.positivePart();
    return Map.of(
        Field.RHO, rho,
        Field.VOLUME, particle.mass().over(rho),
        Field.PRESSURE, limited,
        Field.PRESSURE_OVER_RHO2, limited.over(rho).over(rho),
        Field.SOUND, equationOfState().sound(this, particle, rho));
  }

  /**
   * Every parameter that this fluid depends on, defaults included; of its parts, those replaced.
   */
  public Settings settings() {
    Settings all = Settings.reference();
    for (Parameter parameter : Parameter.values()) {
      if (uses(parameter) && values.value(parameter).isPresent()) {
        all = all.with(parameter, values.value(parameter).get());
      }
    }
    return all;
  }

  /** Its settings with another speed of sound, and q1 changed so that the viscosity stays. */
  public Settings withSound(double other) {
    Settings changed = settings().with(Parameter.C0, other);
    return uses(Parameter.Q1)
        ? changed.with(Parameter.Q1, get(Parameter.Q1) * c0() / other)
        : changed;
  }

  /** The parameters that were given although no part has a use for them. */
  public List<Parameter> ignored() {
    boolean q1GivesMu = uses(Parameter.MU) && !given.has(Parameter.MU) && law().isEmpty();
    return given.keys().stream()
        .filter(
            each ->
                uses(each)
                    ? each == Parameter.MU && given.number(each) != get(each)
                    : !(each == Parameter.Q1 && q1GivesMu))
        .filter(each -> Stream.of(PartChoice.values()).noneMatch(choice -> choice.option() == each))
        .filter(each -> !given.value(each).equals(each.fallback()))
        .toList();
  }

  /** The options that chose parts which the scheme's engine does not have, or not together. */
  public List<Parameter> foreignParts() {
    return Stream.of(PartChoice.values())
        .filter(
            choice ->
                (choice.among(parts).size() > 1 && !scheme.has(Scheme.Trait.ADDS_VISCOSITIES))
                    || !scheme.known().toList().containsAll(choice.among(parts)))
        .map(PartChoice::option)
        .toList();
  }

  public boolean uses(Parameter parameter) {
    return parameter == Parameter.SCHEME
        || parameter == Parameter.DIM
        || parts.stream().anyMatch(part -> part.parameters().contains(parameter))
        || Stream.of(PartChoice.values())
            .anyMatch(
                choice ->
                    choice.option() == parameter
                        && !choice.among(parts).equals(choice.among(scheme.parts())));
  }

  private Force viscous(Pair pair) {
    return viscousTerms().stream()
        .map(term -> term.force(pair))
        .reduce(Force.NONE, Force::plus)
        .times(pair.grip());
  }

  private <T extends Part> List<T> all(Class<T> role) {
    return parts.stream().filter(role::isInstance).map(role::cast).toList();
  }

  /** The field in which particles carry a parameter of their material. */
  public static Field fieldOf(Parameter parameter) {
    return Field.divisor("MATERIAL_" + parameter.name());
  }
}
