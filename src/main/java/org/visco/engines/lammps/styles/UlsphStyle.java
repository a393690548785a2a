package org.visco.engines.lammps.styles;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.deck.Fix;
import org.visco.engines.lammps.deck.FluidStyle;
import org.visco.engines.lammps.deck.Material;
import org.visco.engines.lammps.deck.Term;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Keywords;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.extra.AdjustRadius;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;

/** {@code smd/ulsph}. Its atoms carry their own mass, volume and reach. */
public record UlsphStyle() implements FluidStyle {
  private static final String INTEGRATOR = "smd/integrate_ulsph";

  private static final List<String> UNMODELLED =
      List.of(
          "*STRENGTH_LINEAR",
          "*STRENGTH_LINEAR_PLASTIC",
          "*VISCOSITY_NEWTON",
          "*ARTIFICIAL_PRESSURE",
          "*ARTIFICIAL_STRESS");

  private static final Keywords OF_THE_FIX =
      new Keywords("xsph", "limit_velocity", "", "adjust_radius");

  private static final Keywords OF_THE_COEFFICIENTS =
      new Keywords(
          "\\*EOS_LINEAR",
          "\\*(EOS_TAIT|EOS_PERFECT_GAS|STRENGTH_LINEAR|VISCOSITY_NEWTON|ARTIFICIAL_(PRESSURE|STRESS))",
          "",
          "\\*STRENGTH_LINEAR_PLASTIC",
          "",
          "\\*COMMON");

  @Override
  public String name() {
    return "smd/ulsph";
  }

  @Override
  public List<String> integrators() {
    return List.of(INTEGRATOR);
  }

  @Override
  public List<String> wallMovers() {
    return List.of("smd/setvel", INTEGRATOR, "smd/integrate_tlsph", "meso/move");
  }

  @Override
  public void read(Material material) {
    Term term = material.term();
    if (term.find("*COMMON") != 0
        || term.find("*END") < 7
        || !term.coeff().word(term.coeffAt() + 6).startsWith("*")) {
      throw term.coeff()
          .error("smd/ulsph needs *COMMON with five numbers, an equation of state, and *END");
    }
    double force = Math.sqrt(material.units().force());
    material.scheme("lammps-smd");
    material.vet(
        term.coeff().before(term.coeffAt() + term.find("*END")),
        term.coeffAt(),
        OF_THE_COEFFICIENTS);
    material.requireNewton(false, "smd/ulsph gives a force to only one atom of a pair");
    material.set(Parameter.RHO, term, 1, 1);
    material.set(Parameter.C0, term, 2, force);
    material.set(Parameter.Q1, term, 3, force);
    state(material);
    material.geometry(material.own(Property.DIAMETER, 1));
    Value mass = material.own(Property.MASS, 1);
    material.mass(mass);
    if (material.own(Property.MASS).isEmpty()) {
      material
          .fluid()
          .note(
              term.place(),
              "smd/ulsph takes each atom's own mass, which is 1 until set changes it. The mass"
                  + " command does not");
    }
    settings(material);
    if (!material.fluid().settings().text(Parameter.DENSITY).equals("summation")
        && material.fluid().isComplete()) {
      material.startingDensity(mass.times(material.own(Property.VOLUME, 1).pow(-1)));
    }
    material.fixes().stream()
        .filter(fix -> fix.style().equals(INTEGRATOR))
        .forEach(fix -> integrator(material, fix.command()));
  }

  private static void state(Material material) {
    Term term = material.term();
    DeckFluid fluid = material.fluid();
    int tait = term.find("*EOS_TAIT");
    if (tait > term.find("*EOS_LINEAR") && tait > 0) {
      if (!fluid.settings().text(Parameter.EOS).equals("linear")) {
        material.set(Parameter.GAMMA, term, tait + 1, 1);
      }
    } else if (term.find("*EOS_LINEAR") > 0) {
      fluid.set(Parameter.EOS, "linear", term.place());
    } else {
      fluid.lacks(
          Parameter.EOS,
          term.place(),
          "Visco has a model of *EOS_TAIT and *EOS_LINEAR, and this line has neither");
    }
    UNMODELLED.stream()
        .filter(
            keyword ->
                term.find(keyword) > 0 && term.coefficient(term.find(keyword) + 1).number() != 0)
        .forEach(keyword -> fluid.cannotModel(term.place(), "Visco has no model of " + keyword));
    if (!(term.coefficient(5).number() <= 0)) {
      fluid.cannotModel(
          term.place(),
          "Visco has no model of the hourglass control that the last number of *COMMON turns on");
    }
  }

