package org.visco.engines.lammps.styles;

import java.util.List;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.UnitStyle;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.lammps.deck.FluidStyle;
import org.visco.engines.lammps.deck.Material;
import org.visco.engines.lammps.deck.Term;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;

/**
 * {@code dpd}, in units of its cut-off and its bead's mass. The unit of energy is the deck's in LJ
 * units, and else kT.
 */
public record DpdStyle() implements FluidStyle {

  @Override
  public String name() {
    return "dpd";
  }

  @Override
  public List<String> integrators() {
    return List.of("nve", "mvv/dpd");
  }

  @Override
  public void read(Material material) {
    Term term = material.term();
    DeckFluid fluid = material.fluid();
    term.requireSize(2, 3);
    material.scheme("dpd");
    requirePure(material);
    UnitStyle units = material.units();
    Value cut = cut(term);
    Value mass = material.typeMass();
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
    material.set(Parameter.FRICTION, term, 1, units.force() * time / mass.number());
    material.set(
        Parameter.NUMBER_DENSITY,
        material.numberDensity().times(Math.pow(cut.number(), material.dim())));
    if (fluid.viscosityUnit() != 1) {
      fluid.note(
          term.place(),
          "the parameters and the card are in units of the cut-off and the bead's mass. The"
              + " viscosity is that of the deck, in m²/s unless its units are lj: the card's times "
              + Text.number(fluid.viscosityUnit()));
    }
  }

  /** Beads of all types share one volume, so they make one fluid only if they are all alike. */
  private static void requirePure(Material material) {
    Term own = material.term();
    for (int type : material.types()) {
      for (Term other : material.pairs().between(material.type(), type)) {
        other.requireSize(other.name().equals(own.name()) ? 2 : 0, Integer.MAX_VALUE);
        if (!other.name().equals(own.name()) || !numbers(other).equals(numbers(own))) {
          material
              .fluid()
              .cannotModel(
                  other.place(),
                  "this makes a mixture of unlike beads, and Visco measures only a pure dpd fluid");
        }
      }
      material
          .typeMass(type)
          .filter(mass -> mass.number() != material.typeMass().number())
          .ifPresent(
              mass ->
                  material
                      .fluid()
                      .cannotModel(
                          mass.place(),
                          "this makes a mixture of beads of unlike mass, and Visco measures only a"
                              + " pure dpd fluid"));
    }
  }

  private static List<Double> numbers(Term term) {
    return Stream.of(term.coefficient(0), term.coefficient(1), cut(term))
        .map(Value::number)
        .toList();
  }

  private static Value cut(Term term) {
    return term.size() > 2 && !term.restyled() ? term.coefficient(2) : term.setting(1);
  }
}
