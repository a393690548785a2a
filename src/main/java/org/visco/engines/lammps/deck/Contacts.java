package org.visco.engines.lammps.deck;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.script.Value;

/** Whether a fluid feels the other atoms as they are meant: above all, a wall that moves. */
record Contacts(Setup setup, Material material, FluidStyle style) {
  /**
   * Walls may weigh so much more or less in a sum over neighbours. Their factor is then as far off.
   */
  private static final double ALIKE = 0.1;

  void read() {
    new DensitySums(setup, material).read();
    for (Cohort other : setup.cohorts()) {
      if (other.type() != material.type() || material.walls().contains(other)) {
        meet(other);
      }
    }
    material.walls().stream()
        .collect(Collectors.groupingBy(Cohort::type, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::weigh);
    for (Fix fix : setup.fixes.values()) {
      if (fix.moves()
          && setup.isWhole()
          && setup.cohorts().stream().allMatch(cohort -> cohort.isIn(fix.group()) == Answer.NO)) {
        trap(fix.place(), "this fix moves nothing: its group has no atoms");
      }
    }
    setup.mixings.stream()
        .filter(
            mixing ->
                mixing.types().contains(material.type())
                    && !style.fillsItsBox()
                    && !areAlike(mixing.types()))
        .forEach(
            mixing ->
                fluid()
                    .unknown(
                        mixing.place(), "this scatters unlike atoms through " + fluid().name()));
  }

  private DeckFluid fluid() {
    return material.fluid();
  }

  private void meet(Cohort other) {
    List<Term> terms = setup.pairs.between(material.type(), other.type());
    Optional<Term> own = own(other.type());
    Optional<Place> motion = material.walls().contains(other) ? motion(other) : Optional.empty();
    Optional<Place> barrier =
        setup
            .lists
            .exclusion(material.cohorts(), List.of(other))
            .or(() -> setup.pairs.none(material.type(), other.type()))
            .or(
                () ->
                    terms.stream()
                        .filter(
                            term ->
                                terms.size() == 1
                                    && term.name().matches("zero|sph/(rhosum|heatconduction)"))
                        .map(Term::place)
                        .findFirst());
    String atoms = "atoms of type " + other.type();
    if (barrier.isPresent() && motion.isPresent()) {
      trap(
          barrier.get(),
          fluid().name()
              + " does not feel the "
              + atoms
              + " that "
              + motion.get()
              + " moves, so they drag nothing");
    } else if (barrier.isPresent()) {
      fluid()
          .unknown(
              barrier.get(),
              fluid().name() + " does not feel " + atoms + ", and passes through them");
    } else if (own.isPresent()) {
      motion.ifPresent(place -> drag(other, own.get(), place));
      double reach = own.get().reach().number() / material.term().reach().number();
      if (Math.abs(reach - 1) > ALIKE) {
        fluid()
            .unknown(
                own.get().place(),
                "the force between "
                    + fluid().name()
                    + " and "
                    + atoms
                    + " reaches "
                    + Text.number(reach, 2)
                    + " times as far as its own");
      } else if (!style.fillsItsBox()
          && !material.walls().contains(other)
          && setup.pairs.between(other.type(), other.type()).stream()
              .anyMatch(material.term()::isLike)
          && Math.abs(
                  style.viscous(own.get()).orElse(0) / style.viscous(material.term()).orElse(0) - 1)
              > ALIKE) {
        fluid()
            .unknown(
                own.get().place(),
                "the "
                    + atoms
                    + " are the same fluid as "
                    + fluid().name()
                    + ", but have another viscosity with it");
      }
    }
    if (material.walls().contains(other) && !terms.isEmpty()) {
      fixes(other);
    }
  }

  /**
   * The line that gives a wall a speed, unless it gives the fluid one too and so is not meant for
   * the wall.
   */
  private Optional<Place> motion(Cohort wall) {
    List<Fix> fixes = setup.fixesOf(wall);
    Optional<Place> prescribed = fixes.stream().filter(Fix::moves).map(Fix::place).findFirst();
    return prescribed.or(
        () ->
            wall.largest(Property.SPEED)
                .filter(
                    speed ->
                        speed.number() != 0
                            && fixes.stream()
                                .noneMatch(fix -> fix.isMove() || fix.style().equals("smd/setvel")))
                .map(Value::place)
                .filter(
                    place ->
                        !place.equals(setup.lost.map(Value::place).orElse(null))
                            && material.cohorts().stream()
                                .flatMap(cohort -> cohort.largest(Property.SPEED).stream())
                                .noneMatch(speed -> speed.place().equals(place))));
  }

  private void drag(Cohort wall, Term between, Place motion) {
    List<Fix> fixes = setup.fixesOf(wall);
    List<String> carriers = style.wallMovers();
    if (!carriers.isEmpty()
        && setup.isWhole()
        && fixes.stream().noneMatch(fix -> carriers.contains(fix.style()))) {
      trap(
          motion,
          fluid().name()
              + " cannot feel this motion. "
              + style.name()
              + " sees the velocity that an integrator of its own foresees, and these atoms have"
              + " none, so they drag nothing. Move them with fix "
              + carriers.get(0));
    } else if (fixes.stream().anyMatch(Fix::onlyDisplaces)) {
      trap(
          motion,
          "this gives the wall a displacement and no velocity, so it drags nothing. Give both");
    } else if (style.viscous(between).equals(OptionalDouble.of(0))) {
      trap(
          between.place(),
          "there is no viscous force between "
              + fluid().name()
              + " and the wall that "
              + motion
              + " moves, so it drags nothing");
    } else if (!style.fillsItsBox()
        && material.fixes().stream().noneMatch(fix -> fix.is(Fix.Role.DRIVE))
        && Cohort.areApart(
            material.walls().stream()
                .filter(other -> motion(other).equals(Optional.of(motion)))
                .toList(),
            material.free(),
            setup.matter,
            material.reach())) {
      fluid()
          .unknown(
              motion,
              "this wall starts beyond the reach of "
                  + fluid().name()
                  + ", and drags nothing unless it comes nearer");
    } else {
      style.faultOfMovingWalls(material).ifPresent(fault -> trap(motion, fault));
    }
  }

  private void fixes(Cohort wall) {
    List<Fix> fixes = setup.fixesOf(wall);
    boolean integrated = fixes.stream().anyMatch(fix -> fix.is(Fix.Role.INTEGRATOR));
    Optional<Fix> held = Optional.empty();
    for (Fix fix : fixes) {
      if (Stream.of(Fix.Role.values()).noneMatch(fix::is)) {
        fluid()
            .unknown(
                fix.place(),
                "Visco has no model of what fix " + Text.quote(fix.style()) + " does to the walls");
      } else if (fix.style().equals("setforce") && Fix.hold(List.of(fix), material.dim())) {
        held = Optional.of(fix);
      } else if (integrated
          && fix.isMove()
          && fixes.stream().noneMatch(other -> other.style().equals("setforce"))) {
        fluid()
            .unknown(
                fix.place(),
                "an integrator moves this wall too, so the fluid's force adds to its motion");
      }
    }
    held.filter(any -> integrated && fixes.stream().noneMatch(Fix::isMove))
        .ifPresent(
            holder ->
                fixes.stream()
                    .skip(fixes.indexOf(holder))
                    .filter(fix -> fix.is(Fix.Role.DRIVE))
                    .forEach(
                        fix ->
                            fluid()
                                .unknown(
                                    fix.place(),
                                    "this comes after the setforce of "
                                        + holder.place()
                                        + ", so it pushes the walls too")));
  }

  /** An SPH neighbour counts by its volume, which should be the room that it has. */
  private void weigh(List<Cohort> wall) {
    int type = wall.get(0).type();
    boolean summed =
        setup.pairs.between(type, type).stream().anyMatch(term -> term.name().equals("sph/rhosum"));
    if (own(type).isEmpty() || style.fillsItsBox() || summed || !setup.isWhole()) {
      return;
    }
    Optional<Value> volume = volume(wall);
    if (volume.isEmpty()) {
      trap(
          wall.get(0).place(),
          "nothing sets the density of the walls of type "
              + type
              + ", so their forces are no numbers");
      return;
    }
    double ratio =
        volume.get().number() / volume(material.cohorts()).map(Value::number).orElse(Double.NaN);
    double room =
        Math.pow(
            Cohort.layout(wall, setup.matter).spacing().number()
                / Cohort.layout(material.cohorts(), setup.matter).spacing().number(),
            material.dim());
    double weight = ratio / (Double.isNaN(room) ? 1 : room);
    if (Math.abs(weight - 1) > ALIKE) {
      fluid()
          .unknown(
              volume.get().place(),
              "for their spacing, the walls of type "
                  + type
                  + " weigh "
                  + Text.number(weight, 2)
                  + " times as much in a sum over neighbours as the fluid does, which scales their"
                  + " drag and their push");
    }
  }

  /** Empty where it has no density. */
  private Optional<Value> volume(List<Cohort> cohorts) {
    Value one = Value.of(1, cohorts.get(0).place());
    Function<Property, Optional<Value>> mean = property -> Cohort.mean(cohorts, property, ALIKE);
    if (!setup.matter.style().lacks("volume")) {
      return mean.apply(Property.VOLUME).or(() -> Optional.of(one));
    }
    Value mass = setup.matter.types().mass(cohorts.get(0).type()).orElse(one.times(Double.NaN));
    return mean.apply(Property.DENSITY)
        .or(() -> Optional.of(one).filter(any -> !setup.matter.style().lacks("status")))
        .filter(density -> density.number() != 0)
        .map(density -> mass.times(density.pow(-1)));
  }

  private Optional<Term> own(int type) {
    return setup.pairs.between(material.type(), type).stream()
        .filter(term -> term.name().equals(style.name()))
        .findFirst();
  }

  /** Whether some types are all free, with one mass and one line of coefficients. */
  private boolean areAlike(Set<Integer> types) {
    return types.stream()
        .allMatch(
            type ->
                material.walls().stream().noneMatch(wall -> wall.type() == type)
                    && own(type).filter(material.term()::isLike).isPresent()
                    && setup.pairs.between(type, type).stream().anyMatch(material.term()::isLike)
                    && material
                        .typeMass(type)
                        .map(Value::number)
                        .equals(material.typeMass(material.type()).map(Value::number)));
  }

  private void trap(Place place, String message) {
    fluid().add(Finding.trap(place, message, List.of()));
  }
}
