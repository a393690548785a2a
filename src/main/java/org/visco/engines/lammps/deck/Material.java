package org.visco.engines.lammps.deck;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.base.units.UnitStyle;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.AtomStyle;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Layout;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Keywords;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.physics.lattice.Lattice;

/**
 * Atoms of one type that move freely under a fluid's pair style, as that style's reader sees them.
 * Its methods take the deck's units, and record SI.
 */
public final class Material {
  /** A mass or a density this close to the usual one is that one, written with fewer digits. */
  private static final double ROUNDING = 1e-4;

  /**
   * Densities that differ by less than this, as under the fluid's weight, are taken at their mean.
   */
  private static final double UNEVEN = 0.03;

  /** Atoms that are this share of a fluid's, or less, are a trace in it. */
  public static final double TRACE = 0.02;

  private final Setup setup;
  private final List<Cohort> walls;
  private final List<Cohort> cohorts;
  private final Term term;
  private final DeckFluid fluid;
  private double timeUnit;

  /** In the deck's units; not a number until it is known. */
  private double reach = Double.NaN;

  Material(Setup setup, List<Cohort> cohorts, List<Cohort> walls, Term term, DeckFluid fluid) {
    this.walls = walls;
    this.setup = setup;
    this.cohorts = cohorts;
    this.term = term;
    this.fluid = fluid;
    timeUnit = toSi(Dimension.TIME);
  }

  public DeckFluid fluid() {
    return fluid;
  }

  /** The fluid's own pair style, between its type and itself. */
  public Term term() {
    return term;
  }

  public int type() {
    return cohorts.get(0).type();
  }

  public Pairs pairs() {
    return setup.pairs;
  }

  public UnitStyle units() {
    return setup.units;
  }

  public int dim() {
    return (int) fluid.known(Parameter.DIM).orElse(setup.matter.space().dim());
  }

  /** The fixes that act on any of its atoms, in the order of their definition. */
  public List<Fix> fixes() {
    return setup.fixes.values().stream()
        .filter(fix -> cohorts.stream().anyMatch(cohort -> cohort.isIn(fix.group()) != Answer.NO))
        .toList();
  }

  /** The last of those that has this style. */
  public Optional<Fix> fix(String style) {
    return fixes().stream()
        .filter(fix -> fix.style().equals(style))
        .reduce((first, second) -> second);
  }

  /** Another pair style between its atoms. */
  public Optional<Term> companion(String name) {
    return setup.pairs.between(type(), type()).stream()
        .filter(other -> other.name().equals(name))
        .findFirst();
  }

  /** What all its atoms have; empty if nothing set it. */
  public Optional<Value> own(Property property) {
    return Cohort.mean(cohorts, property, property == Property.DENSITY ? UNEVEN : 10 * ROUNDING);
  }

  /** The same, or what its atom style gives a new atom. */
  public Value own(Property property, double unset) {
    return own(property).orElseGet(() -> Value.of(unset, cohorts.get(0).place()));
  }

  /** What the {@code mass} command gave its type. */
  public Value typeMass() {
    return setup
        .matter
        .types()
        .mass(type())
        .or(() -> setup.lost)
        .orElseGet(() -> Value.unknown(term.place(), "no mass command names type " + type()));
  }

  /** The same for any type; empty if it gave none. */
  public Optional<Value> typeMass(int type) {
    return setup.matter.types().mass(type);
  }

  /** The types that have atoms. */
  public List<Integer> types() {
    return setup.cohorts().stream().map(Cohort::type).distinct().toList();
  }

  /** The atoms of all fluids, this one's too. */
  public List<Cohort> free() {
    return setup.cohorts().stream().filter(cohort -> !walls.contains(cohort)).toList();
  }

  /** That of some beads, which spread over all the room that they have. */
  public Value numberDensity(List<Cohort> beads) {
    return new Room(setup, this).density(beads);
  }

  /** The mass that an integrator divides by: an atom's own if it has one, and else its type's. */
  public Value inertia() {
    return inertia(cohorts);
  }

