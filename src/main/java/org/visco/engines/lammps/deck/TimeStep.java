package org.visco.engines.lammps.deck;

import java.util.Optional;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;

/** Finds the longest time step that a deck takes. */
final class TimeStep {
  private TimeStep() {}

  static boolean adapts(Fix fix) {
    return fix.style().equals("smd/adjust_dt") || fix.style().equals("dt/reset");
  }

  /**
   * Records it, once all else of the fluid is known. Of several fixes that set it, the last one
   * stands.
   */
  static void read(Setup setup, Material material) {
    DeckFluid fluid = material.fluid();
    Optional<Fix> fix =
        setup.fixes.values().stream().filter(TimeStep::adapts).reduce((first, second) -> second);
    if (fix.isEmpty()) {
      setup.timestep.ifPresentOrElse(
          command -> record(fluid, command, 1, material.timeUnit()),
          () ->
              fluid.set(
                  Parameter.DT,
                  setup.units.defaultStep() * material.timeUnit(),
                  setup.unitsPlace.orElse(material.term().place())));
    } else if (fix.get().style().equals("dt/reset")) {
      record(fluid, fix.get().command(), Fix.ARGUMENTS + 2, material.timeUnit());
    } else if (fluid.isComplete()) {
      Fluid parts = Fluid.of(fluid.settings());
      double sound =
          parts.c0()
              * Math.pow(parts.compression(), (parts.get(Parameter.GAMMA) - 1) / 2)
              / Math.sqrt(setup.units.force());
      record(
          fluid,
          fix.get().command(),
          Fix.ARGUMENTS,
          LatticeSum.settled(parts, Lattice.of(fluid.settings(), parts.dim())).reach() / sound);
      fluid.note(
          fix.get().place(),
          "smd/adjust_dt takes no account of the viscosity. The step that is checked is the one"
              + " that this fluid's sound gives; solids and contacts may shorten it");
    }
  }

  private static void record(DeckFluid fluid, Command command, int index, double unit) {
    Value step =
        command.is(index, "NULL")
            ? Value.unknown(command.place(), "it has no upper bound")
            : command.value(index).times(unit);
    if (step.isKnown() && Parameter.DT.allows(step.number())) {
      fluid.set(Parameter.DT, step.number(), step.place());
      fluid.editable(Parameter.DT, dt -> command.replacing(index, Text.roundDown(dt / unit, 2)));
    } else if (!fluid.isOverridden(Parameter.DT)) {
      fluid.note(
          step.place(),
          "the time step is not checked unless you give --dt: "
              + (step.isKnown() ? "it is out of range" : step.doubt()));
    }
  }
}
