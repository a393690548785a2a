package org.visco.engines.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.input.Parameter;
import org.visco.measure.experiment.Limits;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSound;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.StableStep;

/** What spoils a viscosity in any engine's run, and shows without running it. */
final class Traps {
  /** Under these, a particle misses the second shell of its neighbours. */
  private static final int FEWEST_IN_2D = 12;

  private static final int FEWEST_IN_3D = 26;

  /**
   * Disorder stiffens the pairs, so the step that is proposed is this share of the lattice's limit.
   */
  private static final double STEP_MARGIN = 0.5;

  /** A step above this share of the limit can blow up once the particles are disordered. */
  private static final double NEAR = 0.75;

  private record Limit(double step, String name) {}

  private Traps() {}

  static List<Finding> of(DeckFluid found, Fluid fluid) {
    return fluid.isInSi()
        ? Stream.of(step(found, fluid), neighbours(found, fluid), mach(found, fluid))
            .flatMap(Optional::stream)
            .toList()
        : List.of();
  }

  static double advisedStep(Fluid fluid) {
    return Text.roundDown(Math.min(STEP_MARGIN * limit(fluid).step, StableStep.ofSound(fluid)), 2);
  }

  /** The edits that give a fluid a stable step, if the deck's is too long for it. */
  static List<Edit> stepRemedy(DeckFluid found, Fluid fluid) {
    return fluid.isInSi() && found.known(Parameter.DT).orElse(0) > limit(fluid).step
        ? found.edits(Parameter.DT, advisedStep(fluid))
        : List.of();
  }

  private static Limit limit(Fluid fluid) {
    List<Limit> limits =
        new ArrayList<>(
            List.of(
                new Limit(LatticeSound.longestViscousStep(fluid), "the viscous limit"),
                new Limit(LatticeSound.longestAcousticStep(fluid), "the limit that sound sets")));
    if (fluid.scheme().has(Scheme.Trait.OLD_DENSITY) && fluid.density().isIntegrated()) {
      limits.add(
          new Limit(
              LatticeSound.longestStepWithOldDensity(fluid),
              "the limit past which sound grows, because the engine finds the pressure from a"
                  + " density that is half a step old"));
    }
    return limits.stream()
        .filter(each -> each.step > 0)
        .min(Comparator.comparingDouble(Limit::step))
        .orElseThrow();
  }

  private static Optional<Finding> step(DeckFluid found, Fluid fluid) {
    Limit limit = limit(fluid);
    double step = found.known(Parameter.DT).orElse(0) * found.integrations();
    if (step <= limit.step && step > NEAR * limit.step) {
      return Optional.of(
          Finding.note(
              place(found, Parameter.DT),
              "the time step is "
                  + Text.percent(step / limit.step)
                  + " of the longest that is stable on the lattice, and disorder shortens that. "
                  + Text.number(advisedStep(fluid))
                  + " s leaves a margin"));
    }
    return step <= limit.step
        ? Optional.empty()
        : Optional.of(
            Finding.trap(
                place(found, Parameter.DT),
                "the time step reaches "
                    + Text.number(step, 3)
                    + " s, past "
                    + Text.number(limit.step, 3)
                    + " s, which is "
                    + limit.name
                    + ". The run then blows up, or stays finite with another viscosity. Use "
                    + Text.number(advisedStep(fluid))
                    + " s",
                List.of()));
  }

  private static Optional<Finding> neighbours(DeckFluid found, Fluid fluid) {
    Lattice lattice = Lattice.of(found.settings(), fluid.dim());
    int count = LatticeSum.neighbours(fluid, lattice);
    int fewest = fluid.dim() == 2 ? FEWEST_IN_2D : FEWEST_IN_3D;
    return count >= fewest
        ? Optional.empty()
        : Optional.of(
            Finding.trap(
                place(found, Parameter.SUPPORT),
                "too few neighbours: a particle has "
                    + count
                    + " within the kernel's reach, and under "
                    + fewest
                    + " the viscosity depends on how the particles happen to lie. Let the kernel"
                    + " reach 2.5 to 3 spacings",
                List.of()));
  }

  private static Optional<Finding> mach(DeckFluid found, Fluid fluid) {
    double speed = found.known(Parameter.U0).orElse(0);
    return speed <= Limits.MACH * fluid.c0() * (1 + 1e-9)
        ? Optional.empty()
        : Optional.of(
            Finding.trap(
                place(found, Parameter.U0),
                "at "
                    + Text.number(speed)
                    + " m/s the Mach number is "
                    + Text.number(speed / fluid.c0(), 3)
                    + ", above "
                    + Limits.MACH
                    + ", so the fluid is compressible. Raise c0 to "
                    + Text.number(Text.roundUp(speed / Limits.MACH, 3))
                    + " m/s"
                    + (fluid.coefficient() == Parameter.Q1 ? ", and lower q1 in proportion" : ""),
                List.of()));
  }

  private static Place place(DeckFluid found, Parameter parameter) {
    return found.place(parameter).orElse(found.place());
  }
}
