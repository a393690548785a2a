package org.visco.engines.lammps.deck;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.units.Dimension;
import org.visco.base.units.UnitStyle;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Finding;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.physics.Schemes;

/** What the rest of a deck does to one of its fluids, whatever its pair style. */
record Surroundings(Setup setup, Material material, FluidStyle style) {

  /** Records it all, once the style has read the fluid. */
  void read(List<Fix> integrators) {
    integrators(integrators);

    TimeStep.read(setup, material);
    if (Schemes.areInSi(fluid().settings())) {
      speed();
    }
    if (setup.units == UnitStyle.LJ) {
      fluid()
          .note(
              setup.unitsPlace.orElse(material.term().style().place()),
              "the deck's units are lj, which have no size, so its numbers are taken as they"
                  + " stand");
    }
  }

  private DeckFluid fluid() {
    return material.fluid();
  }

  private void integrators(List<Fix> all) {
    List<Fix> sure =
        all.stream()
            .filter(fix -> material.cohorts().get(0).isIn(fix.group()) == Answer.YES)
            .toList();
    if (!all.isEmpty()
        && all.stream().noneMatch(fix -> style.integrators().contains(fix.style()))) {
      fluid()
          .cannotModel(
              all.get(0).place(),
              "fix "
                  + all.get(0).style()
                  + " does not step what "
                  + style.name()
                  + " needs: that takes fix "
                  + style.integrators().get(0));
    }
    if (all.size() < 2) {
      return;
    }
    Fix last = all.get(all.size() - 1);
    String others =
        all.subList(0, all.size() - 1).stream()
            .map(fix -> fix.place().toString())
            .collect(Collectors.joining(" and "));
    if (sure.size() < all.size()) {
      fluid()
          .cannotModel(
              last.place(),
              "Visco cannot tell whether this integrator moves the same atoms as that of "
                  + others
                  + ". Two integrators would double the viscosity");
      return;
    }
    fluid().integrations(all.size());
    // The one to take out has no options that shape the fluid, and moves nothing else.
    Optional<Fix> spare =
        all.stream()
            .filter(
                fix -> all.size() == 2 && (fix.command().size() == Fix.ARGUMENTS || fix.isMove()))
            .filter(
                fix ->
                    all.stream()
                        .anyMatch(
                            other ->
                                !other.equals(fix)
                                    && style.integrators().contains(other.style())
                                    && setup.cohorts().stream()
                                        .allMatch(
                                            cohort ->
                                                cohort
                                                        .isIn(fix.group())
                                                        .compareTo(cohort.isIn(other.group()))
                                                    <= 0)))
            .reduce((first, second) -> second);
    fluid()
        .add(
            Finding.trap(
                last.place(),
                (all.size() == 2 ? "two" : String.valueOf(all.size()))
                    + " integrators move the atoms of "
                    + fluid().name()
                    + ": this one and that of "
                    + others
                    + ". Each step is taken "
                    + all.size()
                    + " times, so the viscosity is "
                    + all.size()
                    + " times that of its parameters, and is shown so. Keep one integrator",
                spare.map(fix -> fix.command().removing()).orElse(List.of())));
  }

  /** The highest speed that anything is given. */
  private void speed() {
    Stream.concat(
            setup.fixes.values().stream().map(fix -> Value.of(fix.speed(), fix.place())),
            setup.cohorts().stream().flatMap(cohort -> cohort.largest(Property.SPEED).stream()))
        .filter(speed -> Parameter.U0.allows(speed.number() * material.toSi(Dimension.SPEED)))
        .max(Comparator.comparingDouble(Value::number))
        .ifPresent(speed -> material.set(Parameter.U0, speed));
    setup
        .unknownSpeed
        .filter(speed -> !fluid().isOverridden(Parameter.U0))
        .ifPresent(
            speed ->
                fluid()
                    .note(
                        speed.place(),
                        "the Mach number of this speed is not checked unless you give --U0: "
                            + speed.doubt()));
  }
}