  /** The same for any atoms of one type. */
  public Value inertia(List<Cohort> atoms) {
    AtomStyle style = setup.matter.style();
    Optional<Value> own =
        style.lacks("mass|density")
            ? Optional.empty()
            : Cohort.mean(atoms, Property.MASS, 10 * ROUNDING)
                .or(
                    () ->
                        style.newMass().stream()
                            .mapToObj(mass -> Value.of(mass, atoms.get(0).place()))
                            .findFirst());
    return own.or(() -> typeMass(atoms.get(0).type())).orElseGet(this::typeMass);
  }

  /**
   * How many times over the SPH package's forces act. They take the type's mass, whatever the
   * integrator does.
   */
  public double force() {
    Value inertia = inertia();
    double ratio = typeMass().number() / inertia.number();
    if (typeMass().isKnown() && !Double.isFinite(ratio)) {
      fluid.cannotModel(
          inertia.place(),
          "the atoms have masses of their own, but "
              + (inertia.isKnown() ? "nothing sets them" : inertia.doubt()));
    } else if (Math.abs(ratio - 1) > ROUNDING) {
      fluid.note(
          inertia.place(),
          "the forces take the mass of the type, and the integrator this one, so they act "
              + Text.number(ratio, 3)
              + " times over. The parameters are shown as they act");
      return units().force() * ratio;
    }
    return units().force();
  }

  /** Reports the first word of a command, from an index on, that is none of some keywords. */
  public void vet(Command command, int from, Keywords keywords) {
    keywords
        .stranger(command, from)
        .ifPresent(
            word ->
                fluid.unknown(
                    command.place(), "Visco knows no keyword " + Text.quote(word) + " here"));
  }

  /** Reports a deck whose {@code newton} is not as the style needs it. */
  public void requireNewton(boolean on, String why) {
    if (setup.isWhole() && setup.lists.isNewton() != on) {
      fluid.add(
          Finding.trap(
              setup.lists.newton.orElse(term.style()).place(),
              "without newton "
                  + (on ? "on" : "off")
                  + ", "
                  + why
                  + " across the sides of a periodic box and of processors, so momentum is not"
                  + " conserved",
              List.of()));
    }
  }

  public double toSi(Dimension dimension) {
    return setup.units.coherent(dimension, dim());
  }

  public void scheme(String name) {
    fluid.set(Parameter.SCHEME, name, term.style().place());
  }

  /** Records a parameter, or asks for it if its value is unknown. */
  public void set(Parameter parameter, Value value) {
    if (value.isKnown()) {
      fluid.set(parameter, value.number() * toSi(parameter.dimension()), value.place());
    } else {
      fluid.lacks(parameter, value.place(), parameter.key() + " is not known: " + value.doubt());
    }
  }

  /**
   * Records a parameter that is a word of a command times a factor, so that a diff can change it.
   */
  public void set(Parameter parameter, Command command, int index, double factor) {
    set(parameter, command.value(index).times(factor));
    fluid.editable(
        parameter,
        value -> command.replacing(index, value / (factor * toSi(parameter.dimension()))));
  }

  /** The same for a coefficient of a pair style. */
  public void set(Parameter parameter, Term from, int index, double factor) {
    set(parameter, from.coeff(), from.coeffAt() + index, factor);
  }

  /** Records the spacing and the packing of its atoms, and the kernel's reach in spacings. */
  public void geometry(Value reach) {
    this.reach = reach.number();
    Layout layout = Cohort.layout(cohorts, setup.matter);
    Place place = layout.spacing().place();
    set(Parameter.H, layout.spacing());
    setup.minimized.ifPresent(
        line -> fluid.unknown(line, "minimize moves the atoms from where they were put"));
    if (layout.spacing().isKnown()
        && layout.packing().filter(packing -> !packing.equals(Lattice.RANDOM)).isPresent()) {
      Cohort.doubled(cohorts, setup.matter, layout.spacing().number())
          .ifPresent(
              line ->
                  fluid.unknown(
                      line,
                      "this puts atoms on sites that have one already, so the fluid is twice as"
                          + " dense there"));
    }
    layout.packing().ifPresent(packing -> fluid.set(Parameter.PACKING, packing, place));
    if (layout.packing().isEmpty() && layout.spacing().isKnown()) {
      fluid.lacks(
          Parameter.PACKING,
          place,
          "the atoms lie on a lattice that Visco does not have, and the viscosity at start-up"
              + " depends on it");
    } else if (layout.packing().isEmpty() && !fluid.isOverridden(Parameter.PACKING)) {
      fluid.note(
          place,
          "the lattice is not known, so the start-up is that of the "
              + Text.word(Lattice.simple(dim()))
              + " one, unless you give --packing. The flows do not depend on it");
    }
    if (!reach.isKnown() || fluid.settings().has(Parameter.H)) {
      set(Parameter.SUPPORT, inSpacings(reach));
    }
  }