  private static void settings(Material material) {
    Term term = material.term();
    Place place = term.style().place();
    List<String> words =
        IntStream.range(0, 3).mapToObj(k -> term.style().word(term.styleAt() + k)).toList();
    if (!String.join(" ", words)
        .matches(
            "\\*DENSITY_(SUMMATION|CONTINUITY) \\*(NO_)?VELOCITY_GRADIENT"
                + " \\*(NO_)?GRADIENT_CORRECTION")) {
      throw term.style()
          .error(
              "smd/ulsph needs its three keywords: for the density, the velocity gradient and the"
                  + " gradient correction");
    }
    boolean sums = term.hasSetting(0, "*DENSITY_SUMMATION");
    boolean corrects = term.hasSetting(2, "*GRADIENT_CORRECTION");
    if (sums) {
      material.fluid().set(Parameter.DENSITY, "summation", place);
    }
    if (corrects) {
      material.fluid().set(Parameter.GRADIENT_CORRECTION, true, place);
      material
          .fluid()
          .note(
              place,
              "with *GRADIENT_CORRECTION a long flow is noisy, and needs about half the usual time"
                  + " step");
    }
    if (term.hasSetting(1, "*NO_VELOCITY_GRADIENT") && (corrects || !sums)) {
      material
          .fluid()
          .cannotModel(
              place,
              "with *NO_VELOCITY_GRADIENT, LAMMPS never computes what "
                  + words.get(corrects ? 2 : 0)
                  + " needs");
    }
  }

  private static void integrator(Material material, Command fix) {
    DeckFluid fluid = material.fluid();
    material.vet(fix, Fix.ARGUMENTS, OF_THE_FIX);
    int at = fix.indexOf("adjust_radius", Fix.ARGUMENTS);
    if (at > 0) {
      try {
        fluid.set(
            Parameter.ADJUST_RADIUS,
            Text.exact(fix.number(at + 1)) + " " + fix.whole(at + 2) + " " + fix.whole(at + 3),
            fix.place());
      } catch (Unknown e) {
        fluid.lacks(
            Parameter.ADJUST_RADIUS, fix.place(), "adjust_radius is not known: " + e.reason());
      }
    }
    if ((at > 0 || fluid.isOverridden(Parameter.ADJUST_RADIUS))
        && fluid.isComplete()
        && Fluid.of(fluid.settings()).has(Parameter.ADJUST_RADIUS)) {
      contact(material, fix.place());
    }
    if (fix.indexOf("limit_velocity", Fix.ARGUMENTS) > 0) {
      fluid.note(
          fix.place(), "limit_velocity slows any flow that reaches it, whatever the viscosity");
    }
    if (fix.indexOf("xsph", Fix.ARGUMENTS) > 0) {
      fluid.cannotModel(fix.place(), "LAMMPS itself refuses xsph");
    }
  }

  private static void contact(Material material, Place fix) {
    DeckFluid fluid = material.fluid();
    Value contact = material.inSpacings(material.own(Property.CONTACT_RADIUS, 0.5));
    if (!(Math.abs(contact.number() / AdjustRadius.TOUCHING - 1) < 1e-6)) {
      material.set(Parameter.CONTACT_RADIUS, contact);
    }
    if (fluid.isComplete()) {
      Fluid parts = Fluid.of(fluid.settings());
      double settled =
          LatticeSum.settled(parts, Lattice.of(fluid.settings(), parts.dim()))
              .get(Parameter.SUPPORT);
      if (Math.abs(settled / parts.get(Parameter.SUPPORT) - 1) > 1e-6) {
        fluid.note(
            fix,
            "adjust_radius takes the kernel's reach from "
                + Text.number(parts.get(Parameter.SUPPORT), 3)
                + " spacings to about "
                + Text.number(settled, 3)
                + ", which changes the viscosity");
      }
    }
  }

  /** A pair has the mean q1 of its two types, and what further copies of the style add to that. */
  @Override
  public Optional<DeckWalls> walls(Material material, int type, Term between) {
    if (between.name().equals("smd/hertz")) {
      return Optional.of(
          new DeckWalls(
              between.place(),
              Settings.reference()
                  .with(Parameter.WALL, "hertz")
                  .with(
                      Parameter.STIFFNESS,
                      between.coeff().number(between.coeffAt())
                          * material.units().force()
                          * material.toSi(Dimension.PRESSURE)),
              DeckWalls.Mender.NONE));
    }
    Term fluid = material.term();
    double own = fluid.coefficient(3).number();
    List<Term> copies =
        material.pairs().between(material.type(), type).stream()
            .filter(term -> term.name().equals(name()))
            .toList();
    return material
        .pairs()
        .ofType(type, between)
        .filter(wall -> between.name().equals(name()))
        .map(
            wall -> {
              double gain =
                  TaitwaterStyle.heavier(
                      wall.coefficient(1).number() / fluid.coefficient(1).number());
              double added =
                  copies.stream()
                      .skip(1)
                      .flatMap(
                          copy ->
                              Stream.of(material.type(), type)
                                  .flatMap(each -> material.pairs().ofType(each, copy).stream()))
                      .mapToDouble(
                          line ->
                              line.coefficient(3).number()
                                  * line.coefficient(2).number()
                                  / fluid.coefficient(2).number())
                      .sum();
              return DeckWalls.of(
                  wall.place(),
                  "frozen",
                  gain * (own + wall.coefficient(3).number() + added) / (2 * own),
                  type == material.type() || copies.size() > 1
                      ? DeckWalls.Mender.NONE
                      : (thicker, factor) ->
                          wall.coeff()
                              .replacing(
                                  wall.coeffAt() + 3, (2 * factor / gain - 1) * own * thicker));
            });
  }
}
