package org.visco.engines.lammps.deck;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Finding;
import org.visco.engines.lammps.atoms.Answer;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.atoms.Groups;
import org.visco.engines.lammps.atoms.Space;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.measure.experiment.Limits;
import org.visco.physics.Schemes;

/**
 * What acts on a fluid's own atoms beside their pair style. Each is modelled, harmless or reported.
 */
record Influences(Setup setup, Material material, FluidStyle style) {
  /** Pair styles that exert no force. */
  private static final List<String> HARMLESS = List.of("zero", "sph/heatconduction");

  /** What makes a force a drag, and what makes it anything at all. */
  private static final String VELOCITIES = "v[xyz]|vcm|omega|angmom";

  private static final String OPAQUE = "[cfCF]_.*|f[xyz]|fcm|random|normal|python|atomfile";

  /** Records them, once the fluid's time step and speed are known. */
  void read() {
    pairs();
    material.fixes().stream()
        .filter(fix -> !fix.is(Fix.Role.LASTING) || fix.is(Fix.Role.INTEGRATOR))
        .forEach(this::fix);
    setup.lasting.forEach(this::lasting);
    setup.fixes.values().stream().filter(fix -> fix.is(Fix.Role.LASTING)).forEach(this::lasting);
    material.cohorts().stream()
        .flatMap(cohort -> cohort.bonds().stream())
        .forEach(place -> fluid().cannotModel(place, "Visco has no model of bonds"));
    for (Command command : setup.stirrings) {
      if (command.is(0, "displace_atoms")) {
        fluid()
            .unknown(
                command.place(),
                "this moves atoms again and again without a velocity, so they drag nothing");
      } else if (isIn(command.word(1))) {
        fluid()
            .unknown(
                command.place(),
                "this sets the velocities of "
                    + fluid().name()
                    + " again and again, which takes or gives momentum");
      }
    }
    if (setup.isWhole() && !style.fillsItsBox()) {
      crowding();
    }
    setup.lists.staleness(stride(), material.reach(), setup.units).ifPresent(fluid()::add);
  }

  private DeckFluid fluid() {
    return material.fluid();
  }

  /**
   * A sheet of atoms has too few neighbours, and a skin that was meant for larger ones too many.
   */
  private void crowding() {
    double h = fluid().known(Parameter.H).orElse(Double.NaN) / material.toSi(Dimension.LENGTH);
    Space space = setup.matter.space();
    double neighbours =
        (space.dim() == 2 ? Math.PI : 4 * Math.PI / 3)
            / 2
            * Math.pow((material.reach() + setup.lists.skin(setup.units)) / h, space.dim());
    boolean endless = IntStream.range(0, space.dim()).allMatch(space::isPeriodic);
    if (Math.min(neighbours, endless ? neighbours : Cohort.count(material.cohorts()) / 2)
        > 2 * setup.lists.longest()) {
      fluid()
          .add(
              Finding.trap(
                  material.term().place(),
                  "with a skin of "
                      + Text.number(setup.lists.skin(setup.units))
                      + ", an atom has more neighbours than LAMMPS has room for, so it stops. Give"
                      + " neighbor a skin of about a third of a spacing",
                  List.of()));
    }
    for (int axis = 0; axis < space.dim(); axis++) {
      int along = axis;
      double room =
          Value.from(
                  fluid().place(),
                  () ->
                      space.isPeriodic(along)
                          ? space.sides(along)[1] - space.sides(along)[0]
                          : Double.POSITIVE_INFINITY)
              .number();
      if (Cohort.count(material.cohorts()) > 1
          && Cohort.extent(setup.cohorts(), axis) == 0
          && room > 1.5 * h) {
        fluid()
            .unknown(
                material.cohorts().get(0).place(),
                "the atoms are one layer thick in "
                    + "xyz".charAt(axis)
                    + ", and the kernel is for "
                    + space.dim()
                    + " dimensions");
      }
    }
  }

  private boolean isIn(String group) {
    Groups groups = setup.matter.groups();
    return groups.names().contains(group)
        && material.cohorts().stream()
            .anyMatch(cohort -> cohort.isIn(groups.bit(group)) != Answer.NO);
  }

  /**
   * How far an atom goes in a step, in the deck's units: at its thermal speed, the top speed or
   * else c0/10.
   */
  private double stride() {
    DeckFluid fluid = fluid();
    double step = fluid.known(Parameter.DT).orElse(0);
    return Schemes.areInSi(fluid.settings())
        ? step
            * fluid.known(Parameter.U0).orElse(Limits.MACH * fluid.known(Parameter.C0).orElse(0))
            / material.toSi(Dimension.LENGTH)
        : step * material.reach() * Math.sqrt(material.dim() * fluid.known(Parameter.KT).orElse(0));
  }

