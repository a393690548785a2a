package org.visco.engines.lammps.styles;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.UnitStyle;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.deck.FluidStyle;
import org.visco.engines.lammps.deck.Material;
import org.visco.engines.lammps.deck.Term;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;

/**
 * {@code dpd}, in units of its cut-off and its bead's mass. The unit of energy is the deck's in LJ
 * units, and else kT.
 *
 * @param byNoise whether the second coefficient is the noise σ, as in {@code dpd/fdt}, and not the
 *     friction σ²/2kT
 */
public record DpdStyle(String name, boolean byNoise) implements FluidStyle {
  @Override
  public List<String> integrators() {
    return List.of("nve", "mvv/dpd", "nvt", "nve/limit", "nve/sphere", "move");
  }

  @Override
  public boolean fillsItsBox() {
    return true;
  }

  @Override
  public OptionalDouble viscous(Term between) {
    return OptionalDouble.of(between.coefficient(1).number());
  }

  @Override
  public void read(Material material) {
    Term term = material.term();
    DeckFluid fluid = material.fluid();
    material.scheme("dpd");
    List<Cohort> beads = beads(material);
    material.requireNewton(true, "the two beads of a pair draw different noises");
    UnitStyle units = material.units();
    Value cut = term.reach();
    Value mass = material.inertia();
    Value heat = term.setting(0).times(units.degree());
    Value energy = units == UnitStyle.LJ ? Value.of(1, term.place()) : heat;
    for (Value scale : List.of(cut, mass, energy)) {
      if (!(scale.number() > 0)) {
        throw new BadInputException(
            scale.place()
                + ": dpd needs a cut-off, a mass and a temperature above 0"
                + (scale.isKnown() ? "" : ", but " + scale.doubt()));
      }
    }
    double time = cut.number() * Math.sqrt(mass.number() / (energy.number() * units.force()));
    material.reducedBy(cut.number(), time);
    material.set(Parameter.KT, heat.times(1 / energy.number()));
    material.set(Parameter.REPULSION, term, 0, cut.number() / energy.number());
    Value friction =
        byNoise ? term.coefficient(1).pow(2).times(heat.times(2).pow(-1)) : term.coefficient(1);
    material.set(Parameter.FRICTION, friction.times(units.force() * time / mass.number()));
    material.set(
        Parameter.NUMBER_DENSITY,
        material.numberDensity(beads).times(Math.pow(cut.number(), material.dim())));
    if (fluid.viscosityUnit() != 1) {
      fluid.note(
          term.place(),
          "the parameters and the card are in units of the cut-off and the bead's mass. The"
              + " viscosity is that of the deck, in m²/s unless its units are lj: the card's times "
              + Text.number(fluid.viscosityUnit()));
    }
  }

  /**
   * Free beads of all types share one volume, so they make one fluid only if all but a trace are
   * alike.
   */
  private static List<Cohort> beads(Material material) {
    List<Cohort> all = material.free();
    List<Cohort> alike =
        all.stream().filter(cohort -> difference(material, cohort).isEmpty()).toList();
    if (Cohort.count(alike) >= (1 - Material.TRACE) * Cohort.count(all)) {
      return alike;
    }
    all.stream()
        .flatMap(cohort -> difference(material, cohort).stream())
        .forEach(
            place ->
                material
                    .fluid()
                    .cannotModel(
                        place,
                        "this makes a mixture of unlike or bonded beads, and Visco measures only a"
                            + " pure dpd fluid"));
    return all;
  }

  /** The line that makes some beads unlike the fluid's. */
  private static Optional<Place> difference(Material material, Cohort other) {
    Term own = material.term();
    Value mass = material.inertia(List.of(other));
    return Stream.of(material.type(), other.type())
        .flatMap(type -> material.pairs().between(type, other.type()).stream())
        .filter(
            term ->
                other.type() != material.type()
                    && (!term.name().equals(own.name()) || !numbers(term).equals(numbers(own))))
        .map(Term::place)
        .findFirst()
        .or(
            () ->
                Optional.of(mass.place())
                    .filter(
                        any -> Math.abs(mass.number() / material.inertia().number() - 1) > 1e-9))
        .or(other::bonds);
  }

  private static List<Double> numbers(Term term) {
    return Stream.of(term.coefficient(0), term.coefficient(1), term.reach())
        .map(Value::number)
        .toList();
  }
}