  /** A length over the spacing, once that is known. */
  public Value inSpacings(Value length) {
    return length.times(toSi(Dimension.LENGTH) / fluid.known(Parameter.H).orElse(Double.NaN));
  }

  /** Records a particle's mass where it is not ρ h^dim. The spacing and ρ come first. */
  public void mass(Value mass) {
    double usual =
        fluid.known(Parameter.RHO).orElse(Double.NaN)
            * Math.pow(fluid.known(Parameter.H).orElse(Double.NaN), dim());
    double ratio = mass.number() * toSi(Dimension.MASS) / usual;
    if (!(Math.abs(ratio - 1) <= ROUNDING)) {
      set(Parameter.MASS, mass);
    }
    if (Math.abs(ratio - 1) > 100 * ROUNDING && !fluid.isOverridden(Parameter.MASS)) {
      fluid.note(
          mass.place(),
          "the mass is "
              + Text.number(ratio, 3)
              + " times rho h^"
              + dim()
              + ", which changes the viscosity");
    }
  }

  /** Records the density at which the atoms start, where it is not the rest density. */
  public void startingDensity(Value density) {
    Value ratio =
        density.times(toSi(Dimension.DENSITY) / fluid.known(Parameter.RHO).orElse(Double.NaN));
    if (ratio.isKnown()
        && (Double.isNaN(ratio.number()) || Math.abs(ratio.number() - 1) <= ROUNDING)) {
      return;
    }
    String differs =
        "the atoms start at " + Text.number(ratio.number(), 4) + " times the rest density";
    if (ratio.isKnown() && !Parameter.COMPRESSION.allows(ratio.number())) {
      fluid.lacks(
          Parameter.COMPRESSION,
          ratio.place(),
          differs + ", which no weakly compressible fluid survives");
      return;
    }
    set(Parameter.COMPRESSION, ratio);
    if (ratio.isKnown() && !fluid.isOverridden(Parameter.COMPRESSION)) {
      fluid.note(
          ratio.place(),
          differs
              + ". They are measured so, as in a closed vessel. Under a free surface they would"
              + " spread or shrink");
    }
  }

  /** For a scheme in reduced units: the size of its units of length and time, in the deck's. */
  public void reducedBy(double length, double time) {
    reach = length;
    timeUnit = 1 / time;
    fluid.viscosityUnit(length * length / time * toSi(Dimension.KINEMATIC_VISCOSITY));
  }

  /** What takes the deck's times to the scheme's. */
  double timeUnit() {
    return timeUnit;
  }

  List<Cohort> cohorts() {
    return cohorts;
  }

  /** The atoms that are of no fluid. */
  List<Cohort> walls() {
    return walls;
  }

  double reach() {
    return reach;
  }

  /**
   * The same for the fluid's viscous coefficient. A diff also changes the lines that join it to
   * other types with the same value.
   */
  public void setViscous(Parameter parameter, int index, double factor) {
    set(parameter, term, index, factor);
    double own = term.coefficient(index).number();
    List<Term> alike =
        Stream.concat(
                Stream.of(term),
                types().stream()
                    .flatMap(other -> pairs().between(type(), other).stream())
                    .filter(
                        other ->
                            other.name().equals(term.name())
                                && index < other.size()
                                && Math.abs(other.coefficient(index).number() / own - 1)
                                    <= ROUNDING))
            .toList();
    fluid.editable(
        parameter,
        value ->
            alike.stream()
                .flatMap(
                    each ->
                        each
                            .coeff()
                            .replacing(
                                each.coeffAt() + index,
                                value / (factor * toSi(parameter.dimension())))
                            .stream())
                .distinct()
                .toList());
  }
}