  private void pairs() {
    Term own = material.term();
    for (Term other : setup.pairs.between(material.type(), material.type())) {
      if (!other.equals(own)
          && !HARMLESS.contains(other.name())
          && !style.companions().contains(other.name())) {
        fluid()
            .cannotModel(
                other.place(),
                "Visco has no model of "
                    + Text.quote(other.name())
                    + " between the fluid's own atoms");
      }
    }
    Command declared = own.style();
    if (declared.word(1).startsWith("hybrid/scaled")
        && (!setup.matter.variables().mentioned(declared).stream()
                .allMatch(name -> name.startsWith("v_"))
            || Value.from(
                        declared.place(),
                        () -> setup.matter.variables().number(declared, own.styleAt() - 2))
                    .number()
                != 1)) {
      fluid().cannotModel(declared.place(), "Visco has no model of a scaled " + own.name());
    }
    setup
        .lists
        .exclusion(material.cohorts(), material.cohorts())
        .ifPresent(
            place ->
                fluid()
                    .cannotModel(
                        place,
                        "the fluid's atoms are excluded from each other's neighbours, so no force"
                            + " acts between them"));
    setup
        .pairs
        .silenced(own.name())
        .ifPresent(place -> fluid().cannotModel(place, "this turns the fluid's forces off"));
  }

  private void fix(Fix fix) {
    String name = "fix " + fix.style();
    if (fix.is(Fix.Role.DAMPER)) {
      trap(
          fix,
          name
              + " takes momentum from "
              + fluid().name()
              + ", so its flows are slower than its viscosity alone makes them");
    } else if (fix.is(Fix.Role.DRIVE)) {
      drive(fix);
    } else if (fix.is(Fix.Role.STATIONARY)) {
      trap(
          fix,
          name
              + " does not hold atoms that an integrator moves, and steps their density a second"
              + " time");
    } else if (fix.is(Fix.Role.HOLDER)) {
      if (IntStream.range(0, material.dim()).anyMatch(fix::sets)) {
        fluid()
            .unknown(
                fix.place(),
                name
                    + (material.cohorts().stream()
                            .anyMatch(cohort -> cohort.isIn(fix.group()) == Answer.YES)
                        ? " prescribes"
                        : " may prescribe")
                    + " a part of the motion of "
                    + fluid().name()
                    + ", where its viscosity then has no say");
      }
    } else if (!fix.is(Fix.Role.INTEGRATOR)
        && !fix.is(Fix.Role.BYSTANDER)
        && !fix.is(Fix.Role.WALL)) {
      fluid()
          .unknown(
              fix.place(),
              "Visco has no model of what fix "
                  + Text.quote(fix.style())
                  + " does to "
                  + fluid().name());
    }
  }

  private void drive(Fix fix) {
    Set<String> names = setup.matter.variables().mentioned(fix.command());
    if (names.stream().anyMatch(name -> name.matches(VELOCITIES))) {
      trap(
          fix,
          "this force depends on the velocity of "
              + fluid().name()
              + ", so it is a drag or a pump, and the flows are not those of the viscosity alone");
    } else {
      names.stream()
          .filter(name -> name.matches(OPAQUE))
          .sorted()
          .findFirst()
          .ifPresent(
              name ->
                  fluid()
                      .unknown(
                          fix.place(),
                          "this force depends on "
                              + name
                              + ", so Visco cannot tell whether it is a drag"));
    }
  }

  /** A fix of this run, or of an earlier one. */
  private void lasting(Fix fix) {
    Command command = fix.command();
    if (fix.shears()) {
      if (setup.fixes.containsValue(fix)
          && !command.option("remap", Fix.ARGUMENTS).equals(Optional.of("v"))) {
        trap(
            fix,
            "without remap v, the velocities do not follow the box as it shears, so the fluid has"
                + " no viscous stress from that");
      }
    } else if (fix.style().startsWith("adapt")
        && command.indexOf(material.term().name(), Fix.ARGUMENTS) > 0) {
      fluid().cannotModel(fix.place(), "fix adapt changes the fluid's coefficients as it runs");
    } else {
      fluid()
          .unknown(
              fix.place(),
              "fix "
                  + fix.style()
                  + " changes the box, the atoms or their forces as the deck runs");
    }
  }

  private void trap(Fix fix, String message) {
    fluid().add(Finding.trap(fix.place(), message, List.of()));
  }
}
