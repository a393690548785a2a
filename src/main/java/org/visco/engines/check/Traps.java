package org.visco.engines.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Drive;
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

  /** A step above this share of the viscous limit can blow up once the particles are disordered. */
  private static final double NEAR = 0.75;

  /** A mass that is so many times off ρ h^dim is a slip of the pen, such as h³ in 2D. */
  private static final double WRONG_MASS = 10;

  /** The share of its damping that a particle beside a wall has from the wall's. */
  private static final double OF_THE_WALL = 1.0 / 3;

  /** A bound is seldom reached, and then in few places. So its Mach number may be this much. */
  private static final double MACH_OF_A_BOUND = 0.2;

  private record Limit(double step, String name) {}

  private Traps() {}

  static List<Finding> of(DeckFluid found, Fluid fluid) {
    return fluid.isInSi()
        ? Stream.concat(
                Stream.of(
                        mass(found, fluid),
                        step(found, fluid),
                        neighbours(found, fluid),
                        mach(found, fluid))
                    .flatMap(Optional::stream),
                TopSpeed.of(found, fluid).notes(found, fluid).stream())
            .toList()
        : List.of();
  }

  static double advisedStep(DeckFluid found, Fluid fluid) {
    return advisedStep(fluid, factor(found));
  }

  private static double advisedStep(Fluid fluid, double factor) {
    return Text.roundDown(
        Math.min(STEP_MARGIN * limit(fluid, factor, false).step, StableStep.ofSound(fluid)), 2);
  }

  /**
   * The edits that give a fluid a stable step, if the deck's is too long for it.
   *
   * @param factor the largest that other edits give its walls
   */
  static List<Edit> stepRemedy(DeckFluid found, Fluid fluid, double factor) {
    double largest = Math.max(factor, factor(found));
    return fluid.isInSi()
            && found.known(Parameter.DT).orElse(0)
                > limit(fluid, largest, losesItsLattice(found)).step
        ? found.edits(Parameter.DT, advisedStep(fluid, largest))
        : List.of();
  }

  private static double factor(DeckFluid found) {
    return found.confines().walls().stream()
        .mapToDouble(each -> each.settings().numberOr(Parameter.WALL_FACTOR, 1))
        .reduce(1, Math::max);
  }

  private static boolean losesItsLattice(DeckFluid found) {
    return !found.drives().isEmpty();
  }

  private static Limit limit(Fluid fluid, double factor, boolean disordered) {
    List<Limit> limits =
        new ArrayList<>(
            List.of(
                new Limit(
                    LatticeSound.longestViscousStep(fluid)
                        * (disordered ? NEAR : 1)
                        / (1 + OF_THE_WALL * (factor - 1)),
                    "the viscous limit"
                        + (factor > 1 ? " beside its walls" : "")
                        + (disordered ? " once the flow has broken the lattice" : "")),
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
    Limit limit = limit(fluid, factor(found), losesItsLattice(found));
    double step = found.known(Parameter.DT).orElse(0) * found.integrations();
    String advised =
        Text.number(Text.roundDown(advisedStep(found, fluid) / found.integrations(), 2));
    if (step > limit.step) {
      return Optional.of(
          Finding.trap(
              place(found, Parameter.DT),
              "the time step reaches "
                  + Text.number(step, 3)
                  + " s, past "
                  + Text.number(limit.step, 3)
                  + " s, which is "
                  + limit.name
                  + ". The run can then blow up, or stay finite with another viscosity. Use "
                  + advised
                  + " s",
              List.of()));
    }
    double onLattice = limit(fluid, factor(found), false).step;

    return Optional.of(
            Finding.note(
                place(found, Parameter.DT),
                "the time step"
                    + (found.integrations() > 1 ? ", as all its integrators take it," : "")
                    + " is "
                    + Text.percent(step / onLattice)
                    + " of the longest that is stable on the lattice, and disorder shortens that. "
                    + advised
                    + " s leaves a margin"))
        .filter(any -> step > NEAR * onLattice);
  }

  /** No coefficient should be made to suit such a mass. */
  static Optional<Finding> mass(DeckFluid found, Fluid fluid) {
    if (!fluid.isInSi() || found.isOverridden(Parameter.MASS)) {
      return Optional.empty();
    }
    double usual = fluid.rho() * Math.pow(fluid.spacing(), fluid.dim());
    return Optional.of(
            Finding.trap(
                place(found, Parameter.MASS),
                "the forces are as far off as the mass is. For this spacing and density in "
                    + fluid.dim()
                    + "D, it is "
                    + Text.number(usual)
                    + " kg. Mend that first, or give yours as --mass to keep it",
                List.of()))
        .filter(any -> Math.abs(Math.log(fluid.mass() / usual)) > Math.log(WRONG_MASS));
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
    TopSpeed top = TopSpeed.of(found, fluid);
    double mach = top.speed() / fluid.c0();
    if (top.isAssumed() || mach <= Limits.MACH * (1 + 1e-9)) {
      return Optional.empty();
    }
    boolean isTrap =
        mach > MACH_OF_A_BOUND
            || found.known(Parameter.U0).orElse(0) > Limits.MACH * fluid.c0() * (1 + 1e-9);
    return Optional.of(
        new Finding(
            top.drive().map(Drive::place).orElse(place(found, Parameter.U0)),
            isTrap ? Finding.Kind.TRAP : Finding.Kind.NOTE,
            "at "
                + Text.number(top.speed())
                + " m/s"
                + top.drive()
                    .map(each -> ", which " + found.name() + " can reach " + each.cause() + ",")
                    .orElse("")
                + " the Mach number is "
                + Text.number(mach, 3)
                + ", above "
                + Limits.MACH
                + ", so the fluid is compressible. Raise c0 to "
                + Text.number(Text.roundUp(top.speed() / Limits.MACH, 3))
                + " m/s"
                + (fluid.coefficient() == Parameter.Q1 ? ", and lower q1 in proportion" : "")
                + (top.drive().isPresent() ? ", or give your run's top speed as --U0" : ""),
            List.of()));
  }

  private static Place place(DeckFluid found, Parameter parameter) {
    return found.place(parameter).orElse(found.place());
  }
}
